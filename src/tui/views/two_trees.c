/* Two trees of an ambiguous input: the one that the steps replay, and a rival. */
#include "report/parse/outcome.h"
#include "report/parse/trees.h"
#include "tui/draw/page.h"
#include "tui/views/views.h"

typedef struct {
    Page page;
    Text parting;
} TwoTrees;

static uint64_t tree_count(const App *app) {
    return app->run.parse->tree_count.exact;
}

static bool applies(const App *app) {
    return tree_count(app) > 1;
}

static uint64_t rival_tree(const App *app) {
    const uint64_t rival = app->run.rival_index < tree_count(app) ? app->run.rival_index : 0;
    if (rival != app->run.parse->tree_index) {
        return rival;
    }
    return rival == 0 ? 1 : 0;
}

bool add_rival_trees(App *app, Document *document, ParseTree trees[2]) {
    const Parse *parse = app->run.parse;
    Budget budget = app_budget(app);
    trees[0] = parse->method->nth_tree(document->arena, parse, parse->tree_index, &budget);
    trees[1] = parse->method->nth_tree(document->arena, parse, rival_tree(app), &budget);
    if (trees[0].count == 0 || trees[1].count == 0) {
        add_paragraph(document,
                      plain_text(document->arena, _("These trees are too large to draw.")));
        return false;
    }
    add_two_trees(document, trees, parse->input);
    return true;
}

static void prepare(App *app, void *state, Arena *arena) {
    TwoTrees *two = state;
    ParseTree trees[2];
    two->page = page_create(arena);
    if (add_rival_trees(app, &two->page.document, trees)) {
        two->parting = parting_text(arena, trees);
    }
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    (void)scene;
    TwoTrees *two = state;
    return draw_page(area, &two->page, NULL);
}

static Text status(const Scene *scene, const void *state) {
    (void)state;
    const Parse *parse = scene->app->run.parse;
    return SAY(scene->arena, _("{0} and {1} of {2}"), (size_t)parse->tree_index + 1,
               (size_t)rival_tree(scene->app) + 1,
               tree_count_text(scene->arena, parse->tree_count));
}

/* The next tree in that direction, round from the last to the first. */
static uint64_t neighbour(const App *app, uint64_t tree, bool forward) {
    const uint64_t count = tree_count(app);
    if (forward) {
        return tree + 1 < count ? tree + 1 : 0;
    }
    const uint64_t last = count == UINT64_MAX ? app->run.parse->tree_index + 1 : count - 1;
    return tree > 0 ? tree - 1 : last;
}

static bool act(App *app, void *state, Action action) {
    TwoTrees *two = state;
    if (action != ACTION_NEXT_RIVAL && action != ACTION_PREVIOUS_RIVAL) {
        return page_act(&two->page, action);
    }
    uint64_t rival = rival_tree(app);
    do {
        rival = neighbour(app, rival, action == ACTION_NEXT_RIVAL);
    } while (rival == app->run.parse->tree_index);
    app->run.rival_index = rival;
    forget_views(app, PANE_TRACE);
    return true;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)app;
    const TwoTrees *two = state;
    return note_alone(arena, two->parting);
}

const View TWO_TREES_VIEW = {
    .name = N_("Two trees"),
    .pane = PANE_TRACE,
    .needs = NEEDS_HEIGHT | NEEDS_WIDTH,
    .hints = (const Hint[]){{N_("back"), ACTION_BACK, 0},
                            {N_("scroll"), ACTION_UP, ACTION_DOWN},
                            {N_("first tree"), ACTION_PREVIOUS_TREE, ACTION_NEXT_TREE},
                            {N_("second"), ACTION_PREVIOUS_RIVAL, ACTION_NEXT_RIVAL},
                            {0}},
    .state_size = sizeof(TwoTrees),
    .applies = applies,
    .prepare = prepare,
    .draw = draw,
    .status = status,
    .act = act,
    .spotlight = spotlight,
};
