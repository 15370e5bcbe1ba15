/* The panes of a method whose table depends on the input, and so fills the last pane:
 *
 *     grammar   pane 2
 *     pane 3    pane 3     in place of the chart while it has the focus, or else if there is room
 *     chart     tree       the tree once the input is accepted, if there is room */
#include "tui/frame/layouts.h"

#include "tui/views/playback.h"

enum { NARROWEST_GRAMMAR = 28, NARROWEST_TREE = 24, SHORTEST_CHART = 6 };

static size_t grammar_width(App *app, size_t width) {
    if (edited_lines(app) > 0) {
        return width / 2;
    }
    const size_t most = app->focus == PANE_GRAMMAR ? width * 3 / 5 : width * 9 / 20;
    return clamp(wanted_width(app, PANE_GRAMMAR) + BORDERS, larger(NARROWEST_GRAMMAR, width / 3),
                 most);
}

static bool shows_chart(const App *app) {
    return shown_view(app, PANE_TRACE) == first_view(app, PANE_TRACE);
}

static size_t spare_for_tree(App *app, Area body) {
    const size_t spare = minus(body.width, wanted_width(app, PANE_TRACE) + BORDERS);
    return shows_chart(app) && parse_is_accepted(app) && spare >= NARROWEST_TREE ? spare : 0;
}

static size_t upper_lines(App *app, Area body, size_t left) {
    const size_t grammar =
        wanted_lines(app, PANE_GRAMMAR, area_part(body, 0, 0, left, body.height));
    const size_t beside = wanted_lines(app, PANE_SETS, area_right_of(body, left - 1));
    return larger(larger(grammar, beside), larger(edited_lines(app), SHORTEST_BAND));
}

/* The lines that the upper panes must leave. A chart that will scroll anyway asks for less. */
static size_t lower_lines(App *app, Area body) {
    const size_t lines = body.height - BORDERS;
    if (app->focus < PANE_TABLE) {
        return SHORTEST_CHART;
    }
    const size_t chart = wanted_lines(app, PANE_TRACE, body);
    const bool is_whole =
        app->focus == PANE_TRACE && shows_chart(app) && chart + SHORTEST_BAND <= lines;
    return is_whole ? larger(chart, SHORTEST_CHART) : lines * 2 / 3;
}

void place_chart(const Scene *scene, Arrangement *boxes, unsigned needs) {
    App *app = scene->app;
    Area room = boxes->body;
    if ((needs & NEEDS_WIDTH) != 0) {
        place_alone(scene, boxes);
        return;
    }
    const size_t left = grammar_width(app, room.width);
    const size_t upper =
        smaller(upper_lines(app, room, left), room.height - BORDERS - lower_lines(app, room));
    boxes->panes[PANE_GRAMMAR] = take_from_top(&room, upper);
    boxes->panes[PANE_SETS] = take_from_right(&boxes->panes[PANE_GRAMMAR], room.width - left + 1);
    boxes->lower = room.height < TALL_BAND ? boxes->body : room;
    if (app->focus == PANE_TABLE) {
        boxes->panes[PANE_TABLE] = room;
        return;
    }
    const size_t tree = spare_for_tree(app, room);
    const size_t chart = larger(wanted_lines(app, PANE_TRACE, room), TALL_BAND + SHORTEST_BAND);
    const size_t spare = minus(room.height, chart + BORDERS);
    if (spare >= SHORTEST_BAND && shows_chart(app) && app->mask == NULL) {
        const size_t lines = smaller(spare, wanted_lines(app, PANE_TABLE, room));
        boxes->panes[PANE_TABLE] = take_from_top(&room, lines);
    }
    if (tree > 0 && app->run.player.position == app->run.player.count) {
        boxes->tree = take_from_right(&room, smaller(tree, room.width * 3 / 5));
    }
    boxes->panes[PANE_TRACE] = room;
}
