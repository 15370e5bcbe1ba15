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
static void add_ending_hints(const Scene *scene, HintList *hints) {
    const Run *run = &scene->app->run;
    if (run->player.position < run->player.count) {
        return;
    }
    ARRAY_PUSH(scene->arena, hints, (Hint){N_("replay"), ACTION_PLAY, 0});
    ARRAY_PUSH(scene->arena, hints, (Hint){N_("back"), ACTION_BACKWARD, 0});
    ARRAY_PUSH(scene->arena, hints, (Hint){N_("input"), ACTION_INPUT, 0});
    if (run->parse->errors.count > 0 && !run->options.recover) {
        ARRAY_PUSH(scene->arena, hints, (Hint){N_("recover"), ACTION_RECOVERY, 0});
    }
    ARRAY_PUSH(scene->arena, hints, (Hint){N_("parser"), ACTION_METHOD, 0});
}

/* Most useful first. */
static HintList workbench_hints(const Scene *scene) {
    static const Hint GENERAL[] = {
        {N_("pane"), ACTION_NEXT_PANE, 0},    {N_("why"), ACTION_ENTER, 0},
        {N_("edit"), ACTION_EDIT, 0},         {N_("zoom"), ACTION_ZOOM, 0},
        {N_("view"), ACTION_NEXT_VIEW, 0},    {N_("parser"), ACTION_METHOD, 0},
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
    if (app->focus == PANE_TRACE && !runs_on_table(app)) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("parser"), ACTION_METHOD, 0});
    }
    add_conflict_hints(scene, &hints);
    if (workspace_is_modified(app->workspace)) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("save"), ACTION_SAVE, 0});
        ARRAY_PUSH(arena, &hints, (Hint){N_("save as"), ACTION_SAVE_AS, 0});
    }
    if (view == app->method->table->table_view) {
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

static Text hint_text(Arena *arena, Hint hint, bool is_typing_now) {
    const char *key = key_of_action(arena, hint.action, is_typing_now);
    const char *keys = key_label(key);
    if (hint.twin != ACTION_NONE) {
        keys = string_format(arena, "%s/%s", keys,
                             key_label(key_of_action(arena, hint.twin, is_typing_now)));
    }
    return SAY(arena, "{0} {1}", text_of(arena, ROLE_STRONG, keys),
               text_of(arena, ROLE_FAINT, _(hint.label)));
}

static void click_hint(App *app, size_t action, size_t column) {
    (void)column;
    request_action(app, (Action)action);
}

static Area draw_hint(const Scene *scene, Area room, Hint hint) {
    const Text text = hint_text(scene->arena, hint, is_typing(scene->app));
    const size_t width = shown_width(room, text);
    if (width > room.width) {
        return room;
    }
    draw_text(room, text, LIGHT_NONE);
    add_target(area_part(room, 0, 0, width, 1), click_hint, hint.action, 0);
    return area_right_of(room, width + HINT_GAP);
}

static HintList current_hints(const Scene *scene) {
    const Mode *mode = ruling_mode(scene->app);
    if (mode == NULL) {
        return workbench_hints(scene);
    }
    if (mode->type->choose_hints != NULL) {
        return mode->type->choose_hints(scene->app, mode->state, scene->arena);
    }
    HintList hints = {0};
    add_hints(scene->arena, &hints, mode->type->hints);
    return hints;
}

/* Help and quit keep the right end; the rest are shown in order, as far as they fit. */
void draw_hints(const Scene *scene) {
    const Hint last[] = {{N_("help"), ACTION_HELP, 0}, {N_("quit"), ACTION_QUIT, 0}};
    const bool typing = is_typing(scene->app);
    const size_t last_count = typing ? 1 : COUNT_OF(last);
    Area room = area_inset(scene->arrangement.hints, 1, 0);
    size_t reserved = 0;
    for (size_t i = 0; i < last_count; i++) {
        reserved += shown_width(room, hint_text(scene->arena, last[i], typing)) + HINT_GAP;
    }
    Area end = area_right_of(room, minus(room.width + HINT_GAP, reserved));
    for (size_t i = 0; i < last_count; i++) {
        end = draw_hint(scene, end, last[i]);
    }
    room.width = minus(room.width, reserved);
    const HintList hints = current_hints(scene);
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
                          hint_text(arena, (Hint){N_("cancel"), ACTION_BACK, 0}, false));
    draw_text(area_inset(line, 1, 0), text, LIGHT_NONE);
}
