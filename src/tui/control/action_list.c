/* The list of everything that can be done just now, to search by name: the rows of the key table
 * that apply, and over the bare panes also the views and the methods. */
#include "tui/control/actions.h"

#include "tui/dialogs/filter_list.h"
#include "tui/dialogs/popup.h"
#include "tui/methods/methods.h"
#include "tui/state/mode.h"
#include "tui/views/views.h"

enum { NARROWEST_LIST = 44, TALLEST_LIST = 40, FRAME_COLUMNS = 4, FRAME_ROWS = 3 };

/* An action, a view or a method. */
typedef struct {
    Action action;
    const View *view;
    const Method *method;
} ListedAction;

typedef struct {
    FilterList list;
    ARRAY(ListedAction) actions; /* by the entries' values */
} ActionList;

static void add(ActionList *actions, ListEntry entry, ListedAction action) {
    entry.value = actions->actions.count;
    add_entry(&actions->list, entry);
    ARRAY_PUSH(actions->list.arena, &actions->actions, action);
}

static bool is_listed(const ActionList *actions, Action action) {
    for (size_t i = 0; i < actions->actions.count; i++) {
        if (actions->actions.items[i].action == action) {
            return true;
        }
    }
    return false;
}

/* An action whose key would only type a letter just now is listed without it. */
static void add_action(const App *app, ActionList *actions, const char *heading, Action action,
                       const char *label) {
    Arena *arena = actions->list.arena;
    const char *key = key_in_force(arena, app, action);
    if (!is_listed(actions, action)) {
        add(actions,
            (ListEntry){.heading = heading,
                        .key = text_of(arena, ROLE_STRONG, key == NULL ? "" : key),
                        .label = plain_text(arena, _(label)),
                        .alias = key},
            (ListedAction){.action = action});
    }
}

static bool is_hinted(const Hint *hints, Action action) {
    for (; hints != NULL && hints->action != ACTION_NONE; hints++) {
        if (hints->action == action || hints->twin == action) {
            return true;
        }
    }
    return false;
}

static bool applies_to_panes(App *app, Action action) {
    const Buffer *buffer = &app->workspace->buffer;
    switch (action) {
    case ACTION_PLAY:
    case ACTION_FORWARD:
    case ACTION_BACKWARD:
    case ACTION_FASTER:
    case ACTION_SLOWER:
    case ACTION_HOME:
    case ACTION_END:
        return true;
    case ACTION_NEXT_CONFLICT:
    case ACTION_PREVIOUS_CONFLICT:
    case ACTION_WITNESS:
        return shown_table(app)->fit == FIT_NO;
    case ACTION_MAKE_LL1:
        return workbench_offers(app, action) && !is_ll1(ll1_table(app));
    case ACTION_NEXT_TREE:
    case ACTION_PREVIOUS_TREE:
        return view_applies(app, &TWO_TREES_VIEW);
    case ACTION_UNDO:
        return buffer->applied > 0;
    case ACTION_REDO:
        return buffer->applied < buffer->history.count;
    default:
        return workbench_offers(app, action) || is_hinted(focused_view(app)->hints, action);
    }
}

static bool applies(App *app, const Binding *binding) {
    if (binding->group == KEYS_TYPING) {
        return is_typing(app);
    }
    if (binding->group == KEYS_GENERAL) {
        return binding->action != ACTION_LIST_ACTIONS &&
               (binding->action != ACTION_SUSPEND || !is_typing(app));
    }
    return is_convention(binding->action) ||
           (ruling_mode(app) == NULL && applies_to_panes(app, binding->action));
}

/* A mode gives keys meanings of its own, which only its hints tell. */
static void add_hinted_actions(App *app, ActionList *actions) {
    const char *heading = _("Here");
    const HintList hints = mode_hints(app, app->scratch);
    for (size_t i = 0; i < hints.count; i++) {
        const Hint hint = hints.items[i];
        if (hint.twin != ACTION_NONE) {
            add_action(app, actions, heading, hint.action, binding_of(hint.action)->help);
            add_action(app, actions, heading, hint.twin, binding_of(hint.twin)->help);
        } else if (hint.action != ACTION_TYPE_EPSILON) {
            add_action(app, actions, heading, hint.action, hint.label);
        }
    }
}

