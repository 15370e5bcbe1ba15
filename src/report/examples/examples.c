#include "report/examples/examples.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/methods/backtrack/backtracking_parser.h"
#include "engine/methods/cyk/cyk_method.h"
#include "engine/methods/earley/earley_method.h"
#include "engine/methods/ll1/table_parser.h"
#include "engine/methods/lr/shift_reduce.h"
#include "engine/methods/operator/precedence_parser.h"
#include "report/model/say.h"

const char *const TOPIC_TITLES[TOPIC_COUNT] = {
    [TOPIC_PREDICTIVE] = N_("FIRST, FOLLOW and the LL(1) table"),
    [TOPIC_BACKTRACKING] = N_("Parsing by backtracking"),
    [TOPIC_COMMON_PREFIXES] = N_("Left factoring and lookahead"),
    [TOPIC_LEFT_RECURSION] = N_("Removing left recursion"),
    [TOPIC_AMBIGUITY] = N_("Ambiguity, and the limits of LL(1)"),
    [TOPIC_BOTTOM_UP] = N_("Bottom-up parsing: from LR(0) to LR(1)"),
    [TOPIC_OPERATOR] = N_("Operator precedence"),
    [TOPIC_CYK] = N_("Chomsky normal form and CYK"),
    [TOPIC_LANGUAGES] = N_("Whole languages"),
};

static const char JSON_INPUT[] = "{\"name\": \"llscope\", \"k\": [1, 2.5], \"ll\": true}";

static const char PL0_INPUT[] = "const last = 5;\n"
                                "var n, sum;\n"
                                "procedure add;\n"
                                "  sum := sum + n * n;\n"
                                "begin\n"
                                "  n := 1; sum := 0;\n"
                                "  while n <= last do\n"
                                "    begin call add; n := n + 1 end;\n"
                                "  ! sum\n"
                                "end.\n";

static const char HOMEWORK_INPUT[] = "task countdown:\n"
                                     "start\n"
                                     "  n := 2 * 5;\n"
                                     "  repeat if n > 3 then show(n, 1) else beep(n) fi;\n"
                                     "    n := n - 1 until n = 0\n"
                                     "stop\n";

/* A classic of Portuguese courses, and the same grammar with English names. */
// clang-format off
#define IN_BOTH_LANGUAGES(name, topic, method, title, lesson, portuguese_input, english_input)     \
    {name "-en", topic, method, title, lesson, english_input, "en"},                               \
    {name, topic, method, title, lesson, portuguese_input, "pt"}
// clang-format on

