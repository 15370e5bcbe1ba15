#include "report/grammar/diagnostics.h"

#include "report/model/say.h"

static const char *const MESSAGES[DIAGNOSTIC_KIND_COUNT] = {
    [NOTE_ENCODING_GUESSED] = "not UTF-8, so read as {0} (override: --encoding NAME)",
    [WARNING_REPEATED_RULE] = "this rule is repeated",
    [ERROR_UNREADABLE] = "cannot read the file: {0}",
    [ERROR_FILE_TOO_LARGE] = "the file is larger than the limit of {2} MiB",
    [ERROR_UNKNOWN_ENCODING] = "there is no encoding called {0}",
    [ERROR_BAD_BYTES] = "the bytes here are not {0}",
    [ERROR_NOT_TEXT] = "this is not a text file",
    [ERROR_NO_RULES] = "the file has no rules",
    [ERROR_NOT_A_RULE] = "this is not a rule",
    [ERROR_UNKNOWN_START] = "the start symbol {0} has no rules",
};

Text diagnostic_message(Arena *arena, const Diagnostic *diagnostic) {
    const char *subject = diagnostic->subject != NULL ? diagnostic->subject : "";
    return SAY(arena, MESSAGES[diagnostic->kind], subject, "", diagnostic->number);
}

TextList diagnostic_lines(Arena *arena, const char *file_name, const Source *source,
                          DiagnosticList diagnostics) {
    TextList lines = {0};
    for (size_t i = 0; i < diagnostics.count; i++) {
        const Diagnostic *diagnostic = &diagnostics.items[i];
        const TextList more =
            located_lines(arena, (Place){file_name, source, diagnostic->range},
                          diagnostic_level(diagnostic), diagnostic_message(arena, diagnostic));
        for (size_t line = 0; line < more.count; line++) {
            ARRAY_PUSH(arena, &lines, more.items[line]);
        }
    }
    return lines;
}

json_t *diagnostics_json(const Source *source, DiagnosticList diagnostics) {
    static const char *const LEVEL_NAMES[] = {"note", "warning", "error"};
    Arena *arena = arena_create();
    json_t *list = json_array();
    for (size_t i = 0; i < diagnostics.count; i++) {
        const Diagnostic *diagnostic = &diagnostics.items[i];
        const SourcePosition position = source_position(source, diagnostic->range.offset);
        json_array_append_new(
            list,
            json_pack("{ss sI sI ss}", "level", LEVEL_NAMES[diagnostic_level(diagnostic)], "line",
                      (json_int_t)position.line, "column", (json_int_t)position.column, "message",
                      text_string(arena, diagnostic_message(arena, diagnostic))));
    }
    arena_destroy(arena);
    return list;
}
