/* CYK's triangle over the input, filled as far as the steps have come. */
#include "report/methods/cyk/triangle_report.h"
#include "report/parse/outcome.h"
#include "tui/methods/cyk/cyk_screen.h"
#include "tui/methods/cyk/triangle_layout.h"
#include "tui/state/room.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

/* Under the cells: the tokens, and their numbers. */
enum { INPUT_LINES = 2 };

typedef struct {
    TriangleLayout layout; /* its arena is NULL until it is needed */
    /* The entry that the arrows went to, or NONE; it holds until the player moves. */
    size_t cursor;
    size_t cursor_position;
    GridPlace scroll; /* a line, and a token */
} TriangleState;

/* What one frame is about. */
typedef struct {
    const Scene *scene;
    const CykTriangle *triangle;
    const TriangleLayout *layout;
    size_t entry;     /* or NONE */
    CykWay way;       /* that entry's; else zeroed */
    bool is_question; /* its cell is still hidden */
    bool lights_tree;
    size_t first_line;
} TriangleDrawing;

static bool has_cells(const App *app) {
    return shown_triangle(app) != NULL && shown_triangle(app)->tokens.count > 0;
}

static size_t first_entry(const CykTriangle *triangle, InputSpan span) {
    return triangle->first_entries[cell_index(triangle, span)];
}

static bool shows_entry(const App *app, size_t entry) {
    const Subject cell = span_subject(shown_triangle(app)->entries.items[entry].span);
    for (size_t i = 0; app->mask != NULL && i < app->mask->uncovered.count; i++) {
        if (subjects_equal(app->mask->uncovered.items[i], cell)) {
            return true;
        }
    }
    return entry < app->run.player.position;
}

bool shows_cell(const App *app, InputSpan span) {
    return shows_entry(app, first_entry(shown_triangle(app), span));
}

static size_t pointed_entry(const App *app, const TriangleState *state) {
    return state->cursor_position == app->run.player.position ? state->cursor : NONE;
}

static void point_at(const App *app, TriangleState *state, size_t entry) {
    state->cursor = entry;
    state->cursor_position = app->run.player.position;
}

/* The one pointed at, or else the current step's. After the last step that is the start symbol's
 * in the top cell, if it has one. NONE before the first step. */
static size_t current_entry(const App *app, const TriangleState *state) {
    const CykTriangle *triangle = shown_triangle(app);
    const size_t position = app->run.player.position;
    if (pointed_entry(app, state) != NONE || position == 0) {
        return pointed_entry(app, state);
    }
    if (position <= triangle->entries.count) {
        return position - 1;
    }
    const size_t top = first_entry(triangle, (InputSpan){0, triangle->tokens.count});
    size_t entry = triangle->entries.count - 1;
    while (entry > top && triangle->entries.items[entry].rule->lhs != triangle->grammar->start) {
        entry--;
    }
    return entry;
}

static bool is_at_verdict(const App *app, const TriangleState *state) {
    return app->run.player.position == app->run.player.count && pointed_entry(app, state) == NONE;
}

static size_t margin(const App *app) {
    return 1 + digit_count(shown_triangle(app)->tokens.count) + sizeof " | " - 1;
}

static const TriangleLayout *layout_for(const App *app, TriangleState *state, size_t width) {
    TriangleLayout *layout = &state->layout;
    const size_t room = minus(width, margin(app));
    const bool is_whole_in_both = smaller(room, layout->room) >= layout->wanted_width;
    if (layout->arena == NULL || (layout->room != room && !is_whole_in_both)) {
        arena_destroy(layout->arena);
        *layout = lay_out_triangle(app->run.parse, room, app_spelling(app));
    }
    return layout;
}

/* Whether the cell is a left or a right part of the span. */
static bool is_part(InputSpan cell, InputSpan span) {
    return cell.length < span.length &&
           (cell.start == span.start || cell.start + cell.length == span.start + span.length);
}

static bool is_entry_of(CykWay entry, InputSpan span, const Symbol *nonterminal) {
    return spans_equal(entry.span, span) && entry.rule != NULL && entry.rule->lhs == nonterminal;
}

static bool is_linked(const TriangleDrawing *drawing, CykWay entry) {
    const CykWay way = drawing->way;
    if (drawing->lights_tree) {
        const CykWayList nodes = cyk_trace(drawing->scene->app->run.parse)->tree_entries;
        size_t node = 0;
        while (node < nodes.count &&
               !is_entry_of(entry, nodes.items[node].span, nodes.items[node].rule->lhs)) {
            node++;
        }
        return node < nodes.count;
    }
    if (way.rule == NULL || drawing->is_question) {
        return is_part(entry.span, way.span);
    }
    return way.split > 0 && (is_entry_of(entry, left_part(way), way.rule->rhs.items[0]) ||
                             is_entry_of(entry, right_part(way), way.rule->rhs.items[1]));
}

