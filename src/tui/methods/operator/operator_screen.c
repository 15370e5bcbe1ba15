#include "tui/methods/operator/operator_screen.h"

#include "report/methods/operator/operator_report.h"
#include "tui/methods/bottom_up/animation.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

static Members members_of_set(const Parser *parser, size_t column, const Symbol *nonterminal) {
    return operator_members(parser->table, (OperatorSetKind)column, nonterminal);
}

/* They mean nothing unless it is an operator grammar. */
static const SetColumns *own_sets(const Parser *parser) {
    static const SetColumns COLUMNS = {
        {"LEADING", "TRAILING"}, {SUBJECT_LEADING, SUBJECT_TRAILING}, members_of_set};
    const RelationTable *table = parser->table;
    return table->is_complete ? &COLUMNS : NULL;
}

/* S → A | B, with A → a and B → a, has no conflict. */
static bool may_hide_ambiguity(const Parser *parser) {
    (void)parser;
    return true;
}

/* A selection that has outlived an edit may name a row that is gone. */
static bool is_live_cell(const RelationTable *table, Subject subject) {
    return table->is_complete && subject.kind == SUBJECT_RELATION &&
           subject.state < table->grammar->terminals.count;
}

/* Whether a member of LEADING puts ⋖ into the cell, or one of TRAILING ⋗. */
static bool member_fills(const RelationTable *table, Subject member, TerminalPair pair) {
    const bool leads = member.kind == SUBJECT_LEADING;
    const Symbol *neighbour = leads ? pair.left : pair.right;
    if (member.terminal != (leads ? pair.right : pair.left)) {
        return false;
    }
    const OccurrenceList uses = member.nonterminal->uses;
    for (size_t i = 0; i < uses.count; i++) {
        const SymbolList rhs = uses.items[i].production->rhs;
        const size_t place = leads ? uses.items[i].position - 1 : uses.items[i].position + 1;
        if (place < rhs.count && rhs.items[place] == neighbour) {
            return true;
        }
    }
    return neighbour->is_end && member.nonterminal == table->grammar->start;
}

/* Whether a rule or a member of a set leads straight to a cell or to another member. */
static bool leads_to(const RelationTable *table, Subject source, Subject target) {
    if (is_live_cell(table, target)) {
        const TerminalPair pair = subject_pair(table, target);
        return source.kind == SUBJECT_RULE
                   ? rule_gives_relation(table, source.rule, pair)
                   : is_operator_set(source) && member_fills(table, source, pair);
    }
    if (source.kind != SUBJECT_RULE || !is_operator_set(target) || target.terminal == NULL ||
        source.nonterminal != target.nonterminal) {
        return false;
    }
    const OperatorSetKind kind = subject_set_kind(target);
    const RuleEnd end = rule_end(source.rule, kind);
    return end.terminal == target.terminal ||
           (end.nonterminal != NULL && end.nonterminal != target.nonterminal &&
            operator_set_has(table, kind, end.nonterminal, target.terminal));
}

static bool is_linked(const Parser *parser, Subject subject, Subject item) {
    const RelationTable *table = parser->table;
    return table->is_complete && (leads_to(table, subject, item) || leads_to(table, item, subject));
}

static bool is_conflict_cell(const Parser *parser, Subject subject) {
    const RelationTable *table = parser->table;
    return is_live_cell(table, subject) &&
           has_several_relations(relations_between(table, subject_pair(table, subject)));
}

static Subject seek_conflict(const Parser *parser, Subject from, bool forward) {
    const RelationTable *table = parser->table;
    size_t before = forward ? 0 : table->conflicts.count;
    if (is_live_cell(table, from)) {
        before = relation_conflicts_before(table, subject_pair(table, from)) +
                 (forward && is_conflict_cell(parser, from) ? 1 : 0);
    }
    const size_t index = forward ? before : before - 1;
    return index < table->conflicts.count ? relation_subject(table->conflicts.items[index])
                                          : (Subject){0};
}

static Subject find_terminal(const Parser *parser, const Symbol *terminal) {
    const RelationTable *table = parser->table;
    return table->is_complete ? relation_subject((TerminalPair){terminal, terminal}) : (Subject){0};
}

