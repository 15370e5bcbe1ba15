#include "engine/read/text/markdown.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"

enum { LONGEST_SPAN = 400 };

Markdown markdown_in(RawGrammar *raw) {
    const bool has_marks = strstr(raw->text, "**") != NULL || strchr(raw->text, '`') != NULL;
    return (Markdown){.raw = raw, .is_possible = has_marks};
}

/* The same mark again, on this line and right after some text. */
static const char *closing_mark(const char *at, const char *mark) {
    const char *inside = at + strlen(mark);
    if (!string_starts_with(at, mark) || is_space(*inside) || is_one_of(*inside, "*`|")) {
        return NULL;
    }
    for (const char *end = inside; end - inside < LONGEST_SPAN && !ends_line(*end); end++) {
        if (string_starts_with(end, mark)) {
            return is_blank(end[-1]) ? NULL : end;
        }
    }
    return NULL;
}

/* Backquotes around less than a rule are quotes. */
static const char *end_of_code(Arena *arena, const char *at) {
    const char *end = closing_mark(at, "`");
    if (end == NULL || end - at <= (ptrdiff_t)strlen("`::=`")) {
        return NULL;
    }
    const char *code = string_copy_bytes(arena, at, (size_t)(end - at));
    return strstr(code, "->") || strstr(code, "→") || strstr(code, "::=") ? end : NULL;
}

Replacement markdown_replacement(Markdown *markdown, const char *at) {
    RawGrammar *raw = markdown->raw;
    const Replacement mark = {*at == '*' ? 2 : 1, ""};
    if (at == markdown->closing_mark) {
        return mark;
    }
    if (at[0] == '\\' && raw->reported[NOTE_MARKDOWN] > 0 && is_one_of(at[1], "*_<>[]#")) {
        return mark;
    }
    const bool is_open = markdown->closing_mark != NULL && markdown->closing_mark > at;
    if (is_open || !is_one_of(*at, "*`") || (at > raw->text && !is_space(at[-1]))) {
        return (Replacement){0};
    }
    markdown->closing_mark = *at == '*' ? closing_mark(at, "**") : end_of_code(raw->arena, at);
    if (markdown->closing_mark == NULL) {
        return (Replacement){0};
    }
    report_once(raw, NOTE_MARKDOWN, range_of(raw, at, mark.length));
    return mark;
}
