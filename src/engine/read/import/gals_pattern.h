/* GALS's regular expressions, in PCRE2's syntax. */
#pragma once

#include "engine/base/map.h"

/* The expressions of #RegularDefinitions, translated. Start with `.by_name = {.arena = arena}`. */
typedef struct {
    Map by_name;
    StringList patterns; /* NULL where the translation failed */
} GalsDefinitions;

/* The expression runs to the end of its line. NULL if it is unfinished, names an unknown
 * definition, or grows too long. */
const char *translate_gals_pattern(const GalsDefinitions *definitions, const char *expression);
