/* Panic mode, move for move as textbooks give it, and the choice of which errors to report.
 *
 * Panic mode can leave the stack wrong, as when it skips a `begin`; and it can skip a real mistake.
 * So a later error is reported if it is certain, because the tokens since the last one fit nowhere
 * in any sentence (Richter's test), or if the stack can still be trusted and no single slip at the
 * last error would explain this one too. */
#pragma once

#include "engine/methods/ll1/machine.h"

/* Zeroed before the first error. Positions are of tokens. */
typedef struct {
    size_t resumed_at; /* after the last move */
    size_t move_count; /* since the last match */
    /* Some error was a cascade or took more than one move, so the stack may be wrong from now on.
     */
    bool is_in_doubt;
    /* Up to here, the tokens after the last reported error are known to fit in some sentence. */
    size_t clear_until;
    /* What could go on with those tokens, if the next one cannot: the machine's `certain_error`. */
    Bitset could_come;
    /* One slip at the last reported error would explain any error before this position. */
    size_t explained_until;
    uint64_t work;
} Recovery;

/* Reports the error at which the machine halted. */
void report_error(Machine *machine);
/* Reports it unless it may be a cascade, and makes one pop or skip if the machine needs one. */
void recover(Recovery *recovery, Machine *machine);