static void click(App *app, size_t entry, size_t column) {
    (void)column;
    if (has_cells(app) && entry < shown_triangle(app)->entries.count) {
        app->run.player.is_playing = false;
        point_at(app, view_state(app, &TRIANGLE_VIEW), entry);
    }
}

static void draw_entry(const TriangleDrawing *drawing, Area area, size_t index, bool is_last) {
    const App *app = drawing->scene->app;
    const CykWay entry = drawing->triangle->entries.items[index];
    const bool is_current = index == drawing->entry;
    const Light linked = is_linked(drawing, entry) ? LIGHT_LINKED : LIGHT_NONE;
    Arena *arena = drawing->scene->arena;
    Text text = entry.rule == NULL
                    ? text_of(arena, ROLE_FAINT, "∅")
                    : short_name(arena, entry.rule->lhs,
                                 minus(drawing->layout->places[index].width, is_last ? 0 : 1),
                                 app_spelling(app));
    if (index + 1 == app->run.player.position && player_is_animating(&app->run.player)) {
        text = text_of(arena, ROLE_STRONG, "?");
    }
    const size_t used = draw_text(area, text, is_current ? LIGHT_CURRENT : linked);
    if (!is_last && shows_entry(app, index + 1)) {
        draw_string(area_right_of(area, used), ",", ROLE_FAINT);
    }
}

/* `column` is the part of the pane that the cell's column has. */
static void draw_cell(const TriangleDrawing *drawing, Area column, InputSpan span) {
    const size_t first = first_entry(drawing->triangle, span);
    const size_t end = first + cell_entries(drawing->triangle, span).count;
    for (size_t i = first; i < end; i++) {
        const EntryPlace place = drawing->layout->places[i];
        if (place.line < drawing->first_line || place.line >= drawing->first_line + column.height) {
            continue;
        }
        const Area area =
            area_part(column, place.x, place.line - drawing->first_line, column.width, 1);
        const bool is_asked = drawing->is_question && spans_equal(span, drawing->way.span);
        if (shows_entry(drawing->scene->app, i)) {
            draw_entry(drawing, area, i, i + 1 == end);
            add_target(area, click, i, 0);
        } else if (i == first) {
            draw_text(area, text_of(drawing->scene->arena, ROLE_FAINT, is_asked ? "?" : "·"),
                      is_asked ? LIGHT_CURRENT : LIGHT_NONE);
            add_target(area, click, i, 0);
        }
    }
}

static void click_input(App *app, size_t row, size_t column) {
    (void)row;
    (void)column;
    request_action(app, ACTION_INPUT);
}

static void draw_token(const TriangleDrawing *drawing, Area area, size_t token) {
    Arena *arena = drawing->scene->arena;
    const App *app = drawing->scene->app;
    const InputSpan span = drawing->way.span;
    const bool is_in_span = token >= span.start && token < span.start + span.length;
    draw_text(area, span_tokens(arena, app->run.parse, (InputSpan){token, 1}),
              is_in_span ? LIGHT_LINKED : LIGHT_NONE);
    draw_text(area_below(area, 1), faint_number(arena, token + 1), LIGHT_NONE);
    if (app->mask == NULL) {
        add_target(area, click_input, 0, 0);
    }
}

static bool is_row_in_view(const TriangleDrawing *drawing, size_t length, size_t lines) {
    return drawing->layout->row_ends[length] > drawing->first_line &&
           row_top(drawing->layout, length) < drawing->first_line + lines;
}

static void draw_column(const TriangleDrawing *drawing, Area column, size_t token) {
    const size_t lines = column.height - INPUT_LINES;
    for (size_t length = 1; token + length <= drawing->triangle->tokens.count; length++) {
        if (is_row_in_view(drawing, length, lines)) {
            draw_cell(drawing, area_part(column, 0, 0, column.width, lines),
                      (InputSpan){token, length});
        }
    }
    draw_token(drawing, area_below(column, lines), token);
}

