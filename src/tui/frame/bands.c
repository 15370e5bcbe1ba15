#include "tui/frame/bands.h"

#include "tui/state/mode.h"
#include "tui/views/views.h"

enum { NARROWEST_GRAMMAR = 36, NARROWEST_SETS = 32, SHORTEST_TRACE = 5 };

Band band_of(PaneId pane) {
    return pane == PANE_TRACE ? BAND_TRACE : pane == PANE_TABLE ? BAND_TABLE : BAND_TOP;
}

bool uses_table(const App *app) {
    return app->run.options.parser == PARSER_TABLE || app->veil != NULL;
}

/* The sets keep their room if they can be shown whole; otherwise the focus decides. */
size_t grammar_width(const Scene *scene, size_t width) {
    const size_t most = width * 3 / 5;
    if (scene->analysis == NULL) {
        return most;
    }
    const size_t usual = larger(NARROWEST_GRAMMAR + 1, width * 2 / 5);
    const size_t wanted = clamp(rules_width(scene->app) + BORDERS, usual, most);
    const size_t spare = minus(width, larger(sets_width(scene->app), NARROWEST_SETS) + 1);
    if (spare >= usual) {
        return smaller(wanted, spare);
    }
    const PaneId focus = scene->app->focus;
    return focus == PANE_GRAMMAR ? wanted : focus == PANE_SETS ? width * 3 / 8 : usual;
}

static size_t edited_lines(const App *app) {
    const Mode *mode = top_mode(app);
    const bool is_editing = mode != NULL && (mode->type->covers & 1U << PANE_GRAMMAR) != 0;
    return is_editing ? app->workspace->latest->reading->source->line_starts.count : 0;
}

static Heights wanted_heights(const Scene *scene, Area body) {
    if (scene->analysis == NULL) {
        return (Heights){{body.height, SHORTEST_BAND, SHORTEST_TRACE}};
    }
    const size_t left = grammar_width(scene, body.width);
    const size_t rules =
        rules_height(scene, box_interior(area_part(body, 0, 0, left, body.height)));
    const size_t sets = sets_height(scene, box_interior(area_right_of(body, left - 1)));
    const size_t text = edited_lines(scene->app);
    const size_t rows = scene->analysis->grammar->nonterminals.count + 1;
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

Heights band_heights(const Scene *scene, Area body, unsigned needs) {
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
