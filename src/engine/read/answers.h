/* The answers to a doubt. Each is an edit that makes the text say what was meant. */
#pragma once

#include "engine/read/read.h"

typedef enum { ANSWER_AS_READ, ANSWER_OTHERWISE, ANSWER_COUNT } AnswerSide;

typedef struct {
    /* The whole text after the edit; NULL if this answer cannot be written for the user. */
    const char *text;
    /* What the edit wrote, such as a directive; empty if it only took something away. */
    const char *written;
} DoubtAnswer;

/* NULL if there is none. */
const Diagnostic *first_doubt(const Reading *reading);
DoubtAnswer answer_doubt(Arena *arena, const Reading *reading, const Diagnostic *doubt,
                         AnswerSide side);
