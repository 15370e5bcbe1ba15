#include "report/model/display.h"

#include <string.h>
#include <utf8proc.h>
#include <wchar.h>

#include "report/model/language.h"

/* Signs that are drawn in a grid have forms of one column, so that the grid keeps its shape. */
static const struct {
    const char *signs;
    const char *form;
} ASCII_FORMS[] = {
    {"→", "->"},
    {"←", "<-"},
    {"⇒", "=>"},
    {"ε", "eps"},
    {"λ", "lambda"},
    {"∈", "in"},
    {"∉", "not in"},
    {"∅", "{}"},
    {"∪", "U"},
    {"∩", "^"},
    {"⊆", "<="},
    {"≤", "<="},
    {"≥", ">="},
    {"≠", "!="},
    {"⋖", "<."},
    {"≐", "=."},
    {"⋗", ".>"},
    {"α", "alpha"},
    {"β", "beta"},
    {"γ", "gamma"},
    {"δ", "delta"},
    {"…", "..."},
    {"∞", "inf"},
    {"✓", "+"},
    {"✗×", "x"},
    {"·", "."},
    {"•●", "*"},
    {"○", "o"},
    {"▸▶›»", ">"},
    {"◂◀‹«", "<"},
    {"▴▲↑", "^"},
    {"▾▼↓", "v"},
    {"─━–—−╌", "-"},
    {"│┃╎‖", "|"},
    {"╱", "/"},
    {"╲", "\\"},
    {"█▌▐", "#"},
    {"░", ":"},
    {"‘’′", "'"},
    {"“”", "\""},
    {"┌┐└┘├┤┬┴┼╭╮╰╯", "+"},
};

static bool append_without_accents(StringBuilder *builder, int32_t codepoint) {
    utf8proc_int32_t parts[8];
    const utf8proc_ssize_t count =
        utf8proc_decompose_char(codepoint, parts, COUNT_OF(parts),
                                UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_STRIPMARK, NULL);
    if (count == 1 && parts[0] >= ' ' && parts[0] <= '~') {
        string_append_codepoint(builder, parts[0]);
        return true;
    }
    return count == 0;
}

bool append_ascii_form(StringBuilder *builder, int32_t codepoint) {
    utf8proc_uint8_t sign[5] = {0};
    utf8proc_encode_char(codepoint, sign);
    for (size_t i = 0; i < COUNT_OF(ASCII_FORMS); i++) {
        if (strstr(ASCII_FORMS[i].signs, (const char *)sign) != NULL) {
            string_append(builder, ASCII_FORMS[i].form);
            return true;
        }
    }
    return append_without_accents(builder, codepoint);
}

static bool is_printable_ascii(char byte) {
    return byte >= ' ' && byte <= '~';
}

/* The length of the first character, or 0 if the bytes there are not UTF-8. */
static size_t decode(const char *string, int32_t *codepoint) {
    const utf8proc_ssize_t length = utf8proc_iterate(
        (const utf8proc_uint8_t *)string, (utf8proc_ssize_t)strnlen(string, 4), codepoint);
    return length > 0 ? (size_t)length : 0;
}

bool could_steer_terminal(int32_t codepoint) {
    const utf8proc_category_t category = utf8proc_category(codepoint);
    return category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_CF ||
           category == UTF8PROC_CATEGORY_ZL || category == UTF8PROC_CATEGORY_ZP ||
           category == UTF8PROC_CATEGORY_CN;
}

static void append_escape(StringBuilder *builder, int32_t codepoint) {
    if (codepoint == '\t' || codepoint == '\n' || codepoint == '\r') {
        string_append(builder, codepoint == '\t' ? "\\t" : codepoint == '\n' ? "\\n" : "\\r");
    } else if (codepoint < 0x80) {
        string_append_format(builder, "\\x%02X", (unsigned)codepoint);
    } else {
        string_append_format(builder, "\\u%04X", (unsigned)codepoint);
    }
}

