#include "report/model/ascii.h"

#include <string.h>
#include <utf8proc.h>

#include "engine/base/array.h"

/* Signs that are drawn in a grid have twins of one column, so that the grid keeps its shape. */
static const struct {
    const char *signs;
    const char *twin;
} TWINS[] = {
    {"→", "->"},     {"←", "<-"},
    {"⇒", "=>"},     {"ε", "eps"},
    {"λ", "lambda"}, {"∈", "in"},
    {"∉", "not in"}, {"∅", "{}"},
    {"∪", "U"},      {"∩", "^"},
    {"⊆", "<="},     {"≤", "<="},
    {"≥", ">="},     {"≠", "!="},
    {"α", "alpha"},  {"β", "beta"},
    {"γ", "gamma"},  {"δ", "delta"},
    {"…", "..."},    {"∞", "inf"},
    {"✓", "+"},      {"✗×", "x"},
    {"·", "."},      {"•●", "*"},
    {"○", "o"},      {"▸▶›»", ">"},
    {"◂◀‹«", "<"},   {"▴▲↑", "^"},
    {"▾▼↓", "v"},    {"─━–—−╌", "-"},
    {"│┃╎‖", "|"},   {"╱", "/"},
    {"╲", "\\"},     {"█▌▐", "#"},
    {"░", ":"},      {"‘’′", "'"},
    {"“”", "\""},    {"┌┐└┘├┤┬┴┼╭╮╰╯", "+"},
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

bool append_ascii_twin(StringBuilder *builder, int32_t codepoint) {
    utf8proc_uint8_t sign[5] = {0};
    utf8proc_encode_char(codepoint, sign);
    for (size_t i = 0; i < COUNT_OF(TWINS); i++) {
        if (strstr(TWINS[i].signs, (const char *)sign) != NULL) {
            string_append(builder, TWINS[i].twin);
            return true;
        }
    }
    return append_without_accents(builder, codepoint);
}
