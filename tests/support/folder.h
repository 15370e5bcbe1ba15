/* For tests that need files: an empty working directory that lasts as long as one test. */
#pragma once

#include "support/test.h"

/* A new, empty folder, and its removal with all that it holds. */
const char *create_folder(Arena *arena);
bool remove_folder(const char *path);

int enter_test_folder(void **state);
int leave_test_folder(void **state);
/* Its absolute path. */
const char *test_folder(Arena *arena);

/* Like TEST, in a folder of its own. */
#define FOLDER_TEST(function)                                                                      \
    cmocka_unit_test_setup_teardown(function, enter_test_folder, leave_test_folder)

/* Both fail the test if they cannot. */
void put_file(const char *path, const char *text);
const char *file_text(Arena *arena, const char *path);
