#include "tui/frame/compose.h"

#include "tui/edit/source_text.h"
#include "tui/frame/arrange.h"
#include "tui/frame/footer.h"
#include "tui/frame/panes.h"
#include "tui/state/mode.h"
#include "tui/state/view.h"

static Spotlight workbench_spotlight(App *app, Arena *arena) {
    const Reading *reading = app->workspace->latest->reading;
    if (!workspace_is_stale(app->workspace)) {
        return pane_spotlight(app, arena);
    }
    Spotlight spotlight = spotlight_on(
        arena, (Subject){0}, diagnostic_note(arena, reading, gravest_diagnostic(reading)));
    ARRAY_PUSH(arena, &spotlight.note,
               plain_text(arena, _("The panes show the last text that could be read. Press e to "
                                   "mend it, or u to undo.")));
    return spotlight;
}

static Spotlight find_spotlight(App *app, Arena *arena) {
    const Mode *mode = ruling_mode(app);
    Spotlight spotlight = {0};
    if (mode != NULL && mode->type->spotlight != NULL) {
        spotlight = mode->type->spotlight(app, mode->state, arena);
    } else if (mode == NULL && app->analysis != NULL) {
        spotlight = workbench_spotlight(app, arena);
    }
    for (size_t i = 0; i < spotlight.note.count && !spotlight.is_secret; i++) {
        cite_rules_of(arena, &spotlight, spotlight.note.items[i]);
    }
    if (app->message.count > 0) {
        spotlight.note = (TextList){&app->message, 1, 0};
    }
    return spotlight;
}

/* The panes without the focus scroll to whatever is selected. */
static void aim_other_panes(App *app, const Spotlight *spotlight) {
    if (app->analysis == NULL || spotlight->holds_panes_still ||
        (spotlight->subject.kind == SUBJECT_NONE && spotlight->cited.count == 0)) {
        return;
    }
    app->selection = spotlight->subject;
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        const View *view = shown_view(app, pane);
        if (pane != app->focus && view->aim != NULL) {
            view->aim(app, view_state(app, view), spotlight);
        }
    }
}

static void draw_layers(const Scene *scene) {
    const App *app = scene->app;
    size_t first = 0;
    unsigned covered = 0;
    for (size_t i = 0; i < app->modes.count; i++) {
        covered |= app->modes.items[i].type->covers;
        first = (app->modes.items[i].type->covers & COVERS_SCREEN) != 0 ? i : first;
    }
    if ((covered & COVERS_SCREEN) == 0) {
        draw_panes(scene, covered);
    }
    for (size_t i = first; i < app->modes.count; i++) {
        const Mode *mode = &app->modes.items[i];
        if (mode == ruling_mode(app) && mode->type->clicked == NULL) {
            scene->arrangement.body.surface->targets.count = 0;
        }
        if (mode->type->draw != NULL) {
            mode->type->draw(scene, mode->state);
        }
    }
    if ((covered & COVERS_SCREEN) == 0) {
        draw_verdict(scene);
    }
}

void compose(App *app, size_t width, size_t height) {
    Arena *arena = arena_create();
    const Area screen = surface_create(arena, width, height, app_spelling(app));
    Scene scene = {.app = app, .arena = arena, .spotlight = find_spotlight(app, arena)};
    scene.analysis = app->analysis;
    aim_other_panes(app, &scene.spotlight);
    if (scene.spotlight.is_pending) {
        scene.spotlight.subject = (Subject){0};
        scene.spotlight.cited.count = 0;
    }
    scene.arrangement = arrange(&scene, screen, note_lines(screen, &scene.spotlight));
    draw_layers(&scene);
    draw_note(&scene);
    draw_hints(&scene);
    app_retire(app, app->surface == NULL ? NULL : app->surface->arena);
    app->surface = screen.surface;
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        app->pane_boxes[pane] = scene.arrangement.panes[pane];
    }
}
