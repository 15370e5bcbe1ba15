/* The grammar's problems, each with all the conflicts that it causes. */
#include "report/grammar/doubts.h"
#include "tui/draw/flow.h"
#include "tui/state/mode.h"
#include "tui/views/views.h"

enum { DETAIL_WORK_SHARE = 10 };

typedef struct {
    RowList rows;
    const TableReport *report;
    Problems problems;
    /* A small grammar has all four panes instead. */
    bool has_detail;
    /* The explanation of one problem, in an arena of its own. */
    Page detail;
    size_t detailed;
} Conflicts;

static bool applies(const App *app) {
    return shown_table(app)->fit != FIT_UNDECIDED;
}

static void prepare(App *app, void *state, Arena *arena) {
    Conflicts *conflicts = state;
    conflicts->report = table_report(app)->table;
    conflicts->problems = conflicts->report->find_problems(arena, shown_table(app));
    conflicts->rows.count = conflicts->problems.count;
    conflicts->has_detail = conflicts->problems.count > 0 && app->has_large_grammar;
    conflicts->detailed = NONE;
}

static void release(void *state) {
    const Conflicts *conflicts = state;
    arena_destroy(conflicts->detail.document.arena);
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

static Flow flow_for(const Scene *scene, const Conflicts *conflicts, Area area) {
    return (Flow){.row_count = conflicts->problems.count,
                  .widths = {1, minus(area.width, 3)},
                  .gaps = {1},
                  .row = row_of,
                  .context = scene,
                  .cursor = {conflicts->rows.cursor, 0},
                  .marks_cursor = true,
                  .on_click = click_on_row};
}

static size_t height(const Scene *scene, void *state, Area area) {
    const Flow flow = flow_for(scene, state, area);
    return larger(flow_height(area, &flow, area.height), 2);
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    Conflicts *conflicts = state;
    if (conflicts->problems.count == 0) {
        const char *message = _(scene->app->method->table->wording->no_problems);
        Text text = qualified_verdict(scene->arena, scene->analysis->grammar->is_doubtful,
                                      text_of(scene->arena, ROLE_GOOD, message));
        if (scene->arrangement.tabs.height > 0 && ruling_mode(scene->app) == NULL) {
            text =
                SAY(scene->arena, _("{0} Press Esc for the table, or 4 to parse an input."), text);
        }
        draw_wrapped(area_right_of(area, 1), text);
    }
    const Flow flow = flow_for(scene, conflicts, area);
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
        return plain_note(arena, _(app->method->table->wording->no_problems_reason));
    }
    const Subject subject = summary_of(arena, conflicts, conflicts->rows.cursor).subject;
    if (!conflicts->has_detail) {
        return explained(arena, app, subject);
    }
    /* The reason is on the screen already. */
    return spotlight_on(
        arena, subject,
        SAY(arena,
            _("Problem {0} of {1}. ↑/↓ choose one, PageDown reads on, and Esc shows the table."),
            conflicts->rows.cursor + 1, conflicts->problems.count));
}

static void explain(App *app, void *state, Document *document, Budget *budget) {
    (void)app;
    const Conflicts *conflicts = state;
    conflicts->report->add_problems(document, conflicts->problems, conflicts->rows.cursor,
                                    smaller(conflicts->problems.count, 1),
                                    (ProblemStyle){.level = 2}, budget);
}

/* It follows the cursor, so its searches get only the work that goes unnoticed. */
static Page *detail(App *app, void *state) {
    Conflicts *conflicts = state;
    if (conflicts->has_detail && conflicts->detailed != conflicts->rows.cursor) {
        Budget budget = budget_of(app->work / DETAIL_WORK_SHARE);
        app_retire(app, conflicts->detail.document.arena);
        conflicts->detail = page_create(arena_create());
        conflicts->detail.lifts_title = conflicts->detail.ignores_links = true;
        conflicts->detailed = conflicts->rows.cursor;
        explain(app, state, &conflicts->detail.document, &budget);
    }
    return conflicts->has_detail ? &conflicts->detail : NULL;
}

static bool act(App *app, void *state, Action action) {
    const bool turns_page = action == ACTION_PAGE_UP || action == ACTION_PAGE_DOWN;
    Page *page = turns_page && app->detail_box.height > 0 ? detail(app, state) : NULL;
    return page != NULL ? page_act(page, action) : act_on_rows(app, state, action);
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
    .applies = applies,
    .prepare = prepare,
    .release = release,
    .draw = draw,
    .height = height,
    .detail = detail,
    .status = status,
    .act = act,
    .spotlight = spotlight,
    .explain = explain,
    .aim = aim,
};
