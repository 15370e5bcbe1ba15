/* Choosing a seed, which the engine leaves to others since it has no clock. */
#pragma once

#include "engine/base/random.h"

/* Differs from run to run. */
Random random_from_clock(void);
/* One that is short enough to copy from a sheet. */
uint32_t draw_seed(Random *random);
