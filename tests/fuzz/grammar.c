/* Any bytes as a grammar file of any kind: they are refused with an error, or give a grammar that
 * can be written and read back. */
#include "fuzz.h"

#include "engine/read/write.h"
#include "report/grammar/diagnostics.h"
#include "report/grammar/listing.h"

static void check_diagnostics(Arena *arena, const Reading *reading) {
    const DiagnosticList diagnostics = reading->diagnostics;
    require((reading->grammar == NULL) == (diagnostics_count(diagnostics, LEVEL_ERROR) > 0),
            "there is a grammar or an error");
    for (size_t i = 0; i < diagnostics.count; i++) {
        require_range(reading->source, diagnostics.items[i].range);
    }
    diagnostic_lines(arena, "file", reading->source, diagnostics);
    json_t *json = diagnostics_json(reading->source, diagnostics);
    require(json_array_size(json) == diagnostics.count, "every message is valid UTF-8");
    json_decref(json);
}

static void check_grammar(Arena *arena, const Reading *reading) {
    const Grammar *grammar = reading->grammar;
    for (size_t i = 0; i < grammar->productions.count; i++) {
        require_range(reading->source, grammar->productions.items[i]->range);
    }
    json_t *names = symbols_json(grammar->terminals);
    require(json_array_size(names) == grammar->terminals.count, "every name is valid UTF-8");
    json_decref(names);
    const Reading *again =
        read_grammar(arena, bytes_of(write_grammar(arena, grammar)), (ReadOptions){0});
    require(again->grammar != NULL && grammars_equal(grammar, again->grammar),
            "what is written reads back");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_create();
    const Reading *reading =
        read_grammar(arena, terminated_copy(arena, data, size), (ReadOptions){0});
    check_diagnostics(arena, reading);
    if (reading->grammar != NULL) {
        check_grammar(arena, reading);
    }
    arena_destroy(arena);
    return 0;
}
