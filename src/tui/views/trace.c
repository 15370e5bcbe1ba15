/* The steps taken so far, a row each. */
#include "report/parse/outcome.h"
#include "tui/state/run.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

enum { COLUMN_NUMBER, COLUMN_STACK, COLUMN_INPUT, COLUMN_ACTION, COLUMN_COUNT };
enum { MOST_MEASURED_STEPS = 150, MOST_MEASURED_SYMBOLS = 30, NARROWEST_COLUMN = 8 };

typedef struct {
    GridPlace scroll;
    size_t wanted[COLUMN_COUNT];
} TraceRows;

typedef struct {
    const Scene *scene;
    Area area;
    size_t widths[COLUMN_COUNT];
} TraceDrawing;

static bool shows_form(const App *app) {
    return app->method->report->shows_form;
}

static Text column_text(Arena *arena, const App *app, size_t row, size_t column, size_t most) {
    const MethodReport *report = app->method->report;
    const Parse *parse = app->run.parse;
    if (column == COLUMN_STACK) {
        return text_with_mark(arena, report->state_text(arena, parse, row, stack_side(app), most),
                              MARK_NONE);
    }
    return column == COLUMN_INPUT ? step_input_text(arena, report, parse, row, most)
                                  : report->action_text(arena, parse, row);
}

static void measure_rows(const App *app, size_t begin, size_t end, size_t wanted[COLUMN_COUNT]) {
    for (size_t row = begin; row < end; row += (end - begin) / MOST_MEASURED_STEPS + 1) {
        for (size_t column = COLUMN_STACK; column < COLUMN_COUNT; column++) {
            const Text text = column_text(app->scratch, app, row, column, MOST_MEASURED_SYMBOLS);
            wanted[column] =
                larger(wanted[column], larger(measured_width(app, text), NARROWEST_COLUMN));
        }
    }
}

static void prepare(App *app, void *state, Arena *arena) {
    (void)arena;
    TraceRows *rows = state;
    measure_rows(app, 0, app->run.player.count, rows->wanted);
}

static size_t number_width(size_t step_count) {
    return larger(digit_count(step_count), 2);
}

static size_t fixed_width(size_t step_count) {
    return 1 + number_width(step_count) + (size_t)(COLUMN_COUNT - 1) * GRID_GAP;
}

size_t trace_width(App *app) {
    const TraceRows *rows = view_state(app, &TRACE_VIEW);
    return fixed_width(app->run.player.count) + rows->wanted[COLUMN_STACK] +
           rows->wanted[COLUMN_INPUT] + rows->wanted[COLUMN_ACTION];
}

/* The narrowest columns get what they want, and the others share the rest. Tells whether all did.
 */
static bool share_width(TraceDrawing *drawing, const size_t wanted[COLUMN_COUNT], size_t count) {
    /* The input is on the line above as well, so it has the fewest turns. */
    static const size_t TURNS[] = {COLUMN_ACTION, COLUMN_STACK,  COLUMN_INPUT,
                                   COLUMN_ACTION, COLUMN_STACK,  COLUMN_ACTION,
                                   COLUMN_INPUT,  COLUMN_ACTION, COLUMN_STACK};
    size_t *widths = drawing->widths;
    widths[COLUMN_STACK] = widths[COLUMN_INPUT] = widths[COLUMN_ACTION] = 0;
    widths[COLUMN_NUMBER] = number_width(count);
    size_t room = minus(drawing->area.width, fixed_width(count));
    for (size_t before = NONE; room != before;) {
        before = room;
        for (size_t turn = 0; turn < COUNT_OF(TURNS) && room > 0; turn++) {
            const size_t one = widths[TURNS[turn]] < wanted[TURNS[turn]] ? 1 : 0;
            widths[TURNS[turn]] += one;
            room -= one;
        }
    }
    const size_t slack = smaller(room / 2, GRID_GAP);
    widths[COLUMN_STACK] += slack;
    widths[COLUMN_ACTION] += room - slack;
    return room > 0;
}

