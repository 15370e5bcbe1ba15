/* The steps taken so far, a row each. Where room is short the stack and the input lose their far
 * ends, and then the input's column goes, as the line above repeats it. A long action
 * goes on over more lines. */
#include "report/parse/outcome.h"
#include "tui/state/run.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

enum { COLUMN_NUMBER, COLUMN_STACK, COLUMN_INPUT, COLUMN_ACTION, COLUMN_COUNT };
enum { MOST_MEASURED_STEPS = 150, MOST_MEASURED_SYMBOLS = 30, NARROWEST_COLUMN = 8 };
enum { ROOMY_ACTION = 26, MOST_ACTION_LINES = 4 };

typedef struct {
    size_t wanted[COLUMN_COUNT];
    /* Below this a column is hard to read: it would cut the symbol that matters. */
    size_t least[COLUMN_COUNT];
} TraceRows;

typedef struct {
    size_t step;
    bool continues_step;
    Text action;
} TraceLine;

typedef struct {
    const Scene *scene;
    Area area;
    bool shows_input;
    size_t widths[COLUMN_COUNT];
    /* From the bottom up. */
    ARRAY(TraceLine) lines;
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

static void measure_rows(const App *app, size_t begin, size_t end, size_t most,
                         size_t wanted[COLUMN_COUNT]) {
    for (size_t row = begin; row < end; row += (end - begin) / MOST_MEASURED_STEPS + 1) {
        for (size_t column = COLUMN_STACK; column < COLUMN_COUNT; column++) {
            const Text text = column_text(app->scratch, app, row, column, most);
            wanted[column] =
                larger(wanted[column], larger(measured_width(app, text), NARROWEST_COLUMN));
        }
    }
}

static void prepare(App *app, void *state, Arena *arena) {
    (void)arena;
    TraceRows *rows = state;
    measure_rows(app, 0, app->run.player.count, MOST_MEASURED_SYMBOLS, rows->wanted);
    measure_rows(app, 0, app->run.player.count, 1, rows->least);
    rows->least[COLUMN_ACTION] = smaller(rows->least[COLUMN_ACTION], ROOMY_ACTION);
}

static size_t number_width(size_t step_count) {
    return larger(digit_count(step_count), 2);
}

static size_t fixed_width(size_t step_count) {
    return 1 + number_width(step_count) + (size_t)(COLUMN_COUNT - 1) * GRID_GAP;
}

static size_t total_width(size_t step_count, const size_t widths[COLUMN_COUNT]) {
    return fixed_width(step_count) + widths[COLUMN_STACK] + widths[COLUMN_INPUT] +
           widths[COLUMN_ACTION];
}

size_t trace_width(App *app) {
    const TraceRows *rows = view_state(app, &TRACE_VIEW);
    return total_width(app->run.player.count, rows->wanted);
}

/* Each column gets its least, and they take turns at the rest, up to what they want. */
static void share_width(TraceDrawing *drawing, const size_t least[COLUMN_COUNT],
                        const size_t wanted[COLUMN_COUNT], size_t count) {
    /* The input is on the line above as well, so it has the fewest turns. */
    static const size_t TURNS[] = {COLUMN_ACTION, COLUMN_STACK,  COLUMN_INPUT,
                                   COLUMN_ACTION, COLUMN_STACK,  COLUMN_ACTION,
                                   COLUMN_INPUT,  COLUMN_ACTION, COLUMN_STACK};
    size_t *widths = drawing->widths;
    for (size_t column = COLUMN_STACK; column < COLUMN_COUNT; column++) {
        widths[column] = smaller(least[column], wanted[column]);
    }
    widths[COLUMN_NUMBER] = number_width(count);
    size_t room = minus(drawing->area.width, total_width(count, widths));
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
}

/* The stack's column keeps its top, and the action has the rest. */
static void share_without_input(TraceDrawing *drawing, const TraceRows *rows, size_t count) {
    const size_t room = minus(drawing->area.width + GRID_GAP, fixed_width(count));
    const size_t stack = larger(smaller(rows->least[COLUMN_STACK], room / 2),
                                minus(room, rows->wanted[COLUMN_ACTION]));
    drawing->widths[COLUMN_NUMBER] = number_width(count);
    drawing->widths[COLUMN_STACK] = stack;
    drawing->widths[COLUMN_ACTION] = room - stack;
}

/* Columns keep their widths for the whole parse if they can, and else fit the steps in view. */
static void size_columns(TraceDrawing *drawing, const TraceRows *rows, size_t end) {
    const App *app = drawing->scene->app;
    const Player *player = &app->run.player;
    const Area area = drawing->area;
    drawing->shows_input = total_width(player->count, rows->least) <= area.width;
    if (!drawing->shows_input) {
        share_without_input(drawing, rows, player->count);
    } else if (total_width(player->count, rows->wanted) < area.width) {
        share_width(drawing, rows->least, rows->wanted, player->count);
    } else {
        size_t wanted[COLUMN_COUNT] = {0};
        measure_rows(app, minus(end + 1, area.height), end, MOST_MEASURED_SYMBOLS, wanted);
        wanted[COLUMN_ACTION] = player->position == 0 ? NARROWEST_COLUMN : wanted[COLUMN_ACTION];
        share_width(drawing, rows->least, wanted, player->count);
    }
}

/* As many whole symbols as fit, since the ones that matter are not always at the left. */
static Text fitted_text(const TraceDrawing *drawing, size_t row, size_t column) {
    const Scene *scene = drawing->scene;
    const size_t width = drawing->widths[column];
    size_t most = width / 2 + 1;
    for (;;) {
        const Text text = column_text(scene->arena, scene->app, row, column, most);
        const size_t needed = shown_width(drawing->area, text);
        if (needed <= width || most == 1) {
            return text;
        }
        most = clamp(smaller(most, text.count / 2 + 1) * width / needed + 1, 1, most - 1);
    }
}

/* They are blank while the step is still to be taken. */
static TextList action_lines(const TraceDrawing *drawing, size_t step) {
    const App *app = drawing->scene->app;
    const Player *player = &app->run.player;
    Arena *arena = drawing->scene->arena;
    const size_t width = larger(drawing->widths[COLUMN_ACTION], NARROWEST_COLUMN);
    const bool has_just_begun =
        step + 1 == player->position && player_is_animating(player) && player->phase == 0;
    Text text = {0};
    if (step < player->position) {
        text = column_text(arena, app, step, COLUMN_ACTION, 0);
        text =
            text.items[0].role == ROLE_CONFLICT ? text_with_role(arena, text, ROLE_CONFLICT) : text;
    }
    const size_t most = clamp(minus(drawing->area.height, 1), 1, MOST_ACTION_LINES);
    TextList lines = hanging_lines(drawing->area, text, width, most);
    for (size_t i = 0; i < lines.count && has_just_begun; i++) {
        lines.items[i] = (Text){0};
    }
    return lines;
}

/* As many whole steps before `end` as there is room for under the headings. Returns the first. */
static size_t gather_lines(TraceDrawing *drawing, size_t end) {
    size_t step = end;
    for (; step > 0; step--) {
        const TextList actions = action_lines(drawing, step - 1);
        if (step < end && drawing->lines.count + actions.count >= drawing->area.height) {
            break;
        }
        for (size_t i = actions.count; i-- > 0;) {
            ARRAY_PUSH(drawing->scene->arena, &drawing->lines,
                       (TraceLine){step - 1, i > 0, actions.items[i]});
        }
    }
    return step;
}

static TraceLine line_at(const TraceDrawing *drawing, size_t row) {
    return drawing->lines.items[drawing->lines.count - 1 - row];
}

static GridCell action_cell(const Player *player, TraceLine line) {
    const Role role = line.action.count == 0 ? ROLE_PLAIN : line.action.items[0].role;
    const bool is_lit =
        line.step + 1 == player->position && role != ROLE_ERROR && role != ROLE_CONFLICT;
    return (GridCell){.text = line.action, .light = is_lit ? LIGHT_LINKED : LIGHT_NONE};
}

static GridCell cell(const void *context, size_t row, size_t place) {
    static const char *const HEADINGS[] = {"#", N_("Stack"), N_("Input"), N_("Action")};
    const TraceDrawing *drawing = context;
    const App *app = drawing->scene->app;
    Arena *arena = drawing->scene->arena;
    const size_t column = place == COLUMN_INPUT && !drawing->shows_input ? COLUMN_ACTION : place;
    const bool is_stack = column == COLUMN_STACK;
    const bool aligns_right =
        column == COLUMN_NUMBER || (column == COLUMN_INPUT && !shows_form(app));
    if (row == NONE) {
        GridCell heading =
            heading_cell(arena, is_stack && shows_form(app) ? _("Form") : _(HEADINGS[column]));
        heading.aligns_right = aligns_right;
        return heading;
    }
    const TraceLine line = line_at(drawing, row);
    if (column == COLUMN_ACTION) {
        return action_cell(&app->run.player, line);
    }
    if (line.continues_step) {
        return (GridCell){0};
    }
    const Text text = column == COLUMN_NUMBER ? faint_number(arena, line.step + 1)
                                              : fitted_text(drawing, line.step, column);
    return (GridCell){text, LIGHT_NONE, aligns_right};
}

static void click(App *app, size_t row, size_t column) {
    (void)column;
    player_seek(&app->run.player, row + 1);
    run_moved(app, PLAYER_JUMPED);
}

static void draw_lines(const TraceDrawing *drawing) {
    const size_t *widths = drawing->widths;
    const size_t without_input[] = {widths[COLUMN_NUMBER], widths[COLUMN_STACK],
                                    widths[COLUMN_ACTION]};
    const size_t column_count = drawing->shows_input ? COLUMN_COUNT : COUNT_OF(without_input);
    const Grid grid = {.row_count = drawing->lines.count,
                       .column_count = column_count,
                       .fixed_columns = column_count,
                       .widths = drawing->shows_input ? widths : without_input,
                       .cell = cell,
                       .context = drawing,
                       .cursor = {NONE, NONE}};
    draw_grid(drawing->area, &grid, &(GridPlace){0});
    for (size_t row = 0; row < drawing->lines.count; row++) {
        const TraceLine line = line_at(drawing, row);
        const Area strip = area_row(drawing->area, 1 + row);
        add_target(strip, click, line.step, 0);
        if (line.step == drawing->lines.items[0].step && !line.continues_step) {
            draw_row_mark(strip);
        }
    }
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    const Player *player = &scene->app->run.player;
    TraceDrawing drawing = {.scene = scene, .area = draw_input_row(scene, area)};

    /* Before the first step, and while a lesson asks for the next, that row waits for its action.
     */
    const bool awaits = player->position == 0 || scene->app->mask != NULL;
    const size_t end = smaller(player->position + (awaits ? 1 : 0), player->count);
    size_columns(&drawing, state, end);
    const size_t first = gather_lines(&drawing, end);
    draw_lines(&drawing);
    return rows_overflow(first, end - first, end);
}

const View TRACE_VIEW = {
    .name = N_("Trace"),
    FOLLOWS_PARSE,
    .state_size = sizeof(TraceRows),
    .prepare = prepare,
    .draw = draw,
    .status = parse_status,
};
