#include "engine/methods/ll1/mistakes.h"

static CellMistake find_missing_rules(Arena *scratch, const Grammar *grammar, ProductionList right,
                                      ProductionList answer) {
    const Bitset given = bitset_create(scratch, grammar->productions.count);
    for (size_t i = 0; i < answer.count; i++) {
        bitset_add(given, answer.items[i]->index);
    }
    CellMistake mistake = {.kind = CELL_MISTAKE_NONE};
    for (size_t i = right.count; i-- > 0;) {
        if (!bitset_has(given, right.items[i]->index)) {
            mistake.kind =
                answer.count == 0 ? CELL_MISTAKE_MISSING_RULE : CELL_MISTAKE_MISSED_CONFLICT;
            mistake.rule = right.items[i];
        }
    }
    return mistake;
}

CellMistake find_cell_mistake(const Analysis *analysis, Cell cell, ProductionList answer) {
    Arena *scratch = arena_create();
    const ProductionList right = cell_rules(scratch, analysis, cell);
    CellMistake mistake = find_missing_rules(scratch, analysis->grammar, right, answer);
    arena_destroy(scratch);
    for (size_t i = answer.count; i-- > 0;) {
        const Production *rule = answer.items[i];
        if (rule->lhs != cell.nonterminal) {
            mistake.kind = CELL_MISTAKE_OTHER_ROW;
            mistake.rule = rule;
        } else if (entry_origin(analysis, rule, cell.terminal) == ENTRY_ABSENT) {
            mistake.kind =
                right.count == 0 ? CELL_MISTAKE_SHOULD_BE_EMPTY : CELL_MISTAKE_WRONG_RULE;
            mistake.rule = rule;
        }
    }
    return mistake;
}
