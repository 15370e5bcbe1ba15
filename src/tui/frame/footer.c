#include "tui/frame/footer.h"

#include "report/model/wrap.h"
#include "tui/control/dispatch.h"
#include "tui/edit/typing.h"
#include "tui/frame/hints.h"
#include "tui/state/mode.h"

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
    perform(app, (Action)action);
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
