#include "engine/explain/remedy.h"

RewriteStep step_for_conflict(const Analysis *analysis, const Conflict *conflict) {
    if (conflict->cause == PROBLEM_USELESS_RULE) {
        return (RewriteStep){.kind = REWRITE_USELESS};
    }
    return rewrite_for_conflict(analysis, conflict->cell);
}

bool rewrite_helps(const Rewrite *rewrite) {
    const Analysis *before = rewrite->before;
    const Analysis *after = rewrite->after;
    return after != NULL && (after->conflict_count < before->conflict_count ||
                             after->left_recursive_count < before->left_recursive_count);
}

static bool was_another_conflict(const Analysis *before, Cell cell, const char *row_text) {
    const Symbol *row = grammar_nonterminal(before->grammar, row_text);
    return row != NULL && row != cell.nonterminal &&
           is_conflict(before, (Cell){row, cell.terminal});
}

bool conflict_is_gone(const Analysis *before, Cell cell, const Analysis *after) {
    const Grammar *grammar = after->grammar;
    const Symbol *column =
        cell.terminal->is_end ? grammar->end : grammar_terminal(grammar, cell.terminal->text);
    for (size_t i = 0; column != NULL && i < grammar->nonterminals.count; i++) {
        const Symbol *row = grammar->nonterminals.items[i];
        if (is_conflict(after, (Cell){row, column}) &&
            !was_another_conflict(before, cell, row->text)) {
            return false;
        }
    }
    return true;
}
