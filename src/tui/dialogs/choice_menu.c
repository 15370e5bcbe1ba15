#include "tui/dialogs/choice_menu.h"

#include "tui/state/mode.h"
#include "tui/state/run.h"

static void take_rule(App *app, void *context, size_t index) {
    const ProductionList *rules = context;
    choose_rule(app, rules->items[index]);
    if (run_awaits_choice(app)) {
        app->method->ask_for_choice(app);
    }
}

static bool is_for_menu(Action action) {
    return action == ACTION_NONE || action == ACTION_UP || action == ACTION_DOWN ||
           action == ACTION_END || action == ACTION_ENTER || action == ACTION_BACK ||
           action == ACTION_HELP || action_number(action) != NONE;
}

/* PageDown chooses, since a presenter's remote has no Enter. Other keys leave the question open for
 * later, and do what they do on the panes. */
static bool act(App *app, Action action) {
    if (action == ACTION_PAGE_DOWN) {
        choose_from_menu(app);
    } else if (action == ACTION_FORWARD || action == ACTION_PLAY) {
        notify_plainly(app, _("The table cannot choose here, so you must: pick one. Or press "
                              "r to fix the grammar, or m for another method."));
    } else if (!is_for_menu(action)) {
        close_mode(app);
        request_action(app, action);
    }
    return !is_for_menu(action);
}

Menu *open_choice_menu(App *app) {
    Menu *menu = open_menu(app, "", take_rule);
    menu->context = NEW(menu->arena, ProductionList);
    menu->act = act;
    menu->keeps_trace_in_view = true;
    return menu;
}

void add_rule_choice(Menu *menu, const Production *rule, Text label, Text detail) {
    ProductionList *rules = menu->context;
    ARRAY_PUSH(menu->arena, rules, rule);
    add_choice(menu, label, detail);
}
