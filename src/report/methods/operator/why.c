#include "report/methods/operator/why.h"

#include "report/analysis/set_text.h"
#include "report/explain/set_reasons.h"
#include "report/model/say.h"

enum { HEADING_LEVEL = 2, MOST_PARTS = 6, MOST_SOURCES_WITH_CHAIN = 3 };

Text offence_text(Arena *arena, const Production *rule) {
    if (rule->rhs.count == 0) {
        return SAY(arena, _("{0} is an ε-rule"), rule);
    }
    const Symbol *const *pair = rule->rhs.items + adjacent_nonterminals(rule);
    return SAY(arena, _("{0} has the nonterminals {1} and {2} side by side"),
               short_rule(arena, rule), pair[0], pair[1]);
}

void add_offence_advice(Document *document, const Production *rule, bool with_definition) {
    if (with_definition) {
        add_plain_paragraph(document,
                            _("The parser finds a handle by comparing terminals, so it needs "
                              "an operator grammar: one with no ε-rule, and with a terminal "
                              "between any two nonterminals."));
    }
    if (rule->rhs.count == 0) {
        SAY_LABELLED(document, _("Fix."),
                     _("Remove this rule, and write each rule that uses {0} both with it and "
                       "without it."),
                     rule->lhs);
        return;
    }
    const Symbol *const *pair = rule->rhs.items + adjacent_nonterminals(rule);
    SAY_LABELLED(document, _("Fix."),
                 _("Write out the rules of {0} or of {1} in its place, until a terminal stands "
                   "between them."),
                 pair[0], pair[1]);
}

static Text membership(Arena *arena, OperatorSetKind kind, const Symbol *nonterminal,
                       const Symbol *terminal) {
    return SAY(arena, "{0} ∈ {1}", set_member(arena, terminal),
               operator_set_name(arena, kind, nonterminal));
}

/* One rule of a member's chain. */
static Text link_text(Arena *arena, OperatorSetKind kind, const Production *rule,
                      const Symbol *terminal) {
    const RuleEnd end = rule_end(rule, kind);
    const Text fact = membership(arena, kind, rule->lhs, terminal);
    if (end.terminal == terminal) {
        return SAY(arena,
                   kind == LEADING ? _("{0}: it is the first terminal of {1}.")
                                   : _("{0}: it is the last terminal of {1}."),
                   fact, short_rule(arena, rule));
    }
    return SAY(arena,
               kind == LEADING ? _("{0}: {1} begins with {2}, and {3}.")
                               : _("{0}: {1} ends with {2}, and {3}."),
               fact, short_rule(arena, rule), end.nonterminal,
               membership(arena, kind, end.nonterminal, terminal));
}

static void add_member_chain(Document *document, Subject member, size_t level) {
    const OperatorSetKind kind = subject_set_kind(member);
    const ProductionList chain =
        member_chain(document->arena, kind, member.nonterminal, member.terminal);
    for (size_t i = 0; i < chain.count && list_has_room(document, i, chain.count); i++) {
        add_item(document, level,
                 link_text(document->arena, kind, chain.items[i], member.terminal));
        link_last_block(document, operator_set_subject(kind, chain.items[i]->lhs, member.terminal));
    }
}

static Text series_of_some(Arena *arena, TextList parts) {
    if (parts.count > MOST_PARTS) {
        parts.items[MOST_PARTS - 1] = SAY(arena, _("{0} more"), parts.count - MOST_PARTS + 1);
        parts.count = MOST_PARTS;
    }
    return say_all_of(arena, parts);
}

Text whole_operator_set_reason(Arena *arena, const RelationTable *table, OperatorSetKind kind,
                               const Symbol *nonterminal) {
    TextList parts = {0};
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        const RuleEnd end = rule_end(rule, kind);
        TextList given = {0};
        if (end.terminal != NULL) {
            ARRAY_PUSH(arena, &given, set_member(arena, end.terminal));
        }
        if (end.nonterminal != NULL && end.nonterminal != nonterminal) {
            ARRAY_PUSH(arena, &given, operator_set_name(arena, kind, end.nonterminal));
        }
        if (given.count > 0) {
            ARRAY_PUSH(
                arena, &parts,
                SAY(arena, _("{0} gives {1}"), short_rule(arena, rule), say_all_of(arena, given)));
        }
    }
    const Members members = operator_members(table, kind, nonterminal);
    const Text name = operator_set_name(arena, kind, nonterminal);
    return bitset_is_empty(members.terminals)
               ? SAY(arena, _("{0} is empty: {1} derives no terminal."), name, nonterminal)
               : SAY(arena, "{0} = {1}: {2}.", name, braced_members(arena, table->grammar, members),
                     series_of_some(arena, parts));
}

