#include "report/exercise/seed.h"

#include <time.h>

enum { GREATEST_DRAWN_SEED = 99999 };

Random random_from_clock(void) {
    struct timespec now = {0};
    (void)timespec_get(&now, TIME_UTC);
    return (Random){(uint64_t)now.tv_sec << 32U | (uint64_t)now.tv_nsec};
}

uint32_t draw_seed(Random *random) {
    return 1 + (uint32_t)random_below(random, GREATEST_DRAWN_SEED);
}
