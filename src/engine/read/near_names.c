#include "engine/read/near_names.h"

#include <string.h>

#include "engine/base/string_builder.h"

static bool are_near(const char *a, const char *b) {
    while (*a != '\0' && *a == *b) {
        a++;
        b++;
    }
    if (*a == '\0' || *b == '\0') {
        return strlen(a) + strlen(b) <= 1;
    }
    const bool are_swapped = a[0] == b[1] && a[1] == b[0] && string_equals(a + 2, b + 2);
    return are_swapped || string_equals(a + 1, b + 1) || string_equals(a + 1, b) ||
           string_equals(a, b + 1);
}

/* Near names have a variant in common. The gap at the end of the name leaves nothing out. */
static void spell_variant(StringBuilder *variant, const char *name, size_t gap) {
    variant->length = 0;
    string_append_bytes(variant, name, gap);
    string_append(variant, name[gap] == '\0' ? "" : name + gap + 1);
}

void index_name(NameIndex *index, const char *name) {
    Arena *arena = index->variants.arena;
    StringBuilder variant = {.arena = arena};
    for (size_t gap = 0, length = strlen(name); gap <= length; gap++) {
        spell_variant(&variant, name, gap);
        size_t *place = map_slot(&index->variants, string_built(&variant), variant.length);
        *place = *place == NONE || gap == length ? index->names.count : *place;
    }
    ARRAY_PUSH(arena, &index->names, name);
}

IndexList find_near_names(Arena *arena, const NameIndex *index, const char *name) {
    IndexList places = {0};
    StringBuilder variant = {.arena = arena};
    for (size_t gap = strlen(name) + 1; gap-- > 0;) {
        spell_variant(&variant, name, gap);
        const size_t place = map_get(&index->variants, string_built(&variant), variant.length);
        if (place != NONE && are_near(name, index->names.items[place])) {
            ARRAY_PUSH(arena, &places, place);
        }
    }
    return places;
}
