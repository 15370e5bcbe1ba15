/* The actions that play the parse and choose how it is made. All need an analysis. */
#pragma once

#include "engine/methods/ll1/table.h"
#include "tui/state/app.h"

/* Gives an action to the active player. False if it is not a player's. */
bool play(App *app, Action action);
/* Animates the step that the parse came to, and asks for a rule at a conflict. */
void after_player_move(App *app, const Player *player, PlayerMove move);

void next_method(App *app);
void toggle_recovery(App *app);
/* Showing them takes Earley's parser; leaving brings back the one before. */
void show_two_trees(App *app);
void leave_two_trees(App *app);
void show_neighbouring_tree(App *app, bool forward);
