/* Saving gives nobody more access to a file, and nobody less. */
#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "report/format/file.h"
#include "support/command.h"
#include "support/folder.h"

enum { OTHER_USER = 1234 };

static struct stat status_of(const char *path) {
    struct stat status;
    assert_int_equal(stat(path, &status), 0);
    return status;
}

static void somebody_elses_file_stays_theirs(void **state) {
    if (geteuid() != 0) {
        skip();
    }
    const char *const texts[] = {"much longer", "short", ""};
    put_file("file", "old");
    assert_true(chmod(".", 0777) == 0 && chmod("file", 0666) == 0);
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_int_equal(seteuid(OTHER_USER), 0);
        const int error = write_file("file", texts[i], strlen(texts[i]), REPLACE_EXISTING);
        assert_int_equal(seteuid(0), 0);
        assert_int_equal(error, 0);
        assert_string_equal(file_text(*state, "file"), texts[i]);
        assert_int_equal(status_of("file").st_uid, 0);
        assert_string_equal(run_script(*state, "ls -A").out, "file\n");
    }
}

#ifdef __linux__
#include <sys/xattr.h>

static const char ACL_NAME[] = "system.posix_acl_access";
/* As the kernel stores it: a version, and then a tag, permissions and an id for each entry. */
static const char ACL[] = "\2\0\0\0"
                          "\x01\0\6\0\xFF\xFF\xFF\xFF"  /* user::rw- */
                          "\x02\0\6\0\xD2\x04\0\0"      /* user:1234:rw- */
                          "\x04\0\0\0\xFF\xFF\xFF\xFF"  /* group::--- */
                          "\x10\0\6\0\xFF\xFF\xFF\xFF"  /* mask::rw- */
                          "\x20\0\0\0\xFF\xFF\xFF\xFF"; /* other::--- */

static void set_or_skip(const char *path, const char *name, const char *value, size_t size) {
    if (setxattr(path, name, value, size, 0) != 0) {
        assert_int_equal(errno, ENOTSUP);
        skip();
    }
}

static void the_acl_and_extended_attributes_are_kept(void **state) {
    put_file("file", "old");
    set_or_skip("file", ACL_NAME, ACL, sizeof ACL - 1);
    set_or_skip("file", "user.course", "compilers", strlen("compilers"));
    const ino_t old_inode = status_of("file").st_ino;
    put_file("file", "new");
    assert_string_equal(file_text(*state, "file"), "new");
    assert_int_not_equal(status_of("file").st_ino, old_inode);
    char value[sizeof ACL] = "";
    assert_int_equal(getxattr("file", "user.course", value, sizeof value), strlen("compilers"));
    assert_string_equal(value, "compilers");
    assert_int_equal(getxattr("file", ACL_NAME, value, sizeof value), sizeof ACL - 1);
    assert_memory_equal(value, ACL, sizeof ACL - 1);
}

static void the_folders_default_acl_is_not_taken_on(void **state) {
    (void)state;
    put_file("file", "old");
    assert_int_equal(chmod("file", 0640), 0);
    set_or_skip(".", "system.posix_acl_default", ACL, sizeof ACL - 1);
    put_file("file", "new");
    assert_int_equal(getxattr("file", ACL_NAME, NULL, 0), -1);
    assert_int_equal(status_of("file").st_mode & 0777U, 0640);
}
#endif

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(somebody_elses_file_stays_theirs),
#ifdef __linux__
        FOLDER_TEST(the_acl_and_extended_attributes_are_kept),
        FOLDER_TEST(the_folders_default_acl_is_not_taken_on),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