const Example EXAMPLES[] = {
    {"expression", TOPIC_PREDICTIVE, &LL1_METHOD, N_("Expressions"),
     N_("The classic LL(1) grammar of + and *"), "id + id * id", NULL},
    {"simple", TOPIC_PREDICTIVE, &LL1_METHOD, N_("A simple grammar"),
     N_("The first token alone picks each rule"), "a b c a c b", NULL},
    {"parentheses", TOPIC_PREDICTIVE, &LL1_METHOD, N_("Balanced parentheses"),
     N_("An ε-rule, chosen by what follows"), "( ( ) ) ( )", NULL},
    {"counted", TOPIC_PREDICTIVE, &LL1_METHOD, N_("Zeros, then ones"),
     N_("The stack counts: as many 1s as 0s"), "0 0 1 1", NULL},
    IN_BOTH_LANGUAGES("statement-list", TOPIC_PREDICTIVE, &LL1_METHOD, N_("Statement list"),
                      N_("A list with separators, left-factored"), "s ; s", "s ; s"),
    IN_BOTH_LANGUAGES("expression-goal", TOPIC_PREDICTIVE, &LL1_METHOD, N_("Arithmetic"),
                      N_("Four operators; names and numbers as tokens"), "x - 2 * y", "x - 2 * y"),
    IN_BOTH_LANGUAGES("expression-operators", TOPIC_PREDICTIVE, &LL1_METHOD, N_("Named operators"),
                      N_("Operators as nonterminals of their own"), "3 + 4 * 5", "3 + 4 * 5"),
    {"expression-corners", TOPIC_PREDICTIVE, &LL1_METHOD, N_("Terminals first"),
     N_("Every rule starts with a terminal, or is ε"), "id + id * id", NULL},
    {"backtracking", TOPIC_BACKTRACKING, &BACKTRACK_METHOD, N_("Trial and error"),
     N_("A wrong guess, undone by backtracking"), "c a d", NULL},
    {"prefix", TOPIC_COMMON_PREFIXES, &LL1_METHOD, N_("A common prefix"),
     N_("Two rules begin alike: factor them"), "a a b b", NULL},
    {"two-token-lookahead", TOPIC_COMMON_PREFIXES, &LL1_METHOD, N_("Two tokens ahead"),
     N_("One token cannot decide, but two can"), "int + int", NULL},
    IN_BOTH_LANGUAGES("expression-right-recursive", TOPIC_COMMON_PREFIXES, &LL1_METHOD,
                      N_("Right-recursive sums"), N_("Common prefixes at two levels"), "x - 2 * y",
                      "x - 2 * y"),
    IN_BOTH_LANGUAGES("sheep", TOPIC_LEFT_RECURSION, &LL1_METHOD, N_("Sheep noises"),
                      N_("The smallest left recursion"), "béé béé béé", "baa baa baa"),
    IN_BOTH_LANGUAGES("expression-left-recursive", TOPIC_LEFT_RECURSION, &LL1_METHOD,
                      N_("Left-recursive sums"), N_("Left recursion, and how to remove it"),
                      "3 - 4 * 5", "3 - 4 * 5"),
    IN_BOTH_LANGUAGES("dangling-else", TOPIC_AMBIGUITY, &LL1_METHOD, N_("The dangling else"),
                      N_("Which if owns the else?"), "if (0) if (1) outra else outra",
                      "if (0) if (1) other else other"),
    {"expression-ambiguous", TOPIC_AMBIGUITY, &EARLEY_METHOD, N_("Ambiguous expressions"),
     N_("One sentence with two trees"), "x - 2 * y", NULL},
    {"precedence", TOPIC_AMBIGUITY, &LL1_METHOD, N_("Declared precedence"),
     N_("From %left lines to levels of precedence"), "a - b * c", NULL},
    {"palindromes", TOPIC_AMBIGUITY, &LL1_METHOD, N_("Palindromes"),
     N_("Unambiguous, yet no lookahead is enough"), "1 1 0 1 1", NULL},
    {"json", TOPIC_LANGUAGES, NULL, "JSON", N_("A real format, with token patterns"), JSON_INPUT,
     NULL},
    {"pl0", TOPIC_LANGUAGES, NULL, "PL/0", N_("Wirth's PL/0: a whole small language"), PL0_INPUT,
     NULL},
    {"homework", TOPIC_LANGUAGES, NULL, N_("A homework grammar"),
     N_("A small language that is not LL(1) yet"), HOMEWORK_INPUT, NULL},
    {"nested-lists", TOPIC_BOTTOM_UP, &LR_METHODS[LR_0], N_("Nested lists"),
     N_("LR(0): the state alone says when to reduce"), "( x , ( x ) )", NULL},
    {"expression-slr", TOPIC_BOTTOM_UP, &LR_METHODS[LR_SLR], N_("Expressions, bottom-up"),
     N_("SLR(1), not LR(0): FOLLOW decides"), "id * id + id", NULL},
    {"assignment", TOPIC_BOTTOM_UP, &LR_METHODS[LR_LALR], N_("Assignments"),
     N_("LALR(1), not SLR(1): FOLLOW is too coarse"), "* id = id", NULL},
    {"merged-states", TOPIC_BOTTOM_UP, &LR_METHODS[LR_CANONICAL], N_("Merged states"),
     N_("LR(1), not LALR(1): merging makes a conflict"), "a c e", NULL},
    {"ll1-but-not-slr", TOPIC_BOTTOM_UP, &LR_METHODS[LR_SLR], N_("Two empty rules"),
     N_("LL(1), not SLR(1): neither includes the other"), "a b", NULL},
    {"calculator", TOPIC_BOTTOM_UP, &LR_METHODS[LR_LALR], N_("A calculator"),
     N_("Precedence settles an ambiguous grammar"), "- id * id + id", NULL},
    {"error-token", TOPIC_BOTTOM_UP, &LR_METHODS[LR_LALR], N_("The error token"),
     N_("Mistype the input, and recover as yacc does"), "id = id ; id = id ;", NULL},
    {"cyk", TOPIC_CYK, &CYK_METHOD, N_("As many a as b"),
     N_("CYK's triangle, and two ways to its top"), "a a b b a b", NULL},
    {"chomsky", TOPIC_CYK, &CYK_METHOD, N_("To normal form"),
     N_("A grammar to convert, stage by stage"), "a a c c b b", NULL},
    {"operator", TOPIC_OPERATOR, &OPERATOR_METHOD, N_("Sums and products"),
     N_("Two terminals decide: shift or reduce"), "id + id * id", NULL},
    {"operator-declared", TOPIC_OPERATOR, &OPERATOR_METHOD, N_("Declared operators"),
     N_("%left and %right settle the relations"), "id - id ^ id ^ id", NULL},
    {"operator-check", TOPIC_OPERATOR, &OPERATOR_METHOD, N_("A table that is fooled"),
     N_("Try a lone id, which is no sentence"), "id = id + num", NULL},
};

