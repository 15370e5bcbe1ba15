#include "tui/frame/frame.h"

#include "report/model/display.h"
#include "tui/edit/typing.h"
#include "tui/state/mode.h"
#include "tui/views/views.h"

static void add_conflict_hints(const Scene *scene, HintList *hints) {
    if (is_conflict_subject(scene->app, scene->spotlight.subject)) {
        add_hints(scene->arena, hints,
                  (const Hint[]){{N_("watch it"), ACTION_WITNESS, 0},
                                 {N_("fix"), ACTION_REWRITE, 0},
                                 {N_("next"), ACTION_NEXT_CONFLICT, 0},
                                 {0}});
    } else if (shown_table(scene->app)->fit == FIT_NO) {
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
static void add_parse_hints(const Scene *scene, const View *view, HintList *hints) {
    const Run *run = &scene->app->run;
    if (run->player.position < run->player.count) {
        add_hints(scene->arena, hints,
                  (const Hint[]){{N_("play"), ACTION_PLAY, 0},
                                 {N_("step"), ACTION_FORWARD, ACTION_BACKWARD},
                                 {N_("finish"), ACTION_END, 0},
                                 {0}});
        return;
    }
    ARRAY_PUSH(scene->arena, hints, (Hint){N_("replay"), ACTION_PLAY, 0});
    ARRAY_PUSH(scene->arena, hints, (Hint){N_("back"), ACTION_BACKWARD, 0});
    if (shows_tree(view) && run->parse->errors.count == 0) {
        add_hints(scene->arena, hints, view->hints);
    }
    ARRAY_PUSH(scene->arena, hints, (Hint){N_("input"), ACTION_INPUT, 0});
    if (run->parse->errors.count > 0 && !run->options.recover &&
        table_report(scene->app)->method->can_recover) {
        ARRAY_PUSH(scene->arena, hints, (Hint){N_("recover"), ACTION_RECOVERY, 0});
    }
    ARRAY_PUSH(scene->arena, hints, (Hint){N_("method"), ACTION_METHOD, 0});
}

/* Most useful first. */
static HintList workbench_hints(const Scene *scene) {
    static const Hint GENERAL[] = {{N_("pane"), ACTION_NEXT_PANE, 0},
                                   {N_("why"), ACTION_ENTER, 0},
                                   {N_("edit"), ACTION_EDIT, 0},
                                   {N_("zoom"), ACTION_ZOOM, 0},
                                   {N_("view"), ACTION_NEXT_VIEW, 0},
                                   {N_("method"), ACTION_METHOD, 0},
                                   {N_("classes"), ACTION_CLASSES, 0},
                                   {N_("open"), ACTION_OPEN, 0},
                                   {N_("lecture"), ACTION_REVEAL, 0},
                                   {N_("practise"), ACTION_PRACTISE, 0},
                                   {N_("export"), ACTION_EXPORT, 0},
                                   {N_("theme"), ACTION_THEME, 0},
                                   {0}};
    App *app = scene->app;
    Arena *arena = scene->arena;
    const View *view = focused_view(app);
    HintList hints = {0};
    /* While a table has conflicts, mending them matters more than playing its parse. */
    if (plays_parse(view) && runs_on_table(app)) {
        add_conflict_hints(scene, &hints);
    }
    if (active_player(app)->is_playing) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("pause"), ACTION_PLAY, 0});
        ARRAY_PUSH(arena, &hints, (Hint){N_("speed"), ACTION_FASTER, ACTION_SLOWER});
    }
    if (app->is_zoomed) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("all panes"), ACTION_ZOOM, 0});
    }
    if (plays_parse(view)) {
        add_parse_hints(scene, view, &hints);
    }
    add_hints(arena, &hints, view->hints);
    if (plays_parse(view) && view_applies(app, &TWO_TREES_VIEW)) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("two trees"), ACTION_TWO_TREES, 0});
    }
    if (app->focus == PANE_TRACE && !runs_on_table(app)) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("method"), ACTION_METHOD, 0});
    }
    add_conflict_hints(scene, &hints);
    if (workspace_is_modified(app->workspace)) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("save"), ACTION_SAVE, 0});
        ARRAY_PUSH(arena, &hints, (Hint){N_("save as"), ACTION_SAVE_AS, 0});
    }
    if (view == app->method->table->table_view && app->method->table->shows_numbers != NULL) {
        ARRAY_PUSH(arena, &hints,
                   (Hint){app->method->table->shows_numbers(app) ? N_("rules") : N_("numbers"),
                          ACTION_CELLS, 0});
    }
    add_hints(arena, &hints, GENERAL);
    return without_repeats(arena, hints);
}

enum { MOST_MEASURED_LINES = 8, HINT_GAP = 2, PROGRESS_CELLS = 20 };

static size_t wrapped_lines(Area area, Text text) {
    Arena *arena = area.surface->arena;
    const Text head = text_columns(arena, shown(area, text), 0, area.width * MOST_MEASURED_LINES);
    return head.count == 0 ? 0 : text_wrapped(arena, head, area.width).count;
}

