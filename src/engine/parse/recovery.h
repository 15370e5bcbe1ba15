/* Which of the table parser's errors are reported, and the steps that get it going again. */
#pragma once

#include "engine/parse/machine.h"

/* Zeroed before the first error. All positions are of tokens. */
typedef struct {
    /* Where the parser last took up reading, and whether it is still in plain panic mode. */
    size_t resumed_at;
    bool in_panic_mode;
    /* An error before this position may be the last repair's own doing. */
    size_t doubtful_until;
    /* Up to here the tokens after the last reported error could be part of some sentence. */
    size_t clear_until;
    /* Some repair was large or led to a cascade, so the stack may be wrong from now on. */
    bool is_in_doubt;
    uint64_t work;
} Recovery;

/* Reports the error at which the machine halted. */
void report_error(Machine *machine);
/* Reports it unless it is a cascade, and makes at least one pop, skip or restart. */
void recover(Recovery *recovery, Machine *machine);
