#include "engine/read/common/lexemes.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

static const char QUOTES[] = "'\"`";

/* Arrows only if they stand between spaces, as E->>T is also E -> > T. */
static const char SPACED_ARROWS[] = "::== :== ::- :- ->> ----> ===>";

/* What stays whole even when it is glued to its neighbours. The first match counts. */
static const struct {
    const char *spelling;
    ArrowKind arrow;
} OPERATORS[] = {
    {"->", ARROW_STRONG},  {"→", ARROW_STRONG}, {"::=", ARROW_STRONG}, {"--->", ARROW_STRONG},
    {"-->", ARROW_STRONG}, {"⟶", ARROW_STRONG}, {"-→", ARROW_STRONG},  {"⇒", ARROW_STRONG},
    {"⟹", ARROW_STRONG},   {"↦", ARROW_STRONG}, {"==>", ARROW_STRONG}, {"=>", ARROW_STRONG},
    {">>>", ARROW_STRONG}, {":=", ARROW_WEAK},  {"===", ARROW_NONE},   {"!==", ARROW_NONE},
    {"<<=", ARROW_NONE},   {">>=", ARROW_NONE}, {"...", ARROW_NONE},   {"..", ARROW_NONE},
    {"::", ARROW_NONE},    {"==", ARROW_NONE},  {"!=", ARROW_NONE},    {"<=", ARROW_NONE},
    {">=", ARROW_NONE},    {"<>", ARROW_NONE},  {"<-", ARROW_NONE},    {"<<", ARROW_NONE},
    {">>", ARROW_NONE},    {"&&", ARROW_NONE},  {"||", ARROW_NONE},    {"++", ARROW_NONE},
    {"--", ARROW_NONE},    {"**", ARROW_NONE},  {"//", ARROW_NONE},    {"+=", ARROW_NONE},
    {"-=", ARROW_NONE},    {"*=", ARROW_NONE},  {"/=", ARROW_NONE},    {"%=", ARROW_NONE},
    {"&=", ARROW_NONE},    {"|=", ARROW_NONE},  {"^=", ARROW_NONE},    {":", ARROW_WEAK},
    {"=", ARROW_WEAK},     {">", ARROW_WEAK},
};

static size_t operator_at(const char *at) {
    for (size_t i = 0; i < COUNT_OF(OPERATORS); i++) {
        if (*at == OPERATORS[i].spelling[0] && string_starts_with(at, OPERATORS[i].spelling)) {
            return i;
        }
    }
    return NONE;
}

ArrowKind arrow_kind(const char *sign) {
    const size_t index = operator_at(sign);
    const bool is_whole = index != NONE && string_equals(sign, OPERATORS[index].spelling);
    if (is_whole) {
        return OPERATORS[index].arrow;
    }
    return is_listed(sign, SPACED_ARROWS) ? ARROW_WEAK : ARROW_NONE;
}

/* Or the start of a line. */
static bool follows_space(const LexerCursor *cursor) {
    return cursor->at == cursor->text || is_space(cursor->at[-1]);
}

static bool starts_alternative(const LexerCursor *cursor) {
    const Word *previous = cursor->previous;
    return previous != NULL &&
           (previous->kind == WORD_BAR || (previous->arrow != ARROW_NONE && cursor->count == 2));
}

/* In id'='E the quote is no prime: nothing but signs stands before the next one. */
static bool opens_quoted_sign(const LexerCursor *cursor, const char *quote) {
    const size_t signs = strspn(quote + 1, "!#$%&()*+,-./:;<=>?@[]^{}~");
    return cursor->is_past_head && signs > 0 && quote[1 + signs] == *quote;
}

/* A hyphen or a dot joins the parts of a name, but not a rule's number to its left side. */
static bool joins_name(const char *name, const char *at) {
    return (*at == '-' || *at == '.') &&
           (is_digit(*name) ? is_digit(at[1]) : name_character_length(at + 1) > 0);
}

size_t match_name(LexerCursor *cursor) {
    const char *name = cursor->at;
    for (const char *at = name;;) {
        while (is_ascii_name_character(*at)) {
            at++;
        }
        if (*at == ' ') {
            return (size_t)(at - name);
        }
        size_t more = is_ascii(*at) ? 0 : name_character_length(at);
        if (at > name && (is_prime(*at) ? !opens_quoted_sign(cursor, at) : joins_name(name, at))) {
            more = 1;
        }
        if (more == 0) {
            return (size_t)(at - name);
        }
        at += more;
    }
}

