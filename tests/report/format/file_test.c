#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "report/format/file.h"
#include "support/command.h"
#include "support/folder.h"

static int save(const char *path, const char *text, Overwrite overwrite) {
    return write_file(path, text, strlen(text), overwrite);
}

static mode_t mode_of(const char *path) {
    struct stat status;
    assert_int_equal(lstat(path, &status), 0);
    return status.st_mode;
}

static void a_replaced_file_keeps_its_permissions_and_links(void **state) {
    assert_int_equal(mkdir("folder", 0700), 0);
    put_file("folder/real", "old");
    assert_int_equal(chmod("folder/real", 0640), 0);
    assert_int_equal(symlink("real", "folder/link"), 0);
    assert_int_equal(save("folder/link", "new", REPLACE_EXISTING), 0);
    assert_string_equal(file_text(*state, "folder/real"), "new");
    assert_int_equal(mode_of("folder/real") & 0777U, 0640);
    assert_true(S_ISLNK(mode_of("folder/link")));
}

static void a_link_to_a_missing_file_creates_that_file(void **state) {
    assert_int_equal(symlink("real", "link"), 0);
    assert_int_equal(save("link", "new", REPLACE_EXISTING), 0);
    assert_string_equal(file_text(*state, "real"), "new");
}

static void a_refusal_says_why_and_changes_nothing(void **state) {
    put_file("file", "old");
    assert_int_equal(save("file", "new", KEEP_EXISTING), EEXIST);
    assert_int_equal(chmod("file", 0444), 0);
    assert_int_equal(save("file", "new", REPLACE_EXISTING), EACCES);
    assert_int_equal(save("missing/file", "new", REPLACE_EXISTING), ENOENT);
    assert_int_equal(save(".", "new", REPLACE_EXISTING), EISDIR);
    assert_string_equal(file_text(*state, "file"), "old");
}

static void a_write_that_fails_halfway_leaves_the_old_file_and_no_other(void **state) {
    put_file("file", "old");
    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    assert_true(signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max}), 0);
    const int replacing = save("file", "much longer", REPLACE_EXISTING);
    const int creating = save("other", "much longer", REPLACE_EXISTING);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &usual), 0);
    assert_int_equal(replacing, EFBIG);
    assert_int_equal(creating, EFBIG);
    assert_string_equal(file_text(*state, "file"), "old");
    assert_string_equal(run_script(*state, "ls -A").out, "file\n");
}

static void a_pipe_is_written_and_stays_a_pipe(void **state) {
    (void)state;
    char received[8] = {0};
    assert_int_equal(mkfifo("pipe", 0600), 0);
    const int reader = open("pipe", O_RDONLY | O_NONBLOCK);
    assert_int_equal(save("pipe", "hello", REPLACE_EXISTING), 0);
    assert_int_equal(read(reader, received, sizeof received - 1), 5);
    assert_string_equal(received, "hello");
    assert_true(S_ISFIFO(mode_of("pipe")));
    assert_int_equal(close(reader), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(a_replaced_file_keeps_its_permissions_and_links),
        FOLDER_TEST(a_link_to_a_missing_file_creates_that_file),
        FOLDER_TEST(a_refusal_says_why_and_changes_nothing),
        FOLDER_TEST(a_write_that_fails_halfway_leaves_the_old_file_and_no_other),
        FOLDER_TEST(a_pipe_is_written_and_stays_a_pipe),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
