/* How much memory the program holds, against how much it may. Every arena counts its blocks here,
 * and every Budget ends its search before the limit is reached. Bytes are counted as they are asked
 * for, and the system is not consulted, so a search stops at the same place on every run. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    size_t held;
    size_t limit; /* 0 for none */
    /* Set by the Budget that stopped; for the program to report, and to clear. */
    bool has_stopped_search;
    /* Optional. Called before an allocation that takes `held` past the limit. */
    void (*on_excess)(void);
} MemoryMeter;

/* The engine only declares it, as it does out_of_memory: each program keeps its own meter. */
MemoryMeter *memory_meter(void);
