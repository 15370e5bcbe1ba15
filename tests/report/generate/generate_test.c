/* Generated parsers are built and run, and held against the table parser. */
#include "report/generate/generate.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/grammar/builder.h"
#include "engine/methods/ll1/table.h"
#include "engine/parse/tree.h"
#include "report/generate/names.h"
#include "support/brute_force.h"
#include "support/command.h"
#include "support/folder.h"
#include "support/grammars.h"
#include "support/parsing.h"
#include "support/random.h"

static const char EXPRESSION[] = "E -> T E'\n"
                                 "E' -> + T E' | ε\n"
                                 "T -> F T'\n"
                                 "T' -> * F T' | ε\n"
                                 "F -> ( E ) | id\n";

/* Each runs `source` on every line of `inputs`, and prints its exit status after its output. */
static const char *const RUNNERS[] = {
    [TARGET_C] = "${CC:-cc} -std=c11 -Wall -Wextra -Wpedantic -Werror -o parser -x c source &&"
                 "while read -r line; do"
                 "  printf '%s\\n' \"$line\" | ./parser 2>&1; echo status $?;"
                 "done <inputs",
    [TARGET_PYTHON] =
        "python3 -W error '" LLSCOPE_SOURCE_DIR "/tests/report/generate/drive.py' source inputs",
};

static const GeneratedParser *generate(Arena *arena, const Analysis *analysis, Target target) {
    Budget budget = budget_of(DEFAULT_WORK);
    assert_true(can_generate(build_ll1_table(arena, analysis)));
    return generate_parser(arena, build_ll1_table(arena, analysis), target, (Spelling){0}, &budget);
}

static const char *run_generated(Arena *arena, const Analysis *analysis, Target target,
                                 const char *inputs) {
    put_file("source", generated_source(arena, generate(arena, analysis, target)));
    put_file("inputs", inputs);
    const CommandResult result = run_script(arena, RUNNERS[target]);
    assert_string_equal(result.err, "");
    return result.out;
}

static void assert_both_print(Arena *arena, const Analysis *analysis, const char *inputs,
                              const char *expected) {
    assert_string_equal(run_generated(arena, analysis, TARGET_C, inputs), expected);
    assert_string_equal(run_generated(arena, analysis, TARGET_PYTHON, inputs), expected);
}

static void a_sentence_gives_its_tree_and_an_error_says_what_was_expected(void **state) {
    assert_both_print(*state, analysis_from(*state, EXPRESSION),
                      "id * id\n"
                      "id + + id\n"
                      "( id\n"
                      "id )\n"
                      "id id$\n"
                      "\n",
                      "E\n  T\n    F\n      id\n    T'\n      *\n      F\n        id\n      T'\n"
                      "        ε\n  E'\n    ε\nstatus 0\n"
                      "token 3: expected ( or id, but found +\nstatus 1\n"
                      "token 3: expected ), but found the end of the input\nstatus 1\n"
                      "token 2: expected the end of the input, but found )\nstatus 1\n"
                      "token 2: expected +, *, ) or the end of the input, but found id$\nstatus 1\n"
                      "token 1: expected ( or id, but found the end of the input\nstatus 1\n");
}

static void else_goes_with_the_nearest_if(void **state) {
    assert_both_print(*state, analysis_from(*state, "S -> if S R | x\nR -> ε | else S\n"),
                      "if if x else x\n",
                      "S\n  if\n  S\n    if\n    S\n      x\n    R\n      else\n      S\n"
                      "        x\n  R\n    ε\nstatus 0\n");
}

/* S → A B C ..., where each nonterminal has the name of its one terminal. */
static const Grammar *grammar_of_names(Arena *arena, const char *const *names, size_t count) {
    GrammarBuilder *builder = builder_create(arena);
    const Symbol *start = builder_nonterminal(builder, "S");
    SymbolList parts = {0};
    for (size_t i = 0; i < count; i++) {
        const Symbol *terminal = builder_terminal(builder, names[i]);
        ARRAY_PUSH(arena, &parts, builder_nonterminal(builder, names[i]));
        builder_add_rule(builder, parts.items[i], (SymbolList){&terminal, 1, 0});
    }
    builder_add_rule(builder, start, parts);
    return builder_finish(builder, start);
}

