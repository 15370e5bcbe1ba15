#include "report/format/attributes.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>
#if defined(__linux__)
#include <sys/xattr.h>
#elif defined(__APPLE__)
#include <copyfile.h>
#include <fcntl.h>
#endif

enum { PERMISSION_BITS = 07777 };

#if defined(__linux__)
/* Linux allows no more for a value, or for a list of names. */
enum { MOST_ATTRIBUTE_BYTES = 65536 };

/* On Linux an ACL is one more extended attribute. */
static bool copy_extended_attributes(Arena *arena, const char *path, int descriptor) {
    /* The new file may have inherited from its folder an ACL that the old one does not have. */
    (void)fremovexattr(descriptor, "system.posix_acl_access");
    char *names = NEW_ARRAY(arena, char, MOST_ATTRIBUTE_BYTES);
    char *value = NEW_ARRAY(arena, char, MOST_ATTRIBUTE_BYTES);
    const ssize_t length = listxattr(path, names, MOST_ATTRIBUTE_BYTES);
    if (length < 0) {
        return errno == ENOTSUP;
    }
    for (const char *name = names; name < names + length; name += strlen(name) + 1) {
        const ssize_t size = getxattr(path, name, value, MOST_ATTRIBUTE_BYTES);
        if (size < 0 || fsetxattr(descriptor, name, value, (size_t)size, 0) != 0) {
            return false;
        }
    }
    return true;
}
#elif defined(__APPLE__)
static bool copy_extended_attributes(Arena *arena, const char *path, int descriptor) {
    (void)arena;
    const int old = open(path, O_RDONLY);
    if (old < 0) {
        return false;
    }
    const int result = fcopyfile(old, descriptor, NULL, COPYFILE_ACL | COPYFILE_XATTR);
    (void)close(old);
    return result == 0;
}
#else
/* POSIX has no interface to them. */
static bool copy_extended_attributes(Arena *arena, const char *path, int descriptor) {
    (void)arena;
    (void)path;
    (void)descriptor;
    return true;
}
#endif

bool copy_attributes(Arena *arena, const char *path, const struct stat *old, int descriptor) {
    /* Some file systems have no owners or permissions, so the outcome counts, and not the calls. */
    (void)!fchown(descriptor, old->st_uid, old->st_gid);
    struct stat status;
    if (fstat(descriptor, &status) != 0 || status.st_uid != old->st_uid ||
        status.st_gid != old->st_gid || !copy_extended_attributes(arena, path, descriptor)) {
        return false;
    }
    /* Last, because without the ACL its mask would count as the group's own permissions. */
    (void)fchmod(descriptor, old->st_mode & PERMISSION_BITS);
    return true;
}
