#include "report/grammar/diagnostics.h"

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
