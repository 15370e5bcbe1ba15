#include "report/analysis/summary_report.h"

#include "engine/analyse/traits.h"
#include "engine/methods/ll1/conflicts/lookahead.h"
#include "engine/methods/ll1/conflicts/witness.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"

enum { SEARCH_SPLIT = 16 };

Text verdict_text(Arena *arena, const Ll1Table *table) {
    const size_t count = table->conflict_count;
    if (is_ll1(table)) {
        return text_of(arena, ROLE_GOOD, "✓ LL(1)");
    }
    const Text text = count == 0
                          ? plain_text(arena, _("✗ left recursion"))
                          : SAY(arena, PLURAL("✗ {0} conflict", "✗ {0} conflicts", count), count);
    return text_with_role(arena, text, ROLE_CONFLICT);
}

static Text counts_text(Arena *arena, const Grammar *grammar) {
    const size_t rules = grammar->productions.count;
    const size_t nonterminals = grammar->nonterminals.count;
    const size_t terminals = grammar->terminals.count - 1;
    return SAY(
        arena, _("{0}, {1} and {2}; the start symbol is {3}."),
        SAY(arena, PLURAL("{0} rule", "{0} rules", rules), rules),
        SAY(arena, PLURAL("{0} nonterminal", "{0} nonterminals", nonterminals), nonterminals),
        SAY(arena, PLURAL("{0} terminal", "{0} terminals", terminals), terminals), grammar->start);
}

static const char *regularity(const Traits *traits) {
    if (traits->is_right_linear) {
        return _("A regular grammar: every rule has the form A → w B or A → w.");
    }
    return traits->is_left_linear
               ? _("A regular grammar: every rule has the form A → B w or A → w.")
               : _("Not a regular grammar.");
}

static Text recursion_text(Arena *arena, const Traits *traits) {
    const char *const patterns[2][2] = {
        {_("Neither left- nor right-recursive."), _("Right-recursive in {1}; not left-recursive.")},
        {_("Left-recursive in {0}; not right-recursive."),
         _("Left-recursive in {0}; right-recursive in {1}.")},
    };
    return SAY(arena, patterns[traits->left_recursive.count > 0][traits->right_recursive.count > 0],
               symbols_series(arena, traits->left_recursive),
               symbols_series(arena, traits->right_recursive));
}

static const char *const SIZES[] = {
    [LANGUAGE_EMPTY] = N_("The language is empty."),
    [LANGUAGE_FINITE] = N_("The language is finite."),
    [LANGUAGE_INFINITE] = N_("The language is infinite."),
};

static Text need_text(Arena *arena, const LookaheadNeed *worst) {
    switch (worst->kind) {
    case NEED_FOUND:
        return SAY(arena, _("Not LL(1), but strong LL({0})."), worst->shared.count + 1);
    case NEED_UNBOUNDED:
        return plain_text(arena, _("Not LL(1), nor strong LL(k) for any k."));
    case NEED_PAST_BOUND:
        return SAY(arena, _("Not LL(1), nor strong LL(k) for any k up to {0}."),
                   (size_t)MAX_LOOKAHEAD);
    case NEED_OUT_OF_WORK:
        break;
    }
    return plain_text(arena,
                      _("Not LL(1); no k for strong LL(k) was found within the work limit."));
}

static Text shortfall_text(Arena *arena, Arena *scratch, const Ll1Table *table, Budget *budget) {
    const Analysis *useful = table->analysis;
    if (!useful->productive[useful->grammar->start->index]) {
        return plain_text(arena, _("Not LL(1)."));
    }
    if (is_ll1(table)) {
        return plain_text(arena, _("Not LL(1), but it would be without its useless rules."));
    }
    Budget share = budget_share(budget, budget->limit / SEARCH_SPLIT);
    const Ll1Witness *proof = find_any_ll1_ambiguity(scratch, table, &share);
    if (proof != NULL) {
        return SAY(arena, _("Ambiguous, so not LL(k) for any k: “{0}” has two trees."),
                   short_tokens(arena, proof->sentences[0]));
    }
    if (useful->left_recursive_count > 0) {
        return plain_text(arena, _("Not LL(k) for any k, because of the left recursion."));
    }
    share = budget_share(budget, budget->limit / SEARCH_SPLIT);
    const LookaheadNeed worst = table_lookahead_need(scratch, table, &share);
    return need_text(arena, &worst);
}

static Text lookahead_text(Arena *arena, const Ll1Table *table, Budget *budget) {
    if (is_ll1(table)) {
        return plain_text(arena,
                          _("LL(1): no cell holds two rules, and nothing is left-recursive."));
    }
    Arena *scratch = arena_create();
    const Text text = shortfall_text(arena, scratch, useful_table(scratch, table), budget);
    arena_destroy(scratch);
    return text;
}

void add_summary(Document *document, const Ll1Table *table, Budget *budget) {
    Arena *arena = document->arena;
    const Traits traits = find_traits(arena, table->analysis);
    add_item(document, 0, counts_text(arena, table->grammar));
    add_item(document, 0,
             sentences_joined(arena, plain_text(arena, regularity(&traits)),
                              plain_text(arena, _(SIZES[traits.size]))));
    add_item(document, 0, recursion_text(arena, &traits));
    add_item(document, 0, lookahead_text(arena, table, budget));
}
