#include "report/explain/set_reasons.h"

#include "engine/analyse/recursion.h"
#include "engine/analyse/sets.h"
#include "report/analysis/set_text.h"
#include "report/model/display.h"
#include "report/model/say.h"

enum { HEADING_LEVEL = 2, MOST_ITEMS = 200, MOST_SOURCES = 4, MOST_COLUMNS = 144 };

static const ChainStyle IN_FULL = {.in_full = true};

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
    [REASON_BEGINS][0][1] = {N_("{0} ∈ FIRST({1}) because {2} begins with it when {4} derives ε."),
                             N_("If A → α a β and α is nullable, then a ∈ FIRST(A).")},
    [REASON_BEGINS][1][0] =
        {N_("{0} ∈ FIRST({1}) because {2} begins with {3}, and {0} ∈ FIRST({3})."),
         N_("If A → B β, the terminals of FIRST(B) are in FIRST(A).")},
    [REASON_BEGINS][1][1] =
        {N_("{0} ∈ FIRST({1}) because {2} begins with {3} when {4} derives ε, and {0} ∈ "
            "FIRST({3})."),
         N_("If A → α B β and α is nullable, the terminals of FIRST(B) are in FIRST(A).")},
    [REASON_FOLLOWED][0][0] = {N_("{0} ∈ FOLLOW({1}) because it comes right after {1} in {2}."),
                               N_("If A → α B a β, then a ∈ FOLLOW(B).")},
    [REASON_FOLLOWED][0][1] =
        {N_("{0} ∈ FOLLOW({1}) because it comes right after {1} in {2} when {4} derives ε."),
         N_("If A → α B β, the terminals of FIRST(β) are in FOLLOW(B).")},
    [REASON_FOLLOWED][1][0] =
        {N_("{0} ∈ FOLLOW({1}) because {3} comes after {1} in {2}, and {0} ∈ FIRST({3})."),
         N_("If A → α B β, the terminals of FIRST(β) are in FOLLOW(B).")},
    [REASON_FOLLOWED][1][1] = {N_("{0} ∈ FOLLOW({1}) because {3} comes after {1} in {2} when {4} "
                                  "derives ε, and {0} ∈ FIRST({3})."),
                               N_("If A → α B β, the terminals of FIRST(β) are in FOLLOW(B).")},
    [REASON_ENDS][1][0] = {N_("{0} ∈ FOLLOW({1}) because {1} ends {2}, and {0} ∈ FOLLOW({3})."),
                           N_("If A → α B, all of FOLLOW(A) is in FOLLOW(B).")},
    [REASON_ENDS][1][1] =
        {N_("{0} ∈ FOLLOW({1}) because {1} ends {2} when {4} derives ε, and {0} ∈ FOLLOW({3})."),
         N_("If A → α B β and β is nullable, all of FOLLOW(A) is in FOLLOW(B).")},
    [REASON_START][0][0] = {N_("{0} ∈ FOLLOW({1}) because {1} is the start symbol."),
                            N_("The end of the input follows the start symbol.")},
};

static const Wording *wording_of(const Reason *reason) {
    return &WORDINGS[reason->kind][!reason->source->is_terminal][reason->vanishing.count > 0];
}

static Text reason_text(Arena *arena, const Reason *reason, const Symbol *terminal) {
    const Text rule = reason->rule == NULL ? (Text){0} : short_rule(arena, reason->rule);
    return SAY(arena, _(wording_of(reason)->sentence), prose_symbol(arena, terminal),
               reason->nonterminal, rule, reason->source, short_symbols(arena, reason->vanishing));
}

static Text vanishing_text(Arena *arena, const Production *rule) {
    const char *pattern =
        rule->rhs.count == 0
            ? _("{0} is nullable because it has the rule {1}.")
            : _("{0} is nullable (it can derive ε) because everything on the right of {1} is.");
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
        SAY_ITEM(document, level, _("{0} is nullable: {1} ∈ FIRST({0})."), symbols.items[i],
                 epsilon_text(document->arena));
        link_last_block(document, nullable_subject(symbols.items[i]));
    }
}

/* Where link `index` is in the middle of a long chain, says so and gives the next one to show. */
static size_t skip_middle(Document *document, size_t index, size_t count, ChainStyle style) {
    const size_t most = style.in_full ? MOST_FULL_LINKS : MOST_SHORT_LINKS;
    if (count <= most || index != most / 3) {
        return index;
    }
    const size_t skipped = count - (2 * index);
    const Text text = SAY_COUNT(document->arena, "… and so on, for {0} step …",
                                "… and so on, for {0} steps …", skipped);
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
        link_last_block(document,
                        is_empty ? rule_subject(rule) : nullable_subject(rule->rhs.items[0]));
        if (style.in_full) {
            add_clause(document, style.level + 1,
                       is_empty
                           ? _("If A → ε, then ε ∈ FIRST(A).")
                           : _("If A → α and every symbol of α is nullable, then ε ∈ FIRST(A)."));
        }
    }
    arena_destroy(scratch);
}