static void draw_lengths(const TriangleDrawing *drawing, Area area) {
    const size_t count = drawing->triangle->tokens.count;
    size_t length = count;
    for (size_t y = 0; y + INPUT_LINES < area.height; y++) {
        const size_t line = drawing->first_line + y;
        while (drawing->layout->row_ends[length] <= line) {
            length--;
        }
        const bool is_first = y == 0 || line == row_top(drawing->layout, length);
        const char *number = is_first ? string_format(drawing->scene->arena, "%zu", length) : "";
        draw_string(area_row(area, y),
                    string_format(drawing->scene->arena, " %*s │", (int)digit_count(count), number),
                    ROLE_FAINT);
    }
}

/* The first of as many columns up to `last` as fit; always at least that one. */
static size_t first_fitting(const TriangleLayout *layout, size_t last, size_t room) {
    size_t first = last;
    size_t used = layout->widths[last];
    while (first > 0 && used + TRIANGLE_GAP + layout->widths[first - 1] <= room) {
        used += TRIANGLE_GAP + layout->widths[--first];
    }
    return first;
}

/* Keeps the current entry in view and, as far as they fit with it, the cells that it is made of. */
static void scroll_to_entry(const TriangleDrawing *drawing, GridPlace *scroll, size_t lines,
                            size_t room) {
    const TriangleLayout *layout = drawing->layout;
    const InputSpan span = drawing->way.span;
    const size_t count = drawing->triangle->tokens.count;
    scroll->row = layout->line_count - lines;
    if (drawing->entry != NONE) {
        scroll->row = smaller(scroll->row, layout->places[drawing->entry].line);
    }
    const size_t last = span.start + minus(span.length, 1);
    scroll->column = smaller(larger(scroll->column, first_fitting(layout, last, room)), span.start);
    scroll->column = smaller(scroll->column, first_fitting(layout, count - 1, room));
}

static TriangleDrawing drawing_of(const Scene *scene, TriangleState *state, Area area) {
    const App *app = scene->app;
    const Subject subject = scene->spotlight.subject;
    TriangleDrawing drawing = {.scene = scene,
                               .triangle = shown_triangle(app),
                               .layout = layout_for(app, state, area.width),
                               .entry = current_entry(app, state)};
    if (scene->spotlight.is_secret && subject.kind == SUBJECT_SPAN) {
        drawing.entry = first_entry(drawing.triangle, span_of_subject(subject));
    }
    if (drawing.entry != NONE) {
        drawing.way = drawing.triangle->entries.items[drawing.entry];
        drawing.is_question = !shows_entry(app, drawing.entry);
    }
    drawing.lights_tree = is_at_verdict(app, state);
    return drawing;
}

static Overflow draw(const Scene *scene, void *memory, Area area) {
    TriangleState *state = memory;
    const App *app = scene->app;
    if (!has_cells(app)) {
        const TextList outcome = outcome_texts(scene->arena, app->method->report, app->run.parse);
        draw_wrapped(area_right_of(draw_input_row(scene, area), 1),
                     text_join(scene->arena, outcome, " "));
        return (Overflow){0};
    }
    if (area.height <= INPUT_LINES) {
        return (Overflow){0};
    }
    TriangleDrawing drawing = drawing_of(scene, state, area);
    const TriangleLayout *layout = drawing.layout;
    const size_t lines = smaller(area.height - INPUT_LINES, layout->line_count);
    area.height = lines + INPUT_LINES;
    Area room = area_right_of(area, margin(app));
    scroll_to_entry(&drawing, &state->scroll, lines, room.width);
    drawing.first_line = state->scroll.row;
    draw_lengths(&drawing, area);
    size_t token = state->scroll.column;
    do {
        draw_column(&drawing, area_part(room, 0, 0, layout->widths[token], room.height), token);
        room = area_right_of(room, layout->widths[token++] + TRIANGLE_GAP);
    } while (token < drawing.triangle->tokens.count && layout->widths[token] <= room.width);
    Overflow overflow = rows_overflow(state->scroll.row, lines, layout->line_count);
    overflow.past[SIDE_LEFT] = state->scroll.column > 0 ? BEYOND_MORE : BEYOND_NOTHING;
    overflow.past[SIDE_RIGHT] =
        token < drawing.triangle->tokens.count ? BEYOND_MORE : BEYOND_NOTHING;
    return overflow;
}

static size_t width(App *app) {
    TriangleState *state = view_state(app, &TRIANGLE_VIEW);
    if (!has_cells(app)) {
        return FULL_WIDTH / 2;
    }
    const TriangleLayout *layout =
        state->layout.arena != NULL ? &state->layout : layout_for(app, state, FULL_WIDTH);
    return larger(margin(app) + layout->wanted_width, FULL_WIDTH / 2);
}

static size_t height(const Scene *scene, void *state, Area area) {
    return INPUT_LINES +
           (has_cells(scene->app) ? layout_for(scene->app, state, area.width)->line_count : 1);
}

