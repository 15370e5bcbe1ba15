#include "engine/parse/parse.h"

#include "engine/parse/method.h"

const Grammar *grammar_for_method(Arena *arena, const Method *method, const Grammar *grammar) {
    return method->has_action_rules ? grammar_with_action_rules(arena, grammar) : grammar;
}

const Parser *build_parser(Arena *arena, const Method *method, const Analysis *analysis,
                           Budget *budget) {
    Parser *parser = NEW(arena, Parser);
    *parser = (Parser){.method = method, .analysis = analysis};
    method->build(arena, parser, budget);
    return parser;
}

StepFacts step_facts(const Parse *parse, size_t step) {
    return parse->method->step_facts(parse, step);
}

StepEffect final_effect(const Parse *parse) {
    return step_facts(parse, parse->recorded_count - 1).effect;
}

ParseTree final_tree(Arena *arena, const Parse *parse) {
    return parse->method->tree_at_step(arena, parse, parse->recorded_count - 1);
}

/* Counts on from the error before, or many errors on one long line would take quadratic time. */
static SourcePosition place_of(const Parse *parse, size_t offset) {
    const Source *source = parse->input->source;
    const size_t line = source_line_at(source, offset);
    const ParseError *last = parse->errors.count > 0 ? &ARRAY_LAST(&parse->errors) : NULL;
    if (last == NULL || last->place.line != line) {
        return source_position(source, offset);
    }
    const Source rest = {
        source->text, source->length, {(uint32_t[]){last->found.range.offset}, 1, 0}};
    return (SourcePosition){line, last->place.column + source_position(&rest, offset).column - 1};
}

void add_parse_error(Arena *arena, Parse *parse, Token found, Bitset expected, size_t step) {
    const ParseError error = {
        .found = found,
        .place = place_of(parse, found.range.offset),
        .expected = expected,
        .step = step,
        .is_past_limit = is_past_pattern_limit(parse->analysis->grammar, parse->input, found),
    };
    ARRAY_PUSH(arena, &parse->errors, error);
}

const ParseError *step_error(const Parse *parse, size_t step) {
    for (size_t i = 0; i < parse->errors.count; i++) {
        if (parse->errors.items[i].step == step) {
            return &parse->errors.items[i];
        }
    }
    return NULL;
}