static void any_name_is_safe(void **state) {
    static const char *const names[] = {
        "main",   "class", "ação",         "acao", "ACAO",       "acao_2", "*/",           "/*",
        "//",     "%s",    "%n",           "\\",   "a\\",        "?\?/",   "?\?=",         "\"",
        "\"\"\"", "'",     "{0}",          "#",    "_",          "<a-b>",  "a-b",          "a_b",
        "1",      "None",  "END_OF_INPUT", "語",   "\U0001F600", "\033",   "\u202E\u202C", "tree",
        "$",      "\\x",   "\0017"};
    Arena *arena = *state;
    StringBuilder input = {.arena = arena};
    StringBuilder tree = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        string_append_format(&input, "%s ", names[i]);
        string_append_format(&tree, "  %s\n    %s\n", names[i], names[i]);
    }
    assert_both_print(arena, analyse(arena, grammar_of_names(arena, names, COUNT_OF(names))),
                      string_format(arena, "%s\n", string_built(&input)),
                      string_format(arena, "S\n%sstatus 0\n", string_built(&tree)));
}

static void a_token_with_spaces_is_written_as_one_word(void **state) {
    assert_both_print(*state, analysis_from(*state, "S -> 'end if' 'go to' go_to\n"),
                      "end_if go_to_2 go_to\n", "S\n  end_if\n  go_to_2\n  go_to\nstatus 0\n");
}

static void nesting_is_an_error_only_past_the_limit(void **state) {
    Arena *arena = *state;
    const Analysis *analysis = analysis_from(arena, "S -> ( S | x\n");
    StringBuilder inputs = {.arena = arena};
    string_append_repeated(&inputs, "( ", 9999);
    string_append(&inputs, "x\n");
    string_append_repeated(&inputs, "( ", 50000);
    string_append(&inputs, "x\n");
    for (Target target = TARGET_C; target <= TARGET_PYTHON; target++) {
        assert_true(string_ends_with(run_generated(arena, analysis, target, string_built(&inputs)),
                                     " 10000 x\nstatus 0\n"
                                     "token 10001: nested more than 10000 levels deep\n"
                                     "status 1\n"));
    }
}

/* The tree, or the position of the error, as a generated parser would print them. */
static void append_verdict(StringBuilder *verdicts, const Analysis *analysis, const char *text) {
    Arena *arena = verdicts->arena;
    const Input *input =
        scan_input(arena, analysis->grammar, source_create(arena, text, strlen(text)));
    Budget budget = budget_of(DEFAULT_WORK);
    const Parse *parse = parse_by(arena, analysis, input, (ParseRequest){0}, &budget);
    if (parse->outcome != OUTCOME_ACCEPTED) {
        string_append_format(verdicts, "token %u\nstatus 1\n", final_step(parse)->position + 1);
        return;
    }
    const ParseTree tree = top_down_tree(arena, parse, parse->recorded_count - 1);
    for (size_t i = 0; i < tree.count; i++) {
        const TreeNode node = tree.items[i];
        string_append_repeated(verdicts, "  ", node.depth);
        string_append_format(verdicts, "%s\n", node.symbol == NULL ? "ε" : node.symbol->text);
    }
    string_append(verdicts, "status 0\n");
}

static const char *without_error_details(Arena *arena, const char *output) {
    StringBuilder kept = {.arena = arena};
    for (; *output != '\0'; output = strchr(output, '\n') + 1) {
        string_append_format(&kept, "%.*s\n", (int)strcspn(output, ":\n"), output);
    }
    return string_built(&kept);
}

/* A sentence, which half of the time has one token changed. */
static const char *random_input(Arena *arena, Random *random, StringList sentences) {
    char *sentence = string_copy(arena, sentences.items[random_below(random, sentences.count)]);
    if (*sentence != '\0' && random_below(random, 2) == 0) {
        sentence[random_below(random, strlen(sentence))] = "abc "[random_below(random, 4)];
    }
    StringBuilder input = {.arena = arena};
    for (; *sentence != '\0'; sentence++) {
        string_append_format(&input, "%c ", *sentence);
    }
    return string_built(&input);
}

static void assert_agrees_with_table(Arena *arena, const Analysis *analysis, Random *random,
                                     StringList sentences) {
    StringBuilder inputs = {.arena = arena};
    StringBuilder verdicts = {.arena = arena};
    for (size_t i = 0; i < 16; i++) {
        const char *input = random_input(arena, random, sentences);
        string_append_format(&inputs, "%s\n", input);
        append_verdict(&verdicts, analysis, input);
    }
    for (Target target = TARGET_C; target <= TARGET_PYTHON; target++) {
        const char *output = run_generated(arena, analysis, target, string_built(&inputs));
        assert_string_equal(without_error_details(arena, output), string_built(&verdicts));
    }
}

static void random_grammars_give_the_trees_and_errors_of_the_table_parser(void **state) {
    Arena *arena = *state;
    Random random = {7};
    for (size_t tried = 0; tried < 4;) {
        const Analysis *analysis = analyse(arena, random_grammar(arena, &random));
        const bool wants_conflict = tried % 4 == 0;
        const Ll1Table *table = build_ll1_table(*state, analysis);
        if (can_generate(table) && (table->conflict_count > 0) == wants_conflict) {
            const StringList sentences = language_up_to(arena, analysis->grammar, 6).sentences;
            if (sentences.count >= 8) {
                assert_agrees_with_table(arena, analysis, &random, sentences);
                tried++;
            }
        }
    }
}

