#include "report/explain/chain.h"

#include "report/analysis/set_text.h"
#include "report/model/say.h"

/* A longer chain shows its first and last links. */
enum { MOST_FULL_LINKS = 24, MOST_SHORT_LINKS = 6 };

/* {0} is the terminal, {1} the nonterminal, {2} the rule, {3} the source and {4} what vanishes. */
typedef struct {
    const char *sentence;
    const char *clause;
} Wording;

/* By kind, by whether the source is a nonterminal, and by whether something has to vanish. */
static const Wording WORDINGS[][2][2] = {
    [REASON_BEGINS][0][0] = {N_("{0} ∈ FIRST({1}) because {2} begins with it."),
                             N_("If A → a β, then a ∈ FIRST(A).")},
    [REASON_BEGINS][0][1] = {N_("{0} ∈ FIRST({1}) because {2} begins with it once {4} vanishes."),
                             N_("If A → α a β and α can vanish, then a ∈ FIRST(A).")},
    [REASON_BEGINS][1][0] =
        {N_("{0} ∈ FIRST({1}) because {2} begins with {3}, and {0} ∈ FIRST({3})."),
         N_("If A → B β, the terminals of FIRST(B) are in FIRST(A).")},
    [REASON_BEGINS][1][1] =
        {N_("{0} ∈ FIRST({1}) because {2} begins with {3} once {4} vanishes, and {0} ∈ "
            "FIRST({3})."),
         N_("If A → α B β and α can vanish, the terminals of FIRST(B) are in FIRST(A).")},
    [REASON_FOLLOWED][0][0] = {N_("{0} ∈ FOLLOW({1}) because it comes right after {1} in {2}."),
                               N_("If A → α B a β, then a ∈ FOLLOW(B).")},
    [REASON_FOLLOWED][0][1] =
        {N_("{0} ∈ FOLLOW({1}) because it comes right after {1} in {2} once {4} vanishes."),
         N_("If A → α B β, the terminals of FIRST(β) are in FOLLOW(B).")},
    [REASON_FOLLOWED][1][0] =
        {N_("{0} ∈ FOLLOW({1}) because {3} comes after {1} in {2}, and {0} ∈ FIRST({3})."),
         N_("If A → α B β, the terminals of FIRST(β) are in FOLLOW(B).")},
    [REASON_FOLLOWED][1][1] = {N_("{0} ∈ FOLLOW({1}) because {3} comes after {1} in {2} once {4} "
                                  "vanishes, and {0} ∈ FIRST({3})."),
                               N_("If A → α B β, the terminals of FIRST(β) are in FOLLOW(B).")},
    [REASON_ENDS][1][0] = {N_("{0} ∈ FOLLOW({1}) because {1} ends {2}, and {0} ∈ FOLLOW({3})."),
                           N_("If A → α B, all of FOLLOW(A) is in FOLLOW(B).")},
    [REASON_ENDS][1][1] =
        {N_("{0} ∈ FOLLOW({1}) because {1} ends {2} once {4} vanishes, and {0} ∈ FOLLOW({3})."),
         N_("If A → α B β and β can vanish, all of FOLLOW(A) is in FOLLOW(B).")},
    [REASON_START][0][0] = {N_("{0} ∈ FOLLOW({1}) because {1} is the start symbol."),
                            N_("The end of the input follows the start symbol.")},
};

static const Wording *wording_of(const Reason *reason) {
    return &WORDINGS[reason->kind][!reason->source->is_terminal][reason->vanishing.count > 0];
}

Text reason_text(Arena *arena, const Reason *reason, const Symbol *terminal) {
    const Text rule = reason->rule == NULL ? (Text){0} : short_rule(arena, reason->rule);
    return SAY(arena, _(wording_of(reason)->sentence), prose_symbol(arena, terminal),
               reason->nonterminal, rule, reason->source, short_symbols(arena, reason->vanishing));
}

Text vanishing_text(Arena *arena, const Production *rule) {
    const char *pattern = rule->rhs.count == 0
                              ? _("{0} can vanish because it has the rule {1}.")
                              : _("{0} can vanish because everything on the right of {1} can.");
    return SAY(arena, pattern, rule->lhs, short_rule(arena, rule));
}

static Subject premise_of(const Reason *reason, const Symbol *terminal) {
    if (reason->source->is_terminal) {
        return reason->rule == NULL ? (Subject){.kind = SUBJECT_NONE} : rule_subject(reason->rule);
    }
    return (Subject){.kind = reason->kind == REASON_ENDS ? SUBJECT_FOLLOW : SUBJECT_FIRST,
                     .nonterminal = reason->source,
                     .terminal = terminal};
}

static void add_clause(Document *document, size_t level, const char *clause) {
    add_item(document, level, text_of(document->arena, ROLE_FAINT, clause));
}

static void add_what_vanishes(Document *document, size_t level, SymbolList symbols) {
    for (size_t i = 0; i < smaller(symbols.count, MOST_IN_A_SERIES); i++) {
        add_item(document, level,
                 SAY(document->arena, _("{0} can vanish: {1} ∈ FIRST({0})."), symbols.items[i],
                     epsilon_text(document->arena)));
        link_last_block(document,
                        (Subject){.kind = SUBJECT_NULLABLE, .nonterminal = symbols.items[i]});
    }
}

/* Where link `index` is in the middle of a long chain, says so and gives the next one to show. */
static size_t skip_middle(Document *document, size_t index, size_t count, ChainStyle style) {
    const size_t most = style.in_full ? MOST_FULL_LINKS : MOST_SHORT_LINKS;
    if (count <= most || index != most / 3) {
        return index;
    }
    const size_t skipped = count - (2 * index);
    const Text text = SAY(
        document->arena,
        PLURAL("… and so on, for {0} step …", "… and so on, for {0} steps …", skipped), skipped);
    add_item(document, style.level, text_with_role(document->arena, text, ROLE_FAINT));
    return index + skipped;
}

void add_chain(Document *document, ReasonList chain, const Symbol *terminal, ChainStyle style) {
    for (size_t i = 0; i < chain.count; i = skip_middle(document, i + 1, chain.count, style)) {
        const Reason *reason = &chain.items[i];
        add_item(document, style.level, reason_text(document->arena, reason, terminal));
        link_last_block(document, premise_of(reason, terminal));
        if (style.in_full) {
            add_clause(document, style.level + 1, _(wording_of(reason)->clause));
            add_what_vanishes(document, style.level + 1, reason->vanishing);
        }
    }
}

void add_vanishing_chain(Document *document, const Analysis *analysis, SymbolList symbols,
                         ChainStyle style) {
    Arena *scratch = arena_create();
    const ProductionList rules = why_nullable(scratch, analysis, symbols);
    for (size_t i = 0; i < rules.count; i = skip_middle(document, i + 1, rules.count, style)) {
        const Production *rule = rules.items[i];
        const bool is_empty = rule->rhs.count == 0;
        add_item(document, style.level, vanishing_text(document->arena, rule));
        link_last_block(document, is_empty ? rule_subject(rule)
                                           : (Subject){.kind = SUBJECT_NULLABLE,
                                                       .nonterminal = rule->rhs.items[0]});
        if (style.in_full) {
            add_clause(document, style.level + 1,
                       is_empty
                           ? _("If A → ε, then ε ∈ FIRST(A).")
                           : _("If A → α and every symbol of α can vanish, then ε ∈ FIRST(A)."));
        }
    }
    arena_destroy(scratch);
}