const size_t EXAMPLE_COUNT = COUNT_OF(EXAMPLES);

const Example *find_example(const char *name) {
    for (size_t i = 0; i < EXAMPLE_COUNT; i++) {
        if (string_equals(EXAMPLES[i].name, name)) {
            return &EXAMPLES[i];
        }
    }
    return NULL;
}

const char *example_text(const Example *example) {
    const ExampleText *file = EXAMPLE_TEXTS;
    while (file->name != NULL && !string_equals(file->name, example->name)) {
        file++;
    }
    return file->text;
}

const char *example_shown_name(Arena *arena, const Example *example) {
    const bool has_suffix = example->language != NULL && string_equals(example->language, "en");
    return string_copy_bytes(arena, example->name,
                             strlen(example->name) - (has_suffix ? strlen("-en") : 0));
}

bool example_suits_reader(const Example *example) {
    return example->language == NULL || string_equals(example->language, current_language());
}

static Text lesson_text(Arena *arena, const Example *example) {
    if (example_suits_reader(example)) {
        return plain_text(arena, _(example->lesson));
    }
    const char *pattern =
        string_equals(example->language, "pt") ? _("{0} (in Portuguese)") : _("{0} (in English)");
    return SAY(arena, pattern, _(example->lesson));
}

void add_examples(Document *document) {
    Arena *arena = document->arena;
    Table *table = add_table(document, 1);
    table_row(table);
    table_cell(table, plain_text(arena, _("Example")));
    table_cell(table, plain_text(arena, _("What it shows")));
    for (size_t i = 0; i < EXAMPLE_COUNT; i++) {
        table_row(table);
        table_cell(table, text_of(arena, ROLE_CODE, EXAMPLES[i].name));
        table_cell(table, lesson_text(arena, &EXAMPLES[i]));
    }
}

json_t *examples_json(void) {
    json_t *examples = json_array();
    for (size_t i = 0; i < EXAMPLE_COUNT; i++) {
        const Example *example = &EXAMPLES[i];
        json_array_append_new(examples,
                              json_pack("{ss ss ss ss ss? ss ss}", "name", example->name, "title",
                                        example->title, "topic", TOPIC_TITLES[example->topic],
                                        "lesson", example->lesson, "language", example->language,
                                        "input", example->input, "text", example_text(example)));
    }
    return json_pack("{so}", "examples", examples);
}