static const char *empty_follow_pattern(const Analysis *analysis, const Symbol *nonterminal) {
    if (nonterminal->uses.count == 0) {
        return _("FOLLOW({0}) is empty: {0} is not the start symbol, and no rule uses it.");
    }
    if (!analysis->reachable[nonterminal->index]) {
        return _("FOLLOW({0}) is empty: the start symbol never leads to {0}, and the rules that "
                 "use it put no terminal after it.");
    }
    return _("FOLLOW({0}) is empty: whatever comes after {0} never gets to begin with a terminal.");
}

static Text empty_set_reason(Arena *arena, const Analysis *analysis, SetKind set,
                             const Symbol *nonterminal) {
    if (set == SET_FOLLOW) {
        return SAY(arena, empty_follow_pattern(analysis, nonterminal), nonterminal);
    }
    const char *pattern = is_nullable(analysis, nonterminal)
                              ? _("FIRST({0}) has no terminal: {0} derives only ε.")
                              : _("FIRST({0}) is empty: however {0} is expanded, a nonterminal "
                                  "stays in front, so it derives no sentence.");
    return SAY(arena, pattern, nonterminal);
}

static Text empty_lookahead_reason(Arena *arena, const Analysis *analysis, const Production *rule) {
    const char *pattern = all_nullable(analysis, rule->rhs)
                              ? _("{0} is empty: the rule derives only ε, and {2} is empty.")
                              : _("{0} is empty: {1} is empty, and the rule is not nullable.");
    return SAY(arena, pattern, lookahead_name(arena, rule), first_of_name(arena, rule->rhs),
               set_name(arena, SET_FOLLOW, rule->lhs));
}

static Text rule_brief(Arena *arena, const Analysis *analysis, Subject subject) {
    const Grammar *grammar = analysis->grammar;
    const Production *rule = subject.rule;
    const Members first = {terminal_set(arena, grammar), false};
    const Members lookahead = {terminal_set(arena, grammar), false};
    assign_lookahead(analysis, rule, lookahead.terminals);
    if (bitset_is_empty(lookahead.terminals)) {
        return empty_lookahead_reason(arena, analysis, rule);
    }
    const char *pattern = _("{0} = {1}, which is {2}.");
    if (add_first(analysis, rule->rhs, first.terminals)) {
        pattern =
            bitset_is_empty(first.terminals)
                ? _("{0} = {1}, which is {3}, because the rule derives only ε.")
                : _("{0} = {1}: the terminals of {2} and, because the rule is nullable, {3}.");
    }
    return SAY(arena, pattern, lookahead_name(arena, rule),
               braced_members(arena, grammar, lookahead), first_of_name(arena, rule->rhs),
               set_name(arena, SET_FOLLOW, rule->lhs));
}

static Text member_brief(Arena *arena, const Analysis *analysis, Subject subject) {
    const SetKind set = subject.kind == SUBJECT_FIRST ? SET_FIRST : SET_FOLLOW;
    if (subject.terminal == NULL) {
        return empty_set_reason(arena, analysis, set, subject.nonterminal);
    }
    const ReasonList chain =
        why_in_set(arena, analysis, set, subject.nonterminal, subject.terminal);
    if (chain.count == 0) {
        return SAY(arena, "{0} ∉ {1}.", subject.terminal,
                   set_name(arena, set, subject.nonterminal));
    }
    return reason_text(arena, &chain.items[0], subject.terminal);
}

static Text nullable_brief(Arena *arena, const Analysis *analysis, Subject subject) {
    if (!is_nullable(analysis, subject.nonterminal)) {
        return SAY(arena,
                   _("{0} is not nullable (it cannot derive ε): each of its rules holds a symbol "
                     "that is not."),
                   subject.nonterminal);
    }
    const SymbolList symbols = {&subject.nonterminal, 1, 0};
    return vanishing_text(arena, why_nullable(arena, analysis, symbols).items[0]);
}

Text set_reason(Arena *arena, const Analysis *analysis, Subject subject) {
    if (subject.kind == SUBJECT_RULE) {
        return rule_brief(arena, analysis, subject);
    }
    return (subject.kind == SUBJECT_NULLABLE ? nullable_brief : member_brief)(arena, analysis,
                                                                              subject);
}

