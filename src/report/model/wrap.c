#include "report/model/wrap.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "report/model/display.h"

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