static void useless_rules_still_compile(void **state) {
    assert_both_print(*state, analysis_from(*state, "S -> ε | a L\nL -> a L\nU -> ε\n"), "\na a\n",
                      "S\n  ε\nstatus 0\n"
                      "token 3: expected a, but found the end of the input\nstatus 1\n");
}

/* Only an optimising compiler sees that syntax_error never returns. */
static void a_function_that_can_only_fail_compiles_without_warnings(void **state) {
    static const char *const GRAMMARS[] = {"S -> b | a L\nL -> a L\n", "S -> b\nU -> a U | ε\n",
                                           "S -> R a\nR -> a R | ε\n"};
    for (size_t i = 0; i < COUNT_OF(GRAMMARS); i++) {
        const Analysis *analysis = analysis_from(*state, GRAMMARS[i]);
        put_file("parser.c", generated_source(*state, generate(*state, analysis, TARGET_C)));
        assert_string_equal(
            run_script(*state, "${CC:-cc} -std=c11 -O1 -Wall -Wextra -S parser.c").err, "");
    }
}

static void assert_line(Arena *arena, const GeneratedParser *parser, size_t line,
                        const char *text) {
    const char *string = text_string(arena, parser->lines.items[line]);
    assert_string_equal(string + strspn(string, " "), text);
}

static void each_place_names_its_line(void **state) {
    Arena *arena = *state;
    const GeneratedParser *parser = generate(arena, analysis_from(arena, EXPRESSION), TARGET_C);
    assert_line(arena, parser, parser->functions[1].comment, "// E' → + T E' | ε");
    assert_line(arena, parser, parser->functions[1].head, "void parse_E_prime(Node *parent) {");
    assert_line(arena, parser, parser->functions[1].choice, "switch (lookahead) {");
    assert_line(arena, parser, parser->functions[4].error, "syntax_error(\"( or id\");");
    assert_int_equal(parser->functions[0].last + 2, parser->functions[1].comment);
    assert_line(arena, parser, parser->rules[1].label, "case TOKEN_PLUS:  // E' → + T E'");
    assert_line(arena, parser, parser->rules[1].symbols[0], "match(node, TOKEN_PLUS);");
    assert_line(arena, parser, parser->rules[1].symbols[1], "parse_T(node);");
    assert_line(arena, parser, parser->rules[2].symbols[0], "add_node(node, \"ε\");");
    assert_line(arena, parser, parser->start, "parse_E(&holder);");
    assert_line(arena, parser, parser->end_check, "if (lookahead != END_OF_INPUT) {");
    assert_line(arena, parser, parser->accept, "print_tree(holder.first_child);");
}

static void identifiers_spell_their_symbols_and_differ(void **state) {
    static const char *const cases[][3] = {
        {"E'", "parse_E_prime", "TOKEN_E_PRIME"},
        {"<else-part>", "parse_else_part", "TOKEN_LESS_ELSE_PART_GREATER"},
        {"ação", "parse_acao", "TOKEN_ACAO"},
        {"acao", "parse_acao_2", "TOKEN_ACAO_2"},
        {"Acao", "parse_Acao", "TOKEN_ACAO_3"},
        {":=", "parse_colon_equal", "TOKEN_COLON_EQUAL"},
        {"語", "parse_u8A9E", "TOKEN_U8A9E"},
        {"_", "parse_blank", "TOKEN_BLANK"},
    };
    const char *texts[COUNT_OF(cases)];
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        texts[i] = cases[i][0];
    }
    const Grammar *grammar = grammar_of_names(*state, texts, COUNT_OF(texts));
    const GeneratedNames names = choose_names(*state, grammar);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(names.functions[grammar_nonterminal(grammar, texts[i])->index],
                            cases[i][1]);
        assert_string_equal(names.constants[grammar_terminal(grammar, texts[i])->index],
                            cases[i][2]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(a_sentence_gives_its_tree_and_an_error_says_what_was_expected),
        FOLDER_TEST(else_goes_with_the_nearest_if),
        FOLDER_TEST(any_name_is_safe),
        FOLDER_TEST(a_token_with_spaces_is_written_as_one_word),
        FOLDER_TEST(nesting_is_an_error_only_past_the_limit),
        FOLDER_TEST(random_grammars_give_the_trees_and_errors_of_the_table_parser),
        FOLDER_TEST(useless_rules_still_compile),
        FOLDER_TEST(a_function_that_can_only_fail_compiles_without_warnings),
        TEST(each_place_names_its_line),
        TEST(identifiers_spell_their_symbols_and_differ),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
