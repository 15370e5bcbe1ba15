/* Merging nonterminals that plainly have the same sentences: A and B where A → B is the only rule
 * of A, or where they have the same rules. Equivalence in general is undecidable. Equal rules are
 * found by hashing each nonterminal's sorted right sides. */
#include <stdlib.h>

#include "engine/rewrite/steps/shared.h"

typedef struct {
    Draft *draft;
    const SymbolList **replacements;
    bool *is_kept;
} Merging;

static const Symbol *stands_for(Alternatives rules) {
    const bool is_alias =
        rules.count == 1 && rules.items[0].count == 1 && !rules.items[0].items[0]->is_terminal;
    return is_alias ? rules.items[0].items[0] : NULL;
}

static void merge(const Merging *merging, MoveKind kind, const Symbol *kept, const Symbol *lost) {
    Draft *draft = merging->draft;
    if (kept == lost || merging->replacements[kept->index] != NULL ||
        merging->replacements[lost->index] != NULL || merging->is_kept[lost->index]) {
        return;
    }
    if (kind == MOVE_MERGE && stands_for(draft_rules(draft, kept)) == lost) {
        draft_set_rules(draft, kept, draft_rules(draft, lost));
    }
    SymbolList *replacement = NEW(draft->scratch, SymbolList);
    *replacement = draft_single(draft, kept);
    merging->replacements[lost->index] = replacement;
    merging->is_kept[kept->index] = true;
    draft_set_rules(draft, lost, (Alternatives){0});
    draft_note(draft, (Move){kind, kept, .other = lost});
}

/* The start symbol stays, or else the one that is written first. */
static void merge_if_wanted(const Merging *merging, const Symbol *a, const Symbol *b) {
    const Draft *draft = merging->draft;
    if (draft_is_target(draft, a) || draft_is_target(draft, b)) {
        const Symbol *start = draft->grammar->start;
        const bool keeps_a = a == start || (b != start && a->index < b->index);
        merge(merging, MOVE_MERGE, keeps_a ? a : b, keeps_a ? b : a);
    }
}

static int ascending(const void *first, const void *second) {
    const size_t a = *(const size_t *)first;
    const size_t b = *(const size_t *)second;
    return (a > b) - (a < b);
}

/* The numbers of the nonterminal's right sides, sorted, with `masked` written as NULL. */
static IndexList signature(Map *sides, const Symbol *nonterminal, const Symbol *masked) {
    IndexList numbers = {0};
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        SymbolList rhs = {0};
        symbols_append(sides->arena, &rhs, nonterminal->rules.items[i]->rhs);
        for (size_t position = 0; position < rhs.count; position++) {
            rhs.items[position] = rhs.items[position] == masked ? NULL : rhs.items[position];
        }
        ARRAY_PUSH(sides->arena, &numbers, intern_symbols(sides, rhs));
    }
    if (numbers.count > 1) {
        qsort(numbers.items, numbers.count, sizeof(size_t), ascending);
    }
    return numbers;
}

/* With `masks_self`, A → x A | y is alike to B → x B | y; without, to B → x A | y. */
static void merge_alike(const Merging *merging, bool masks_self) {
    Draft *draft = merging->draft;
    const SymbolList nonterminals = draft->grammar->nonterminals;
    Map sides = {.arena = draft->scratch};
    Map owners = {.arena = draft->scratch};
    for (size_t i = 0; i < nonterminals.count; i++) {
        const Symbol *nonterminal = nonterminals.items[i];
        if (nonterminal->rules.count == 0 || !draft_spend(draft, 2 * nonterminal->rules.count)) {
            continue;
        }
        const IndexList key = signature(&sides, nonterminal, masks_self ? nonterminal : NULL);
        size_t *owner = map_slot(&owners, key.items, key.count * sizeof(size_t));
        if (*owner == NONE) {
            *owner = i;
        } else {
            merge_if_wanted(merging, nonterminals.items[*owner], nonterminal);
        }
    }
}

static void merge_found(const Merging *merging) {
    const Draft *draft = merging->draft;
    for (size_t i = 0; i < draft->entries.count; i++) {
        const DraftEntry *entry = &draft->entries.items[i];
        if (stands_for(entry->rules) != NULL) {
            merge_if_wanted(merging, entry->symbol, stands_for(entry->rules));
        }
    }
    /* Merged aliases have moved rules about, so likeness waits for another step. */
    if (draft->rewrite->moves.count == 0) {
        merge_alike(merging, true);
    }
    if (draft->rewrite->moves.count == 0) {
        merge_alike(merging, false);
    }
}

void merge_equivalent(Draft *draft) {
    const size_t count = draft->entries.count;
    const Merging merging = {draft, NEW_ARRAY(draft->scratch, const SymbolList *, count),
                             NEW_ARRAY(draft->scratch, bool, count)};
    const RewriteStep step = draft->rewrite->step;
    if (step.equivalent != NULL) {
        merge(&merging, MOVE_MERGE_AS_EARLIER, step.equivalent, step.nonterminal);
    } else {
        merge_found(&merging);
    }
    for (size_t i = 0; i < count && draft->rewrite->moves.count > 0; i++) {
        draft_replace(draft, draft->entries.items[i].symbol, merging.replacements);
    }
}