static Text member_reason(Arena *arena, const RelationTable *table, Subject member) {
    const OperatorSetKind kind = subject_set_kind(member);
    if (member.terminal == NULL) {
        return whole_operator_set_reason(arena, table, kind, member.nonterminal);
    }
    const ProductionList chain = member_chain(arena, kind, member.nonterminal, member.terminal);
    return link_text(arena, kind, chain.items[0], member.terminal);
}

static Text side_text(Arena *arena, OperatorSetKind kind, const Symbol *symbol) {
    return symbol->is_terminal ? set_member(arena, symbol) : operator_set_name(arena, kind, symbol);
}

static Text neighbours_text(Arena *arena, const Symbol *left, const Symbol *right) {
    const Relation relation = !left->is_terminal   ? RELATION_TAKES
                              : right->is_terminal ? RELATION_EQUALS
                                                   : RELATION_YIELDS;
    return SAY(arena, "{0} {1} {2}", side_text(arena, TRAILING, left),
               relation_sign(arena, relation), side_text(arena, LEADING, right));
}

Text rule_relations_text(Arena *arena, const Grammar *grammar, const Production *rule) {
    const Symbol *whole[] = {grammar->end, grammar->start, grammar->end};
    const SymbolList symbols = rule != NULL ? rule->rhs : (SymbolList){whole, COUNT_OF(whole), 0};
    TextList parts = {0};
    for (size_t i = 1; i < symbols.count; i++) {
        ARRAY_PUSH(arena, &parts, neighbours_text(arena, symbols.items[i - 1], symbols.items[i]));
        if (rule != NULL && i > 1 && !symbols.items[i - 1]->is_terminal) {
            ARRAY_PUSH(arena, &parts,
                       neighbours_text(arena, symbols.items[i - 2], symbols.items[i]));
        }
    }
    const Text name = source_name(arena, grammar, rule);
    return parts.count == 0
               ? SAY(arena, _("{0} has no neighbouring symbols, so it gives no relation."), name)
               : SAY(arena, _("{0} gives {1}."), name, series_of_some(arena, parts));
}

/* The member of LEADING or TRAILING that ⋖ or ⋗ rests on. */
static Subject member_behind(TerminalPair pair, Relation relation, RelationSource source) {
    return relation == RELATION_YIELDS
               ? operator_set_subject(LEADING, source.symbols.items[1], pair.right)
               : operator_set_subject(TRAILING, source.symbols.items[0], pair.left);
}

static Text source_text(Arena *arena, const RelationTable *table, TerminalPair pair,
                        Relation relation, RelationSource source) {
    const Text fact = relation_text(arena, pair, relation);
    const Text rule = source_name(arena, table->grammar, source.rule);
    if (relation == RELATION_EQUALS) {
        return SAY(arena,
                   source.symbols.count == 2
                       ? _("{0}: they are neighbours in {1}.")
                       : _("{0}: only a nonterminal stands between them in {1}."),
                   fact, rule);
    }
    const Subject member = member_behind(pair, relation, source);
    return SAY(arena, _("{0}: {1} stands before {2} in {3}, and {4}."), fact,
               prose_symbol(arena, source.symbols.items[0]),
               prose_symbol(arena, source.symbols.items[1]), rule,
               membership(arena, subject_set_kind(member), member.nonterminal, member.terminal));
}

/* Of a cell in which precedence has overruled a relation. */
static Text precedence_reason(Arena *arena, const RelationTable *table, TerminalPair pair) {
    const size_t left = table->levels[pair.left->index];
    const size_t right = table->levels[pair.right->index];
    const RelationSet kept = relations_between(table, pair);
    const char *pattern = _("The rules give {0}, but {1} is declared to bind tighter than {2}, "
                            "which leaves {3}.");
    if (left == right && kept == 0) {
        pattern = _("The rules give {0}, but %nonassoc makes it an error for {2} to follow {1}.");
    } else if (left == right) {
        pattern =
            has_relation(kept, RELATION_TAKES)
                ? _("The rules give {0}, but %left groups from the left, which leaves {3}.")
                : _("The rules give {0}, but %right groups from the right, which leaves {3}.");
    }
    return SAY(arena, pattern, signs_series(arena, derived_relations(table, pair)),
               prose_symbol(arena, left >= right ? pair.left : pair.right),
               prose_symbol(arena, left >= right ? pair.right : pair.left),
               signs_series(arena, kept));
}

