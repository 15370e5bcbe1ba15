/* From a file's bytes to text and back, and the limits on what is read. */
#include "engine/base/string_builder.h"
#include "engine/read/read.h"
#include "support/test.h"

#define BYTES(literal)                                                                             \
    { literal, sizeof(literal) - 1 }

static void decoding_then_encoding_gives_the_same_bytes(void **state) {
    static const struct {
        Bytes bytes;
        const char *asked;
        bool is_guess;
    } CASES[] = {
        {BYTES("S:é\n|\n"), NULL, false},
        {BYTES("\xEF\xBB\xBFS:é\r\n|\r\n"), NULL, false},
        {BYTES("S:é\r|\r"), "utf8", false},
        {BYTES("\xFF\xFES\0:\0\xE9\0\r\0\n\0|\0\r\0\n\0"), NULL, false},
        {BYTES("\xFE\xFF\0S\0:\0\xE9\0\n\0|\0\n"), "utf-16", false},
        {BYTES("S\0:\0\xE9\0\n\0|\0\n\0"), NULL, false},
        {BYTES("S:\xE9\r\n|\r\n"), NULL, true},
        {BYTES("S:\x82\n|\n"), "CP850", false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Decoded decoded = decode(*state, CASES[i].bytes, CASES[i].asked);
        assert_false(decoded.failed);
        assert_string_equal(decoded.source->text, "S:é\n|\n");
        assert_int_equal(decoded.diagnostic != NULL, CASES[i].is_guess);
        const Bytes saved = encode(*state, decoded.source->text, decoded.encoding).bytes;
        assert_int_equal(saved.length, CASES[i].bytes.length);
        assert_memory_equal(saved.data, CASES[i].bytes.data, saved.length);
    }
}

static void what_a_converter_holds_back_is_not_lost(void **state) {
    static const char *const CASES[][3] = {{"CP1258", "S -> a b", "S -> a b"},
                                           {"CP1255", "S -> \xE0", "S -> א"},
                                           {"ISO-2022-JP", "S -> \033$B$\"\033(B", "S -> あ"},
                                           {"SHIFT_JISX0213", "S -> \x82\xA9", "S -> か"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Decoded decoded = decode(*state, bytes_of(CASES[i][1]), CASES[i][0]);
        assert_string_equal(decoded.source->text, CASES[i][2]);
        assert_string_equal(encode(*state, CASES[i][2], decoded.encoding).bytes.data, CASES[i][1]);
    }
}

static void bad_bytes_are_refused_where_they_stand(void **state) {
    static const struct {
        Bytes bytes;
        const char *asked;
        DiagnosticKind kind;
        size_t offset;
    } CASES[] = {
        {BYTES("S -> \xE9"), "UTF-8", ERROR_BAD_BYTES, 5},
        {BYTES("\xEF\xBB\xBFS -> \xE9"), NULL, ERROR_BAD_BYTES, 5},
        {BYTES("\xFF\xFES\0:"), NULL, ERROR_BAD_BYTES, 1},
        {BYTES("S → ε \xE9"), NULL, ERROR_BAD_BYTES, 9},
        {BYTES("S -> a\0b c d e"), NULL, ERROR_NOT_TEXT, 6},
        {BYTES("S -> a"), "no such encoding", ERROR_UNKNOWN_ENCODING, 0},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Decoded decoded = decode(*state, CASES[i].bytes, CASES[i].asked);
        assert_true(decoded.failed);
        assert_int_equal(decoded.diagnostic->kind, CASES[i].kind);
        assert_int_equal(decoded.diagnostic->range.offset, CASES[i].offset);
    }
}

static void encoding_names_the_character_that_it_cannot_hold(void **state) {
    assert_int_equal(encode(*state, "é -> ε", (Encoding){.name = "Windows-1252"}).unencodable, 6);
}

static void an_endless_or_missing_file_is_refused(void **state) {
    assert_int_equal(read_file(*state, "/dev/zero", 1).failure->kind, ERROR_FILE_TOO_LARGE);
    assert_int_equal(read_file(*state, LLSCOPE_SOURCE_DIR, 1).failure->kind, ERROR_UNREADABLE);
    const Reading *reading =
        read_grammar_file(*state, LLSCOPE_SOURCE_DIR "/no such file", (ReadOptions){0});
    assert_null(reading->grammar);
    assert_int_equal(reading->diagnostics.items[0].kind, ERROR_UNREADABLE);
}

static DiagnosticList diagnostics_of(Arena *arena, const StringBuilder *text) {
    return read_grammar(arena, bytes_of(string_built(text)), (ReadOptions){0})->diagnostics;
}

static void assert_refused(Arena *arena, const StringBuilder *text, DiagnosticKind kind) {
    const DiagnosticList diagnostics = diagnostics_of(arena, text);
    assert_int_equal(diagnostics.count, 1);
    assert_int_equal(diagnostics.items[0].kind, kind);
}

static void the_limit_on_terminals_is_exact(void **state) {
    StringBuilder text = {.arena = *state};
    string_append(&text, "s ->");
    for (size_t i = 0; i < MAX_TERMINALS; i++) {
        string_append_format(&text, " t%zu", i);
    }
    assert_int_equal(diagnostics_of(*state, &text).count, 0);
    string_append(&text, " x");
    assert_refused(*state, &text, ERROR_TOO_MANY_TERMINALS);
}

static void too_many_productions_are_refused(void **state) {
    StringBuilder text = {.arena = *state};
    string_append(&text, "s -> a");
    string_append_repeated(&text, "|a", MAX_PRODUCTIONS);
    assert_refused(*state, &text, ERROR_TOO_MANY_RULES);
}

static StringBuilder nested(Arena *arena, size_t depth) {
    StringBuilder text = {.arena = arena};
    string_append(&text, "%notation ebnf\ns -> ");
    string_append_repeated(&text, "(a ", depth);
    string_append_repeated(&text, ")+", depth);
    return text;
}

static void the_limit_on_nesting_is_exact(void **state) {
    const StringBuilder deepest = nested(*state, 1000);
    const StringBuilder too_deep = nested(*state, 1001);
    assert_int_equal(diagnostics_of(*state, &deepest).count, 0);
    assert_refused(*state, &too_deep, ERROR_NESTED_TOO_DEEP);
}

static void a_flood_of_errors_is_counted(void **state) {
    StringBuilder text = {.arena = *state};
    string_append(&text, "s -> a\n");
    string_append_repeated(&text, "a b -> c\n", 80);
    const DiagnosticList diagnostics = diagnostics_of(*state, &text);
    assert_int_equal(diagnostics_count(diagnostics, LEVEL_ERROR), 50);
    assert_int_equal(ARRAY_LAST(&diagnostics).kind, NOTE_MORE);
    assert_int_equal(ARRAY_LAST(&diagnostics).number, 30);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(decoding_then_encoding_gives_the_same_bytes),
        TEST(what_a_converter_holds_back_is_not_lost),
        TEST(bad_bytes_are_refused_where_they_stand),
        TEST(encoding_names_the_character_that_it_cannot_hold),
        TEST(an_endless_or_missing_file_is_refused),
        TEST(the_limit_on_terminals_is_exact),
        TEST(too_many_productions_are_refused),
        TEST(the_limit_on_nesting_is_exact),
        TEST(a_flood_of_errors_is_counted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
