/* A step of a shift-reduce parser in motion. Each begins with the top of the stack, and then its
 * cell. After that
 *
 *     a shift        carries the token down onto the stack
 *     a reduction    lights the handle, and puts its left side in its place */
#pragma once

#include "engine/methods/bottom_up/stack.h"
#include "tui/state/run.h"

/* The handle stays lit for two phases, since it is what a reduction is about. */
enum { PHASE_COLLAPSE = PHASE_POP + 2, PHASE_AFTER_COLLAPSE, PHASES_OF_REDUCTION };

/* What a step does to the stack. */
typedef struct {
    const StackedTree *before;
    size_t consulted_count; /* the entries that it looks at, from the top */
    const Symbol *shifted;  /* or NULL */
    bool reduces;
    size_t popped_count;
    bool pushes;
} StackMove;

typedef StackMove MoveReader(const Parse *parse, size_t step);

size_t move_phase_count(StackMove move);
/* NONE once the step is at rest. */
size_t animation_phase(const App *app);
StackPicture moving_stack(const App *app, MoveReader *move_of);
