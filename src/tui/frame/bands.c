/* The four panes in three bands, whose rows are dealt out by what each wants. */
#include "tui/frame/layouts.h"

typedef enum { BAND_TOP, BAND_TABLE, BAND_TRACE, BAND_COUNT } Band;

/* Rows inside each band's borders. A band with none is left out. */
typedef struct {
    size_t of[BAND_COUNT];
} Heights;

enum { NARROWEST_GRAMMAR = 36, NARROWEST_SETS = 32, SHORTEST_TRACE = 5 };

static Band band_of(PaneId pane) {
    return pane == PANE_TRACE ? BAND_TRACE : pane == PANE_TABLE ? BAND_TABLE : BAND_TOP;
}

/* Of the grammar's box, in a top band of this width. The sets keep their room if they can be shown
 * whole; otherwise the focus decides. */
static size_t grammar_width(const Scene *scene, size_t width) {
    const size_t most = width * 3 / 5;
    if (scene->analysis == NULL) {
        return most;
    }
    const size_t usual = larger(NARROWEST_GRAMMAR + 1, width * 2 / 5);
    const size_t wanted = clamp(wanted_width(scene->app, PANE_GRAMMAR) + BORDERS, usual, most);
    const size_t spare =
        minus(width, larger(wanted_width(scene->app, PANE_SETS), NARROWEST_SETS) + 1);
    if (spare >= usual) {
        return smaller(wanted, spare);
    }
    const PaneId focus = scene->app->focus;
    return focus == PANE_GRAMMAR ? wanted : focus == PANE_SETS ? width * 3 / 8 : usual;
}

static Heights wanted_heights(const Scene *scene, Area body) {
    if (scene->analysis == NULL) {
        return (Heights){{body.height, SHORTEST_BAND, SHORTEST_TRACE}};
    }
    const size_t left = grammar_width(scene, body.width);
    const size_t rules =
        wanted_lines(scene->app, PANE_GRAMMAR, area_part(body, 0, 0, left, body.height));
    const size_t sets = wanted_lines(scene->app, PANE_SETS, area_right_of(body, left - 1));
    const size_t text = edited_lines(scene->app);
    const size_t rows = scene->app->method->table->height(scene->app);
    return (Heights){{larger(larger(larger(rules, sets), text), SHORTEST_BAND),
                      larger(rows, SHORTEST_BAND - 1), SHORTEST_TRACE}};
}

/* Rows are dealt out in turns, to the bands that want more; the favoured band gets its fill once
 * the others have the least that is of use. What nobody wants goes to the last band. */
static Heights deal(Heights wanted, size_t rows, Band favoured) {
    Heights given = {{0}};
    const size_t least = larger(SHORTEST_BAND, rows / 5);
    for (Band band = 0; band < BAND_COUNT; band++) {
        given.of[band] = smaller(wanted.of[band], least);
        rows -= given.of[band] + (given.of[band] > 0 ? 1 : 0);
    }
    if (favoured != BAND_COUNT) {
        const size_t extra = smaller(wanted.of[favoured] - given.of[favoured], rows);
        given.of[favoured] += extra;
        rows -= extra;
    }
    for (size_t before = NONE; rows != before;) {
        before = rows;
        for (Band band = 0; band < BAND_COUNT && rows > 0; band++) {
            const size_t one = given.of[band] < wanted.of[band] ? 1 : 0;
            given.of[band] += one;
            rows -= one;
        }
    }
    given.of[BAND_TRACE] += rows;
    return given;
}

static Heights band_heights(const Scene *scene, Area body, unsigned needs) {
    const App *app = scene->app;
    const Band focus = band_of(app->focus);
    const size_t rows = body.height - 1;
    Heights wanted = wanted_heights(scene, body);
    wanted.of[BAND_TRACE] = larger(SHORTEST_TRACE, rows / 4);
    if (!uses_table(app) && focus != BAND_TABLE) {
        wanted.of[BAND_TABLE] = 0;
        wanted.of[BAND_TRACE] = larger(TALL_BAND, rows / 2);
    }
    if ((needs & NEEDS_HEIGHT) == 0) {
        return deal(wanted, rows, focus == BAND_TRACE ? BAND_COUNT : focus);
    }
    if (focus == BAND_TOP) {
        /* The trace gives way, and so does the table unless the screen is tall. */
        const size_t other = smaller(wanted.of[BAND_TABLE], minus(rows, FULL_HEIGHT) / 2);
        return other < SHORTEST_BAND ? (Heights){{rows - 1, 0, 0}}
                                     : (Heights){{rows - other - 2, other, 0}};
    }
    wanted.of[BAND_TRACE] = larger(TALL_BAND, rows / 2);
    if (wanted.of[BAND_TOP] + wanted.of[BAND_TABLE] + wanted.of[BAND_TRACE] + BAND_COUNT > rows) {
        wanted.of[BAND_TABLE] = 0;
    }
    return deal(wanted, rows, BAND_TRACE);
}

void place_bands(const Scene *scene, Arrangement *boxes, unsigned needs) {
    const Area body = boxes->body;
    const Heights heights = band_heights(scene, body, needs);
    Area bands[BAND_COUNT];
    size_t y = 0;
    for (Band band = 0; band < BAND_COUNT; band++) {
        const size_t rows = heights.of[band];
        bands[band] = area_part(body, 0, y, body.width, rows == 0 ? 0 : rows + 2);
        y += rows == 0 ? 0 : rows + 1;
    }
    const PaneId focus = scene->app->focus;
    if (band_of(focus) == BAND_TOP && (needs & NEEDS_WIDTH) != 0) {
        boxes->panes[focus] = bands[BAND_TOP];
    } else {
        const size_t left = grammar_width(scene, body.width);
        boxes->panes[PANE_GRAMMAR] = bands[BAND_TOP];
        boxes->panes[PANE_SETS] =
            take_from_right(&boxes->panes[PANE_GRAMMAR], body.width - left + 1);
    }
    boxes->panes[PANE_TABLE] = bands[BAND_TABLE];
    boxes->panes[PANE_TRACE] = bands[BAND_TRACE];
    const bool has_room_below = bands[BAND_TOP].height + TALL_BAND <= body.height + 1;
    boxes->lower = has_room_below ? area_below(body, bands[BAND_TOP].height - 1) : body;
}

bool bands_hold_everything(const Scene *scene, Area body) {
    const Heights wanted = wanted_heights(scene, body);
    return wanted.of[BAND_TOP] + wanted.of[BAND_TABLE] + TALL_BAND + BAND_COUNT < body.height;
}
