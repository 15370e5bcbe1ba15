/* What dispatch.c hands the actions to when no mode takes them. */
#pragma once

#include "tui/state/app.h"

/* Playing the parse and choosing how it is made. All these need an analysis. */

/* Gives an action to the active player. False if it is not a player's. */
bool play(App *app, Action action);
/* Animates the step that the parse came to, and asks for a rule at a conflict. */
void after_player_move(App *app, const Player *player, PlayerMove move);

/* Parses the same input by another method, with which files open from then on. */
void change_method(App *app, const Method *method);
void open_method_menu(App *app);
void toggle_recovery(App *app);
/* Showing them takes a method that finds all trees; leaving brings back the one before. */
void show_two_trees(App *app);
void leave_two_trees(App *app);
void show_neighbouring_tree(App *app, bool forward);

/* What the keys do while the four panes are showing, with no mode over them. False passes the
 * action on. */
bool workbench_act(App *app, Action action);
/* Whether it takes the action whatever the view, and the grammar is fit for it. */
bool workbench_offers(const App *app, Action action);

void open_action_list(App *app);

/* Text pasted onto the panes opens as a grammar if it is one, and otherwise becomes the input. */
void take_paste(App *app, const char *text);

/* Takes the keys for the theme, the course's conventions and the speed, and says what changed.
 * False for any other action. */
bool change_convention(App *app, Action action);
bool is_convention(Action action);
/* Stores the setting for later runs. Returns a note on that, with the key that reverses it. */
Text remember_convention(App *app, Setting setting);
