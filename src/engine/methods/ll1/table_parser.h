/* The LL(1) method: the table, and the predictive parser that follows it. The parser spends the
 * budget only on recovery and on very long runs of predictions, so a long input never exhausts it.
 */
#pragma once

#include "engine/methods/ll1/cell_cache.h"
#include "engine/methods/top_down/trace.h"
#include "engine/scan/scanner.h"

/* Its parser's `table` is an Ll1Table. */
extern const Method LL1_METHOD;

typedef struct {
    TopDownTrace top_down;
    Cell first_choice; /* the first where it took one of several rules */
    Cell stopped_at;   /* the conflict that it could not settle, or zeroed */
} Ll1Trace;

/* The cell that a step looks at; zeroed unless a nonterminal faces a terminal. */
Cell step_cell(const Parse *parse, const Step *step);

/* The parser at work, for its error recovery. */
typedef struct {
    Arena *scratch;
    const Analysis *analysis;
    Recorder *recorder;
    Ll1Trace *trace;
    Budget *budget;
    ParseOptions options; /* `choices` holds those not yet used */
    CellCache cells;
    Scanner *scanner; /* NULL if the input is whole */
    Token token;
    size_t position;
    SymbolList stack; /* the top is last */
    /* The predictions made on the present token. */
    ProductionList predictions;
    /* The position of a token that is an error even if it matches, or NONE. Recovery sets it. */
    size_t certain_error;
} TableParser;

/* The token after the one at `position`, which must not be the end marker. */
Token token_after(const TableParser *parser, Token token, size_t position);
/* Panic mode's two moves. Each is recorded. */
void pop_symbol(TableParser *parser);
void skip_token(TableParser *parser);
