/* A manuscript with the changed rules written anew, in its own style. */
#pragma once

#include "engine/rewrite/splice/manuscript.h"

/* NULL if the changes do not fall on whole statements. The text has not been read back. */
const char *revise(Arena *arena, const Manuscript *manuscript, const Grammar *old,
                   const Grammar *grammar);
