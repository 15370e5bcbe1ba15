#include "engine/base/random.h"

/* SplitMix64 */
size_t random_below(Random *random, size_t bound) {
    random->state += UINT64_C(0x9e3779b97f4a7c15);
    uint64_t value = random->state;
    value = (value ^ value >> 30U) * UINT64_C(0xbf58476d1ce4e5b9);
    value = (value ^ value >> 27U) * UINT64_C(0x94d049bb133111eb);
    return (value ^ value >> 31U) % bound;
}
