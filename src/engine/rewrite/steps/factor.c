/* Left factoring.
 *
 *     A → α β | α γ   becomes   A → α A',  A' → β | γ
 *
 * The board repeats this with the longest common prefix. Here the rules are sorted once into a trie
 * of prefixes, and each fork becomes a nonterminal, the deepest first, with the same result. */
#include <stdlib.h>

#include "engine/rewrite/draft.h"

enum { WORK_PER_RULE = 4 };

typedef struct Fork Fork;

/* The rules that agree up to a fork. One alone is a leaf. */
struct Fork {
    Alternatives rules;
    size_t depth;
    size_t number; /* in order of discovery */
    ARRAY(Fork *) branches;
    const Symbol *nonterminal;
};

typedef ARRAY(Fork *) ForkList;

static bool agree_at(Alternatives rules, size_t depth) {
    for (size_t i = 0; i < rules.count; i++) {
        if (rules.items[i].count == depth ||
            rules.items[i].items[depth] != rules.items[0].items[depth]) {
            return false;
        }
    }
    return true;
}

static void split_into_branches(Draft *draft, Fork *fork) {
    Map branch_by_symbol = {.arena = draft->scratch};
    for (size_t i = 0; i < fork->rules.count; i++) {
        const SymbolList rhs = fork->rules.items[i];
        const size_t branch =
            intern_symbols(&branch_by_symbol,
                           symbols_between(rhs, fork->depth, smaller(fork->depth + 1, rhs.count)));
        if (branch == fork->branches.count) {
            ARRAY_PUSH(draft->scratch, &fork->branches, NEW(draft->scratch, Fork));
        }
        draft_push(draft, &fork->branches.items[branch]->rules, rhs);
    }
}

/* The first is the root. */
static ForkList find_forks(Draft *draft, Fork *root) {
    ForkList forks = {0};
    ARRAY_PUSH(draft->scratch, &forks, root);
    for (size_t i = 0; i < forks.count; i++) {
        Fork *fork = forks.items[i];
        if (!draft_spend(draft, WORK_PER_RULE * fork->rules.count)) {
            break;
        }
        split_into_branches(draft, fork);
        for (size_t j = 0; j < fork->branches.count; j++) {
            Fork *branch = fork->branches.items[j];
            if (branch->rules.count > 1) {
                branch->number = forks.count;
                branch->depth = fork->depth;
                while (agree_at(branch->rules, branch->depth)) {
                    branch->depth++;
                }
                ARRAY_PUSH(draft->scratch, &forks, branch);
            }
        }
    }
    return forks;
}

static int deepest_first(const void *first, const void *second) {
    const Fork *a = *(Fork *const *)first;
    const Fork *b = *(Fork *const *)second;
    if (a->depth != b->depth) {
        return a->depth > b->depth ? -1 : 1;
    }
    return a->number < b->number ? -1 : 1;
}

/* In a new nonterminal, ε comes last. */
static Alternatives rules_after(Draft *draft, const Fork *fork) {
    Alternatives rules = {0};
    bool ends_here = false;
    for (size_t i = 0; i < fork->branches.count; i++) {
        const Fork *branch = fork->branches.items[i];
        const SymbolList rhs = branch->rules.items[0];
        if (branch->rules.count > 1) {
            draft_push(draft, &rules,
                       draft_join(draft, symbols_between(rhs, fork->depth, branch->depth),
                                  draft_single(draft, branch->nonterminal)));
        } else if (fork->depth > 0 && rhs.count == fork->depth) {
            ends_here = true;
        } else {
            draft_push(draft, &rules, symbols_from(rhs, fork->depth));
        }
    }
    if (ends_here) {
        draft_push(draft, &rules, (SymbolList){0});
    }
    return rules;
}

static void drop_repeats(Draft *draft, const Symbol *nonterminal) {
    const Alternatives rules = draft_rules(draft, nonterminal);
    Map seen = {.arena = draft->scratch};
    for (size_t i = 0; i < rules.count; i++) {
        const size_t distinct = seen.count;
        if (intern_symbols(&seen, rules.items[i]) < distinct) {
            draft_note_about(draft, MOVE_DROP_REPEAT, nonterminal, rules.items[i]);
        }
    }
    if (seen.count < rules.count) {
        draft_set_rules(draft, nonterminal, rules);
    }
}

static void factor(Draft *draft, const Symbol *nonterminal) {
    drop_repeats(draft, nonterminal);
    Fork root = {.rules = draft_rules(draft, nonterminal)};
    const ForkList forks = find_forks(draft, &root);
    if (forks.count == 1) {
        return;
    }
    draft_set_rules(draft, nonterminal, (Alternatives){0});
    qsort((void *)(forks.items + 1), forks.count - 1, sizeof(Fork *), deepest_first);
    for (size_t i = 1; i < forks.count && !draft_is_refused(draft); i++) {
        Fork *fork = forks.items[i];
        SymbolList prefix = symbols_between(fork->rules.items[0], 0, fork->depth);
        const Alternatives tails = rules_after(draft, fork);
        fork->nonterminal = draft_new_nonterminal(draft, nonterminal, NAME_PRIMED);
        draft_set_rules(draft, fork->nonterminal, tails);
        draft_spend(draft, prefix.count);
        draft_note(draft,
                   (Move){MOVE_FACTOR, nonterminal, fork->nonterminal, {&prefix, 1, 0}, tails});
    }
    draft_set_rules(draft, nonterminal, rules_after(draft, &root));
}

void factor_prefixes(Draft *draft) {
    for (size_t i = 0; i < draft->targets.count && !draft_is_refused(draft); i++) {
        if (draft->targets.items[i]->rules.count > 1) {
            factor(draft, draft->targets.items[i]);
        }
    }
}
