#include "tui/state/player.h"

/* Milliseconds for a phase, by speed. */
static const int PHASE_DELAYS[SPEED_COUNT] = {500, 300, 170, 80, 30, 6};
/* And for the rest after a step, which at the default speed is time enough to read its caption. */
static const int REST_DELAYS[SPEED_COUNT] = {8000, 5500, 3500, 1000, 200, 18};

bool player_is_animating(const Player *player) {
    return player->phase < player->phase_count;
}

void player_seek(Player *player, size_t position) {
    *player = (Player){.position = smaller(position, player->count), .count = player->count};
}

static PlayerMove step_forward(Player *player, bool keeps_playing) {
    const bool can_step = player->position < player->count;
    player_seek(player, player->position + 1);
    player->is_playing = keeps_playing && player->position < player->count;
    return can_step ? PLAYER_STEPPED : PLAYER_JUMPED;
}

static PlayerMove toggle_playing(Player *player) {
    if (player->is_playing) {
        player_seek(player, player->position);
        return PLAYER_STAYED;
    }
    if (player->position == player->count) {
        player->position = 0;
    }
    return step_forward(player, true);
}

PlayerMove player_act(Player *player, Action action) {
    switch (action) {
    case ACTION_PLAY:
        return toggle_playing(player);
    case ACTION_FORWARD:
    case ACTION_PAGE_DOWN:
    case ACTION_DOWN:
    case ACTION_RIGHT:
        return step_forward(player, false);
    case ACTION_BACKWARD:
    case ACTION_PAGE_UP:
    case ACTION_UP:
    case ACTION_LEFT:
        player_seek(player, player->position > 0 ? player->position - 1 : 0);
        return PLAYER_JUMPED;
    case ACTION_HOME:
    case ACTION_END:
        player_seek(player, action == ACTION_HOME ? 0 : player->count);
        return PLAYER_JUMPED;
    default:
        return PLAYER_IGNORED;
    }
}

PlayerMove player_tick(Player *player) {
    if (player_is_animating(player)) {
        player->phase++;
        return PLAYER_STAYED;
    }
    return player->is_playing ? step_forward(player, true) : PLAYER_STAYED;
}

int player_delay(const Player *player, size_t speed) {
    if (player_is_animating(player)) {
        return PHASE_DELAYS[speed];
    }
    return player->is_playing ? REST_DELAYS[speed] : -1;
}
