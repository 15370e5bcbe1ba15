/* Mistakes put into a PL/0 program, which is written a word to a line. */
#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/read.h"
#include "support/parsing.h"
#include "support/random.h"
#include "support/test.h"

static const char PROGRAM[] =
    "const max = 100 , min = 2 ; var arg , ret ; "
    "procedure isprime ; var i ; begin ret := 1 ; i := 2 ; while i < arg do begin "
    "if arg / i * i = arg then begin ret := 0 ; i := arg end ; i := ( i + 1 ) * 1 end end ; "
    "begin ? arg ; while arg < max do begin call isprime ; if odd ret then ! arg ; "
    "arg := - ( arg + min ) end end . ";

typedef struct {
    size_t word;
    const char *replacement;
} Mistake;

typedef struct {
    const Analysis *analysis;
    StringList words;
} Subject;

static Subject load(Arena *arena) {
    const Reading *reading =
        read_grammar_file(arena, LLSCOPE_SOURCE_DIR "/assets/examples/pl0.bnf", (ReadOptions){0});
    Subject subject = {.analysis = analyse(arena, reading->grammar)};
    for (const char *word = PROGRAM; *word != '\0'; word = strchr(word, ' ') + 1) {
        ARRAY_PUSH(arena, &subject.words, string_copy_bytes(arena, word, strcspn(word, " ")));
    }
    return subject;
}

/* The lines of the errors. */
static IndexList errors_with(Arena *arena, const Subject *subject, const Mistake *mistakes,
                             size_t count) {
    Arena *scratch = arena_create();
    StringBuilder text = {.arena = scratch};
    for (size_t i = 0, next = 0; i < subject->words.count; i++) {
        const bool is_wrong = next < count && mistakes[next].word == i;
        string_append_format(&text, "%s\n",
                             is_wrong ? mistakes[next++].replacement : subject->words.items[i]);
    }
    const Parse *parse = parse_text(scratch, subject->analysis, string_built(&text),
                                    (ParseRequest){.options.recover = true, .options.quiet = true});
    IndexList lines = {0};
    for (size_t i = 0; i < parse->errors.count; i++) {
        ARRAY_PUSH(arena, &lines, parse->errors.items[i].place.line);
    }
    arena_destroy(scratch);
    return lines;
}

static void one_mistake_anywhere_gives_at_most_one_error(void **state) {
    const Subject subject = load(*state);
    assert_int_equal(errors_with(*state, &subject, NULL, 0).count, 0);
    for (size_t i = 0; i < subject.words.count; i++) {
        const char *word = subject.words.items[i];
        assert_in_range(errors_with(*state, &subject, &(Mistake){i, ""}, 1).count, 0, 1);
        assert_int_equal(errors_with(*state, &subject, &(Mistake){i, "@"}, 1).count, 1);
        const Mistake stray = {i, string_format(*state, ") %s", word)};
        assert_int_equal(errors_with(*state, &subject, &stray, 1).count, 1);
    }
}

/* A lost `begin` or `end` shows only far from where it was, so those stay. */
static Mistake random_mistake(Arena *arena, const Subject *subject, Random *random, size_t third,
                              size_t *line) {
    static const char *const STRAYS[] = {"@", ")", "*", ":=", "then"};
    const size_t length = subject->words.count / 3;
    for (;;) {
        const size_t index = third * length + random_below(random, length - 6);
        const char *word = subject->words.items[index];
        const char *stray = STRAYS[random_below(random, COUNT_OF(STRAYS))];
        const Mistake mistake = {
            index, random_below(random, 2) == 0 ? "" : string_format(arena, "%s %s", stray, word)};
        const IndexList lines = errors_with(arena, subject, &mistake, 1);
        if (lines.count > 0 && !string_equals(word, "begin") && !string_equals(word, "end")) {
            *line = lines.items[0];
            return mistake;
        }
    }
}

static void three_separate_mistakes_are_reported_where_each_alone_would_be(void **state) {
    const Subject subject = load(*state);
    Random random = {7};
    for (size_t round = 0; round < 30; round++) {
        Mistake mistakes[3];
        size_t expected[3];
        for (size_t i = 0; i < 3; i++) {
            mistakes[i] = random_mistake(*state, &subject, &random, i, &expected[i]);
        }
        const IndexList lines = errors_with(*state, &subject, mistakes, 3);
        assert_int_equal(lines.count, 3);
        assert_memory_equal(lines.items, expected, sizeof expected);
    }
}

static void errors_on_one_line_have_their_columns_in_characters(void **state) {
    const Parse *parse = parse_from(*state, "S -> é S | ε", "ééé?éééé?éé\néé?é",
                                    (ParseRequest){.options.recover = true});
    const SourcePosition expected[] = {{1, 4}, {1, 9}, {2, 3}};
    assert_int_equal(parse->errors.count, COUNT_OF(expected));
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        assert_memory_equal(&parse->errors.items[i].place, &expected[i], sizeof(SourcePosition));
    }
}

static void mistakes_are_reported_even_where_panic_mode_skips_them(void **state) {
    const Parse *parse = parse_from(*state, "S -> a b c S | d", "abcd abc abbc abcd",
                                    (ParseRequest){.options.recover = true});
    assert_int_equal(parse->errors.count, 2);
    assert_int_equal(parse->errors.items[1].place.column, 12);
    assert_int_equal(bitset_count(parse->errors.items[1].expected), 1);
    assert_true(bitset_has(parse->errors.items[1].expected,
                           grammar_terminal(parse->analysis->grammar, "c")->index));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(one_mistake_anywhere_gives_at_most_one_error),
        TEST(three_separate_mistakes_are_reported_where_each_alone_would_be),
        TEST(errors_on_one_line_have_their_columns_in_characters),
        TEST(mistakes_are_reported_even_where_panic_mode_skips_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
