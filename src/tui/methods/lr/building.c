/* Plays the building of the states, their merging and the filling of the table. These are stages of
 * a lesson, each drawn by its own view, under a mask that is this view's alone. */
#include "tui/methods/lr/building.h"

#include "tui/methods/lr/masking.h"
#include "tui/views/views.h"

static const LessonStage *const STAGES[] = {&LR_ITEMS_STAGE, &LR_MERGING_STAGE, &LR_TABLE_STAGE,
                                            NULL};

typedef struct {
    Player player;
    Lesson lesson;
} Building;

static bool applies(const App *app) {
    return shown_automaton(app)->is_complete;
}

static void prepare(App *app, void *state, Arena *arena) {
    Building *building = state;
    building->lesson = start_lesson(app, arena);
    building->player.count = uncover_lesson(&building->lesson, STAGES, 0);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)app;
    Building *building = state;
    Lesson *lesson = &building->lesson;
    uncover_lesson(lesson, STAGES, building->player.position);
    if (lesson->stage == NULL) {
        return plain_note(arena, _("Each state is closed, and then its gotos lead to new states or "
                                   "old ones. The table is read off the finished states."));
    }
    return lesson->stage->step(arena, lesson, lesson->step);
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    Building *building = state;
    const Spotlight on = spotlight(scene->app, building, scene->arena);
    const LessonStage *stage = building->lesson.stage;
    if (stage == NULL) {
        draw_wrapped(area_right_of(area, 1),
                     plain_text(scene->arena, _("Nothing is built yet. Space plays the building, "
                                                "and n takes one step.")));
        return (Overflow){0};
    }
    void *shown_state = view_state(scene->app, stage->view);
    App masked = *scene->app;
    masked.mask = &building->lesson.mask;
    masked.focus = PANE_TABLE;
    Scene masked_scene = *scene;
    masked_scene.app = &masked;
    masked_scene.spotlight = on;
    stage->view->aim(&masked, shown_state, &on);
    const size_t targets = area.surface->targets.count;
    const Overflow overflow = stage->view->draw(&masked_scene, shown_state, area);
    area.surface->targets.count = targets;
    return overflow;
}

const View LR_BUILDING_VIEW = {
    .name = N_("Building"),
    PLAYS_OWN_STEPS,
    .pane = PANE_TABLE,
    .needs = NEEDS_HEIGHT,
    .state_size = sizeof(Building),
    .applies = applies,
    .prepare = prepare,
    .draw = draw,
    .spotlight = spotlight,
};
