#include "engine/base/nearest.h"

#include <ctype.h>
#include <string.h>

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

// NOLINTNEXTLINE(misc-no-recursion): once for each edit, so no deeper than two
bool is_within_edits(const char *a, const char *b, size_t edits) {
    while (*a != '\0' && same_letter(*a, *b)) {
        a++;
        b++;
    }
    if (*a == '\0' || *b == '\0') {
        return strlen(a) + strlen(b) <= edits;
    }
    if (edits == 0) {
        return false;
    }
    const bool swapped = same_letter(a[0], b[1]) && same_letter(a[1], b[0]);
    return is_within_edits(a + 1, b, edits - 1) || is_within_edits(a, b + 1, edits - 1) ||
           is_within_edits(a + 1, b + 1, edits - 1) ||
           (swapped && is_within_edits(a + 2, b + 2, edits - 1));
}

const char *nearest_name(const char *name, StringList known) {
    const size_t most_edits = smaller((larger(strlen(name), 1) - 1) / 2, 2);
    for (size_t edits = 0; edits <= most_edits; edits++) {
        for (size_t i = 0; i < known.count; i++) {
            if (is_within_edits(name, known.items[i], edits)) {
                return known.items[i];
            }
        }
    }
    return NULL;
}
