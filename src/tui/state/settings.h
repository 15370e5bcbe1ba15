/* The theme and the course's conventions, remembered in $XDG_CONFIG_HOME/llscope/settings as
 * lines of `name = value`. */
#pragma once

#include "engine/base/array.h"

typedef enum {
    SETTING_THEME,     /* a Theme */
    SETTING_STACK_TOP, /* a StackSide */
    SETTING_CELLS,     /* 1 for rule numbers */
    SETTING_EMPTY,     /* 1 for λ */
    SETTING_EDITOR,    /* 1 once the outside editor has been announced */
    SETTING_COUNT,
} Setting;

typedef struct {
    size_t of[SETTING_COUNT];
} Settings;

/* What is missing or not understood keeps its default. */
Settings load_settings(void);
/* Rewrites that setting's line and keeps the others. Returns 0 or an errno. */
int remember_setting(const Settings *settings, Setting setting);

/* Fails on a word that the setting does not have. */
bool choose_setting(Settings *settings, Setting setting, const char *word);
void cycle_setting(Settings *settings, Setting setting);
