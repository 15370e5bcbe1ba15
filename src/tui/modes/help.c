#include "tui/modes/modes.h"

#include "tui/dialogs/filter_list.h"
#include "tui/dialogs/popup.h"
#include "tui/state/mode.h"

static const LegendEntry SYMBOLS_LEGEND[] = {
    {"Expr", ROLE_NONTERMINAL, MARK_NONE, N_("a nonterminal")},
    {"id", ROLE_TERMINAL, MARK_NONE, N_("a terminal")},
    {"ε $", ROLE_SPECIAL, MARK_NONE, N_("the empty string, and the end of the input")},
    {0}};

static const LegendEntry TABLE_LEGEND[] = {
    {"·", ROLE_FAINT, MARK_NONE, N_("an empty cell: a syntax error")}, {0}};

static const LegendEntry SIGNS_LEGEND[] = {
    {"F → id", ROLE_PLAIN, MARK_CURRENT, N_("the selection, or what this step is about")},
    {"F → id", ROLE_PLAIN, MARK_LINKED, N_("what that rests on, or leads to")},
    {"id +", ROLE_FAINT, MARK_NONE, N_("input that has been matched")},
    {"▲ ▼ ◀ ▶", ROLE_STRONG, MARK_NONE, N_("there is more that way; with !, there are conflicts")},
    {0}};

static void add_legend(FilterList *list, const LegendEntry *legend) {
    Arena *arena = list->arena;
    const char *heading = _("Colours and signs");
    for (; legend->sample != NULL; legend++) {
        const Text sample = text_of(arena, legend->role, legend->sample);
        add_entry(list, (ListEntry){.heading = heading,
                                    .key = text_with_mark(arena, sample, legend->mark),
                                    .label = plain_text(arena, _(legend->meaning))});
    }
}

static Text keys_text(Arena *arena, const Binding *binding) {
    enum { MOST_KEYS = 2 };
    const StringList keys = binding_keys(arena, binding);
    TextList labels = {0};
    for (size_t i = 0; i < keys.count; i++) {
        if (keys.count <= MOST_KEYS || i == 0 || i + 1 == keys.count) {
            ARRAY_PUSH(arena, &labels, text_of(arena, ROLE_STRONG, key_label(keys.items[i])));
        }
    }
    return text_join(arena, labels, keys.count <= MOST_KEYS ? " " : "–");
}

static void add_keys(FilterList *list) {
    for (const Binding *binding = BINDINGS; binding < BINDINGS + BINDING_COUNT; binding++) {
        add_entry(list, (ListEntry){.heading = _(KEY_GROUP_TITLES[binding->group]),
                                    .key = keys_text(list->arena, binding),
                                    .label = plain_text(list->arena, _(binding->help)),
                                    .value = binding->action});
    }
}

/* An entry's value is the action that a click on it performs. */
static void perform_row(App *app, size_t row, size_t column) {
    (void)column;
    FilterList *list = mode_state(app);
    list->cursor = row;
    const Action action = (Action)selected_entry(list)->value;
    if (action != ACTION_NONE) {
        close_mode(app);
        request_action(app, action);
    }
}

static bool act(App *app, void *state, Action action) {
    FilterList *list = state;
    if (action == ACTION_ENTER && selected_entry(list)->value != ACTION_NONE) {
        perform_row(app, list->cursor, 0);
    } else if (action == ACTION_BACK || action == ACTION_HELP || action == ACTION_ENTER) {
        close_mode(app);
    } else {
        return move_in_entries(list, action == ACTION_PLAY ? ACTION_PAGE_DOWN : action);
    }
    return true;
}

static void draw(const Scene *scene, void *state) {
    const Area box = scene->arrangement.body;
    draw_popup(scene, box, plain_text(scene->arena, _("Help")));
    draw_page_buttons(box, draw_entries(box_interior(box), state, perform_row));
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)app;
    (void)state;
    return plain_note(arena, _("The mouse works too: click a key's row here, a cell, a step, a "
                               "view's name or a hint, and scroll with the wheel."));
}

static const ModeType HELP = {
    .state_size = sizeof(FilterList),
    .hints = (const Hint[]){{N_("more"), ACTION_PAGE_DOWN, 0},
                            {N_("back"), ACTION_BACK, 0},
                            {N_("move"), ACTION_UP, ACTION_DOWN},
                            {N_("do it"), ACTION_ENTER, 0},
                            {0}},
    .act = act,
    .spotlight = spotlight,
    .draw = draw,
};

void open_help(App *app) {
    FilterList *list = open_mode(app, &HELP);
    *list = filter_list_create(mode_arena(app));
    add_legend(list, SYMBOLS_LEGEND);
    add_legend(list, app->method->table->wording->legend);
    if (!app->method->table->has_chart) {
        add_legend(list, TABLE_LEGEND);
    }
    add_legend(list, SIGNS_LEGEND);
    add_keys(list);
}
