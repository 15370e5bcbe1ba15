/* Choosing the method, from a menu that says how each fares on this grammar. */
#include "tui/control/actions.h"

#include "report/methods/methods.h"
#include "tui/dialogs/menu.h"
#include "tui/methods/methods.h"
#include "tui/state/mode.h"

static void take_method(App *app, void *context, size_t index) {
    (void)context;
    change_method(app, METHODS[index]);
}

/* The key that opened the menu goes round it. */
static bool act(App *app, Action action) {
    if (action == ACTION_METHOD) {
        Menu *menu = mode_state(app);
        menu->cursor = (menu->cursor + 1) % METHOD_COUNT;
    }
    return action == ACTION_METHOD;
}

void open_method_menu(App *app) {
    Menu *menu = open_menu(app, _("Parsing method"), take_method);
    Arena *arena = menu->arena;
    menu->act = act;
    menu->details_are_verdicts = true;
    menu->question = SAY(arena, _("How each method fares on {0}:"), app->workspace->name);
    menu->spotlight = plain_note(arena, _("The grammar and the input stay as they are."));
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        const MethodReport *report = screen_of(METHODS[i])->report;
        const bool is_in_use = report == app->method->report;
        menu->cursor = is_in_use ? i : menu->cursor;
        const Parser *parser = quick_parser(app, METHODS[i]);
        add_choice(menu, SAY(arena, is_in_use ? _("{0} (in use)") : "{0}", _(report->title)),
                   parser == NULL ? text_of(arena, ROLE_FAINT, _("not built yet"))
                                  : verdict_text(arena, report, parser));
    }
}
