/* Diagnostics as people and programs get them, and the grammar's JSON. */
#include "report/grammar/diagnostics.h"

#include <stdlib.h>
#include <string.h>

#include "engine/base/string_builder.h"
#include "report/grammar/listing.h"
#include "support/test.h"

static const char *printed(Arena *arena, const char *text) {
    const Reading *reading = read_grammar(arena, bytes_of(text), (ReadOptions){0});
    const TextList lines = diagnostic_lines(arena, "g", reading->source, reading->diagnostics);
    return text_string(arena, text_join(arena, lines, "\n"));
}

static void the_caret_lies_under_the_text_on_screen(void **state) {
    assert_string_equal(printed(*state, "Prog\t→ 語 Statment\nStatement → go"),
                        "g:1:10: warning: Statment has no rules; did you mean Statement?\n"
                        "    1 | Prog → 語 Statment\n"
                        "      |           ^~~~~~~~");
}

static void an_empty_file_has_no_place(void **state) {
    assert_string_equal(printed(*state, ""),
                        "g: error: the file has no rules; a rule looks like S -> a S b | ε");
}

static void an_enormous_line_is_shown_around_the_place(void **state) {
    StringBuilder text = {.arena = *state};
    string_append_repeated(&text, "é", 500);
    string_append(&text, "X");
    string_append_repeated(&text, "é", 500);
    const Source *source = source_create(*state, string_built(&text), text.length);
    const TextList lines = excerpt_lines(*state, source, (SourceRange){1000, 1});
    assert_string_equal(
        text_string(*state, lines.items[0]),
        "    1 | ...ééééééééééééééééééééééééééééééééééééééééXééééééééééééééééééééééééé...");
    assert_int_equal(strlen(text_string(*state, lines.items[1])), strlen("    1 | ...") + 40 + 1);
}

static void every_kind_has_a_message_with_no_gap_left(void **state) {
    for (DiagnosticKind kind = 0; kind < DIAGNOSTIC_KIND_COUNT; kind++) {
        const Diagnostic diagnostic = {kind, .subject = "a", .detail = "b", .number = 2};
        const char *message = text_string(*state, diagnostic_message(*state, &diagnostic));
        assert_true(strlen(message) > 10);
        assert_null(strchr(message, '{'));
    }
}

static void json_holds_the_grammar_and_its_notes(void **state) {
    json_t *json = reading_json(read_grammar(*state, bytes_of("s: 's'*"), (ReadOptions){0}));
    char *text = json_dumps(json, JSON_COMPACT);
    assert_string_equal(
        text, "{\"start\":\"s\",\"nonterminals\":[\"s\",\"s_rep\"],\"terminals\":[\"'s'\"],"
              "\"helpers\":[\"s_rep\"],\"productions\":["
              "{\"number\":1,\"lhs\":\"s\",\"rhs\":[\"s_rep\"]},"
              "{\"number\":2,\"lhs\":\"s_rep\",\"rhs\":[\"'s'\",\"s_rep\"]},"
              "{\"number\":3,\"lhs\":\"s_rep\",\"rhs\":[]}],"
              "\"precedence\":[],\"diagnostics\":[{\"level\":\"note\",\"line\":1,\"column\":7,"
              "\"message\":\"read as EBNF (or use %notation bnf)\"}]}");
    free(text);
    json_decref(json);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_caret_lies_under_the_text_on_screen),
        TEST(an_empty_file_has_no_place),
        TEST(an_enormous_line_is_shown_around_the_place),
        TEST(every_kind_has_a_message_with_no_gap_left),
        TEST(json_holds_the_grammar_and_its_notes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