static size_t append_displayable(StringBuilder *builder, const char *string, Spelling spelling) {
    int32_t codepoint = 0;
    const size_t length = decode(string, &codepoint);
    if (length == 0) {
        string_append_format(builder, "\\x%02X", (unsigned char)*string);
        return 1;
    }
    const bool is_safe = !could_steer_terminal(codepoint);
    if (is_safe && (!spelling.ascii || length == 1)) {
        string_append_bytes(builder, string, length);
    } else if (!is_safe || !append_ascii_form(builder, codepoint)) {
        append_escape(builder, codepoint);
    }
    return length;
}

static const char *first_to_respell(const char *string, Spelling spelling) {
    for (;;) {
        while (is_printable_ascii(*string)) {
            string++;
        }
        int32_t codepoint = 0;
        const size_t length = decode(string, &codepoint);
        if (length == 0 || spelling.ascii || could_steer_terminal(codepoint)) {
            return string;
        }
        string += length;
    }
}

const char *displayable(Arena *arena, const char *string, Spelling spelling) {
    const char *cursor = first_to_respell(string, spelling);
    if (*cursor == '\0') {
        return string;
    }
    StringBuilder builder = {.arena = arena};
    string_append_bytes(&builder, string, (size_t)(cursor - string));
    while (*cursor != '\0') {
        cursor += append_displayable(&builder, cursor, spelling);
    }
    return string_built(&builder);
}

Text displayable_text(Arena *arena, Text text, Spelling spelling) {
    Text shown = {NEW_ARRAY(arena, Span, text.count), text.count, 0};
    for (size_t i = 0; i < text.count; i++) {
        const Span span = text.items[i];
        shown.items[i] = span;
        shown.items[i].string =
            displayable(arena, span.is_epsilon && spelling.lambda ? "λ" : span.string, spelling);
    }
    return shown;
}

/* ncurses asks the C library, which disagrees with utf8proc on hundreds of characters. One that the
 * library does not know is drawn as U+FFFD. Outside a UTF-8 locale it knows none, but such text
 * then goes only to files. */
static size_t codepoint_width(int32_t codepoint) {
    const int width =
        locale_is_utf8() ? wcwidth((wchar_t)codepoint) : utf8proc_charwidth(codepoint);
    return width < 0 ? 1 : (size_t)width;
}

/* A terminal gives a cell to each character that has a width, and adds the others to it. */
size_t grapheme_length(const char *string, size_t *width) {
    if (is_printable_ascii(string[0]) && (unsigned char)string[1] < 0x80) {
        *width = 1;
        return 1;
    }
    int32_t codepoint = 0;
    size_t length = decode(string, &codepoint);
    if (length == 0) {
        *width = *string == '\0' ? 0 : 1;
        return *width;
    }
    *width = codepoint_width(codepoint);
    for (;;) {
        const size_t more = decode(string + length, &codepoint);
        if (more <= 1 || codepoint_width(codepoint) > 0) {
            return length;
        }
        length += more;
    }
}

size_t string_width(const char *string) {
    size_t total = 0;
    while (*string != '\0') {
        size_t width = 0;
        string += grapheme_length(string, &width);
        total += width;
    }
    return total;
}

size_t text_width(Text text) {
    size_t width = 0;
    for (size_t i = 0; i < text.count; i++) {
        width += string_width(text.items[i].string);
    }
    return width;
}

/* Steps over the characters that start before column `end`, or with `whole`, that end by it. */
static const char *skip_columns(const char *string, size_t *column, size_t end, bool whole) {
    while (*string != '\0') {
        size_t width = 0;
        const size_t length = grapheme_length(string, &width);
        if (whole ? *column + width > end : *column >= end) {
            break;
        }
        string += length;
        *column += width;
    }
    return string;
}

Text text_columns(Arena *arena, Text text, size_t begin, size_t end) {
    Text part = {0};
    size_t column = 0;
    for (size_t i = 0; i < text.count; i++) {
        Span span = text.items[i];
        const char *first = skip_columns(span.string, &column, begin, false);
        const char *last = skip_columns(first, &column, end, true);
        if (first < last) {
            span.string = string_copy_bytes(arena, first, (size_t)(last - first));
            ARRAY_PUSH(arena, &part, span);
        }
        if (*last != '\0') {
            break;
        }
    }
    return part;
}

