/* The menu in which the user settles the conflict where the parse stands. */
#pragma once

#include "tui/dialogs/menu.h"

/* The caller gives it a title, a spotlight and its choices. */
Menu *open_choice_menu(App *app);
/* The rule is as in ParseOptions.choices. */
void add_rule_choice(Menu *menu, const Production *rule, Text label, Text detail);
