#include "engine/base/characters.h"

#include <string.h>
#include <utf8proc.h>

enum { LONGEST_FOLDED = 64 };

bool is_one_of(char byte, const char *set) {
    return byte != '\0' && strchr(set, byte) != NULL;
}

const char *skip_blanks(const char *text) {
    while (is_blank(*text)) {
        text++;
    }
    return text;
}

bool begins_line(const char *text, const char *at) {
    while (at > text && is_blank(at[-1])) {
        at--;
    }
    return at == text || at[-1] == '\n';
}

size_t line_length(const char *text) {
    return strcspn(text, "\n");
}

size_t ascii_length(const char *text, size_t length) {
    size_t at = 0;
    for (uint64_t block = 0; length - at >= sizeof block; at += sizeof block) {
        memcpy(&block, text + at, sizeof block);
        if ((block & UINT64_C(0x8080808080808080)) != 0) {
            break;
        }
    }
    while (at < length && is_ascii(text[at])) {
        at++;
    }
    return at;
}

size_t codepoint_length(const char *text) {
    return *text == '\0' ? 0 : larger((size_t)utf8proc_utf8class[(unsigned char)*text], 1);
}

int32_t codepoint_at(const char *text) {
    int32_t codepoint = 0;
    utf8proc_iterate((const uint8_t *)text, -1, &codepoint);
    return codepoint;
}

size_t width_of(const char *text) {
    size_t width = 0;
    for (const char *at = text; *at != '\0'; at += codepoint_length(at)) {
        width += is_ascii(*at) ? 1 : (size_t)utf8proc_charwidth(codepoint_at(at));
    }
    return width;
}

size_t name_character_length(const char *text) {
    if (is_ascii(*text)) {
        return is_ascii_name_character(*text) ? 1 : 0;
    }
    const utf8proc_category_t category = utf8proc_category(codepoint_at(text));
    const bool fits = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_PC;
    return fits ? codepoint_length(text) : 0;
}

static int32_t base_letter(int32_t codepoint) {
    utf8proc_int32_t parts[8];
    const utf8proc_ssize_t count =
        utf8proc_decompose_char(codepoint, parts, COUNT_OF(parts), UTF8PROC_DECOMPOSE, NULL);
    const bool is_latin = count > 0 && parts[0] < 0x80;
    return utf8proc_tolower(is_latin ? parts[0] : codepoint);
}

const char *folded(Arena *arena, const char *name) {
    if (strnlen(name, LONGEST_FOLDED + 1) > LONGEST_FOLDED) {
        return "";
    }
    StringBuilder letters = {.arena = arena};
    for (const char *at = name; *at != '\0'; at += codepoint_length(at)) {
        if (*at == '\'' || (*at != '_' && name_character_length(at) > 0)) {
            string_append_codepoint(&letters, base_letter(codepoint_at(at)));
        }
    }
    return string_built(&letters);
}

bool is_listed(const char *word, const char *list) {
    const size_t length = strlen(word);
    if (length == 0 || strchr(word, ' ') != NULL) {
        return false;
    }
    for (const char *at = strstr(list, word); at != NULL; at = strstr(at + 1, word)) {
        if ((at == list || at[-1] == ' ') && is_space(at[length])) {
            return true;
        }
    }
    return false;
}
