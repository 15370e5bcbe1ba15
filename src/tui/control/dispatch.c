#include "tui/control/dispatch.h"

#include "tui/control/actions.h"
#include "tui/modes/modes.h"
#include "tui/state/mode.h"
#include "tui/state/view.h"

static bool perform_anywhere(App *app, Action action) {
    if (action == ACTION_LIST_ACTIONS) {
        open_action_list(app);
    } else if (action == ACTION_HELP) {
        open_help(app);
    } else if (action == ACTION_QUIT) {
        quit(app);
    } else if (action == ACTION_SUSPEND) {
        app->host->suspend(app->host);
    } else if (action == ACTION_REDRAW) {
        app->host->repaint(app->host);
    } else if (action == ACTION_TYPE_EPSILON && is_typing(app)) {
        top_mode(app)->type->take_text(app, mode_state(app), app_spelling(app).lambda ? "λ" : "ε");
    } else {
        return change_convention(app, action);
    }
    return true;
}

/* Tells whether anything took the action. */
static bool perform(App *app, Action action) {
    const Mode *mode = top_mode(app);
    const bool is_for_panes = ruling_mode(app) == NULL;
    return (mode != NULL && mode->type->act(app, mode->state, action)) ||
           (is_for_panes && workbench_act(app, action)) || perform_anywhere(app, action);
}

static void perform_or_say(App *app, Action action, const char *key) {
    Arena *arena = app->scratch;
    if (!perform(app, action)) {
        NOTIFY(app, _("{0} does nothing here. Press {1} for a list of what you can do."),
               text_of(arena, ROLE_CODE, key[0] == '\0' ? _("That key") : key_label(key)),
               text_of(arena, ROLE_CODE, key_in_force(arena, app, ACTION_LIST_ACTIONS)));
    }
}

static bool is_text(const App *app, const Event *event) {
    return event->kind == EVENT_PASTE ||
           (event->text != NULL && is_typed_over(app, action_of_key(event->key, false)));
}

static void take_text(App *app, const Event *event) {
    const Mode *mode = ruling_mode(app);
    if (mode != NULL && mode->type->take_text != NULL) {
        mode->type->take_text(app, mode->state, event->text);
    } else if (mode == NULL) {
        take_paste(app, event->text);
    }
}

static void focus_pane_at(App *app, const Event *event) {
    const Mode *mode = ruling_mode(app);
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        if ((mode == NULL || mode->type->clicked != NULL) &&
            area_contains(app->pane_boxes[pane], event->x, event->y)) {
            /* What is under the mouse stays, though the pane may hold a view that waits for room.
             */
            show_view(app, shown_view(app, pane));
        }
    }
}

static void click(App *app, const Event *event) {
    const Surface *surface = app->surface;
    focus_pane_at(app, event);
    for (size_t i = surface->targets.count; i-- > 0;) {
        const ClickTarget target = surface->targets.items[i];
        if (area_contains(target.area, event->x, event->y)) {
            const Mode *mode = ruling_mode(app);
            const bool is_in_pane = area_contains(app->pane_boxes[app->focus], event->x, event->y);
            void (*clicked)(App *, void *) =
                mode != NULL && is_in_pane ? mode->type->clicked : NULL;
            target.handler(app, target.row, target.column);
            if (clicked != NULL) {
                clicked(app, mode->state);
            }
            return;
        }
    }
}

/* The wheel stands for the arrows, except in a typed line, where they would change the text. */
static void roll_wheel(App *app, const Event *event) {
    if (ruling_mode(app) == NULL && area_contains(app->detail_box, event->x, event->y)) {
        const View *view = focused_view(app);
        Page *page = view->detail == NULL ? NULL : view->detail(app, view_state(app, view));
        if (page != NULL) {
            page_act(page, action_of_key(event->key, false));
        }
    } else if (!is_typing(app) || top_mode(app)->type->takes_wheel || app->focus == PANE_GRAMMAR) {
        focus_pane_at(app, event);
        perform(app, action_of_key(event->key, false));
    }
}

/* Whatever an event or a tick did, the screen is left showing something that can be acted on. */
static void finish_event(App *app) {
    while (app->requested_action != ACTION_NONE) {
        const Action action = app->requested_action;
        app->requested_action = ACTION_NONE;
        perform_or_say(app, action, key_of_action(app->scratch, binding_of(action)->action, false));
    }
    app_refresh(app);
    if (app->analysis == NULL && app->modes.count == 0 && !app->wants_to_quit) {
        open_gallery(app);
    }
}

void dispatch(App *app, const Event *event) {
    app->message = (Text){0};
    /* A key never waits for an animation: the step is finished on the spot. */
    app->run.player.phase_count = 0;
    if (event->kind == EVENT_CLICK) {
        click(app, event);
    } else if (is_text(app, event)) {
        take_text(app, event);
    } else if (event->kind == EVENT_KEY) {
        perform_or_say(app, action_of_key(event->key, is_typing(app)), event->key);
    } else {
        roll_wheel(app, event);
    }
    finish_event(app);
}

int tick_delay(App *app) {
    return app->analysis == NULL ? -1 : player_delay(active_player(app), app->speed);
}

void tick(App *app) {
    Player *player = active_player(app);
    const PlayerMove move = player_tick(player);
    if (move != PLAYER_STAYED) {
        app->message = (Text){0};
    }
    after_player_move(app, player, move);
}
