/* The shift-reduce parser's errors, and its recovery from them. */
#pragma once

#include "engine/methods/lr/shift_reduce.h"

/* Zeroed before the first error. */
typedef struct {
    size_t resumed_at; /* the position at which the parser last went on */
} LrRecovery;

/* Reports the error that the parser has met, or recovers from it. Tells whether it goes on. */
bool handle_lr_error(LrRecovery *recovery, LrParser *parser);
