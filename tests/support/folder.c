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

int enter_test_folder(void **state) {
    create_test_arena(state);
    folder = mkdtemp(string_copy(*state, "/tmp/llscope-XXXXXX"));
    return folder == NULL ? -1 : chdir(folder);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

int leave_test_folder(void **state) {
    const bool is_gone =
        chdir("/") == 0 && nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS) == 0;
    destroy_test_arena(state);
    return is_gone ? 0 : -1;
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
