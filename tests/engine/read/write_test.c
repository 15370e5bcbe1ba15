/* What the writer gives is readable, and reads back as the same grammar. */
#include "engine/read/write.h"

#include "engine/grammar/builder.h"
#include "engine/read/read.h"
#include "support/grammars.h"
#include "support/random.h"
#include "support/test.h"

enum { GRAMMAR_COUNT = 400, NAME_COUNT = 4 };

static const char *const AWKWARD_NAMES[] = {
    "S",      "A",     "E'",   "aSb",    "a",         "e",         "id",       "<a b>",  "<a>",
    "a b",    " ",     "\t",   "ε",      "λ",         "epsilon",   "null",     "$",      "&",
    "#",      "#act",  "//",   "/*",     "*/",        "(*",        ";;",       ";",      ".",
    ",",      "|",     "||",   "a|b",    "->",        "→",         "::=",      ":",      "=",
    "(",      ")",     "[",    "]",      "{",         "}",         "*",        "+",      "?",
    "'",      "\"",    "'\"",  "''",     "\\",        "\\\\",      "\\'",      "a\\",    "\\to",
    "%start", "%prec", "%%",   "%empty", "–",         "E’",        "e\u0301",  "\uFEFF", "\u00A0",
    "1",      "1.",    "-",    "start",  "Terminals", "Statement", "Statment", "```",    "**b**",
    "<>",     "f(x)",  "\x1B", "<?xml",  "#Tokens",
};

static void plain_grammars_come_back_as_they_were_written(void **state) {
    static const char *const TEXTS[] = {
        "E  -> T E'\n"
        "E' -> + T E' | ε\n"
        "T  -> ( E ) | id\n",

        "%start B\n%token id /[a-z]+/\n%skip /\\s+/\n%left + -\n%right NEG\n\n"
        "A -> id\nB -> B + A | - B %prec NEG\nA -> 'A' '|' '$' \"'\"\n",

        "statement -> if expression then statement else statement\n"
        "           | while expression do statement\n",

        "S -> a S | '&'\n",
        "S -> a S ';'\n",
        "Prog      -> 'Statment' Statement\nStatement -> go\n",
        "%start F\n\nF -> x\nE -> E + F | F\n",
        "%notation exact\n\na\\ b -> a\\ b x|y | ε\n",
    };
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        assert_string_equal(write_grammar(*state, grammar_from(*state, TEXTS[i])), TEXTS[i]);
    }
}

static void the_empty_string_takes_the_spelling_asked_for(void **state) {
    const Grammar *grammar = grammar_from(*state, "S -> 'λ' S | ε");
    assert_string_equal(write_grammar_spelling(*state, grammar, "λ"), "S -> 'λ' S | λ\n");
    assert_string_equal(write_grammar_spelling(*state, grammar, "%empty"), "S -> λ S | %empty\n");
}

static const char *awkward_name(Random *random) {
    return AWKWARD_NAMES[random_below(random, COUNT_OF(AWKWARD_NAMES))];
}

/* Half of them have plain nonterminals, which leaves the writer to manage with quotes. */
static const Grammar *awkward_grammar(Arena *arena, Random *random) {
    GrammarBuilder *builder = builder_create(arena);
    const bool is_plain = random_below(random, 2) == 0;
    const Symbol *symbols[2 * NAME_COUNT];
    for (size_t i = 0; i < NAME_COUNT; i++) {
        symbols[i] =
            builder_nonterminal(builder, is_plain ? AWKWARD_NAMES[i % 3] : awkward_name(random));
        symbols[NAME_COUNT + i] = builder_terminal(builder, awkward_name(random));
    }
    for (size_t rules = 1 + random_below(random, 8); rules > 0; rules--) {
        SymbolList rhs = {0};
        for (size_t length = random_below(random, 4); length > 0; length--) {
            ARRAY_PUSH(arena, &rhs, symbols[random_below(random, COUNT_OF(symbols))]);
        }
        Production *rule =
            builder_add_rule(builder, symbols[random_below(random, NAME_COUNT)], rhs);
        rule->precedence = random_below(random, 10) == 0 ? awkward_name(random) : NULL;
    }
    if (random_below(random, 3) == 0) {
        const char *operator_name = awkward_name(random);
        builder_add_precedence(builder, (PrecedenceLevel){ASSOCIATES_NOT, {&operator_name, 1, 0}});
        builder_add_pattern(builder, (TokenPattern){awkward_name(random), .pattern = "a/ #b"});
    }
    return builder_finish(builder, symbols[0]);
}

static void any_names_read_back_with_nothing_guessed(void **state) {
    Random random = {3};
    for (size_t i = 0; i < GRAMMAR_COUNT; i++) {
        const Grammar *grammar = awkward_grammar(*state, &random);
        const char *text = write_grammar(*state, grammar);
        const Reading *reading = read_grammar(*state, bytes_of(text), (ReadOptions){0});
        bool is_same = reading->grammar != NULL && grammars_equal(reading->grammar, grammar);
        for (size_t j = 0; j < reading->diagnostics.count; j++) {
            is_same = is_same && reading->diagnostics.items[j].kind == WARNING_REPEATED_RULE;
        }
        if (!is_same) {
            fail_msg("this does not read back:\n%s", text);
        }
    }
}

static void grammars_that_differ_anywhere_are_not_equal(void **state) {
    static const char *const TEXTS[] = {
        "S -> a S",
        "S -> a 'S'",
        "S -> a S | b",
        "S -> a S %prec a",
        "%left a\nS -> a S",
        "%right a\nS -> a S",
        "%left b\nS -> a S",
        "%skip /a/\nS -> a S",
        "%token a /a/\nS -> a S",
        "S -> a\nA -> a",
        "%start A\nS -> a\nA -> a",
    };
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        for (size_t j = 0; j < COUNT_OF(TEXTS); j++) {
            assert_int_equal(
                grammars_equal(grammar_from(*state, TEXTS[i]), grammar_from(*state, TEXTS[j])),
                i == j);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(plain_grammars_come_back_as_they_were_written),
        TEST(the_empty_string_takes_the_spelling_asked_for),
        TEST(any_names_read_back_with_nothing_guessed),
        TEST(grammars_that_differ_anywhere_are_not_equal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
