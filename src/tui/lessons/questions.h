/* The questions of practice: each FIRST, each FOLLOW, each cell and each move of the parser. */
#pragma once

#include "tui/state/app.h"

typedef enum { STAGE_FIRST, STAGE_FOLLOW, STAGE_TABLE, STAGE_MOVES, STAGE_COUNT } Stage;

typedef struct {
    Stage stage;
    /* The set or cell asked about; for a move, the index of the trace's step. */
    Subject subject;
    size_t step;
} Question;

typedef enum { MARKED_RIGHT, MARKED_WRONG, MARKED_UNREADABLE } Marking;

/* Stands before the answer being typed. */
Text question_label(Arena *arena, Question question);
/* How to answer the stage's questions. */
Text instructions(Arena *arena, Stage stage);
/* Unless the answer is right, `remark` becomes a hint that does not give it away. */
Marking mark_answer(Arena *arena, const App *app, Question question, const char *typed,
                    Text *remark);
/* The right answer with its reason. */
Text solution(Arena *arena, const App *app, Question question);
