/* The grammar's problems, each with all the conflicts that it causes. */
#include "report/methods/ll1/explain/problem_report.h"
#include "tui/draw/flow.h"
#include "tui/modes/explanation.h"
#include "tui/views/pieces.h"
#include "tui/views/views.h"

typedef struct {
    ProblemList problems;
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
    conflicts->problems = find_problems(arena, ll1_table(app));
}

static FlowRow row_of(Arena *arena, const void *context, size_t index) {
    const ConflictsDrawing *drawing = context;
    const Problem *problem = &drawing->conflicts->problems.items[index];
    const bool is_current =
        index == drawing->conflicts->cursor && drawing->scene->app->focus == PANE_TABLE;
    FlowRow row = {0};
    flow_add(arena, &row, 0,
             breaks_ll1(problem) ? text_of(arena, ROLE_ERROR, "✗")
                                 : text_of(arena, ROLE_WARNING, "!"));
    ARRAY_PUSH(arena, &row,
               (FlowItem){problem_text(arena, drawing->scene->analysis, problem), 1,
                          is_current ? LIGHT_CURRENT : LIGHT_NONE, 0, false});
    return row;
}

static void click(App *app, size_t row, size_t column) {
    (void)column;
    Conflicts *conflicts = view_state(app, &CONFLICTS_VIEW);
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

static Subject subject_of(Arena *arena, const Problem *problem) {
    const CellList cells = problem_cells(arena, problem, 1);
    const ProductionList rules = problem->nonterminals.items[0]->rules;
    if (cells.count > 0) {
        return cell_subject(cells.items[0]);
    }
    return rules.count > 0 ? rule_subject(rules.items[0]) : (Subject){0};
}

static bool act(App *app, void *state, Action action) {
    Conflicts *conflicts = state;
    if (action == ACTION_ENTER && conflicts->problems.count > 0) {
        const Problem *problem = &conflicts->problems.items[conflicts->cursor];
        explain_problem(app, problem, subject_of(app->scratch, problem));
        return true;
    }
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
    return explained(arena, app->analysis,
                     subject_of(arena, &conflicts->problems.items[conflicts->cursor]));
}

static bool spoils(const Problem *problem, Subject cell) {
    for (size_t i = 0; i < problem->rows.count; i++) {
        const RowPart *part = &problem->rows.items[i];
        if (part->nonterminal == cell.nonterminal &&
            bitset_has(part->terminals, cell.terminal->index)) {
            return true;
        }
    }
    return false;
}

static void aim(const App *app, void *state, const Spotlight *on) {
    Conflicts *conflicts = state;
    if (!is_conflict_subject(app->analysis, on->subject)) {
        return;
    }
    for (size_t i = 0; i < conflicts->problems.count; i++) {
        if (spoils(&conflicts->problems.items[i], on->subject)) {
            conflicts->cursor = i;
        }
    }
}

const View CONFLICTS_VIEW = {
    .name = N_("Conflicts"),
    .pane = PANE_TABLE,
    .hints = (const Hint[]){{N_("why"), ACTION_ENTER, 0}, {0}},
    .state_size = sizeof(Conflicts),
    .prepare = prepare,
    .draw = draw,
    .status = status,
    .act = act,
    .spotlight = spotlight,
    .aim = aim,
};
