/* Bounds a search by work done, never by the clock, so that its result repeats. A unit is about
 * one small step of a search: some tens of nanoseconds. A search also ends when the program
 * nears its limit on memory (memory_meter.h). */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What a command or a screen action may spend unless the user raises it. */
#define DEFAULT_WORK UINT64_C(20000000)

typedef struct Budget Budget;

struct Budget {
    uint64_t limit;
    uint64_t spent;
    /* Optional. Called now and then, to show progress; returns false to cancel the search. */
    bool (*keep_going)(const Budget *budget, void *context);
    void *context;
    bool cancelled;
    bool lacks_memory;
    Budget *whole; /* of a share */
    /* What the program held when work was last recorded, and the most that one step has added. */
    size_t held;
    size_t largest_growth;
};

Budget budget_of(uint64_t limit);
/* A budget for one part of a search, of at most `limit`. What it spends, `whole` spends too. */
Budget budget_share(Budget *whole, uint64_t limit);
/* Records work, and tells whether the search may go on. */
bool budget_spend(Budget *budget, uint64_t work);
/* Whether the work ran out or the search was stopped. */
bool budget_is_over(const Budget *budget);
/* Whether it was cancelled or lacks memory, so that more work would not have helped. */
bool budget_was_stopped(const Budget *budget);
