/* What every test includes: cmocka, and an arena that lives as long as one test. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "engine/base/array.h"

int create_test_arena(void **state);
int destroy_test_arena(void **state);

/* A test listed with this finds its arena in `*state`. */
#define TEST(function)                                                                             \
    cmocka_unit_test_setup_teardown(function, create_test_arena, destroy_test_arena)