static void watch_conflict(App *app, Subject conflict) {
    const TerminalPair pair = subject_pair(shown_relations(app), conflict);
    Budget budget = app_budget(app);
    SymbolList sentence = {0};
    if (!find_conflict_sentence(app->scratch, shown_table(app), pair, &budget, &sentence)) {
        NOTIFY(app, _("None of the shortest sentences brings the parser as far as {0}."),
               pair_name(app->scratch, pair));
        return;
    }
    close_all_modes(app);
    play_to_conflict(app, sentence_as_input(app->scratch, app->analysis->grammar, sentence),
                     (ProductionList){0});
    show_view(app, &TRACE_VIEW);
}

static const LegendEntry LEGEND[] = {
    {"⋖", ROLE_FROM_FIRST, MARK_NONE, N_("shift: a new handle begins")},
    {"≐", ROLE_PLAIN, MARK_NONE, N_("shift: both are in the same handle")},
    {"⋗", ROLE_NOTE, MARK_NONE, N_("reduce: the handle has ended")},
    {"acc", ROLE_GOOD, MARK_NONE, N_("accept the input")},
    {"!⋖/⋗", ROLE_CONFLICT, MARK_NONE, N_("a conflict: two relations or more in one cell")},
    {"(⋗)", ROLE_WARNING, MARK_NONE, N_("a conflict that precedence settled")},
    {0}};

static const TableWording WORDING = {
    .legend = LEGEND,
    .no_problems = N_("No conflicts."),
    .no_problems_reason = N_("No cell holds two relations, so the top terminal of the stack and "
                             "the next token always decide."),
};

static const TableScreen RELATIONS_SCREEN = {
    .owner = &OPERATOR_SCREEN,
    .views = (const View *const[]){&RULES_VIEW, &SOURCE_VIEW, &SUMMARY_VIEW, &SETS_VIEW,
                                   &RELATIONS_VIEW, &PROBLEMS_VIEW, NULL},
    .table_view = &RELATIONS_VIEW,
    .problems_view = &PROBLEMS_VIEW,
    .wording = &WORDING,
    .own_sets = own_sets,
    .width = relations_width,
    .height = relations_height,
    .may_hide_ambiguity = may_hide_ambiguity,
    .is_linked = is_linked,
    .is_conflict = is_conflict_cell,
    .seek_conflict = seek_conflict,
    .find_terminal = find_terminal,
    .watch_conflict = watch_conflict,
    .lesson = OPERATOR_LESSON,
    .lesson_introduction = N_("The sets and the table are hidden. Each press uncovers one step: "
                              "LEADING, TRAILING, the relations rule by rule, and then the parse."),
    .hidden_cell_name = hidden_relation_name,
};

static Text introduction(Arena *arena, const Parse *parse) {
    const RelationTable *table = parse->parser->table;
    return plain_text(arena,
                      table->is_complete
                          ? _("The stack starts with $. Space plays the parse, and n takes one "
                              "step.")
                          : _("There is no table to parse with. Press m to choose a method."));
}

static StackMove move_of_step(const Parse *parse, size_t index) {
    const OperatorStep *step = operator_step(parse, index);
    const size_t to_terminal = step->stack->entry.symbol->is_terminal ? 1 : 2;
    return (StackMove){.before = step->stack,
                       .consulted_count =
                           step->kind == OPERATOR_NO_RULE ? handle_length(step) : to_terminal,
                       .shifted = step->kind == OPERATOR_SHIFT ? step->after->entry.symbol : NULL,
                       .reduces = step->kind == OPERATOR_REDUCE,
                       .popped_count = handle_length(step),
                       .pushes = step->after != NULL};
}

static size_t phase_count(const Parse *parse, size_t step) {
    return move_phase_count(move_of_step(parse, step));
}

static StackPicture stack_picture(const App *app) {
    return moving_stack(app, move_of_step);
}

static Subject cell_of_step(const Parse *parse, size_t index) {
    const OperatorStep *step = operator_step(parse, index);
    const TerminalPair pair = compared_terminals(parse, step);
    return step->kind == OPERATOR_STOP || pair.right == NULL ? (Subject){0}
                                                             : relation_subject(pair);
}

const MethodScreen OPERATOR_SCREEN = {
    .report = &OPERATOR_REPORT,
    .table = &RELATIONS_SCREEN,
    .views = (const View *const[]){&TRACE_VIEW, &TREE_VIEW, &OUTLINE_VIEW, &COMPACT_TREE_VIEW,
                                   &INPUT_VIEW, &REDUCTIONS_VIEW, &RIGHTMOST_VIEW, NULL},
    .introduction = introduction,
    .phase_count = phase_count,
    .stack = stack_picture,
    .step_cell = cell_of_step,
};
