/* How the table parser goes on after an error. Panic mode as textbooks give it can skip a `begin`
 * and then stumble over its `end`, so its moves are tried out on the tokens ahead, against other
 * short runs of pops and skips. */
#pragma once

#include "engine/parse/machine.h"

typedef enum { PANIC_RESUME, PANIC_POP, PANIC_SKIP } PanicMove;

/* Unless it is plain panic mode: take back the predictions on the present token, then do these in
 * order. */
typedef struct {
    bool is_panic_mode;
    size_t pops;
    bool restarts;
    size_t skips;
    const Symbol *inserted; /* or NULL */
    /* The symbols and tokens that it drops or makes up; a pop of what can vanish is free. */
    size_t cost;
    /* How many tokens from the present one lie behind the parser when it next fails. */
    size_t reach;
} Repair;

/* The textbook's move. The terminal is NULL for text that is no token. */
PanicMove panic_move(const Analysis *analysis, const Symbol *top, const Symbol *terminal);

/* The cheapest of the repairs that get furthest into `ahead`, the terminals from the present one
 * on. When the budget is over that is plain panic mode. */
Repair find_repair(Machine *machine, SymbolList ahead, Budget *budget);
