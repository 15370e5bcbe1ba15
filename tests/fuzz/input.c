/* A grammar, a form feed, and any bytes as input to it: the tokens come in order, every method's
 * parser comes to an end, and none accepts what the general one rejects. */
#include "fuzz.h"

#include <string.h>

#include "engine/base/budget.h"
#include "engine/methods/methods.h"
#include "engine/read/read.h"

enum { WORK = 20000 };

static void check_tokens(const Grammar *grammar, const Input *input) {
    size_t offset = 0;
    for (size_t i = 0; i < input->tokens.count; i++) {
        const Token token = input->tokens.items[i];
        const bool is_last = i + 1 == input->tokens.count;
        require_range(input->source, token.range);
        require(token.range.offset >= offset, "tokens do not overlap");
        require((token.terminal == grammar->end) == is_last, "the end marker comes last");
        require(is_last || token.range.length > 0, "no token is empty");
        offset = (size_t)token.range.offset + token.range.length;
    }
}

static Outcome outcome_by(Arena *arena, const Method *method, const Grammar *written,
                          const Source *source) {
    const Grammar *grammar = grammar_for_method(arena, method, written);
    const Input *input = scan_input(arena, grammar, source);
    check_tokens(grammar, input);
    Budget budget = budget_of(WORK);
    const Parser *parser = build_parser(arena, method, analyse(arena, grammar), &budget);
    const ParseOptions options = {.recover = method->can_recover};
    return parse_input(arena, parser, input, options, &budget)->outcome;
}

static void scan_and_parse(Arena *arena, Bytes grammar_text, Bytes input_text) {
    const Grammar *grammar = read_grammar(arena, grammar_text, (ReadOptions){0})->grammar;
    const Decoded decoded = decode(arena, input_text, NULL);
    if (grammar == NULL || decoded.failed) {
        return;
    }
    const Outcome general = outcome_by(arena, GENERAL_METHOD, grammar, decoded.source);
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        const Outcome outcome = outcome_by(arena, METHODS[i], grammar, decoded.source);
        require(outcome != OUTCOME_ACCEPTED || general != OUTCOME_REJECTED,
                "only sentences are accepted");
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const uint8_t *separator = size > 0 ? memchr(data, '\f', size) : NULL;
    if (separator == NULL) {
        return -1;
    }
    const size_t grammar_size = (size_t)(separator - data);
    Arena *arena = arena_create();
    scan_and_parse(arena, terminated_copy(arena, data, grammar_size),
                   terminated_copy(arena, separator + 1, size - grammar_size - 1));
    arena_destroy(arena);
    return 0;
}
