#include "engine/base/nearest.h"

#include <ctype.h>
#include <string.h>

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

// NOLINTNEXTLINE(misc-no-recursion): once for each slip, so no deeper than two
static bool is_within(const char *a, const char *b, size_t slips) {
    while (*a != '\0' && same_letter(*a, *b)) {
        a++;
        b++;
    }
    if (*a == '\0' || *b == '\0') {
        return strlen(a) + strlen(b) <= slips;
    }
    if (slips == 0) {
        return false;
    }
    const bool swapped = same_letter(a[0], b[1]) && same_letter(a[1], b[0]);
    return is_within(a + 1, b, slips - 1) || is_within(a, b + 1, slips - 1) ||
           is_within(a + 1, b + 1, slips - 1) || (swapped && is_within(a + 2, b + 2, slips - 1));
}

const char *nearest_name(const char *name, StringList known) {
    const size_t most_slips = smaller((larger(strlen(name), 1) - 1) / 2, 2);
    for (size_t slips = 0; slips <= most_slips; slips++) {
        for (size_t i = 0; i < known.count; i++) {
            if (is_within(name, known.items[i], slips)) {
                return known.items[i];
            }
        }
    }
    return NULL;
}