bool list_has_room(Document *document, size_t index, size_t count) {
    if (index == MOST_ITEMS && index < count) {
        const size_t rest = count - index;
        add_item(document, 0,
                 SAY_COUNT(document->arena, "… and {0} more.", "… and {0} more.", rest));
    }
    return index < smaller(count, MOST_ITEMS);
}

void add_rule_items(Document *document, const Analysis *analysis, ProductionList rules) {
    for (size_t i = 0; list_has_room(document, i, rules.count); i++) {
        const Subject subject = rule_subject(rules.items[i]);
        add_item(document, 0, set_reason(document->arena, analysis, subject));
        link_last_block(document, subject);
    }
}

static void explain_empty_set(Document *document, const Analysis *analysis, SetKind set,
                              const Symbol *nonterminal) {
    Arena *arena = document->arena;
    SAY_HEADING(document, HEADING_LEVEL, _("Why is {0} empty?"), set_name(arena, set, nonterminal));
    add_paragraph(document, empty_set_reason(arena, analysis, set, nonterminal));
    if (set == SET_FIRST) {
        add_rule_items(document, analysis, nonterminal->rules);
        return;
    }
    for (size_t i = 0; list_has_room(document, i, nonterminal->uses.count); i++) {
        const Production *rule = nonterminal->uses.items[i].production;
        SAY_ITEM(document, 0, _("{0} is used in {1}."), nonterminal, short_rule(arena, rule));
        link_last_block(document, rule_subject(rule));
    }
}

void add_member_heading(Document *document, Text member, Text set) {
    SAY_HEADING(document, HEADING_LEVEL, _("Why is {0} in {1}?"), member, set);
}

static void explain_member(Document *document, const Analysis *analysis, SetKind set,
                           const Symbol *nonterminal, const Symbol *terminal) {
    Arena *arena = document->arena;
    if (terminal == NULL) {
        explain_empty_set(document, analysis, set, nonterminal);
        return;
    }
    Arena *scratch = arena_create();
    add_member_heading(document, prose_symbol(arena, terminal), set_name(arena, set, nonterminal));
    add_chain(document, why_in_set(scratch, analysis, set, nonterminal, terminal), terminal,
              IN_FULL);
    arena_destroy(scratch);
}

static void explain_nullable(Document *document, const Analysis *analysis,
                             const Symbol *nonterminal) {
    Arena *arena = document->arena;
    if (is_nullable(analysis, nonterminal)) {
        add_member_heading(document, epsilon_text(arena), set_name(arena, SET_FIRST, nonterminal));
        add_vanishing_chain(document, analysis, (SymbolList){&nonterminal, 1, 0}, IN_FULL);
        return;
    }
    SAY_HEADING(document, HEADING_LEVEL, _("Why is {0} not nullable?"), nonterminal);
    for (size_t i = 0; list_has_room(document, i, nonterminal->rules.count); i++) {
        const Production *rule = nonterminal->rules.items[i];
        const Symbol *symbol = rule->rhs.items[nullable_prefix(analysis, rule->rhs)];
        SAY_ITEM(document, 0, _("{0} holds {1}, which is not nullable."), short_rule(arena, rule),
                 symbol);
        link_last_block(document,
                        symbol->is_terminal ? rule_subject(rule) : nullable_subject(symbol));
    }
}

void add_set_explanation(Document *document, const Analysis *analysis, Subject subject) {
    if (subject.kind == SUBJECT_NULLABLE) {
        explain_nullable(document, analysis, subject.nonterminal);
    } else {
        explain_member(document, analysis, subject.kind == SUBJECT_FIRST ? SET_FIRST : SET_FOLLOW,
                       subject.nonterminal, subject.terminal);
    }
}

typedef Text (*Citation)(Arena *arena, const Production *rule);

/* Goes through a set's sources, and names each that brings something new. */
typedef struct {
    Arena *arena;
    const Analysis *analysis;
    Citation cite;
    Members known;
    Members offered;
    TextList parts;
    bool has_more;
} Gathering;

/* Takes in what is offered. In the pattern, {0} is what was new, {1} the rule and {2} the symbols.
 */
