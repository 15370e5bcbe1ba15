#include "engine/read/import/tool_lexer.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "engine/base/characters.h"

enum { PADDING = 4, OCTAL = 8, HEXADECIMAL = 16, MOST_DIGITS = 8, REPLACEMENT = 0xFFFD };

static const char *after_text(const char *at, const char *closer) {
    for (at = strchr(at, *closer); at != NULL; at = strchr(at + 1, *closer)) {
        if (string_starts_with(at, closer)) {
            return at + strlen(closer);
        }
    }
    return NULL;
}

const char *after_line(const char *at) {
    return at + line_length(at);
}

const char *after_literal(const char *at) {
    const char quote = *at++;
    for (; *at != quote; at += at[0] == '\\' && at[1] != '\0' ? 2 : 1) {
        if (ends_line(*at)) {
            return NULL;
        }
    }
    return at + 1;
}

/* A backslash at the end of the line continues it. */
static const char *after_line_of_code(const char *at) {
    const char *end = after_line(at);
    while (*end == '\n' && end[-1] == '\\') {
        end = after_line(end + 1);
    }
    return end;
}

/* Passes a literal, a comment or else one byte. A quote that is not closed is taken for a prime or
 * a lifetime, as are the rest on its line. */
static const char *after_piece_of_code(const char *at, const char **unquoted_until) {
    if (at[0] == '/' && is_one_of(at[1], "/*")) {
        return at[1] == '/' ? after_line_of_code(at) : after_text(at + 2, "*/");
    }
    if (at < *unquoted_until || (*at != '"' && *at != '\'')) {
        return at + 1;
    }
    const char *end = after_literal(at);
    *unquoted_until = end == NULL ? after_line(at) : at;
    return end == NULL ? at + 1 : end;
}

/* <% and %> are C's other spellings of the braces. */
const char *after_code(const char *at) {
    const char *unquoted_until = at;
    for (ptrdiff_t depth = 0; at != NULL && *at != '\0';) {
        depth += at[0] == '{' || (at[0] == '<' && at[1] == '%' && at[-1] != '<') ? 1 : 0;
        depth -= at[0] == '}' || (at[0] == '%' && at[1] == '>') ? 1 : 0;
        if (*at == '}' && depth <= 0) {
            return at + 1;
        }
        at = after_piece_of_code(at, &unquoted_until);
    }
    return NULL;
}

const char *after_code_until(const char *at, const char *closer) {
    const char *unquoted_until = at;
    while (at != NULL && *at != '\0') {
        if (*at == *closer && string_starts_with(at, closer)) {
            return at + strlen(closer);
        }
        at = after_piece_of_code(at, &unquoted_until);
    }
    return NULL;
}

const char *after_tag(const char *at) {
    for (size_t depth = 0; !ends_line(*at); at++) {
        depth += *at == '<' ? 1 : 0;
        if (*at == '>' && at[-1] != '-' && --depth == 0) {
            return at + 1;
        }
    }
    return NULL;
}

const char *after_digits(const char *at) {
    return at + strspn(at, "0123456789");
}

const char *after_name(const char *at, const char *signs) {
    while (name_character_length(at) > 0 || (is_one_of(*at, signs) && at[1] != '>')) {
        at += codepoint_length(at);
    }
    return at;
}

const char *in_small_letters(Arena *arena, const char *text) {
    char *small = string_copy(arena, text);
    for (char *at = small; *at != '\0'; at++) {
        *at = (char)(is_capital(*at) ? *at - 'A' + 'a' : *at);
    }
    return small;
}

bool begins_with_capital(const char *text) {
    return utf8proc_category(codepoint_at(text)) == UTF8PROC_CATEGORY_LU;
}

/* No text holds NUL, so it counts as the character after it, and a range may begin there. */
static int32_t read_code(const char **at, int base, size_t most_digits) {
    const bool is_braced = **at == '{';
    const char *digits = *at + (is_braced ? 1 : 0);
    size_t count = strspn(digits, base == OCTAL ? "01234567" : "0123456789abcdefABCDEF");
    count = smaller(count, is_braced ? MOST_DIGITS : most_digits);
    char number[MOST_DIGITS + 1] = "";
    memcpy(number, digits, count);
    *at = digits + count + (is_braced && digits[count] == '}' ? 1 : 0);
    const unsigned long code = strtoul(number, NULL, base);
    if (code > LAST_CHARACTER || !utf8proc_codepoint_valid((int32_t)code)) {
        return REPLACEMENT;
    }
    return code == 0 ? 1 : (int32_t)code;
}

int32_t read_c_character(const char **at) {
    static const char LETTERS[] = "abfnrtv";
    static const char CONTROLS[] = "\a\b\f\n\r\t\v";
    const bool is_escaped = (*at)[0] == '\\' && (*at)[1] != '\0';
    const char *text = *at + (is_escaped ? 1 : 0);
    if (is_escaped && is_one_of(*text, "01234567")) {
        *at = text;
        return read_code(at, OCTAL, 3);
    }
    *at = text + codepoint_length(text);
    if (is_escaped && is_one_of(*text, "xuU")) {
        return read_code(at, HEXADECIMAL, *text == 'u' ? 4 : MOST_DIGITS);
    }
    return is_escaped && is_one_of(*text, LETTERS) ? CONTROLS[strchr(LETTERS, *text) - LETTERS]
                                                   : codepoint_at(text);
}

