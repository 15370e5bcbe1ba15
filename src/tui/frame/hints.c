#include "tui/frame/hints.h"

#include "tui/views/playback.h"
#include "tui/views/views.h"

static void add_conflict_hints(const Scene *scene, HintList *hints) {
    if (is_conflict_subject(scene->analysis, scene->spotlight.subject)) {
        add_hints(scene->arena, hints,
                  (const Hint[]){{ACTION_WITNESS, N_("watch it"), 0},
                                 {ACTION_REWRITE, N_("fix"), 0},
                                 {ACTION_NEXT_CONFLICT, N_("next"), 0},
                                 {0}});
    } else if (!is_ll1(scene->analysis)) {
        add_hints(scene->arena, hints,
                  (const Hint[]){{ACTION_NEXT_CONFLICT, N_("conflict"), 0},
                                 {ACTION_REWRITE, N_("fix"), 0},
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
    ARRAY_PUSH(scene->arena, hints, (Hint){ACTION_PLAY, N_("replay"), 0});
    ARRAY_PUSH(scene->arena, hints, (Hint){ACTION_BACKWARD, N_("back"), 0});
    ARRAY_PUSH(scene->arena, hints, (Hint){ACTION_INPUT, N_("input"), 0});
    if (run->trace->errors.count > 0 && !run->options.recover) {
        ARRAY_PUSH(scene->arena, hints, (Hint){ACTION_RECOVERY, N_("recover"), 0});
    }
    ARRAY_PUSH(scene->arena, hints, (Hint){ACTION_PARSER, N_("parser"), 0});
}

HintList workbench_hints(const Scene *scene) {
    static const Hint GENERAL[] = {
        {ACTION_NEXT_PANE, N_("pane"), 0},    {ACTION_ENTER, N_("why"), 0},
        {ACTION_EDIT, N_("edit"), 0},         {ACTION_ZOOM, N_("zoom"), 0},
        {ACTION_NEXT_VIEW, N_("view"), 0},    {ACTION_PARSER, N_("parser"), 0},
        {ACTION_OPEN, N_("open"), 0},         {ACTION_REVEAL, N_("reveal"), 0},
        {ACTION_PRACTISE, N_("practise"), 0}, {ACTION_EXPORT, N_("export"), 0},
        {ACTION_THEME, N_("theme"), 0},       {0}};
    App *app = scene->app;
    Arena *arena = scene->arena;
    const View *view = focused_view(app);
    HintList hints = {0};
    if (active_player(app)->is_playing) {
        ARRAY_PUSH(arena, &hints, (Hint){ACTION_PLAY, N_("pause"), 0});
        ARRAY_PUSH(arena, &hints, (Hint){ACTION_FASTER, N_("speed"), ACTION_SLOWER});
    }
    if (app->is_zoomed) {
        ARRAY_PUSH(arena, &hints, (Hint){ACTION_ZOOM, N_("all panes"), 0});
    }
    if (view->hints == PARSE_HINTS) {
        add_ending_hints(scene, &hints);
    }
    add_hints(arena, &hints, view->hints);
    if (view->hints == PARSE_HINTS && view_applies(app, &TWO_TREES_VIEW)) {
        ARRAY_PUSH(arena, &hints, (Hint){ACTION_TWO_TREES, N_("two trees"), 0});
    }
    add_conflict_hints(scene, &hints);
    if (workspace_is_modified(app->workspace)) {
        ARRAY_PUSH(arena, &hints, (Hint){ACTION_SAVE, N_("save"), 0});
    }
    if (view == &TABLE_VIEW) {
        ARRAY_PUSH(arena, &hints,
                   (Hint){ACTION_CELLS, table_shows_numbers(app) ? N_("rules") : N_("numbers"), 0});
    }
    add_hints(arena, &hints, GENERAL);
    return without_repeats(arena, hints);
}
