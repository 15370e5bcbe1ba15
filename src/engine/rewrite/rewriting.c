#include "engine/rewrite/rewriting.h"

Rewriting rewriting_from(const Ll1Table *table) {
    return (Rewriting){.original = table, .result = table};
}

void rewriting_add(Arena *arena, Rewriting *rewriting, const Rewrite *rewrite) {
    ARRAY_PUSH(arena, &rewriting->steps, rewrite);
    rewriting->result = rewrite->after;
}
