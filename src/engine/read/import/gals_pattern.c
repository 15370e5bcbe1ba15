#include "engine/read/import/gals_pattern.h"

#include <stdlib.h>
#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

/* Definitions that use each other twice would double at each step. */
enum { LONGEST_PATTERN = 8192, MOST_CODE_DIGITS = 3 };

static const struct {
    char letter;
    const char *pattern;
} ESCAPES[] = {{'s', "\\x20"}, {'n', "\\n"},   {'t', "\\t"},
               {'r', "\\r"},   {'b', "\\x08"}, {'e', "\\e"}};

/* Each of these returns the end of what it has translated, or NULL. */

static const char *append_literal(StringBuilder *pattern, const char *at) {
    string_append(pattern, is_one_of(*at, "\\^$.|?*+()[]{}/-") ? "\\" : "");
    string_append_bytes(pattern, at, codepoint_length(at));
    return at + codepoint_length(at);
}

static const char *append_escape(StringBuilder *pattern, const char *backslash) {
    const char *at = backslash + 1;
    for (size_t i = 0; i < COUNT_OF(ESCAPES); i++) {
        if (*at == ESCAPES[i].letter) {
            string_append(pattern, ESCAPES[i].pattern);
            return at + 1;
        }
    }
    if (!is_digit(*at)) {
        return ends_line(*at) ? NULL : append_literal(pattern, at);
    }
    unsigned code = 0;
    for (; is_digit(*at) && at - backslash <= MOST_CODE_DIGITS; at++) {
        code = code * 10 + (unsigned)(*at - '0');
    }
    string_append_format(pattern, "\\x{%X}", code);
    return at;
}

/* Inside quotes, two quotes stand for one. An operator after it takes the whole string. */
static const char *append_string(StringBuilder *pattern, const char *quote) {
    StringBuilder text = {.arena = pattern->arena};
    const char *at = quote + 1;
    while (at[0] != '"' || at[1] == '"') {
        if (ends_line(*at)) {
            return NULL;
        }
        at = append_literal(&text, *at == '"' ? at + 1 : at);
    }
    const bool is_repeated = is_one_of(*skip_blanks(at + 1), "*+?");
    string_append_format(pattern, is_repeated ? "(?:%s)" : "%s", string_built(&text));
    return at + 1;
}

static const char *append_class(StringBuilder *pattern, const char *open) {
    const char *at = open + (open[1] == '^' ? 2 : 1);
    string_append_bytes(pattern, open, (size_t)(at - open));
    while (at != NULL && *(at = skip_blanks(at)) != ']') {
        if (ends_line(*at)) {
            return NULL;
        }
        if (*at == '-') {
            string_append_bytes(pattern, at++, 1);
        } else {
            at = *at == '\\' ? append_escape(pattern, at) : append_literal(pattern, at);
        }
    }
    string_append(pattern, "]");
    return at == NULL ? NULL : at + 1;
}

static const char *append_definition(StringBuilder *pattern, const GalsDefinitions *definitions,
                                     const char *open) {
    const size_t length = strcspn(open + 1, "}\n");
    const size_t index = map_get(&definitions->by_name, open + 1, length);
    if (open[1 + length] != '}' || index == NONE || definitions->patterns.items[index] == NULL) {
        return NULL;
    }
    string_append_format(pattern, "(?:%s)", definitions->patterns.items[index]);
    return open + length + 2;
}

static const char *append_item(StringBuilder *pattern, const GalsDefinitions *definitions,
                               const char *at) {
    switch (*at) {
    case '\\':
        return append_escape(pattern, at);
    case '"':
        return append_string(pattern, at);
    case '[':
        return append_class(pattern, at);
    case '{':
        return append_definition(pattern, definitions, at);
    case '(':
        string_append(pattern, "(?:");
        return at + 1;
    default:
        if (!is_one_of(*at, ")|*+?.")) {
            return append_literal(pattern, at);
        }
        string_append_bytes(pattern, at, 1);
        return at + 1;
    }
}

const char *translate_gals_pattern(const GalsDefinitions *definitions, const char *expression) {
    StringBuilder pattern = {.arena = definitions->by_name.arena};
    const char *at = skip_blanks(expression);
    while (!ends_line(*at) &&
           !(string_starts_with(at, "//") && is_blank(at[-1]) && pattern.length > 0)) {
        at = append_item(&pattern, definitions, at);
        if (at == NULL || pattern.length > LONGEST_PATTERN) {
            return NULL;
        }
        at = skip_blanks(at);
    }
    return pattern.length > 0 ? string_built(&pattern) : NULL;
}