static size_t separate_lines(Area area, TextList sentences) {
    size_t lines = 0;
    for (size_t i = 0; i < sentences.count; i++) {
        lines += wrapped_lines(area, sentences.items[i]);
    }
    return lines;
}

size_t note_lines(Area screen, const Spotlight *spotlight) {
    const Text joined = text_join(screen.surface->arena, spotlight->note, " ");
    return wrapped_lines(area_inset(screen, 1, 0), joined) + (spotlight->field != NULL ? 1 : 0);
}

void draw_note(const Scene *scene) {
    const Spotlight *spotlight = &scene->spotlight;
    Area area = area_inset(scene->arrangement.note, 1, 0);
    if (spotlight->field != NULL) {
        const Area row = area_row(area, minus(area.height, 1));
        const size_t used = draw_text(area_part(row, 0, 0, row.width * 3 / 4, 1),
                                      spotlight->field_label, LIGHT_NONE);
        draw_field(area_right_of(row, used + 1), spotlight->field, NULL);
        area.height = minus(area.height, 1);
    }
    if (separate_lines(area, spotlight->note) > area.height) {
        draw_wrapped(area, text_join(scene->arena, spotlight->note, " "));
        return;
    }
    for (size_t i = 0; i < spotlight->note.count; i++) {
        if (spotlight->note.items[i].count > 0) {
            area = area_below(area, draw_wrapped(area, spotlight->note.items[i]));
        }
    }
}

static Text hint_text(Arena *arena, const char *keys, const char *label) {
    /* The sign of the empty string follows the course's convention. */
    const Text words =
        string_equals(label, "ε") ? epsilon_text(arena) : plain_text(arena, _(label));
    return SAY(arena, "{0} {1}", text_of(arena, ROLE_STRONG, keys),
               text_with_role(arena, words, ROLE_FAINT));
}

static const char *hint_keys(const Scene *scene, Hint hint) {
    const char *key = key_in_force(scene->arena, scene->app, hint.action);
    return hint.twin == ACTION_NONE
               ? key
               : string_format(scene->arena, "%s/%s", key,
                               key_in_force(scene->arena, scene->app, hint.twin));
}

static size_t hint_width(const Scene *scene, Hint hint) {
    return shown_width(scene->arrangement.hints,
                       hint_text(scene->arena, hint_keys(scene, hint), hint.label));
}

/* Of a pair, the second key and the space after it are a button of their own. */
static Area draw_hint(const Scene *scene, Area room, Hint hint) {
    Arena *arena = scene->arena;
    const char *keys = hint_keys(scene, hint);
    const size_t width = hint_width(scene, hint);
    if (width > room.width) {
        return room;
    }
    draw_text(room, hint_text(arena, keys, hint.label), LIGHT_NONE);
    add_action_target(area_part(room, 0, 0, width, 1), hint.action);
    if (hint.twin != ACTION_NONE) {
        const size_t end = shown_width(room, plain_text(arena, keys));
        const size_t twin =
            shown_width(room, plain_text(arena, key_in_force(arena, scene->app, hint.twin)));
        add_action_target(area_part(room, end - twin, 0, twin + 1, 1), hint.twin);
    }
    return area_right_of(room, width + HINT_GAP);
}

/* The list of actions keeps the right end, with help and quit where their letters work. The rest
 * are shown in order, as far as they fit. */
void draw_hints(const Scene *scene) {
    const Hint last[] = {{N_("actions"), ACTION_LIST_ACTIONS, 0},
                         {N_("help"), ACTION_HELP, 0},
                         {N_("quit"), ACTION_QUIT, 0}};
    const size_t last_count = is_typed_over(scene->app, ACTION_QUIT) ? 1 : COUNT_OF(last);
    Area room = area_inset(scene->arrangement.hints, 1, 0);
    size_t reserved = 0;
    for (size_t i = 0; i < last_count; i++) {
        reserved += hint_width(scene, last[i]) + HINT_GAP;
    }
    Area end = area_right_of(room, minus(room.width + HINT_GAP, reserved));
    for (size_t i = 0; i < last_count; i++) {
        end = draw_hint(scene, end, last[i]);
    }
    room.width = minus(room.width, reserved);
    const HintList hints = ruling_mode(scene->app) == NULL ? workbench_hints(scene)
                                                           : mode_hints(scene->app, scene->arena);
    for (size_t i = 0; i < hints.count; i++) {
        room = draw_hint(scene, room, hints.items[i]);
    }
}

void draw_progress(Area line, const Budget *budget) {
    Arena *arena = line.surface->arena;
    const size_t done =
        smaller(budget->spent / larger(budget->limit / PROGRESS_CELLS, 1), PROGRESS_CELLS);
    StringBuilder bar = {.arena = arena};
    string_append_repeated(&bar, "█", done);
    string_append_repeated(&bar, "░", PROGRESS_CELLS - done);
    const Text text = SAY(arena, "{0} {1}  {2}", text_of(arena, ROLE_STRONG, _("Searching")),
                          text_of(arena, ROLE_NOTE, string_built(&bar)),
                          hint_text(arena, key_of_action(arena, ACTION_BACK, false), N_("cancel")));
    draw_text(area_inset(line, 1, 0), text, LIGHT_NONE);
}
