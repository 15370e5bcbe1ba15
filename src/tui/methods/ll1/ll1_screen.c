#include "tui/methods/ll1/ll1_screen.h"

#include "engine/methods/ll1/table_parser.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/methods/ll1/ll1_report.h"
#include "tui/methods/top_down/animation.h"
#include "tui/views/views.h"

/* Whether a rule of the subject's nonterminal has a part in it. */
static bool bears_on(const Analysis *analysis, const Production *rule, Subject subject) {
    if (subject.rule != NULL) {
        return rule == subject.rule;
    }
    if (subject.kind == SUBJECT_NULLABLE) {
        return all_nullable(analysis, rule->rhs);
    }
    if (subject.terminal == NULL) {
        return subject.kind == SUBJECT_FIRST;
    }
    const EntryOrigin origin = entry_origin(analysis, rule, subject.terminal);
    return subject.kind == SUBJECT_CELL
               ? origin != ENTRY_ABSENT
               : subject.kind == SUBJECT_FIRST && origin == ENTRY_FROM_FIRST;
}

/* Whether a rule that bears on the subject enters the terminal's column for this reason. */
static bool enters(const Analysis *analysis, Subject subject, const Symbol *terminal,
                   EntryOrigin origin) {
    if (terminal == NULL || (subject.terminal != NULL && subject.terminal != terminal)) {
        return false;
    }
    if (subject.rule != NULL) {
        return entry_origin(analysis, subject.rule, terminal) == origin;
    }
    const ProductionList rules = subject.nonterminal->rules;
    for (size_t i = 0; i < rules.count; i++) {
        if (entry_origin(analysis, rules.items[i], terminal) == origin) {
            return true;
        }
    }
    return false;
}

static bool feeds_cell(const Analysis *analysis, Subject subject, const Symbol *column) {
    const bool by_first = subject.kind != SUBJECT_FOLLOW && subject.kind != SUBJECT_NULLABLE;
    const bool by_follow = subject.kind != SUBJECT_FIRST;
    return (by_first && enters(analysis, subject, column, ENTRY_FROM_FIRST)) ||
           (by_follow && enters(analysis, subject, column, ENTRY_FROM_FOLLOW));
}

static bool rests_on_member(const Analysis *analysis, Subject subject, Subject member) {
    if (subject.kind != SUBJECT_CELL && subject.rule == NULL) {
        return false;
    }
    if (member.kind == SUBJECT_NULLABLE) {
        return subject.terminal == NULL
                   ? all_nullable(analysis, subject.rule->rhs)
                   : enters(analysis, subject, subject.terminal, ENTRY_FROM_FOLLOW);
    }
    return enters(analysis, subject, member.terminal,
                  member.kind == SUBJECT_FIRST ? ENTRY_FROM_FIRST : ENTRY_FROM_FOLLOW);
}

static bool is_linked(const Parser *parser, Subject subject, Subject item) {
    const Analysis *analysis = parser->analysis;
    if (subject.nonterminal != item.nonterminal) {
        return false;
    }
    switch (item.kind) {
    case SUBJECT_RULE:
        return bears_on(analysis, item.rule, subject);
    case SUBJECT_CELL:
        return feeds_cell(analysis, subject, item.terminal);
    case SUBJECT_LOOKAHEAD:
        return bears_on(analysis, item.rule, subject) &&
               (subject.terminal == NULL || subject.terminal == item.terminal);
    default:
        return rests_on_member(analysis, subject, item);
    }
}

static bool is_conflict_cell(const Parser *parser, Subject subject) {
    return subject.kind == SUBJECT_CELL && is_conflict(parser->analysis, subject_cell(subject));
}

static Subject seek_conflict(const Parser *parser, Subject from, bool forward) {
    Cell cell = from.kind == SUBJECT_CELL ? subject_cell(from) : (Cell){0};
    return (forward ? next_conflict : previous_conflict)(parser->table, &cell) ? cell_subject(cell)
                                                                               : (Subject){0};
}

/* The first cell of the terminal's column that holds a rule, or else its top one. */
static Subject first_entry(const Parser *parser, const Symbol *terminal) {
    const Analysis *analysis = parser->analysis;
    const ProductionList rules = analysis->grammar->productions;
    for (size_t i = 0; i < rules.count; i++) {
        if (entry_origin(analysis, rules.items[i], terminal) != ENTRY_ABSENT) {
            return cell_subject((Cell){rules.items[i]->lhs, terminal});
        }
    }
    return cell_subject((Cell){analysis->grammar->start, terminal});
}

static const LegendEntry LEGEND[] = {
    {"T E'", ROLE_FROM_FIRST, MARK_NONE, N_("a cell filled from FIRST of its rule")},
    {"ε", ROLE_FROM_FOLLOW, MARK_NONE,
     N_("a cell filled from FOLLOW, because its rule is nullable")},
    {"! 4 | 5", ROLE_CONFLICT, MARK_NONE, N_("a conflict: two rules or more in one cell")},
    {0}};

static const TableWording WORDING = {
    .legend = LEGEND,
    .no_problems = N_("No conflicts, no left recursion and no useless symbols."),
    .no_problems_reason = N_("In every row, the rules' lookahead sets have no member in common, so "
                             "one token always decides."),
    .recovery = N_("Recovery is on. After an error the parser pops at a synch cell, skips the "
                   "token elsewhere, and goes on."),
};

const TableScreen LL1_TABLE_SCREEN = {
    .owner = &LL1_SCREEN,
    .views = (const View *const[]){&RULES_VIEW, &SOURCE_VIEW, &SUMMARY_VIEW, &SETS_VIEW,
                                   &LOOKAHEAD_VIEW, &PASSES_VIEW, &LL1_TABLE_VIEW, &PROBLEMS_VIEW,
                                   &LL1_FILLING_VIEW, NULL},
    .table_view = &LL1_TABLE_VIEW,
    .problems_view = &PROBLEMS_VIEW,
    .wording = &WORDING,
    .width = ll1_table_width,
    .height = ll1_table_height,
    .shows_numbers = ll1_table_shows_numbers,
    .is_linked = is_linked,
    .is_conflict = is_conflict_cell,
    .seek_conflict = seek_conflict,
    .find_terminal = first_entry,
    .watch_conflict = watch_ll1_conflict,
    .lesson = LL1_LESSON,
    .lesson_introduction = N_("The sets and the table are hidden. Each press uncovers one step: "
                              "FIRST, then FOLLOW, then the table, and then the parse."),
    .hidden_cell_name = ll1_hidden_cell_name,
};

static Text introduction(Arena *arena, const Parse *parse) {
    const Grammar *grammar = parse->analysis->grammar;
    return SAY(arena,
               _("The stack starts as {0} over {1}. Space plays the parse, and n takes one step."),
               grammar->start, grammar->end);
}

static Subject cell_of_step(const Parse *parse, size_t step) {
    const Cell cell = step_cell(parse, top_down_step(parse, step));
    return cell.nonterminal == NULL ? (Subject){0} : cell_subject(cell);
}

const MethodScreen LL1_SCREEN = {
    .report = &LL1_REPORT,
    .table = &LL1_TABLE_SCREEN,
    .views = (const View *const[]){&TRACE_VIEW, &TREE_VIEW, &OUTLINE_VIEW, SENTENCE_VIEWS,
                                   &CODE_VIEW, NULL},
    .introduction = introduction,
    .phase_count = top_down_phase_count,
    .stack = top_down_stack_picture,
    .step_cell = cell_of_step,
    .ask_for_choice = ask_for_rule,
};