/* Left sides, and the names in files that bracket their left sides, may hold more signs. */
static const char *closing_bracket(const LexerCursor *cursor) {
    const bool is_expected = cursor->count == 0 || cursor->brackets_left_sides;
    const char *signs = is_expected ? " \t-.'/+*?,()[]&#$@!^" : " \t-.'/+*?";
    const char *close = skip_blanks(cursor->at + 1);
    bool has_letter = false;
    for (; is_ascii_name_character(*close) || !is_ascii(*close) || is_one_of(*close, signs);
         close++) {
        const bool is_sign = is_one_of(*close, signs);
        if (is_sign && !has_letter && (!is_expected || is_one_of(*close, "-' \t"))) {
            return NULL;
        }
        has_letter = has_letter || !is_sign;
    }
    return *close == '>' && has_letter && close[-1] != '-' ? close : NULL;
}

size_t match_bracketed(LexerCursor *cursor) {
    const char *open = cursor->at;
    const char *close = *open == '<' ? closing_bracket(cursor) : NULL;
    if (close == NULL) {
        return 0;
    }
    if (is_blank(open[1]) && is_blank(close[-1]) && !cursor->pads_brackets) {
        const size_t next = operator_at(skip_blanks(close + 1));
        if (cursor->is_past_head || next == NONE || OPERATORS[next].arrow == ARROW_NONE) {
            return 0;
        }
        cursor->pads_brackets = true;
    }
    cursor->brackets_left_sides |= !cursor->is_past_head;
    const char *end = close + 1 + strspn(close + 1, "'");
    const bool is_primed = is_space(*end) && *skip_blanks(end) != '\'';
    return (size_t)((is_primed ? end : close + 1) - open);
}

const char *closing_quote(LexerCursor *cursor) {
    const char quote = *cursor->at;
    const char **unclosed_until = &cursor->unclosed_until[strchr(QUOTES, quote) - QUOTES];
    if (*unclosed_until != NULL && cursor->at < *unclosed_until) {
        return NULL;
    }
    const char *at = cursor->at + 1;
    for (; *at != quote; at++) {
        if (ends_line(*at)) {
            *unclosed_until = at;
            return NULL;
        }
        at += at[0] == '\\' && (at[1] == quote || at[1] == '\\') ? 1 : 0;
    }
    return at;
}

size_t match_quoted(LexerCursor *cursor) {
    const char *open = cursor->at;
    if (!is_one_of(*open, QUOTES)) {
        return 0;
    }
    /* ''' is a quote, and '\' a backslash. */
    if (open[1] != '\0' && open[2] == *open &&
        (open[1] == *open || (open[1] == '\\' && open[3] != *open))) {
        return 3;
    }
    const char *close = closing_quote(cursor);
    if (close == NULL) {
        return 0;
    }
    /* A quote with a space on its inner side is more likely a terminal, or the next word's. */
    const bool is_doubtful = is_blank(open[1]) ? skip_blanks(open + 1) != close
                                               : is_blank(close[-1]) && !is_space(close[1]);
    return is_doubtful ? 0 : (size_t)(close + 1 - open);
}

const char *unquoted(Arena *arena, const char *quoted, size_t length) {
    char *text = NEW_ARRAY(arena, char, length);
    char *end = text;
    const char *close = quoted + length - 1;
    for (const char *at = quoted + 1; at < close; at++) {
        at += at[0] == '\\' && at + 1 < close && (at[1] == *quoted || at[1] == '\\') ? 1 : 0;
        *end++ = *at;
    }
    return text;
}

size_t match_bar(LexerCursor *cursor) {
    const char *at = cursor->at;
    if (*at != '|') {
        return 0;
    }
    if (at[1] == '|') {
        return at[2] == '|' && !starts_alternative(cursor) ? 1 : 0;
    }
    const bool is_assignment = at[1] == '=' && cursor->count > 0 && follows_space(cursor) &&
                               is_space(at[2]) &&
                               (starts_alternative(cursor) || !ends_line(*skip_blanks(at + 2)));
    return is_assignment ? 0 : 1;
}

static bool is_last_on_line(const char *after) {
    const char *next = skip_blanks(after);
    return ends_line(*next) || *next == '#' || (is_one_of(*next, "/;") && next[1] == *next) ||
           (is_one_of(*next, "/(") && next[1] == '*');
}

/* Any run of signs that has a space on each side is one operator, less a dot that ends the rule. */
static size_t spaced_operator_length(const LexerCursor *cursor) {
    const char *at = cursor->at;
    const size_t length = strspn(at, "!#$%&*+-./:<=>?@\\^~");
    if (length == 0 || !is_space(at[length])) {
        return 0;
    }
    const bool ends_rule = *at != '.' && at[length - 1] == '.' && is_last_on_line(at + length);
    return ends_rule ? length - 1 : length;
}

static bool is_spaced_arrow(const char *at, size_t length) {
    char sign[sizeof SPACED_ARROWS] = "";
    memcpy(sign, at, smaller(length, sizeof sign - 1));
    return is_listed(sign, SPACED_ARROWS);
}

