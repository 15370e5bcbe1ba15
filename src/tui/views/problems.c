/* The grammar's problems, each with all the conflicts that it causes. */
#include "tui/draw/flow.h"
#include "tui/views/pieces.h"
#include "tui/views/views.h"

typedef struct {
    const TableReport *report;
    Problems problems;
    size_t cursor;
    size_t scroll;
    size_t page;
} Conflicts;

typedef struct {
    const Scene *scene;
    const Conflicts *conflicts;
} ConflictsDrawing;

static void prepare(App *app, void *state, Arena *arena) {
    Conflicts *conflicts = state;
    conflicts->report = table_report(app)->table;
    conflicts->problems = conflicts->report->find_problems(arena, shown_table(app));
}

static ProblemSummary summary_of(Arena *arena, const Conflicts *conflicts, size_t index) {
    return conflicts->report->summarise_problem(arena, conflicts->problems, index);
}

static FlowRow row_of(Arena *arena, const void *context, size_t index) {
    const ConflictsDrawing *drawing = context;
    const ProblemSummary problem = summary_of(arena, drawing->conflicts, index);
    const bool is_current =
        index == drawing->conflicts->cursor && drawing->scene->app->focus == PANE_TABLE;
    FlowRow row = {0};
    flow_add(arena, &row, 0,
             problem.is_warning ? text_of(arena, ROLE_WARNING, "!")
                                : text_of(arena, ROLE_ERROR, "✗"));
    ARRAY_PUSH(arena, &row,
               (FlowItem){problem.line, 1, is_current ? LIGHT_CURRENT : LIGHT_NONE, 0, false});
    return row;
}

static void click(App *app, size_t row, size_t column) {
    (void)column;
    Conflicts *conflicts = view_state(app, &PROBLEMS_VIEW);
    conflicts->cursor = row;
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    Conflicts *conflicts = state;
    if (conflicts->problems.count == 0) {
        const char *message = _("No conflicts, no left recursion and no useless symbols.");
        draw_wrapped(area_right_of(area, 1), text_of(scene->arena, ROLE_GOOD, message));
    }
    const ConflictsDrawing drawing = {scene, conflicts};
    const Flow flow = {.row_count = conflicts->problems.count,
                       .widths = {1, minus(area.width, 3)},
                       .gaps = {1},
                       .row = row_of,
                       .context = &drawing,
                       .cursor = {conflicts->cursor, 0},
                       .marks_cursor = true,
                       .on_click = click};
    conflicts->page = area.height;
    return draw_flow(area, &flow, &conflicts->scroll);
}

static Text status(const Scene *scene, const void *state) {
    const Conflicts *conflicts = state;
    const size_t count = conflicts->problems.count;
    return count == 0 ? (Text){0}
                      : SAY(scene->arena, PLURAL("{0} cause", "{0} causes", count), count);
}

static bool act(App *app, void *state, Action action) {
    Conflicts *conflicts = state;
    (void)app;
    const size_t row =
        move_in_list(conflicts->cursor, conflicts->problems.count, conflicts->page, action);
    conflicts->cursor = row == NONE ? conflicts->cursor : row;
    return row != NONE;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const Conflicts *conflicts = state;
    if (conflicts->problems.count == 0) {
        return spotlight_on(arena, (Subject){0},
                            plain_text(arena, _("In every row, the rules' lookahead sets have no "
                                                "member in common, so one token always decides.")));
    }
    return explained(arena, app, summary_of(arena, conflicts, conflicts->cursor).subject);
}

static void explain(App *app, void *state, Document *document, Budget *budget) {
    (void)app;
    const Conflicts *conflicts = state;
    conflicts->report->add_problems(document, conflicts->problems, conflicts->cursor,
                                    smaller(conflicts->problems.count, 1),
                                    (ProblemStyle){.level = 2}, budget);
}

static void aim(const App *app, void *state, const Spotlight *on) {
    Conflicts *conflicts = state;
    if (is_conflict_subject(app, on->subject)) {
        conflicts->cursor = conflicts->report->problem_of(conflicts->problems, on->subject);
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
    .act = act,
    .spotlight = spotlight,
    .explain = explain,
    .aim = aim,
};
