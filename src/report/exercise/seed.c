#include "report/exercise/seed.h"

#include <time.h>

#include "engine/base/random.h"

enum { FRESH_SEEDS = 99999 };

uint32_t fresh_seed(void) {
    struct timespec now = {0};
    (void)timespec_get(&now, TIME_UTC);
    Random random = {(uint64_t)now.tv_sec << 32U | (uint64_t)now.tv_nsec};
    return 1 + (uint32_t)random_below(&random, FRESH_SEEDS);
}
