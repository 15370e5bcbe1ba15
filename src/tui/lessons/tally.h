/* How a student did in practice. */
#pragma once

#include "report/model/document.h"
#include "tui/lessons/questions.h"

typedef enum { SCORE_AT_ONCE, SCORE_AFTER_HINT, SCORE_SHOWN, SCORE_COUNT } Score;

typedef struct {
    size_t of[STAGE_COUNT][SCORE_COUNT];
} Tally;

/* With a heading. */
void add_tally(Document *document, const Tally *tally);
