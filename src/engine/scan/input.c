#include "engine/scan/input.h"

#include "engine/base/string_builder.h"
#include "engine/scan/scanner.h"

static const Input *scan_up_to(Arena *arena, const Grammar *grammar, const Source *source,
                               size_t most) {
    Scanner *scanner = scanner_create(grammar, source);
    Input *input = NEW(arena, Input);
    input->source = source;
    for (size_t offset = 0; !input->is_whole && input->tokens.count < most;) {
        const Token token = scan_token(scanner, offset);
        ARRAY_PUSH(arena, &input->tokens, token);
        input->is_whole = token.terminal == grammar->end;
        offset = token_end(token);
    }
    scanner_destroy(scanner);
    return input;
}

const Input *scan_input(Arena *arena, const Grammar *grammar, const Source *source) {
    return scan_up_to(arena, grammar, source, MAX_KEPT_TOKENS);
}

const Input *stream_input(Arena *arena, const Grammar *grammar, const Source *source) {
    return scan_up_to(arena, grammar, source, 1);
}

const Input *whole_input(Arena *arena, const Grammar *grammar, const Input *input) {
    const bool is_streamed = !input->is_whole && input->tokens.count < MAX_KEPT_TOKENS;
    return is_streamed ? scan_input(arena, grammar, input->source) : input;
}

static const Input *spell_out(Arena *arena, const Grammar *grammar, SymbolList sentence,
                              const char *separator) {
    Input *input = NEW(arena, Input);
    StringBuilder text = {.arena = arena};
    for (size_t i = 0; i < sentence.count; i++) {
        string_append(&text, i > 0 ? separator : "");
        const size_t offset = text.length;
        string_append(&text, sentence.items[i]->text);
        const SourceRange range = {(uint32_t)offset, (uint32_t)(text.length - offset)};
        ARRAY_PUSH(arena, &input->tokens, (Token){sentence.items[i], range});
    }
    ARRAY_PUSH(arena, &input->tokens, (Token){grammar->end, {(uint32_t)text.length, 0}});
    input->source = source_create(arena, string_built(&text), text.length);
    input->is_whole = true;
    return input;
}

const Input *input_of_sentence(Arena *arena, const Grammar *grammar, SymbolList sentence) {
    return spell_out(arena, grammar, sentence, " ");
}

static bool scans_back(Arena *arena, const Grammar *grammar, const Input *spelt) {
    const TokenList scanned = scan_input(arena, grammar, spelt->source)->tokens;
    bool agrees = scanned.count == spelt->tokens.count;
    for (size_t i = 0; agrees && i < scanned.count; i++) {
        agrees = scanned.items[i].terminal == spelt->tokens.items[i].terminal;
    }
    return agrees;
}

const char *sentence_as_input(Arena *arena, const Grammar *grammar, SymbolList sentence) {
    /* A space does not separate where it is, or can be part of, a terminal. */
    static const char *const SEPARATORS[] = {" ", "", "  ", "\t"};
    Arena *scratch = arena_create();
    const Input *best = input_of_sentence(scratch, grammar, sentence);
    for (size_t i = 0; i < COUNT_OF(SEPARATORS); i++) {
        const Input *spelt = spell_out(scratch, grammar, sentence, SEPARATORS[i]);
        if (scans_back(scratch, grammar, spelt)) {
            best = spelt;
            break;
        }
    }
    const char *text = string_copy(arena, best->source->text);
    arena_destroy(scratch);
    return text;
}
