#include "engine/scan/input.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/scan/scanner.h"

static const Input *scan_up_to(Arena *arena, const Grammar *grammar, const Source *source,
                               size_t most, bool is_program) {
    Input *input = NEW(arena, Input);
    *input = (Input){.source = source, .is_program = is_program};
    Scanner *scanner = scanner_create(grammar, input);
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
    return scan_up_to(arena, grammar, source, MAX_KEPT_TOKENS, false);
}

const Input *stream_input(Arena *arena, const Grammar *grammar, const Source *source) {
    return scan_up_to(arena, grammar, source, 1, false);
}

static bool is_streamed(const Input *input) {
    return !input->is_whole && input->tokens.count < MAX_KEPT_TOKENS;
}

const Input *whole_input(Arena *arena, const Grammar *grammar, const Input *input) {
    return is_streamed(input)
               ? scan_up_to(arena, grammar, input->source, MAX_KEPT_TOKENS, input->is_program)
               : input;
}

static bool is_written_as_name(const Source *source, Token token) {
    const char *name = token.terminal->text;
    return strncmp(name, source->text + token.range.offset, token.range.length) == 0 &&
           name[token.range.length] == '\0';
}

static bool mixes_placeholders_with_lexemes(const Scanner *scanner, const Source *source) {
    const Bitset placeholders = scanner_placeholders(scanner);
    if (bitset_is_empty(placeholders)) {
        return false;
    }
    bool has_placeholder = false;
    bool has_lexeme = false;
    for (Token token = scan_token(scanner, 0); token.range.length > 0;
         token = scan_token(scanner, token_end(token))) {
        if (token.terminal != NULL && is_written_as_name(source, token)) {
            has_placeholder = has_placeholder || bitset_has(placeholders, token.terminal->index);
        } else if (token.terminal != NULL) {
            has_lexeme = true;
        }
    }
    return has_placeholder && has_lexeme;
}

const Input *input_as_program(Arena *arena, const Grammar *grammar, const Input *input) {
    if (grammar->patterns.count == 0) {
        return NULL;
    }
    Scanner *scanner = scanner_create(grammar, input);
    const bool is_mixed = mixes_placeholders_with_lexemes(scanner, input->source);
    scanner_destroy(scanner);
    const size_t most = is_streamed(input) ? 1 : MAX_KEPT_TOKENS;
    return is_mixed ? scan_up_to(arena, grammar, input->source, most, true) : NULL;
}

bool is_past_pattern_limit(const Grammar *grammar, const Input *input, Token token) {
    if (token.terminal != NULL || token_end(token) < input->source->length) {
        return false;
    }
    Scanner *scanner = scanner_create(grammar, input);
    const bool gives_up = scanner_gives_up(scanner, token.range.offset);
    scanner_destroy(scanner);
    return gives_up;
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
