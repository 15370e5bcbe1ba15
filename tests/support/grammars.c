#include "support/grammars.h"

#include "engine/read/read.h"
#include "report/grammar/diagnostics.h"
#include "support/test.h"

const Grammar *grammar_from(Arena *arena, const char *text) {
    const Reading *reading = read_grammar(arena, bytes_of(text), (ReadOptions){0});
    if (reading->grammar == NULL) {
        const TextList lines =
            diagnostic_lines(arena, "grammar", reading->source, reading->diagnostics);
        fail_msg("%s", text_string(arena, text_join(arena, lines, "\n")));
    }
    return reading->grammar;
}

const Analysis *analysis_from(Arena *arena, const char *text) {
    return analyse(arena, grammar_from(arena, text));
}

const Ll1Table *table_from(Arena *arena, const char *text) {
    return build_ll1_table(arena, analysis_from(arena, text));
}
