#include "tui/control/actions.h"

#include <string.h>

#include "tui/state/view.h"

static const struct {
    Action action;
    Setting setting;
    const char *outcomes[3]; /* by the setting's value */
} CONVENTIONS[] = {
    {ACTION_THEME,
     SETTING_THEME,
     {N_("Theme: the terminal's own background."), N_("Theme: light, for a projector."),
      N_("Theme: dark, for a projector.")}},
    {ACTION_STACK_SIDE,
     SETTING_STACK_TOP,
     {N_("The top of the stack is on the left."), N_("The top of the stack is on the right.")}},
    {ACTION_CELLS,
     SETTING_CELLS,
     {N_("The table shows the rules' right sides."), N_("The table shows the rules' numbers.")}},
    {ACTION_EMPTY_SIGN,
     SETTING_EMPTY,
     {N_("The empty string is written ε."), N_("The empty string is written λ.")}},
};

static void change_setting(App *app, Setting setting) {
    if (setting != SETTING_CELLS || app->analysis == NULL ||
        app->method->table->shows_numbers == NULL) {
        cycle_setting(&app->settings, setting);
        return;
    }
    /* A table that is too wide shows numbers whatever the setting, so go by what is on screen. */
    app->insists_on_rules = app->method->table->shows_numbers(app);
    app->settings.of[SETTING_CELLS] = app->insists_on_rules ? 0 : 1;
}

static void change_speed(App *app, Action action) {
    app->speed =
        action == ACTION_FASTER ? smaller(app->speed + 1, SPEED_COUNT - 1) : minus(app->speed, 1);
    NOTIFY(app, _("Speed {0} of {1}."), app->speed + 1, (size_t)SPEED_COUNT);
}

/* NONE if the action changes no setting. */
static size_t row_of(Action action) {
    for (size_t row = 0; row < COUNT_OF(CONVENTIONS); row++) {
        if (CONVENTIONS[row].action == action) {
            return row;
        }
    }
    return NONE;
}

bool is_convention(Action action) {
    return row_of(action) != NONE;
}

Text remember_convention(App *app, Setting setting) {
    Arena *arena = app->scratch;
    size_t row = 0;
    while (CONVENTIONS[row].setting != setting) {
        row++;
    }
    const char *outcome = _(CONVENTIONS[row].outcomes[app->settings.of[setting]]);
    const int error = remember_setting(&app->settings, setting);
    if (error != 0) {
        return SAY(arena, _("{0} This could not be remembered: {1}."), outcome, strerror(error));
    }
    const char *key = key_of_action(arena, CONVENTIONS[row].action, false);
    return SAY(arena,
               setting == SETTING_THEME
                   ? _("{0} This is remembered for next time; {1} goes round the three themes.")
                   : _("{0} This is remembered for next time; {1} changes it back."),
               outcome, text_of(arena, ROLE_CODE, key));
}

bool change_convention(App *app, Action action) {
    if (action == ACTION_FASTER || action == ACTION_SLOWER) {
        change_speed(app, action);
        return true;
    }
    if (!is_convention(action)) {
        return false;
    }
    const Setting setting = CONVENTIONS[row_of(action)].setting;
    if (app->method->table->has_states &&
        (setting == SETTING_CELLS || setting == SETTING_STACK_TOP)) {
        notify_plainly(app, _("Under this method the table always has rule numbers, and the stack "
                              "has its top on the right."));
        return true;
    }
    change_setting(app, setting);
    if (setting == SETTING_EMPTY) {
        forget_views(app, PANE_TRACE);
    }
    notify(app, remember_convention(app, setting));
    return true;
}
