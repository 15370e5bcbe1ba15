/* Hides a lesson's answers, and uncovers them a step per press. */
#include "tui/lessons/lesson.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

typedef struct {
    Lesson lesson; /* its stage is NULL at the introduction and during the parse */
    /* 0 is the introduction. Then come the steps of all stages, and last the parse. */
    size_t position;
    size_t parse_position;
    size_t revision; /* of the text that all this is about */
    /* The table's cursor has the spotlight, to answer a question from the room. */
    bool is_pointing;
    /* While the finished tree is shown: the view that it replaced, and whether that was zoomed. */
    const View *before_tree;
    bool was_zoomed;
} Reveal;

static void go_to(App *app, Reveal *reveal, size_t position) {
    Lesson *lesson = &reveal->lesson;
    reveal->position = smaller(position, reveal->parse_position);
    reveal->is_pointing = false;
    if (position == 0) {
        lesson->mask.uncovered.count = 0;
    }
    reveal->parse_position =
        uncover_lesson(lesson, app->method->table->lesson, reveal->position) + 1;
    const LessonStage *stage = lesson->stage;
    const bool hides = stage == NULL ? position == 0 : stage->uncover_steps != NULL;
    app->mask = hides ? &lesson->mask : NULL;
    show_first_views(app);
    if (stage != NULL) {
        show_stage(lesson, stage->step(app->scratch, lesson, lesson->step).subject);
    } else {
        app->focus = position == 0 ? PANE_GRAMMAR : PANE_TRACE;
    }
}

static bool stands_aside(const void *state) {
    const Reveal *reveal = state;
    return reveal->position == reveal->parse_position;
}

static const View *table_view(const App *app) {
    return app->method->table->table_view;
}

static Spotlight table_spotlight(App *app, Arena *arena) {
    return table_view(app)->spotlight(app, view_state(app, table_view(app)), arena);
}

static void uncover_selected_cell(App *app, void *state) {
    Reveal *reveal = state;
    if (focused_view(app) == table_view(app)) {
        RevealMask *mask = &reveal->lesson.mask;
        ARRAY_PUSH(mask->arena, &mask->uncovered, table_spotlight(app, app->scratch).subject);
        reveal->is_pointing = true;
    } else {
        player_seek(&app->run.player, 0);
        go_to(app, reveal, reveal->position);
    }
}

static void show_finished_tree(App *app, Reveal *reveal) {
    if (reveal->before_tree == NULL) {
        reveal->before_tree = focused_view(app);
        reveal->was_zoomed = app->is_zoomed;
    }
    show_view(app, shows_tree(focused_view(app)) ? focused_view(app) : &TREE_VIEW);
    app->is_zoomed = true;
    notify_plainly(app, _("The finished tree: each inner node is a rule that the parser used, and "
                          "the leaves, from left to right, are the input."));
}

/* One step past an accepted parse comes its tree, on the whole screen. */
static bool step_to_or_from_tree(App *app, Reveal *reveal, Action action) {
    const Player *player = &app->run.player;
    const bool is_at_end = app->focus == PANE_TRACE && plays_parse(focused_view(app)) &&
                           player->position == player->count && parse_is_accepted(app);
    if (!is_at_end || !shows_tree(focused_view(app))) {
        reveal->before_tree = NULL;
    }
    if (is_at_end && (action == ACTION_FORWARD || action == ACTION_PAGE_DOWN)) {
        show_finished_tree(app, reveal);
        return true;
    }
    if (reveal->before_tree != NULL && (action == ACTION_BACKWARD || action == ACTION_PAGE_UP)) {
        show_view(app, reveal->before_tree);
        app->is_zoomed = reveal->was_zoomed;
        reveal->before_tree = NULL;
        return true;
    }
    return false;
}

/* During the parse, stepping back from its start returns to the lesson. */
static bool act_during_parse(App *app, Reveal *reveal, Action action) {
    if (app->workspace->buffer.revision != reveal->revision) {
        close_mode(app);
        return false;
    }
    const bool returns = (action == ACTION_BACKWARD || action == ACTION_PAGE_UP) &&
                         app->focus == PANE_TRACE && !focused_view(app)->has_player &&
                         app->run.player.position == 0;
    if (returns) {
        go_to(app, reveal, reveal->position - 1);
    }
    return returns || step_to_or_from_tree(app, reveal, action);
}

static bool act(App *app, void *state, Action action) {
    Reveal *reveal = state;
    if (stands_aside(reveal)) {
        return act_during_parse(app, reveal, action);
    }
    if (action == ACTION_FORWARD || action == ACTION_PAGE_DOWN || action == ACTION_PLAY) {
        go_to(app, reveal, reveal->position + 1);
    } else if (action == ACTION_BACKWARD || action == ACTION_PAGE_UP) {
        go_to(app, reveal, minus(reveal->position, 1));
    } else if (action == ACTION_HOME || action == ACTION_END) {
        go_to(app, reveal, action == ACTION_HOME ? 0 : reveal->parse_position - 1);
    } else if (action == ACTION_BACK || action == ACTION_REVEAL) {
        close_mode(app);
    } else if (action == ACTION_ZOOM) {
        app->is_zoomed = !app->is_zoomed;
    } else if (action == ACTION_ENTER && reveal->is_pointing) {
        uncover_selected_cell(app, reveal);
    } else if (table_view(app)->act(app, view_state(app, table_view(app)), action)) {
        show_view(app, table_view(app));
        reveal->is_pointing = true;
    } else {
        return false;
    }
    return true;
}

static Spotlight pointed_cell(App *app, Arena *arena) {
    Spotlight on = table_spotlight(app, arena);
    const Text name = app->method->table->hidden_cell_name(arena, app, on.subject);
    if (name.count > 0) {
        on = spotlight_on(arena, on.subject,
                          SAY(arena, _("What goes in {0}? Press Enter to uncover it."), name));
        on.is_secret = true;
    }
    return on;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const Reveal *reveal = state;
    if (reveal->is_pointing) {
        return pointed_cell(app, arena);
    }
    if (reveal->lesson.stage == NULL) {
        return plain_note(arena, _(app->method->table->lesson_introduction));
    }
    return reveal->lesson.stage->step(arena, &reveal->lesson, reveal->lesson.step);
}

static const ModeType REVEAL = {
    .state_size = sizeof(Reveal),
    .clicked = uncover_selected_cell,
    .hints = (const Hint[]){{N_("next"), ACTION_PAGE_DOWN, 0},
                            {N_("back"), ACTION_PAGE_UP, 0},
                            {N_("point at a cell"), ACTION_LEFT, ACTION_RIGHT},
                            {N_("show all"), ACTION_BACK, 0},
                            {N_("theme"), ACTION_THEME, 0},
                            {0}},
    .stands_aside = stands_aside,
    .act = act,
    .spotlight = spotlight,
    .owns_mask = true,
};

void open_reveal(App *app) {
    close_all_modes(app);
    Reveal *reveal = open_mode(app, &REVEAL);
    rewind_table_parser(app);
    reveal->lesson = start_lesson(app, mode_arena(app));
    reveal->revision = app->workspace->buffer.revision;
    go_to(app, reveal, 0);
}
