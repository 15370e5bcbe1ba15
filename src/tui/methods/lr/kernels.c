/* The list of the states, each by its kernel: where a goto looks for an old state. */
#include "tui/draw/flow.h"
#include "tui/methods/lr/building.h"
#include "tui/methods/lr/state_box.h"
#include "tui/views/views.h"

enum { MOST_ITEMS_LISTED = 6 };

static FlowRow kernel_row(Arena *arena, const void *context, size_t state) {
    const Scene *scene = context;
    App *app = scene->app;
    const RowList *rows = view_state(app, &LR_KERNELS_VIEW);
    const LrItemList items = lr_kernel_items(arena, shown_automaton(app), state);
    const bool has_lookaheads = shown_automaton(app)->kind == LR_CANONICAL;
    const Light lit = app->focus == PANE_SETS ? LIGHT_CURRENT : LIGHT_LINKED;
    FlowRow row = {0};
    ARRAY_PUSH(arena, &row,
               (FlowItem){text_with_role(arena, number_text(arena, state), ROLE_STRONG), 0,
                          state == rows->cursor && !scene->spotlight.is_secret ? lit : LIGHT_NONE,
                          NONE, false});
    for (size_t i = 0; i < smaller(items.count, MOST_ITEMS_LISTED + 1); i++) {
        const Text text =
            i < MOST_ITEMS_LISTED
                ? item_line(arena, app, items.items[i], has_lookaheads)
                : text_with_role(arena, SAY(arena, "+{0}", items.count - i), ROLE_FAINT);
        ARRAY_PUSH(arena, &row, (FlowItem){text, 1, LIGHT_NONE, NONE, i > 0});
    }
    return row;
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    RowList *rows = state;
    rows->count = visible_states(scene->app);
    rows->cursor = smaller(rows->cursor, minus(rows->count, 1));
    rows->page = area.height / 2;
    const size_t digits = digit_count(minus(rows->count, 1));
    const Flow flow = {.row_count = rows->count,
                       .widths = {digits, minus(area.width, digits + 2)},
                       .gaps = {1},
                       .row = kernel_row,
                       .context = scene,
                       .cursor = {rows->cursor, NONE},
                       .marks_cursor = scene->app->focus == PANE_SETS,
                       .on_click = click_on_row};
    return draw_flow(area, &flow, &rows->scroll);
}

static bool applies(const App *app) {
    return shown_automaton(app)->is_complete;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const RowList *rows = state;
    return explained(arena, app, state_subject(rows->cursor));
}

/* An arrow selects the state that it leads to, unless a lesson is asking for that. */
static void aim(const App *app, void *state, const Spotlight *on) {
    RowList *rows = state;
    const LrAutomaton *automaton = shown_automaton(app);
    const Subject subject = on->subject;
    rows->cursor = state_for_subject(automaton, subject, rows->cursor);
    if (is_cell_subject(subject) && !on->is_secret) {
        const size_t target =
            lr_goto(automaton, rows->cursor,
                    subject.kind == SUBJECT_GOTO ? subject.nonterminal : subject.terminal);
        rows->cursor = target == NONE ? rows->cursor : target;
    }
}

const View LR_KERNELS_VIEW = {
    .name = N_("Kernels"),
    .pane = PANE_SETS,
    .needs = NEEDS_HEIGHT,
    .hints = (const Hint[]){{N_("why"), ACTION_ENTER, 0}, {0}},
    .state_size = sizeof(RowList),
    .applies = applies,
    .draw = draw,
    .act = act_on_rows,
    .spotlight = spotlight,
    .aim = aim,
    .obeys_mask = true,
};
