/* From a draft to a grammar. */
#pragma once

#include "engine/rewrite/draft.h"

/* Drops what the step left unused, and builds and analyses the rest in the draft's `arena`.
 * Returns NULL, and refuses the step, if the budget does not cover that. */
const Ll1Table *draft_finish(Draft *draft);
