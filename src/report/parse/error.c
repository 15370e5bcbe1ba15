#include "report/parse/error.h"

#include "engine/base/string_builder.h"
#include "engine/scan/pattern.h"
#include "report/analysis/set_text.h"
#include "report/grammar/located.h"
#include "report/model/say.h"
#include "report/parse/step.h"

enum { MOST_EXPECTED = 24, MOST_QUOTED = 100 };

static Text end_of_input(Arena *arena) {
    return text_of(arena, ROLE_SPECIAL, _("the end of the input"));
}

static Text expected_text(Arena *arena, const Grammar *grammar, Bitset expected) {
    const bool may_end = bitset_has(expected, grammar->end->index);
    TextList parts = {0};
    for (size_t i = bitset_next(expected, 0);
         i < grammar->end->index && parts.count < MOST_EXPECTED; i = bitset_next(expected, i + 1)) {
        ARRAY_PUSH(arena, &parts, prose_symbol(arena, grammar->terminals.items[i]));
    }
    const size_t others = bitset_count(expected) - parts.count - (may_end ? 1 : 0);
    if (may_end) {
        ARRAY_PUSH(arena, &parts, end_of_input(arena));
    }
    if (others > 0) {
        ARRAY_PUSH(arena, &parts, SAY(arena, PLURAL("{0} other", "{0} others", others), others));
    }
    return say_one_of(arena, parts);
}

static Text found_text(Arena *arena, const Input *input, Token token) {
    const Text text = token_with_lexeme(arena, input, token);
    return token.terminal != NULL && text.count == 1 ? prose_symbol(arena, token.terminal) : text;
}

/* Without the place or a full stop. */
static Text parse_error_text(Arena *arena, const Trace *trace, const ParseError *error) {
    const Grammar *grammar = trace->analysis->grammar;
    if (error->is_past_limit) {
        return SAY(arena,
                   _("matching a pattern here takes more than the limit of {0} MiB or {1} steps"),
                   (size_t)MAX_PATTERN_STACK_MEBIBYTES, (size_t)MAX_PATTERN_STEPS);
    }
    const Text found = error->found.terminal == grammar->end
                           ? end_of_input(arena)
                           : found_text(arena, trace->input, error->found);
    const Text expected = expected_text(arena, grammar, error->expected);
    if (expected.count == 0) {
        return SAY(arena, _("found {0} where no token can come"), found);
    }
    return SAY(arena,
               error->found.terminal == NULL ? _("{0} is no token; expected {1}")
                                             : _("found {0} but expected {1}"),
               found, expected);
}

Text placed_error_text(Arena *arena, const Trace *trace, const ParseError *error) {
    return SAY(arena, _("Line {0}, column {1}: {2}."), error->place.line, error->place.column,
               parse_error_text(arena, trace, error));
}

TextList parse_error_lines(Arena *arena, const Trace *trace, const char *file_name) {
    TextList lines = {0};
    for (size_t i = 0; i < trace->errors.count; i++) {
        const ParseError *error = &trace->errors.items[i];
        const Place quoted = {file_name, trace->input->source, error->found.range};
        const Place named = {.file_name = string_format(arena, "%s:%zu:%zu", file_name,
                                                        error->place.line, error->place.column)};
        const TextList more = located_lines(arena, i < MOST_QUOTED ? quoted : named, LEVEL_ERROR,
                                            parse_error_text(arena, trace, error));
        for (size_t line = 0; line < more.count; line++) {
            ARRAY_PUSH(arena, &lines, more.items[line]);
        }
    }
    return lines;
}
