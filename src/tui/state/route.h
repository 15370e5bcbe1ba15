/* The series of rewrites that was recommended, kept so that it can be followed step by step. */
#pragma once

#include "engine/read/read.h"
#include "engine/rewrite/rewriting.h"

typedef struct {
    /* It holds a reading of its own, since each step replaces the workspace's. */
    Arena *arena;
    const Rewriting *rewriting;
    /* The text that each step left, or NULL if it has not been taken. */
    const char **texts;
} Route;

/* The text must read. The conflict may be NULL, and belongs to any reading of the same text. */
Route *route_create(const char *text, ReadOptions options, const Cell *conflict, Budget *budget);
/* It may be NULL. */
void route_destroy(Route *route);

void route_note_step(Route *route, size_t step, const char *text);
/* The step that comes next if the text is one that a step left, whatever was undone or edited in
 * between. NONE for any other text, after the last step, and if the route is NULL. */
size_t route_next_step(const Route *route, const char *text);
