#include "tui/methods/lr/lr_screen.h"

#include "engine/methods/lr/trace.h"
#include "report/methods/lr/lr_report.h"
#include "tui/methods/lr/building.h"
#include "tui/views/views.h"

static const Production *added_rule(const Parser *parser) {
    return automaton_of(parser)->items.start_rule;
}

static bool rests_on_precedence(const Parser *parser) {
    const LrTable *table = parser->table;
    return table->resolved_count > 0;
}

static bool is_conflict_cell(const Parser *parser, Subject subject) {
    return subject.kind == SUBJECT_ACTION && is_lr_conflict(parser->table, subject_place(subject));
}

static Subject seek_conflict(const Parser *parser, Subject from, bool forward) {
    const LrTable *table = parser->table;
    size_t before = forward ? 0 : table->conflicts.count;
    if (from.kind == SUBJECT_ACTION) {
        before = lr_conflicts_before(table, subject_place(from)) +
                 (forward && is_conflict_cell(parser, from) ? 1 : 0);
    }
    const size_t index = forward ? before : before - 1;
    return index < table->conflicts.count ? action_subject(table->conflicts.items[index])
                                          : (Subject){0};
}

/* The weakest that leaves no conflict, as far as that is quick to tell. */
static const MethodScreen *stronger_method(const App *app) {
    for (size_t kind = automaton_of(shown_table(app))->kind + 1; kind < LR_KIND_COUNT; kind++) {
        const Parser *parser = quick_parser(app, LR_SCREENS[kind].report->method);
        if (parser != NULL && parser->fit == FIT_YES) {
            return &LR_SCREENS[kind];
        }
    }
    return NULL;
}

/* The first state that shifts the terminal. */
static Subject find_terminal(const Parser *parser, const Symbol *terminal) {
    const LrAutomaton *automaton = automaton_of(parser);
    if (!automaton->is_complete) {
        return (Subject){0};
    }
    for (size_t state = 0; state < automaton->states.count; state++) {
        if (bitset_has(automaton->states.items[state].shifts, terminal->index)) {
            return lr_cell_subject(state, terminal);
        }
    }
    return lr_cell_subject(terminal->is_end ? LR_ACCEPTING_STATE : 0, terminal);
}

static const View *const TABLE_VIEWS[] = {&RULES_VIEW,
                                          &SOURCE_VIEW,
                                          &SUMMARY_VIEW,
                                          &LR_STATE_VIEW,
                                          &SETS_VIEW,
                                          &PASSES_VIEW,
                                          &LR_KERNELS_VIEW,
                                          &LR_TABLE_VIEW,
                                          &PROBLEMS_VIEW,
                                          &LR_MAP_VIEW,
                                          &LR_BUILDING_VIEW,
                                          &LR_MERGING_VIEW,
                                          NULL};

static const LegendEntry LEGEND[] = {
    {"s5", ROLE_FROM_FIRST, MARK_NONE, N_("shift the token, and go to state 5")},
    {"r2", ROLE_FROM_FOLLOW, MARK_NONE, N_("reduce by rule 2")},
    {"3", ROLE_NONTERMINAL, MARK_NONE, N_("goto: after a reduction, go to state 3")},
    {"acc", ROLE_GOOD, MARK_NONE, N_("accept the input")},
    {"!s6/r5", ROLE_CONFLICT, MARK_NONE, N_("a conflict: two actions or more in one cell")},
    {"(r1)", ROLE_WARNING, MARK_NONE, N_("a conflict that precedence settled")},
    {"T → T • * F", ROLE_PLAIN, MARK_NONE, N_("an item: what is before the dot is on the stack")},
    {0}};

static const TableWording WORDING = {
    .legend = LEGEND,
    .no_problems = N_("No conflicts."),
    .no_problems_reason = N_("No cell holds two actions, so the state on top of the stack and the "
                             "next token always decide."),
    .recovery = N_("Recovery is on. After an error the parser pops to a state that can go on, by "
                   "an error rule if there is one, and skips tokens until one fits."),
};

static Text introduction(Arena *arena, const Parse *parse) {
    const LrAutomaton *automaton = automaton_of(parse->parser);
    return automaton->is_complete
               ? plain_text(arena, _("The stack starts with state 0. Space plays the parse, and n "
                                     "takes one step."))
               : plain_text(arena,
                            _("There is no table to parse with. Press m to choose a method."));
}

static Subject cell_of_step(const Parse *parse, size_t step) {
    const LrPlace place = lr_step_place(parse, step);
    if (!automaton_of(parse->parser)->is_complete) {
        return (Subject){0};
    }
    return place.terminal == NULL ? state_subject(place.state) : action_subject(place);
}

/* There is no leftmost derivation to follow: the parser finds the rightmost, backwards. */
static const View *const PARSE_VIEWS[] = {&TRACE_VIEW,        &TREE_VIEW,  &OUTLINE_VIEW,
                                          &COMPACT_TREE_VIEW, &INPUT_VIEW, &REDUCTIONS_VIEW,
                                          &RIGHTMOST_VIEW,    NULL};

#define LR_TABLE_SCREEN(kind)                                                                      \
    {                                                                                              \
        .owner = &LR_SCREENS[kind], .views = TABLE_VIEWS, .table_view = &LR_TABLE_VIEW,            \
        .problems_view = &PROBLEMS_VIEW, .wording = &WORDING, .has_states = true,                  \
        .width = lr_table_width, .height = lr_table_height, .added_rule = added_rule,              \
        .may_hide_ambiguity = rests_on_precedence, .is_linked = is_lr_linked,                      \
        .is_conflict = is_conflict_cell, .seek_conflict = seek_conflict,                           \
        .find_terminal = find_terminal, .watch_conflict = watch_lr_conflict,                       \
        .stronger_method = stronger_method, .lesson = LR_LESSONS[kind],                            \
        .lesson_introduction =                                                                     \
            N_("The answers are hidden. Each press uncovers one step: any sets that the method "   \
               "needs, then the states, the table and the parse."),                                \
        .hidden_cell_name = lr_hidden_cell_name                                                    \
    }

#define LR_SCREEN(kind)                                                                            \
    {                                                                                              \
        .report = &LR_REPORTS[kind], .table = &(const TableScreen)LR_TABLE_SCREEN(kind),           \
        .views = PARSE_VIEWS, .introduction = introduction, .phase_count = lr_phase_count,         \
        .stack = lr_stack_picture, .step_cell = cell_of_step, .ask_for_choice = ask_for_lr_action, \
        .asks_at_every_conflict = true                                                             \
    }

const MethodScreen LR_SCREENS[LR_KIND_COUNT] = {LR_SCREEN(LR_0), LR_SCREEN(LR_SLR),
                                                LR_SCREEN(LR_LALR), LR_SCREEN(LR_CANONICAL)};
