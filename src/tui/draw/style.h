/* Drawing names what things mean; the theme decides how they look. */
#pragma once

#include "report/model/text.h"

typedef enum {
    LIGHT_NONE,
    LIGHT_LINKED,  /* what the current thing depends on */
    LIGHT_CURRENT, /* the step or the selection */
    LIGHT_FOCUS,   /* the title of the focused pane */
    LIGHT_ADDED,
    LIGHT_REMOVED,
    LIGHT_COUNT,
} Light;

typedef struct {
    Role role;
    Light light;
} Style;
