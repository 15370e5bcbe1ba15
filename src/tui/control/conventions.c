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
    if (setting != SETTING_CELLS || app->analysis == NULL) {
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

void change_convention(App *app, Action action) {
    if (action == ACTION_FASTER || action == ACTION_SLOWER) {
        change_speed(app, action);
    }
    for (size_t i = 0; i < COUNT_OF(CONVENTIONS); i++) {
        const Setting setting = CONVENTIONS[i].setting;
        if (CONVENTIONS[i].action != action) {
            continue;
        }
        change_setting(app, setting);
        if (setting == SETTING_EMPTY) {
            forget_views(app, PANE_TRACE);
        }
        const char *outcome = _(CONVENTIONS[i].outcomes[app->settings.of[setting]]);
        const int error = remember_setting(&app->settings, setting);
        notify(app, error == 0 ? plain_text(app->scratch, outcome)
                               : SAY(app->scratch, _("{0} This could not be remembered: {1}."),
                                     outcome, strerror(error)));
    }
}
