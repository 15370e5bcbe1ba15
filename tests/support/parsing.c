#include "support/parsing.h"

#include <string.h>

#include "support/grammars.h"

const Trace *parse_text(Arena *arena, const Analysis *analysis, const char *text,
                        ParseOptions options) {
    const Source *source = source_create(arena, text, strlen(text));
    const Input *input =
        (options.quiet ? stream_input : scan_input)(arena, analysis->grammar, source);
    Budget budget = budget_of(DEFAULT_WORK);
    return parse(arena, analysis, input, options, &budget);
}

const Trace *trace_from(Arena *arena, const char *grammar, const char *text, ParseOptions options) {
    return parse_text(arena, analysis_from(arena, grammar), text, options);
}