Text pair_reason(Arena *arena, const RelationTable *table, TerminalPair pair) {
    const RelationSet set = relations_between(table, pair);
    if (is_accepting_pair(pair)) {
        return plain_text(arena, _("At $ and $ the input has ended, and the parser accepts if a "
                                   "nonterminal is on the stack."));
    }
    if (set != derived_relations(table, pair) && !has_several_relations(set)) {
        return precedence_reason(arena, table, pair);
    }
    if (set == 0) {
        return SAY(arena,
                   _("No relation: the rules never put {1} next after {0}, even past a "
                     "nonterminal."),
                   prose_symbol(arena, pair.left), prose_symbol(arena, pair.right));
    }
    TextList parts = {0};
    for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
        if (!has_relation(set, relation)) {
            continue;
        }
        const RelationSource first = relation_sources(arena, table, pair, relation).items[0];
        if (!has_several_relations(set)) {
            return source_text(arena, table, pair, relation, first);
        }
        ARRAY_PUSH(arena, &parts,
                   SAY(arena, _("{0} by {1}"), relation_text(arena, pair, relation),
                       source_name(arena, table->grammar, first.rule)));
    }
    return SAY(arena, _("A conflict: {0}."), text_join(arena, parts, "; "));
}

void add_relation_reasons(Document *document, const RelationTable *table, TerminalPair pair) {
    Arena *arena = document->arena;
    for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
        const RelationSourceList sources = relation_sources(arena, table, pair, relation);
        for (size_t i = 0; i < sources.count && list_has_room(document, i, sources.count); i++) {
            add_item(document, 0, source_text(arena, table, pair, relation, sources.items[i]));
            if (relation != RELATION_EQUALS && i < MOST_SOURCES_WITH_CHAIN) {
                add_member_chain(document, member_behind(pair, relation, sources.items[i]), 1);
            }
        }
    }
}

void add_conflict_advice(Document *document, const Parser *parser, TerminalPair pair,
                         Budget *budget) {
    Arena *arena = document->arena;
    SymbolList sentence = {0};
    if (find_conflict_sentence(arena, parser, pair, budget, &sentence)) {
        SAY_LABELLED(document, _("Example."), _("On “{0}” the parser stops at {1}."),
                     short_tokens(arena, sentence), pair_name(arena, pair));
    }
    const RelationSet set = relations_between(parser->table, pair);
    if (has_relation(set, RELATION_TAKES)) {
        add_labelled(
            document, _("Fix."),
            plain_text(arena,
                       _("The parser cannot tell whether to shift or to reduce. Declare "
                         "these terminals with %left or %right, loosest first, or give each "
                         "level a nonterminal of its own. A terminal with two roles, such as "
                         "a unary and binary minus, needs two tokens.")));
    }
    if (has_relation(set, RELATION_YIELDS) && has_relation(set, RELATION_EQUALS)) {
        SAY_LABELLED(document, _("Fix."),
                     _("Both ⋖ and ≐ shift, but the parser cannot tell whether {1} begins a new "
                       "handle or goes on with that of {0}. Precedence does not settle this: "
                       "change the rules, or use an LR method."),
                     prose_symbol(arena, pair.left), prose_symbol(arena, pair.right));
    }
}

static Text rule_reason(Arena *arena, const Grammar *grammar, const Production *rule) {
    return !is_operator_rule(rule)
               ? SAY(arena, _("This is not an operator grammar: {0}."), offence_text(arena, rule))
               : rule_relations_text(arena, grammar, rule);
}

Text missing_table_text(Arena *arena, const Parser *parser) {
    const RelationTable *table = parser->table;
    return parser->is_refused
               ? rule_reason(arena, table->grammar, table->offending_rules.items[0])
               : SAY(arena,
                     _("The table for {0} terminals was not finished within the work limit."),
                     table->grammar->terminals.count);
}

Text operator_brief_reason(Arena *arena, const Parser *parser, Subject subject) {
    const RelationTable *table = parser->table;
    switch (subject.kind) {
    case SUBJECT_NONE:
        return (Text){0};
    case SUBJECT_RULE:
        return rule_reason(arena, table->grammar, subject.rule);
    case SUBJECT_LEADING:
    case SUBJECT_TRAILING:
        return member_reason(arena, table, subject);
    case SUBJECT_RELATION:
        return pair_reason(arena, table, subject_pair(table, subject));
    default:
        return set_reason(arena, parser->analysis, subject);
    }
}

static void explain_member(Document *document, const RelationTable *table, Subject member) {
    Arena *arena = document->arena;
    const OperatorSetKind kind = subject_set_kind(member);
    const Text name = operator_set_name(arena, kind, member.nonterminal);
    if (member.terminal == NULL) {
        add_heading(document, HEADING_LEVEL, name);
        add_paragraph(document, member_reason(arena, table, member));
    } else {
        add_member_heading(document, set_member(arena, member.terminal), name);
        add_member_chain(document, member, 0);
    }
    SAY_PARAGRAPH(document,
                  kind == LEADING ? _("{0} holds the terminals that can come first in what {1} "
                                      "derives, past at most one nonterminal.")
                                  : _("{0} holds the terminals that can come last in what {1} "
                                      "derives, before at most one nonterminal."),
                  name, member.nonterminal);
}

