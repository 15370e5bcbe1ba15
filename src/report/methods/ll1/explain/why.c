#include "report/methods/ll1/explain/explanations.h"

#include "report/analysis/set_text.h"
#include "report/explain/set_reasons.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/methods/ll1/explain/problem_writer.h"
#include "report/model/say.h"

enum { HEADING_LEVEL = 2 };

static const ChainStyle IN_FULL = {.in_full = true};

static Text empty_cell_reason(Arena *arena, const Analysis *analysis, Cell cell) {
    const bool can_vanish = is_nullable(analysis, cell.nonterminal);
    const char *pattern = NULL;
    if (cell.terminal->is_end) {
        pattern = can_vanish ? _("{0} is empty: {1} is nullable, but never comes at the end of the "
                                 "input, as {2} ∉ FOLLOW({1}).")
                             : _("{0} is empty: at the end of the input {1} would have to derive "
                                 "ε, and it is not nullable.");
    } else {
        pattern = can_vanish ? _("{0} is empty: {2} ∉ FIRST({1}), and although {1} is nullable, "
                                 "{2} ∉ FOLLOW({1}).")
                             : _("{0} is empty: {2} ∉ FIRST({1}), and {1} is not nullable.");
    }
    return SAY(arena, pattern, cell_name(arena, cell), cell.nonterminal,
               prose_symbol(arena, cell.terminal));
}

static Text lookahead_brief(Arena *arena, const Analysis *analysis, Subject subject) {
    const Production *rule = subject.rule;
    if (subject.terminal == NULL ||
        entry_origin(analysis, rule, subject.terminal) == ENTRY_ABSENT) {
        return set_reason(arena, analysis, rule_subject(rule));
    }
    return SAY(arena, _("The lookahead {0} selects {1} because {2}."),
               prose_symbol(arena, subject.terminal), short_rule(arena, rule),
               entry_reason(arena, analysis, rule, subject.terminal));
}

static Text cell_brief(Arena *arena, const Analysis *analysis, Subject subject) {
    const Cell cell = subject_cell(subject);
    if (is_conflict(analysis, cell)) {
        return conflict_brief(arena, analysis, cell);
    }
    const ProductionList rules = cell_rules(arena, analysis, cell);
    if (rules.count == 0) {
        return empty_cell_reason(arena, analysis, cell);
    }
    return SAY(arena, _("{0} holds {1} because {2}."), cell_name(arena, cell),
               short_rule(arena, rules.items[0]),
               entry_reason(arena, analysis, rules.items[0], cell.terminal));
}

Text brief_reason(Arena *arena, const Analysis *analysis, Subject subject) {
    switch (subject.kind) {
    case SUBJECT_NONE:
        return (Text){0};
    case SUBJECT_LOOKAHEAD:
        return lookahead_brief(arena, analysis, subject);
    case SUBJECT_CELL:
        return cell_brief(arena, analysis, subject);
    default:
        return set_reason(arena, analysis, subject);
    }
}

static void add_brief(Document *document, const Analysis *analysis, Subject subject) {
    add_paragraph(document, brief_reason(document->arena, analysis, subject));
}

static void explain_rule(Document *document, const Analysis *analysis, const Production *rule) {
    Arena *arena = document->arena;
    SAY_HEADING(document, HEADING_LEVEL, _("Rule {0}: {1}"), production_number(rule),
                short_rule(arena, rule));
    add_brief(document, analysis, rule_subject(rule));
    const Bitset lookahead = terminal_set(arena, analysis->grammar);
    assign_lookahead(analysis, rule, lookahead);
    const SymbolList columns = grammar_terminals_in(arena, analysis->grammar, lookahead);
    for (size_t i = 0; list_has_room(document, i, columns.count); i++) {
        const Cell cell = {rule->lhs, columns.items[i]};
        const bool clashes = is_conflict(analysis, cell);
        const char *pattern = clashes
                                  ? _("The rule is in {0} because {1}. That cell is a conflict.")
                                  : _("The rule is in {0} because {1}.");
        SAY_ITEM(document, 0, pattern, cell_name(arena, cell),
                 entry_reason(arena, analysis, rule, cell.terminal));
        link_last_block(document, cell_subject(cell));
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

static void explain_cell(Document *document, const Ll1Table *table, Subject subject,
                         Budget *budget) {
    Arena *arena = document->arena;
    Cell cell = subject_cell(subject);
    const ProductionList rules = cell_rules(arena, table->analysis, cell);
    const Text name = cell_name(arena, cell);
    if (rules.count == 0) {
        SAY_HEADING(document, HEADING_LEVEL, _("Why is {0} empty?"), name);
        add_brief(document, table->analysis, subject);
        SAY_PARAGRAPH(document,
                      _("No rule of {0} has {1} in its LOOKAHEAD, so a parser that "
                        "comes here reports a syntax error."),
                      cell.nonterminal, prose_symbol(arena, cell.terminal));
        add_rule_items(document, table->analysis, cell.nonterminal->rules);
    } else if (rules.count == 1) {
        SAY_HEADING(document, HEADING_LEVEL, _("Why is {0} in {1}?"),
                    short_rule(arena, rules.items[0]), name);
        add_brief(document, table->analysis, subject);
        add_entry_chain(document, table->analysis, rules.items[0], cell.terminal, IN_FULL);
    } else {
        SAY_HEADING(document, HEADING_LEVEL, _("The conflict in {0}"), name);
        ProblemWriter writer = start_problem_writer(document, table, 1, budget);
        add_ll1_conflicts(&writer, (CellList){&cell, 1, 0}, 1);
        finish_problem_writer(&writer);
    }
}

void add_explanation(Document *document, const Parser *parser, Subject subject, Budget *budget) {
    const Ll1Table *table = parser->table;
    switch (subject.kind) {
    case SUBJECT_NONE:
        break;
    case SUBJECT_RULE:
        explain_rule(document, table->analysis, subject.rule);
        break;
    case SUBJECT_LOOKAHEAD:
        explain_lookahead(document, table->analysis, subject);
        break;
    case SUBJECT_CELL:
        explain_cell(document, table, subject, budget);
        break;
    default:
        add_set_explanation(document, table->analysis, subject);
    }
}