const char *unescape_c(Arena *arena, const char *begin, const char *end) {
    StringBuilder text = {.arena = arena};
    while (begin < end) {
        string_append_codepoint(&text, read_c_character(&begin));
    }
    return string_built(&text);
}

static Word *quoted_word(RawGrammar *raw, const char *quote, const char *text) {
    const char *spelling = string_format(raw->arena, "%c%s%c", *quote, text, *quote);
    Word *word = intern_word(raw, WORD_QUOTED, spelling, strlen(spelling));
    word->text = text;
    word->is_epsilon = *text == '\0';
    return word;
}

Word *literal_word(RawGrammar *raw, const char *text) {
    return quoted_word(raw, "\"", text);
}

static const char *end_of_shape(const ToolShape *shape, const char *at) {
    if (shape->after != NULL) {
        return shape->after(at);
    }
    const char *rest = at + strlen(shape->opener);
    return shape->closer != NULL ? after_text(rest, shape->closer) : rest;
}

typedef struct {
    RawGrammar *raw;
    const ToolSyntax *syntax;
    const char *limit;
    const char *unquoted_until;
} ToolLexer;

typedef struct {
    WordKind kind;
    const char *end;
    bool is_dropped;
} ToolLexeme;

static ToolLexeme plain_lexeme(const ToolSyntax *syntax, const char *at) {
    const char *end = *at == '-' ? at : after_name(at, syntax->name_signs);
    if (end > at) {
        return (ToolLexeme){WORD_NAME, .end = end};
    }
    return (ToolLexeme){*at == '|' ? WORD_BAR : WORD_SIGN, .end = at + codepoint_length(at)};
}

static ToolLexeme unclosed_lexeme(ToolLexer *lexer, const ToolShape *shape, const char *at) {
    const bool is_quote = is_listed(shape->opener, "' \"");
    if (is_quote && lexer->syntax->has_bare_code) {
        lexer->unquoted_until = after_line(at);
        return plain_lexeme(lexer->syntax, at);
    }
    const SourceRange range = range_of(lexer->raw, at, strlen(shape->opener));
    report_diagnostic(lexer->raw,
                      (Diagnostic){ERROR_UNCLOSED, range, shape->opener, .detail = shape->closer});
    const bool is_of_one_line = is_quote || *at == '<';
    return (ToolLexeme){.end = is_of_one_line ? after_line(at) : lexer->limit, .is_dropped = true};
}

static ToolLexeme lexeme_at(ToolLexer *lexer, const char *at) {
    const bool is_prime = at < lexer->unquoted_until && is_one_of(*at, "'\"");
    for (const ToolShape *shape = lexer->syntax->shapes; shape->opener != NULL; shape++) {
        const bool opens = *shape->opener == '\0' ||
                           (*shape->opener == *at && string_starts_with(at, shape->opener));
        const char *end = opens && !is_prime ? end_of_shape(shape, at) : at;
        if (end == NULL || end > lexer->limit) {
            return unclosed_lexeme(lexer, shape, at);
        }
        if (end > at) {
            return (ToolLexeme){shape->kind, end, shape->is_dropped};
        }
    }
    return plain_lexeme(lexer->syntax, at);
}

static Word *word_at(const ToolLexer *lexer, const char *at, ToolLexeme lexeme) {
    RawGrammar *raw = lexer->raw;
    const ToolSyntax *syntax = lexer->syntax;
    const size_t length = (size_t)(lexeme.end - at);
    if (lexeme.kind == WORD_QUOTED) {
        const char *text = (syntax->unescape != NULL ? syntax->unescape : unescape_c)(
            raw->arena, at + 1, at + length - 1);
        return quoted_word(raw, syntax->quotes_differ ? at : "\"", text);
    }
    if (lexeme.kind != WORD_ACTION && lexeme.kind != WORD_PATTERN) {
        return intern_word(raw, lexeme.kind, at, length);
    }
    Word *word = NEW(raw->arena, Word);
    *word = (Word){.text = string_copy_bytes(raw->arena, at, length), .kind = lexeme.kind};
    return word;
}

TokenSpan scan_tool_text(RawGrammar *raw, const ToolSyntax *syntax, const char *begin,
                         const char *end) {
    ToolLexer lexer = {raw, syntax, end, begin};
    GrammarTokenList tokens = {0};
    size_t separators = 0;
    for (const char *at = begin; at < end;) {
        if (is_space(*at)) {
            at++;
            continue;
        }
        if (syntax->separator != NULL && string_starts_with(at, syntax->separator) &&
            ++separators == 2) {
            break;
        }
        const ToolLexeme lexeme = lexeme_at(&lexer, at);
        if (!lexeme.is_dropped) {
            ARRAY_PUSH(raw->arena, &tokens,
                       (GrammarToken){word_at(&lexer, at, lexeme),
                                      range_of(raw, at, (size_t)(lexeme.end - at))});
        }
        at = lexeme.end;
    }
    const size_t count = tokens.count;
    const SourceRange last = count > 0 ? ARRAY_LAST(&tokens).range : range_of(raw, begin, 0);
    Word *nothing = NEW(raw->arena, Word);
    *nothing = (Word){.text = "", .kind = WORD_OMISSION};
    for (size_t i = 0; i < PADDING; i++) {
        ARRAY_PUSH(raw->arena, &tokens, (GrammarToken){nothing, last});
    }
    return (TokenSpan){tokens.items, tokens.items + count};
}