static void add_views_and_methods(const App *app, ActionList *actions) {
    Arena *arena = actions->list.arena;
    const char *views = _("Views");
    const char *methods = _("Parsing methods");
    for (size_t i = 0; i < app->offered_views.count; i++) {
        const View *view = app->offered_views.items[i];
        if (view_applies(app, view)) {
            const Text pane = SAY(arena, _("pane {0}"), (size_t)view->pane + 1);
            add(actions,
                (ListEntry){.heading = views,
                            .label = plain_text(arena, _(view->name)),
                            .detail = text_with_role(arena, pane, ROLE_FAINT)},
                (ListedAction){.view = view});
        }
    }
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        add(actions,
            (ListEntry){.heading = methods,
                        .label = plain_text(arena, _(screen_of(METHODS[i])->report->title)),
                        .alias = METHODS[i]->name},
            (ListedAction){.method = METHODS[i]});
    }
}

static ActionList list_actions(App *app, Arena *arena) {
    ActionList actions = {.list = filter_list_create(arena)};
    if (ruling_mode(app) != NULL) {
        add_hinted_actions(app, &actions);
    }
    for (const Binding *binding = BINDINGS; binding < BINDINGS + BINDING_COUNT; binding++) {
        if (applies(app, binding)) {
            add_action(app, &actions, _(KEY_GROUP_TITLES[binding->group]), binding->action,
                       binding->help);
        }
    }
    if (ruling_mode(app) == NULL) {
        add_views_and_methods(app, &actions);
    }
    return actions;
}

static void choose(App *app, const ActionList *actions) {
    const ListedAction chosen = actions->actions.items[selected_entry(&actions->list)->value];
    close_mode(app);
    if (chosen.view != NULL) {
        show_view(app, chosen.view);
    } else if (chosen.method != NULL) {
        change_method(app, chosen.method);
    } else {
        request_action(app, chosen.action);
    }
}

static void click(App *app, size_t row, size_t column) {
    (void)column;
    ActionList *actions = mode_state(app);
    actions->list.cursor = row;
    choose(app, actions);
}

static bool act(App *app, void *state, Action action) {
    ActionList *actions = state;
    if (action == ACTION_BACK || action == ACTION_LIST_ACTIONS) {
        close_mode(app);
    } else if (action == ACTION_ENTER && selected_entry(&actions->list) != NULL) {
        choose(app, actions);
    } else {
        return filter_list_act(&actions->list, action);
    }
    return true;
}

static void take_text(App *app, void *state, const char *text) {
    (void)app;
    ActionList *actions = state;
    type_in_filter(&actions->list, text);
}

static void draw(const Scene *scene, void *state) {
    FilterList *list = &((ActionList *)state)->list;
    const size_t width = entries_width(scene->arrangement.body, list) + FRAME_COLUMNS;
    const size_t height = list->entries.count + KEY_GROUP_COUNT + FRAME_ROWS;
    const Area box =
        popup_area(scene, larger(width, NARROWEST_LIST), smaller(height, TALLEST_LIST));
    const Area inside = box_interior(box);
    fade_area(scene->arrangement.body);
    draw_popup(scene, box, plain_text(scene->arena, _("Actions")));
    draw_filter(area_row(inside, 0), list, _("type to search"));
    draw_page_buttons(box, draw_entries(area_below(inside, 1), list, click));
}

static const ModeType ACTION_LIST = {
    .state_size = sizeof(ActionList),
    .is_typing = true,
    .takes_wheel = true,
    .hints = (const Hint[]){{N_("move"), ACTION_UP, ACTION_DOWN},
                            {N_("choose"), ACTION_ENTER, 0},
                            {N_("page"), ACTION_PAGE_UP, ACTION_PAGE_DOWN},
                            {N_("back"), ACTION_BACK, 0},
                            {0}},
    .act = act,
    .take_text = take_text,
    .draw = draw,
};

void open_action_list(App *app) {
    /* What applies is found before the list itself is the top mode. */
    Arena *arena = arena_create();
    const ActionList actions = list_actions(app, arena);
    *(ActionList *)open_mode_in(app, &ACTION_LIST, arena) = actions;
}
