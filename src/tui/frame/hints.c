#include "tui/frame/hints.h"

#include "tui/views/views.h"

static void add_conflict_hints(const Scene *scene, HintList *hints) {
    if (is_conflict_subject(scene->analysis, scene->spotlight.subject)) {
        add_hints(scene->arena, hints,
                  (const Hint[]){{N_("watch it"), ACTION_WITNESS, 0},
                                 {N_("fix"), ACTION_REWRITE, 0},
                                 {N_("next"), ACTION_NEXT_CONFLICT, 0},
                                 {0}});
    } else if (!is_ll1(ll1_table(scene->app))) {
        add_hints(scene->arena, hints,
                  (const Hint[]){{N_("conflict"), ACTION_NEXT_CONFLICT, 0},
                                 {N_("fix"), ACTION_REWRITE, 0},
                                 {0}});
    }
}

static HintList without_repeats(Arena *arena, HintList hints) {
    HintList kept = {0};
    const Bitset seen = bitset_create(arena, ACTION_QUIT + 1);
    for (size_t i = 0; i < hints.count; i++) {
        if (!bitset_has(seen, hints.items[i].action) && !bitset_has(seen, hints.items[i].twin)) {
            bitset_add(seen, hints.items[i].action);
            ARRAY_PUSH(arena, &kept, hints.items[i]);
        }
    }
    return kept;
}

/* Once a parse has ended, what can be done about it matters more than playing it. */
static void add_ending_hints(const Scene *scene, HintList *hints) {
    const Run *run = &scene->app->run;
    if (run->player.position < run->player.count) {
        return;
    }
    ARRAY_PUSH(scene->arena, hints, (Hint){N_("replay"), ACTION_PLAY, 0});
    ARRAY_PUSH(scene->arena, hints, (Hint){N_("back"), ACTION_BACKWARD, 0});
    ARRAY_PUSH(scene->arena, hints, (Hint){N_("input"), ACTION_INPUT, 0});
    if (run->trace->errors.count > 0 && !run->options.recover) {
        ARRAY_PUSH(scene->arena, hints, (Hint){N_("recover"), ACTION_RECOVERY, 0});
    }
    ARRAY_PUSH(scene->arena, hints, (Hint){N_("parser"), ACTION_PARSER, 0});
}

HintList workbench_hints(const Scene *scene) {
    static const Hint GENERAL[] = {
        {N_("pane"), ACTION_NEXT_PANE, 0},    {N_("why"), ACTION_ENTER, 0},
        {N_("edit"), ACTION_EDIT, 0},         {N_("zoom"), ACTION_ZOOM, 0},
        {N_("view"), ACTION_NEXT_VIEW, 0},    {N_("parser"), ACTION_PARSER, 0},
        {N_("open"), ACTION_OPEN, 0},         {N_("reveal"), ACTION_REVEAL, 0},
        {N_("practise"), ACTION_PRACTISE, 0}, {N_("export"), ACTION_EXPORT, 0},
        {N_("theme"), ACTION_THEME, 0},       {0}};
    App *app = scene->app;
    Arena *arena = scene->arena;
    const View *view = focused_view(app);
    HintList hints = {0};
    if (active_player(app)->is_playing) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("pause"), ACTION_PLAY, 0});
        ARRAY_PUSH(arena, &hints, (Hint){N_("speed"), ACTION_FASTER, ACTION_SLOWER});
    }
    if (app->is_zoomed) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("all panes"), ACTION_ZOOM, 0});
    }
    if (plays_parse(view)) {
        add_ending_hints(scene, &hints);
    }
    add_hints(arena, &hints, view->hints);
    if (plays_parse(view) && view_applies(app, &TWO_TREES_VIEW)) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("two trees"), ACTION_TWO_TREES, 0});
    }
    if (app->focus == PANE_TRACE && app->run.options.parser != PARSER_TABLE) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("parser"), ACTION_PARSER, 0});
    }
    add_conflict_hints(scene, &hints);
    if (workspace_is_modified(app->workspace)) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("save"), ACTION_SAVE, 0});
        ARRAY_PUSH(arena, &hints, (Hint){N_("save as"), ACTION_SAVE_AS, 0});
    }
    if (view == &TABLE_VIEW) {
        ARRAY_PUSH(arena, &hints,
                   (Hint){table_shows_numbers(app) ? N_("rules") : N_("numbers"), ACTION_CELLS, 0});
    }
    add_hints(arena, &hints, GENERAL);
    return without_repeats(arena, hints);
}