/* Sideways it goes through the entries that are shown, and over a hidden cell at once. */
static size_t entry_beside(const App *app, size_t entry, bool forward) {
    const CykTriangle *triangle = shown_triangle(app);
    const size_t length = triangle->entries.items[entry].span.length;
    for (size_t next = entry; forward ? ++next < triangle->entries.count : next-- > 0;) {
        const InputSpan span = triangle->entries.items[next].span;
        if (span.length != length) {
            break;
        }
        if (shows_entry(app, next) || next == first_entry(triangle, span)) {
            return next;
        }
    }
    return entry;
}

static size_t entry_after_move(const App *app, size_t entry, Action action) {
    if (action == ACTION_LEFT || action == ACTION_RIGHT) {
        return entry_beside(app, entry, action == ACTION_RIGHT);
    }
    const size_t count = shown_triangle(app)->tokens.count;
    InputSpan span = shown_triangle(app)->entries.items[entry].span;
    span.length = clamp(action == ACTION_UP ? span.length + 1 : span.length - 1, 1, count);
    span.start = smaller(span.start, count - span.length);
    return first_entry(shown_triangle(app), span);
}

static bool act(App *app, void *memory, Action action) {
    TriangleState *state = memory;
    if (action == ACTION_BACK && pointed_entry(app, state) != NONE) {
        state->cursor = NONE;
        return true;
    }
    if (action < ACTION_UP || action > ACTION_RIGHT || !has_cells(app)) {
        state->cursor = pointed_entry(app, state);
        return false;
    }
    const size_t entry = current_entry(app, state);
    click(app, entry == NONE ? 0 : entry_after_move(app, entry, action), 0);
    return true;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const size_t index = has_cells(app) ? current_entry(app, state) : NONE;
    Spotlight on = parse_spotlight(app, state, arena);
    if (index == NONE) {
        return on;
    }
    const CykWay entry = shown_triangle(app)->entries.items[index];
    if (!shows_entry(app, index)) {
        on = note_alone(arena, cell_question(arena, app->run.parse, entry.span));
    } else if (!is_at_verdict(app, state)) {
        on.note = entry_reasons(arena, app->run.parse, entry);
    } else if (app->run.parse->outcome == OUTCOME_ACCEPTED) {
        on.note.count = 1;
        ARRAY_PUSH(
            arena, &on.note,
            plain_text(
                arena,
                _("The lit entries are the tree, read back from the top. Press v to see it.")));
    }
    on.subject = span_subject(entry.span);
    on.is_pending = false;
    return on;
}

static void explain(App *app, void *state, Document *document, Budget *budget) {
    (void)budget;
    const Parse *parse = app->run.parse;
    const size_t entry = has_cells(app) ? current_entry(app, state) : NONE;
    if (entry != NONE) {
        add_entry_explanation(document, parse, shown_triangle(app)->entries.items[entry]);
    } else {
        add_plain_heading(document, 2, _("The triangle"));
        add_paragraph(document, app->method->introduction(document->arena, parse));
    }
    if (is_at_verdict(app, state)) {
        add_outcome(document, app->method->report, parse);
        add_parse_errors(document, parse);
    }
}

/* A lesson's step takes the cursor away from where the arrows left it. */
static void aim(const App *app, void *memory, const Spotlight *on) {
    TriangleState *state = memory;
    state->cursor = app->mask != NULL && on->subject.kind == SUBJECT_SPAN ? NONE : state->cursor;
}

static void prepare(App *app, void *state, Arena *arena) {
    (void)arena;
    point_at(app, state, NONE);
}

static void release(void *memory) {
    const TriangleState *state = memory;
    arena_destroy(state->layout.arena);
}

const View TRIANGLE_VIEW = {
    .name = N_("Triangle"),
    .pane = PANE_TRACE,
    .needs = NEEDS_HEIGHT,
    .hints = (const Hint[]){{N_("play"), ACTION_PLAY, 0},
                            {N_("step"), ACTION_FORWARD, ACTION_BACKWARD},
                            {N_("why"), ACTION_ENTER, 0},
                            {N_("entry"), ACTION_LEFT, ACTION_RIGHT},
                            {N_("input"), ACTION_INPUT, 0},
                            {0}},
    .state_size = sizeof(TriangleState),
    .prepare = prepare,
    .release = release,
    .draw = draw,
    .width = width,
    .height = height,
    .status = parse_status,
    .act = act,
    .spotlight = spotlight,
    .explain = explain,
    .aim = aim,
};
