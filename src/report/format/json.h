/* JSON as it is printed. */
#pragma once

#include <jansson.h>
#include <stdbool.h>

#include "engine/base/arena.h"

/* One line, with its end. Characters that could steer a terminal are escaped; with `ascii`, so is
 * everything outside ASCII. */
const char *json_line(Arena *arena, const json_t *json, bool ascii);
