#include "report/explain/why.h"

#include "engine/analyse/sets.h"
#include "report/analysis/set_text.h"
#include "report/explain/absence.h"
#include "report/explain/conflict_report.h"
#include "report/explain/entry.h"
#include "report/model/say.h"

enum { HEADING_LEVEL = 2, MOST_ITEMS = 200 };

static const ChainStyle IN_FULL = {.in_full = true};

static void add_brief(Document *document, const Analysis *analysis, Subject subject) {
    add_paragraph(document, brief_reason(document->arena, analysis, subject));
}

/* Tells whether the list has room for item `index`; if not, closes it with a count of the rest. */
static bool has_room(Document *document, size_t index, size_t count) {
    if (index == MOST_ITEMS && index < count) {
        const size_t rest = count - index;
        add_item(document, 0,
                 SAY(document->arena, PLURAL("… and {0} more.", "… and {0} more.", rest), rest));
    }
    return index < smaller(count, MOST_ITEMS);
}

static void add_rule_items(Document *document, const Analysis *analysis, ProductionList rules) {
    for (size_t i = 0; has_room(document, i, rules.count); i++) {
        const Subject subject = rule_subject(rules.items[i]);
        add_item(document, 0, brief_reason(document->arena, analysis, subject));
        link_last_block(document, subject);
    }
}

static void explain_rule(Document *document, const Analysis *analysis, const Production *rule) {
    Arena *arena = document->arena;
    add_heading(document, HEADING_LEVEL,
                SAY(arena, _("Rule {0}: {1}"), production_number(rule), short_rule(arena, rule)));
    add_brief(document, analysis, rule_subject(rule));
    const Bitset lookahead = terminal_set(arena, analysis->grammar);
    assign_lookahead(analysis, rule, lookahead);
    const SymbolList columns = grammar_terminals_in(arena, analysis->grammar, lookahead);
    for (size_t i = 0; has_room(document, i, columns.count); i++) {
        const Cell cell = {rule->lhs, columns.items[i]};
        const bool clashes = is_conflict(analysis, cell);
        const char *pattern = clashes
                                  ? _("The rule is in {0} because {1}. That cell is a conflict.")
                                  : _("The rule is in {0} because {1}.");
        add_item(document, 0,
                 SAY(arena, pattern, cell_name(arena, cell),
                     entry_reason(arena, analysis, rule, cell.terminal)));
        link_last_block(
            document,
            (Subject){.kind = SUBJECT_CELL, .nonterminal = rule->lhs, .terminal = cell.terminal});
    }
}

static void explain_empty_set(Document *document, const Analysis *analysis, SetKind set,
                              const Symbol *nonterminal) {
    Arena *arena = document->arena;
    add_heading(document, HEADING_LEVEL,
                SAY(arena, _("Why is {0} empty?"), set_name(arena, set, nonterminal)));
    add_paragraph(document, empty_set_reason(arena, analysis, set, nonterminal));
    if (set == SET_FIRST) {
        add_rule_items(document, analysis, nonterminal->rules);
        return;
    }
    for (size_t i = 0; has_room(document, i, nonterminal->uses.count); i++) {
        const Production *rule = nonterminal->uses.items[i].production;
        add_item(document, 0,
                 SAY(arena, _("{0} is used in {1}."), nonterminal, short_rule(arena, rule)));
        link_last_block(document, rule_subject(rule));
    }
}

static void add_member_heading(Document *document, Text member, Text set) {
    add_heading(document, HEADING_LEVEL,
                SAY(document->arena, _("Why is {0} in {1}?"), member, set));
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
    add_heading(document, HEADING_LEVEL, SAY(arena, _("Why can {0} not vanish?"), nonterminal));
    for (size_t i = 0; has_room(document, i, nonterminal->rules.count); i++) {
        const Production *rule = nonterminal->rules.items[i];
        const Symbol *solid = rule->rhs.items[nullable_prefix(analysis, rule->rhs)];
        add_item(
            document, 0,
            SAY(arena, _("{0} holds {1}, which cannot vanish."), short_rule(arena, rule), solid));
        link_last_block(document, solid->is_terminal
                                      ? rule_subject(rule)
                                      : (Subject){.kind = SUBJECT_NULLABLE, .nonterminal = solid});
    }
}

static void explain_lookahead(Document *document, const Analysis *analysis, Subject subject) {
    Arena *arena = document->arena;
    if (subject.terminal == NULL ||
        entry_origin(analysis, subject.rule, subject.terminal) == ENTRY_ABSENT) {
        explain_rule(document, analysis, subject.rule);
        return;
    }
    add_member_heading(document, prose_symbol(arena, subject.terminal),
                       lookahead_name(arena, subject.rule));
    add_brief(document, analysis, subject);
    add_entry_chain(document, analysis, subject.rule, subject.terminal, IN_FULL);
}

static void explain_cell(Document *document, const Analysis *analysis, Subject subject,
                         Budget *budget) {
    Arena *arena = document->arena;
    Cell cell = {subject.nonterminal, subject.terminal};
    const ProductionList rules = cell_rules(arena, analysis, cell);
    const Text name = cell_name(arena, cell);
    if (rules.count == 0) {
        add_heading(document, HEADING_LEVEL, SAY(arena, _("Why is {0} empty?"), name));
        add_brief(document, analysis, subject);
        add_paragraph(document, SAY(arena,
                                    _("No rule of {0} has {1} in its LOOKAHEAD, so a parser that "
                                      "comes here reports a syntax error."),
                                    cell.nonterminal, prose_symbol(arena, cell.terminal)));
        add_rule_items(document, analysis, cell.nonterminal->rules);
    } else if (rules.count == 1) {
        add_heading(document, HEADING_LEVEL,
                    SAY(arena, _("Why is {0} in {1}?"), short_rule(arena, rules.items[0]), name));
        add_brief(document, analysis, subject);
        add_entry_chain(document, analysis, rules.items[0], cell.terminal, IN_FULL);
    } else {
        add_heading(document, HEADING_LEVEL, SAY(arena, _("The conflict in {0}"), name));
        Account account = start_account(document, analysis, 1, budget);
        add_conflicts(&account, (CellList){&cell, 1, 0});
        finish_account(&account);
    }
}

void add_explanation(Document *document, const Analysis *analysis, Subject subject,
                     Budget *budget) {
    switch (subject.kind) {
    case SUBJECT_NONE:
        break;
    case SUBJECT_RULE:
        explain_rule(document, analysis, subject.rule);
        break;
    case SUBJECT_FIRST:
        explain_member(document, analysis, SET_FIRST, subject.nonterminal, subject.terminal);
        break;
    case SUBJECT_NULLABLE:
        explain_nullable(document, analysis, subject.nonterminal);
        break;
    case SUBJECT_FOLLOW:
        explain_member(document, analysis, SET_FOLLOW, subject.nonterminal, subject.terminal);
        break;
    case SUBJECT_LOOKAHEAD:
        explain_lookahead(document, analysis, subject);
        break;
    case SUBJECT_CELL:
        explain_cell(document, analysis, subject, budget);
        break;
    }
}
