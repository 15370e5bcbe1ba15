#include "support/folder.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "engine/base/string_builder.h"
#include "engine/read/file.h"
#include "report/format/file.h"

enum { OPEN_FOLDERS = 8 };

static const char *folder;

const char *create_folder(Arena *arena) {
    const char *path = mkdtemp(string_copy(arena, "/tmp/llscope-XXXXXX"));
    assert_non_null(path);
    return path;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

bool remove_folder(const char *path) {
    return nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS) == 0;
}

int enter_test_folder(void **state) {
    create_test_arena(state);
    folder = create_folder(*state);
    return chdir(folder);
}

int leave_test_folder(void **state) {
    const bool is_gone = chdir("/") == 0 && remove_folder(folder);
    destroy_test_arena(state);
    return is_gone ? 0 : -1;
}

const char *test_folder(Arena *arena) {
    char *here = realpath(".", NULL);
    assert_non_null(here);
    const char *path = string_copy(arena, here);
    free(here);
    return path;
}

void put_file(const char *path, const char *text) {
    assert_int_equal(write_file(path, text, strlen(text), REPLACE_EXISTING), 0);
}

const char *file_text(Arena *arena, const char *path) {
    const FileContents file = read_file(arena, path, MAX_INPUT_MEBIBYTES);
    if (file.failure != NULL) {
        fail_msg("cannot read %s", path);
    }
    return file.bytes.data;
}
