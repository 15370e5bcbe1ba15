/* Choosing a seed, which the engine leaves to others since it has no clock. */
#pragma once

#include <stdint.h>

/* One that differs from run to run, and is short enough to copy from a sheet. */
uint32_t fresh_seed(void);