Text text_shortened(Arena *arena, Text text, size_t width, Spelling spelling) {
    if (text_width(text) <= width) {
        return text;
    }
    if (width == 0) {
        return (Text){0};
    }
    Text shortened = text_columns(arena, text, 0, width - 1);
    text_add(arena, &shortened, ROLE_FAINT, spelling.ascii ? "~" : "…");
    return shortened;
}

typedef struct {
    Arena *arena;
    size_t width;
    TextList lines;
    size_t column;
    Text gap; /* the spaces before the word, which a line break swallows */
    Text word;
} Wrapper;

static void break_line(Wrapper *wrapper) {
    ARRAY_PUSH(wrapper->arena, &wrapper->lines, (Text){0});
    wrapper->column = 0;
}

static void put(Wrapper *wrapper, Text text) {
    text_append(wrapper->arena, &ARRAY_LAST(&wrapper->lines), text);
    wrapper->column += text_width(text);
}

static void put_in_pieces(Wrapper *wrapper, Span span) {
    for (const char *rest = span.string; *rest != '\0';) {
        size_t length = 0;
        size_t column = wrapper->column;
        while (rest[length] != '\0') {
            size_t width = 0;
            const size_t more = grapheme_length(rest + length, &width);
            if (column > 0 && column + width > wrapper->width) {
                break;
            }
            length += more;
            column += width;
        }
        span.string = string_copy_bytes(wrapper->arena, rest, length);
        put(wrapper, (Text){&span, 1, 0});
        rest += length;
        if (*rest != '\0') {
            break_line(wrapper);
        }
    }
}

static void finish_word(Wrapper *wrapper) {
    if (wrapper->word.count == 0) {
        return;
    }
    const size_t needed = text_width(wrapper->gap) + text_width(wrapper->word);
    if (wrapper->column + needed <= wrapper->width) {
        put(wrapper, wrapper->gap);
    } else if (wrapper->column > 0) {
        break_line(wrapper);
    }
    for (size_t i = 0; i < wrapper->word.count; i++) {
        put_in_pieces(wrapper, wrapper->word.items[i]);
    }
    wrapper->gap.count = 0;
    wrapper->word.count = 0;
}

/* A membership such as `a ∈ FIRST(A)` reads as one word. */
static bool binds_membership(const char *string, const char *gap) {
    static const char SIGN[] = "∈";
    const size_t length = sizeof SIGN - 1;
    return string_starts_with(gap + 1, SIGN) ||
           ((size_t)(gap - string) >= length && string_starts_with(gap - length, SIGN));
}

static void add_breakable(Wrapper *wrapper, Span span) {
    const char *whole = span.string;
    for (const char *rest = whole; *rest != '\0';) {
        const size_t length = *rest == ' ' ? strspn(rest, " ") : strcspn(rest, " ");
        const bool is_gap = *rest == ' ' && !binds_membership(whole, rest);
        span.string = string_copy_bytes(wrapper->arena, rest, length);
        if (is_gap) {
            finish_word(wrapper);
        }
        Text *part = is_gap ? &wrapper->gap : &wrapper->word;
        ARRAY_PUSH(wrapper->arena, part, span);
        rest += length;
    }
}

static bool is_citation(Span span) {
    return span.rule != NULL || span.role == ROLE_CODE;
}

/* The span at `begin`, with those after it that cite the same rule. */
static Text citation_at(Text text, size_t begin) {
    size_t end = begin + 1;
    while (end < text.count && text.items[end].rule != NULL &&
           text.items[end].rule == text.items[begin].rule) {
        end++;
    }
    return (Text){text.items + begin, end - begin, 0};
}

TextList text_wrapped(Arena *arena, Text text, size_t width) {
    Wrapper wrapper = {.arena = arena, .width = width};
    break_line(&wrapper);
    if (text_width(text) <= width) {
        put(&wrapper, text);
        return wrapper.lines;
    }
    for (size_t i = 0; i < text.count;) {
        const Text run = citation_at(text, i);
        if (is_citation(run.items[0]) && text_width(run) <= width * 2 / 3) {
            text_append(arena, &wrapper.word, run);
        } else {
            for (size_t span = 0; span < run.count; span++) {
                add_breakable(&wrapper, run.items[span]);
            }
        }
        i += run.count;
    }
    finish_word(&wrapper);
    return wrapper.lines;
}