static void gather(Gathering *gathering, const char *pattern, const Production *rule,
                   SymbolList symbols) {
    Arena *arena = gathering->arena;
    Members *offered = &gathering->offered;
    bitset_subtract(offered->terminals, gathering->known.terminals);
    offered->has_epsilon = offered->has_epsilon && !gathering->known.has_epsilon;
    gathering->known.has_epsilon |= offered->has_epsilon;
    if (bitset_unite(gathering->known.terminals, offered->terminals) || offered->has_epsilon) {
        if (gathering->parts.count < MOST_SOURCES) {
            const Text members = members_series(arena, gathering->analysis->grammar, *offered);
            const Text cited = rule == NULL ? (Text){0} : gathering->cite(arena, rule);
            ARRAY_PUSH(arena, &gathering->parts,
                       SAY(arena, pattern, members, cited, short_symbols(arena, symbols)));
        } else {
            gathering->has_more = true;
        }
    }
    bitset_clear(offered->terminals);
    offered->has_epsilon = false;
}

static void gather_first(Gathering *gathering, const Production *rule) {
    const SymbolList corners =
        symbols_between(rule->rhs, 0, left_corner_count(gathering->analysis, rule->rhs));
    const bool is_plain = corners.count == 0 || corners.items[0]->is_terminal;
    gathering->offered.has_epsilon =
        add_first(gathering->analysis, corners, gathering->offered.terminals);
    gather(gathering, is_plain ? _("{0} from {1}") : _("{0} from FIRST({2}), by {1}"), rule,
           corners);
}

static void gather_follow(Gathering *gathering, const Followers *followers) {
    const Production *rule = followers->use.production;
    const SymbolList next = followers->next;
    if (next.count > 0) {
        add_first(gathering->analysis, next, gathering->offered.terminals);
        gather(gathering,
               next.items[0]->is_terminal ? _("{0}, which is next in {1}")
                                          : _("{0} from FIRST({2}), which is next in {1}"),
               rule, next);
    }
    if (followers->can_end_rule) {
        const Symbol *lhs = rule->lhs;
        bitset_unite(gathering->offered.terminals, gathering->analysis->follow[lhs->index]);
        gather(gathering,
               next.count == 0 ? _("{0} from FOLLOW({2}), as it ends {1}")
                               : _("{0} from FOLLOW({2}), as it can end {1}"),
               rule, (SymbolList){&lhs, 1, 0});
    }
}

/* A left-recursive rule hands the set back to itself, so it is a source only as a last resort. */
static void gather_all_first(Gathering *gathering, const Symbol *nonterminal) {
    for (int is_recursive = 0; is_recursive < 2; is_recursive++) {
        for (size_t i = 0; i < nonterminal->rules.count; i++) {
            const Production *rule = nonterminal->rules.items[i];
            if (is_left_recursive_rule(gathering->analysis, rule) == is_recursive) {
                gather_first(gathering, rule);
            }
        }
    }
}

static void gather_all_follow(Gathering *gathering, const Symbol *nonterminal) {
    const Grammar *grammar = gathering->analysis->grammar;
    if (nonterminal == grammar->start) {
        bitset_add(gathering->offered.terminals, grammar->end->index);
        gather(gathering, _("{0}, as it is the start symbol"), NULL, (SymbolList){0});
    }
    const FollowersList list = find_followers(gathering->arena, gathering->analysis, nonterminal);
    for (size_t i = 0; i < list.count; i++) {
        Followers followers = list.items[i];
        followers.can_end_rule &= followers.use.production->lhs != nonterminal;
        gather_follow(gathering, &followers);
    }
}

static Text reason_citing(Arena *arena, const Analysis *analysis, SetKind set,
                          const Symbol *nonterminal, Citation cite) {
    const Grammar *grammar = analysis->grammar;
    Gathering gathering = {.arena = arena,
                           .analysis = analysis,
                           .cite = cite,
                           .known = {terminal_set(arena, grammar), false},
                           .offered = {terminal_set(arena, grammar), false}};
    (set == SET_FIRST ? gather_all_first : gather_all_follow)(&gathering, nonterminal);
    if (gathering.parts.count == 0) {
        return empty_set_reason(arena, analysis, set, nonterminal);
    }
    if (gathering.has_more) {
        ARRAY_PUSH(arena, &gathering.parts, plain_text(arena, _("and so on")));
    }
    return SAY(arena, _("{0} gets {1}."), set_name(arena, set, nonterminal),
               text_join(arena, gathering.parts, "; "));
}

Text whole_set_reason(Arena *arena, const Analysis *analysis, SetKind set,
                      const Symbol *nonterminal) {
    const Text text = reason_citing(arena, analysis, set, nonterminal, short_rule);
    const bool fits = text_width(displayable_text(arena, text, (Spelling){0})) <= MOST_COLUMNS;
    return fits ? text : reason_citing(arena, analysis, set, nonterminal, rule_by_number);
}
