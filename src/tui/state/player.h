/* A place in a series of steps. The trace, the passes, the filling of the table and the
 * derivations each have one, so that they all play alike. */
#pragma once

#include "tui/keys/keys.h"

enum { SPEED_COUNT = 6, DEFAULT_SPEED = 2 };

typedef struct {
    /* How many steps are done, from 0 to `count`. The current step is the last of those. */
    size_t position;
    size_t count;
    /* The current step is still being animated while phase < phase_count. */
    size_t phase;
    size_t phase_count;
    bool is_playing;
} Player;

typedef enum { PLAYER_IGNORED, PLAYER_STAYED, PLAYER_STEPPED, PLAYER_JUMPED } PlayerMove;

/* Takes play, the step keys, the arrows, the page keys, Home and End. */
PlayerMove player_act(Player *player, Action action);
void player_seek(Player *player, size_t position);
/* Moves on by a phase, or if it is playing, by a step. */
PlayerMove player_tick(Player *player);
/* The milliseconds until the next tick is due, or -1 if it rests. */
int player_delay(const Player *player, size_t speed);
bool player_is_animating(const Player *player);
