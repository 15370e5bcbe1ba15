#include "engine/rewrite/rewriting.h"

Rewriting rewriting_from(const Analysis *analysis) {
    return (Rewriting){.original = analysis, .result = analysis};
}

void rewriting_add(Arena *arena, Rewriting *rewriting, const Rewrite *rewrite) {
    ARRAY_PUSH(arena, &rewriting->steps, rewrite);
    rewriting->result = rewrite->after;
}
