/* What is wrong with a grammar, with its conflicts grouped by cause. Finding the problems runs no
 * search, and costs about as much as the analysis. */
#pragma once

#include "engine/methods/ll1/table.h"

typedef enum {
    /* These are the causes of conflicts. Left recursion is a problem even where there is none. */
    PROBLEM_LEFT_RECURSION,
    PROBLEM_COMMON_PREFIX,
    PROBLEM_VANISHING_RULE,
    PROBLEM_TWO_WAYS_TO_VANISH,
    PROBLEM_USELESS_RULE,
    /* These are warnings, and have no cells. */
    PROBLEM_CYCLE, /* A ⇒+ A, whose left recursion is a problem of its own */
    PROBLEM_EMPTY_LANGUAGE,
    PROBLEM_UNPRODUCTIVE,
    PROBLEM_UNREACHABLE,
} ProblemKind;

/* Some cells of one row. */
typedef struct {
    const Symbol *nonterminal;
    Bitset terminals;
} RowPart;

typedef struct {
    ProblemKind kind;
    /* The nonterminals at fault, in grammar order; never empty. */
    SymbolList nonterminals;
    ARRAY(RowPart) rows;
    size_t cell_count;
    /* The analysis without useless rules, by which causes are told. */
    const Analysis *useful;
} Problem;

typedef ARRAY(Problem) ProblemList;
typedef ARRAY(Cell) CellList;

/* Each conflict belongs to exactly one problem. Left recursion comes first, then the other causes
 * of conflicts by row, then the rest. */
ProblemList find_problems(Arena *arena, const Ll1Table *table);

/* Its first cells in reading order, `most` at most. */
CellList problem_cells(Arena *arena, const Problem *problem, size_t most);
bool breaks_ll1(const Problem *problem);

/* The cause of one conflict. */
typedef struct {
    Cell cell;
    ConflictKind kind;
    ProblemKind cause;
    /* All that the cell holds. */
    ProductionList rules;
    /* The two that show the cause best. First comes the one that is left-recursive, or that begins
     * with the terminal; second the one that only vanishes, or is there for a useless reason. */
    const Production *pair[2];
    /* How many symbols the two begin with alike. */
    size_t shared_length;
} Ll1Conflict;

/* `useful` is the useful_part of the analysis. The cell must be a conflict. */
Ll1Conflict diagnose_ll1_conflict(Arena *arena, const Analysis *analysis, const Analysis *useful,
                                  Cell cell);

/* For PROBLEM_USELESS_RULE: a rule that no sentence uses, and that puts pair[1] in the cell. */
const Production *useless_rule_behind(const Analysis *analysis, const Analysis *useful,
                                      const Ll1Conflict *conflict);
