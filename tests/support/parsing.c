#include "support/parsing.h"

#include <string.h>

#include "support/grammars.h"

const Parse *parse_by(Arena *arena, const Analysis *analysis, const Input *input,
                      ParseRequest request, Budget *budget) {
    const Method *method = request.method == NULL ? &LL1_METHOD : request.method;
    return parse_input(arena, build_parser(arena, method, analysis, budget), input, request.options,
                       budget);
}

const Step *final_step(const Parse *parse) {
    return top_down_step(parse, parse->recorded_count - 1);
}

const Parse *parse_text(Arena *arena, const Analysis *analysis, const char *text,
                        ParseRequest request) {
    const Source *source = source_create(arena, text, strlen(text));
    const Input *input =
        (request.options.quiet ? stream_input : scan_input)(arena, analysis->grammar, source);
    Budget budget = budget_of(DEFAULT_WORK);
    return parse_by(arena, analysis, input, request, &budget);
}

const Parse *parse_from(Arena *arena, const char *grammar, const char *text, ParseRequest request) {
    return parse_text(arena, analysis_from(arena, grammar), text, request);
}