static void explain_pair(Document *document, const Parser *parser, TerminalPair pair,
                         Budget *budget) {
    static const char *const MEANINGS[RELATION_COUNT] = {
        N_("With {0} as the top terminal and {1} next, the parser shifts, and a new handle "
           "begins."),
        N_("With {0} as the top terminal and {1} next, the parser shifts: both are in one handle."),
        N_("With {0} as the top terminal and {1} next, the handle has ended: the parser reduces.")};
    Arena *arena = document->arena;
    const RelationTable *table = parser->table;
    const RelationSet set = relations_between(table, pair);
    SAY_HEADING(document, HEADING_LEVEL,
                has_several_relations(set) ? _("The conflict in {0}") : _("The cell {0}"),
                pair_name(arena, pair));
    add_relation_reasons(document, table, pair);
    if (has_several_relations(set)) {
        add_conflict_advice(document, parser, pair, budget);
    } else if (set == 0 || set != derived_relations(table, pair)) {
        add_paragraph(document, pair_reason(arena, table, pair));
    }
    for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
        if (set == only_relation(relation)) {
            SAY_PARAGRAPH(document, _(MEANINGS[relation]), prose_symbol(arena, pair.left),
                          prose_symbol(arena, pair.right));
        }
    }
}

void add_operator_explanation(Document *document, const Parser *parser, Subject subject,
                              Budget *budget) {
    if (subject.kind == SUBJECT_RELATION) {
        explain_pair(document, parser, subject_pair(parser->table, subject), budget);
    } else if (is_operator_set(subject)) {
        explain_member(document, parser->table, subject);
    } else if (subject.kind == SUBJECT_RULE) {
        SAY_HEADING(document, HEADING_LEVEL, _("Rule {0}: {1}"), production_number(subject.rule),
                    short_rule(document->arena, subject.rule));
        add_paragraph(document, operator_brief_reason(document->arena, parser, subject));
        if (!is_operator_rule(subject.rule)) {
            add_offence_advice(document, subject.rule, true);
        }
    } else if (subject.kind != SUBJECT_NONE) {
        add_set_explanation(document, parser->analysis, subject);
    }
}

Text operator_set_hint(Arena *arena, const RelationTable *table, OperatorSetKind kind,
                       const Symbol *nonterminal, Members answer) {
    const Grammar *grammar = table->grammar;
    const Members right = operator_members(table, kind, nonterminal);
    const size_t extra = bitset_next(members_without(arena, grammar, answer, right).terminals, 0);
    const size_t missing = bitset_next(members_without(arena, grammar, right, answer).terminals, 0);
    if (answer.has_epsilon) {
        return plain_text(arena, _("These sets hold only terminals, never ε."));
    }
    if (extra != NONE) {
        return SAY(arena,
                   kind == LEADING ? _("{0} is never the first terminal of what {1} derives.")
                                   : _("{0} is never the last terminal of what {1} derives."),
                   prose_symbol(arena, grammar->terminals.items[extra]), nonterminal);
    }
    if (missing == NONE) {
        return (Text){0};
    }
    const ProductionList chain =
        member_chain(arena, kind, nonterminal, grammar->terminals.items[missing]);
    return SAY(arena, _("A member is missing: look again at {0}."),
               short_rule(arena, chain.items[0]));
}

Text relation_hint(Arena *arena, const RelationTable *table, TerminalPair pair,
                   RelationSet answer) {
    static const char *const NEEDS[RELATION_COUNT] = {
        N_("⋖ would need {0} before a nonterminal that has {1} in its LEADING."),
        N_("≐ would need {0} and then {1} in one rule, with at most a nonterminal between."),
        N_("⋗ would need {1} after a nonterminal that has {0} in its TRAILING.")};
    const RelationSet right = relations_between(table, pair);
    const RelationSet derived = derived_relations(table, pair);
    for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
        if (has_relation(answer & ~derived, relation)) {
            return SAY(arena, _(NEEDS[relation]), prose_symbol(arena, pair.left),
                       prose_symbol(arena, pair.right));
        }
    }
    if (answer != right && right != derived) {
        return plain_text(arena, _("The declared precedence decides this cell."));
    }
    for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
        if (has_relation(right & ~answer, relation)) {
            const RelationSource first = relation_sources(arena, table, pair, relation).items[0];
            return SAY(arena, _("A relation is missing: look again at {0}."),
                       source_name(arena, table->grammar, first.rule));
        }
    }
    return (Text){0};
}