/* As many whole symbols as fit, since the ones that matter are not always at the left. */
static Text fitted_text(const TraceDrawing *drawing, size_t row, size_t column) {
    const Scene *scene = drawing->scene;
    const size_t width = drawing->widths[column];
    size_t most = width / 2 + 1;
    for (;;) {
        const Text text = column_text(scene->arena, scene->app, row, column, most);
        const size_t needed = shown_width(drawing->area, text);
        if (needed <= width || most == 1 || column == COLUMN_ACTION) {
            return text;
        }
        most = clamp(smaller(most, text.count / 2 + 1) * width / needed + 1, 1, most - 1);
    }
}

static GridCell cell(const void *context, size_t row, size_t column) {
    static const char *const HEADINGS[] = {"#", N_("Stack"), N_("Input"), N_("Action")};
    const TraceDrawing *drawing = context;
    const App *app = drawing->scene->app;
    Arena *arena = drawing->scene->arena;
    const Player *player = &app->run.player;
    const bool is_stack = column == COLUMN_STACK;
    const bool aligns_right =
        column == COLUMN_NUMBER || (column == COLUMN_INPUT && !shows_form(app));
    if (row == NONE) {
        GridCell heading =
            heading_cell(arena, is_stack && shows_form(app) ? _("Form") : _(HEADINGS[column]));
        heading.aligns_right = aligns_right;
        return heading;
    }
    const bool is_current = row + 1 == player->position;
    const bool has_action = row < player->position &&
                            !(is_current && player_is_animating(player) && player->phase == 0);
    if (column == COLUMN_ACTION && !has_action) {
        return (GridCell){0};
    }
    const Text text =
        column == COLUMN_NUMBER ? faint_number(arena, row + 1) : fitted_text(drawing, row, column);
    if (text.items[0].role == ROLE_CONFLICT && column == COLUMN_ACTION) {
        return (GridCell){.text = text_with_role(arena, text, ROLE_CONFLICT)};
    }
    const bool is_lit = is_current && column == COLUMN_ACTION && text.items[0].role != ROLE_ERROR;
    return (GridCell){text, is_lit ? LIGHT_LINKED : LIGHT_NONE, aligns_right};
}

static void click(App *app, size_t row, size_t column) {
    (void)column;
    player_seek(&app->run.player, row + 1);
    run_moved(app, PLAYER_JUMPED);
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    TraceRows *rows = state;
    const Player *player = &scene->app->run.player;
    TraceDrawing drawing = {.scene = scene, .area = draw_input_row(scene, area)};

    /* Before the first step, and while a lesson asks for the next, that row waits for its action.
     */
    const bool awaits = player->position == 0 || scene->app->mask != NULL;
    const size_t count = smaller(player->position + (awaits ? 1 : 0), player->count);
    /* Columns keep their widths for the whole parse if they can, and else fit what is in view. */
    if (!share_width(&drawing, rows->wanted, player->count)) {
        size_t wanted[COLUMN_COUNT] = {0};
        measure_rows(scene->app, grid_first_row(drawing.area, count, count - 1, rows->scroll.row),
                     count, wanted);
        wanted[COLUMN_ACTION] = player->position == 0 ? NARROWEST_COLUMN : wanted[COLUMN_ACTION];
        share_width(&drawing, wanted, player->count);
    }
    const Grid grid = {.row_count = count,
                       .column_count = COLUMN_COUNT,
                       .fixed_columns = COLUMN_COUNT,
                       .widths = drawing.widths,
                       .cell = cell,
                       .context = &drawing,
                       .cursor = {count - 1, NONE},
                       .on_click = click};
    return draw_grid(drawing.area, &grid, &rows->scroll).overflow;
}

const View TRACE_VIEW = {
    .name = N_("Trace"),
    FOLLOWS_PARSE,
    .state_size = sizeof(TraceRows),
    .prepare = prepare,
    .draw = draw,
    .status = parse_status,
};
