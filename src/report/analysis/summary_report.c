#include "report/analysis/summary_report.h"

#include "engine/analyse/traits.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"

static Text counts_text(Arena *arena, const Grammar *grammar) {
    const size_t rules = grammar->productions.count;
    const size_t nonterminals = grammar->nonterminals.count;
    const size_t terminals = grammar->terminals.count - 1;
    return SAY(arena, _("{0}, {1} and {2}; the start symbol is {3}."),
               SAY_COUNT(arena, "{0} rule", "{0} rules", rules),
               SAY_COUNT(arena, "{0} nonterminal", "{0} nonterminals", nonterminals),
               SAY_COUNT(arena, "{0} terminal", "{0} terminals", terminals), grammar->start);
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

void add_summary(Document *document, const Analysis *analysis, Text verdict) {
    Arena *arena = document->arena;
    const Traits traits = find_traits(arena, analysis);
    add_item(document, 0, counts_text(arena, analysis->grammar));
    add_item(document, 0,
             sentences_joined(arena, plain_text(arena, regularity(&traits)),
                              plain_text(arena, _(SIZES[traits.size]))));
    add_item(document, 0, recursion_text(arena, &traits));
    add_item(document, 0, verdict);
}
