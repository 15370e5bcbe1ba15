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

bool rewriting_clears_column(const Rewriting *rewriting, const Symbol *terminal) {
    const Analysis *result = rewriting->result;
    const Grammar *grammar = result->grammar;
    const Symbol *column =
        terminal->is_end ? grammar->end : grammar_terminal(grammar, terminal->text);
    for (size_t row = 0; column != NULL && row < grammar->nonterminals.count; row++) {
        if (bitset_has(result->conflicts[row], column->index)) {
            return false;
        }
    }
    return true;
}
