/* The grammar's problems, each with all the conflicts that it causes. */
#include "tui/draw/flow.h"
#include "tui/views/views.h"

typedef struct {
    RowList rows;
    const TableReport *report;
    Problems problems;
} Conflicts;

static void prepare(App *app, void *state, Arena *arena) {
    Conflicts *conflicts = state;
    conflicts->report = table_report(app)->table;
    conflicts->problems = conflicts->report->find_problems(arena, shown_table(app));
    conflicts->rows.count = conflicts->problems.count;
}

static ProblemSummary summary_of(Arena *arena, const Conflicts *conflicts, size_t index) {
    return conflicts->report->summarise_problem(arena, conflicts->problems, index);
}

static FlowRow row_of(Arena *arena, const void *context, size_t index) {
    const Scene *scene = context;
    const Conflicts *conflicts = view_state(scene->app, &PROBLEMS_VIEW);
    const ProblemSummary problem = summary_of(arena, conflicts, index);
    const bool is_current = index == conflicts->rows.cursor && scene->app->focus == PANE_TABLE;
    FlowRow row = {0};
    flow_add(arena, &row, 0,
             problem.is_warning ? text_of(arena, ROLE_WARNING, "!")
                                : text_of(arena, ROLE_ERROR, "✗"));
    ARRAY_PUSH(arena, &row,
               (FlowItem){problem.line, 1, is_current ? LIGHT_CURRENT : LIGHT_NONE, 0, false});
    return row;
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    Conflicts *conflicts = state;
    if (conflicts->problems.count == 0) {
        const char *message = _("No conflicts, no left recursion and no useless symbols.");
        draw_wrapped(area_right_of(area, 1), text_of(scene->arena, ROLE_GOOD, message));
    }
    const Flow flow = {.row_count = conflicts->problems.count,
                       .widths = {1, minus(area.width, 3)},
                       .gaps = {1},
                       .row = row_of,
                       .context = scene,
                       .cursor = {conflicts->rows.cursor, 0},
                       .marks_cursor = true,
                       .on_click = click_on_row};
    conflicts->rows.page = area.height;
    return draw_flow(area, &flow, &conflicts->rows.scroll);
}

static Text status(const Scene *scene, const void *state) {
    const Conflicts *conflicts = state;
    const size_t count = conflicts->problems.count;
    return count == 0 ? (Text){0}
                      : SAY(scene->arena, PLURAL("{0} cause", "{0} causes", count), count);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const Conflicts *conflicts = state;
    if (conflicts->problems.count == 0) {
        return plain_note(arena, _("In every row, the rules' lookahead sets have no "
                                   "member in common, so one token always decides."));
    }
    return explained(arena, app, summary_of(arena, conflicts, conflicts->rows.cursor).subject);
}

static void explain(App *app, void *state, Document *document, Budget *budget) {
    (void)app;
    const Conflicts *conflicts = state;
    conflicts->report->add_problems(document, conflicts->problems, conflicts->rows.cursor,
                                    smaller(conflicts->problems.count, 1),
                                    (ProblemStyle){.level = 2}, budget);
}

static void aim(const App *app, void *state, const Spotlight *on) {
    Conflicts *conflicts = state;
    if (is_conflict_subject(app, on->subject)) {
        conflicts->rows.cursor = conflicts->report->problem_of(conflicts->problems, on->subject);
    }
}

const View PROBLEMS_VIEW = {
    .name = N_("Conflicts"),
    .pane = PANE_TABLE,
    .hints = (const Hint[]){{N_("why"), ACTION_ENTER, 0}, {0}},
    .state_size = sizeof(Conflicts),
    .prepare = prepare,
    .draw = draw,
    .status = status,
    .act = act_on_rows,
    .spotlight = spotlight,
    .explain = explain,
    .aim = aim,
};
