/* A recursive-descent parser for a grammar, as styled lines of source code. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/base/budget.h"
#include "engine/methods/ll1/table.h"
#include "report/model/display.h"

/* In the order of the choices of --target. */
typedef enum { TARGET_C, TARGET_PYTHON } Target;

/* Places in the code are indexes of GeneratedParser's `lines`. */
typedef struct {
    size_t comment; /* the first line of its rules, above the function */
    size_t head;
    size_t choice; /* the switch */
    size_t error;  /* the call that reports an empty cell */
    size_t last;
} FunctionPlace;

/* For a rule that no token selects, all of these are the comment that says so. */
typedef struct {
    size_t label; /* the first line of its case */
    /* By position on the right side: the call or the match. An ε-rule has one, for its leaf. */
    const size_t *symbols;
} RulePlace;

typedef struct {
    TextList lines;
    const FunctionPlace *functions; /* by nonterminal */
    const RulePlace *rules;         /* by production */
    /* In main: the call of the start symbol, the check that no input is left, and the printing of
     * the tree. */
    size_t start;
    size_t end_check;
    size_t accept;
} GeneratedParser;

/* Nothing is left-recursive, and the table parser settles every conflict by itself. */
bool can_generate(const Ll1Table *table);
/* One sentence on why not. The analysis must fail can_generate. */
Text generation_refusal(Arena *arena, const Ll1Table *table);

/* The analysis must pass can_generate. Comments and messages are in the current language and the
 * given spelling. Work is spent by the size of the code; if it runs out, the result is NULL. */
const GeneratedParser *generate_parser(Arena *arena, const Ll1Table *table, Target target,
                                       Spelling spelling, Budget *budget);
/* The whole file. */
const char *generated_source(Arena *arena, const GeneratedParser *parser);