size_t match_sign(LexerCursor *cursor) {
    const size_t spaced = follows_space(cursor) ? spaced_operator_length(cursor) : 0;
    if (spaced > 0 && (cursor->is_past_head || is_spaced_arrow(cursor->at, spaced))) {
        return spaced;
    }
    const size_t index = operator_at(cursor->at);
    const bool opens_name = string_starts_with(cursor->at, "<<") && is_letter(cursor->at[2]) &&
                            cursor->at[strcspn(cursor->at + 2, "<> \n") + 2] == '>';
    return index == NONE || opens_name ? codepoint_length(cursor->at)
                                       : strlen(OPERATORS[index].spelling);
}

/* Of the name after a # or a %, together with that sign. */
static size_t prefixed_length(const LexerCursor *cursor) {
    LexerCursor name = {.text = cursor->text, .at = cursor->at + 1};
    const size_t length = match_name(&name);
    return length == 0 ? 0 : length + 1;
}

size_t match_action(LexerCursor *cursor) {
    const bool is_inside_word =
        !follows_space(cursor) && cursor->previous != NULL && cursor->previous->kind == WORD_NAME;
    const size_t length = *cursor->at == '#' && !is_inside_word ? prefixed_length(cursor) : 0;
    return cursor->at[length] == '#' ? 0 : length;
}

size_t match_directive(LexerCursor *cursor) {
    const char *at = cursor->at;
    const size_t length = *at == '%' ? prefixed_length(cursor) : 0;
    const bool is_for_rules = (length == strlen("%empty") && string_starts_with(at, "%empty")) ||
                              (length == strlen("%prec") && string_starts_with(at, "%prec"));
    return cursor->count == 0 || is_for_rules ? length : 0;
}

bool expects_pattern(const LexerCursor *cursor) {
    return *cursor->at == '/' && cursor->count > 0 && cursor->count <= 2 &&
           string_equals(cursor->first->text, cursor->count == 1 ? "%skip" : "%token");
}

/* It ends at the first slash that only the flag i or a comment follows. */
size_t match_pattern(LexerCursor *cursor) {
    const char *open = cursor->at;
    if (!expects_pattern(cursor) || open[1] == '*') {
        return 0;
    }
    for (const char *at = open + 1; !ends_line(*at); at++) {
        if (at[0] == '\\' && !ends_line(at[1])) {
            at++;
        } else if (*at == '/' && at > open + 1) {
            const char *end = at + (at[1] == 'i' ? 2 : 1);
            const char *next = skip_blanks(end);
            const bool is_comment = *next == '#' || (*next == '/' && is_one_of(next[1], "/*"));
            if (ends_line(*next) || (next > end && is_comment)) {
                return (size_t)(end - open);
            }
        }
    }
    return 0;
}

/* After the start of a line, each marker could be a terminal too. It is one if it is glued to the
 * word before it, or if nothing follows but a bar or a closing sign. */
size_t match_line_comment(LexerCursor *cursor) {
    const char *at = cursor->at;
    if (at[0] != '#' && !((at[0] == '/' || at[0] == ';') && at[1] == at[0])) {
        return 0;
    }
    if (cursor->count == 0) {
        return line_length(at);
    }
    const bool is_detached =
        follows_space(cursor) || (*at != ';' && at[-1] == ';') || (*at == '/' && is_blank(at[2]));
    if (!is_detached) {
        return 0;
    }
    const char *after = at + (*at == '#' ? strspn(at, "#") : 2);
    const char *next = skip_blanks(after);
    const bool is_alone =
        ends_line(*next) || is_one_of(*next, "|;)]}") || (*next == '.' && is_space(next[1]));
    const bool is_action = *at == '#' && next == after && cursor->is_past_head;
    return is_alone || is_action ? 0 : line_length(at);
}

size_t match_block_comment(LexerCursor *cursor) {
    const char *at = cursor->at;
    if ((at[0] != '/' && at[0] != '(') || at[1] != '*') {
        return 0;
    }
    const bool is_pascal = *at == '(';
    const char next = *skip_blanks(at + 2);
    const bool are_terminals =
        cursor->count > 0 &&
        (is_one_of(next, "|)") || (is_pascal && !follows_space(cursor) && !is_space(at[2])));
    if (are_terminals || cursor->lacks_comment_end[is_pascal]) {
        return 0;
    }
    for (const char *star = strchr(at + 2, '*'); star != NULL; star = strchr(star + 1, '*')) {
        if (star[1] == (is_pascal ? ')' : '/')) {
            return (size_t)(star + 2 - at);
        }
    }
    cursor->lacks_comment_end[is_pascal] = true;
    return 0;
}
