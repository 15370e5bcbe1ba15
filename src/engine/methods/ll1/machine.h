/* The table parser's stack, input and table, and its ordinary moves. */
#pragma once

#include "engine/methods/top_down/recorder.h"
#include "engine/parse/parse.h"
#include "engine/scan/scanner.h"

typedef struct CachedCell CachedCell;

typedef struct {
    Arena *scratch;
    const Analysis *analysis;
    Recorder *recorder;
    Budget *budget;
    ParseOptions options; /* `choices` holds those not yet used */
    CachedCell *cells;
    size_t cell_mask;
    Scanner *scanner; /* NULL if the input is whole */
    Token token;
    size_t position;
    SymbolList stack; /* the top is last */
    /* The predictions made on the present token. */
    ProductionList run;
    /* The position of a token that is an error even if it matches, or NONE. Recovery sets it. */
    size_t certain_error;
} Machine;

/* Why the machine cannot make an ordinary move. */
typedef enum { HALT_END, HALT_ERROR, HALT_CONFLICT, HALT_OUT_OF_WORK, HALT_TOO_HIGH } Halt;

Machine machine_create(Recorder *recorder, ParseOptions options, Budget *budget);
void machine_destroy(Machine *machine);

/* Predicts and matches for as long as it can. It does not record why it halted. */
Halt machine_run(Machine *machine);

/* What settled_rule gives, remembered. */
const Production *machine_rule(Machine *machine, Cell cell);
/* The token after the one at `position`, which must not be the end marker. */
Token machine_token_after(const Machine *machine, Token token, size_t position);

/* Single moves, for recovery. Each is recorded. */
void machine_pop(Machine *machine);
void machine_skip(Machine *machine);
