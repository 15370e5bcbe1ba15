#include "support/test.h"

#include <stdlib.h>

#include "engine/base/memory_meter.h"

MemoryMeter *memory_meter(void) {
    static MemoryMeter meter;
    return &meter;
}

_Noreturn void out_of_memory(void) {
    print_error("out of memory\n");
    abort();
}

int create_test_arena(void **state) {
    *state = arena_create();
    return 0;
}

int destroy_test_arena(void **state) {
    arena_destroy(*state);
    return 0;
}
