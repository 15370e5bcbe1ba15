#include "report/format/file.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "engine/base/string_builder.h"

enum { MOST_LINKS = 40, NEW_FILE_MODE = 0666, PERMISSION_BITS = 07777, FIRST_LINK_SIZE = 256 };

typedef struct {
    const char *bytes;
    size_t length;
} Content;

static int error_of(int result) {
    return result == 0 ? 0 : errno;
}

int write_all(int descriptor, const char *bytes, size_t length) {
    while (length > 0) {
        const ssize_t written = write(descriptor, bytes, length);
        if (written >= 0) {
            bytes += written;
            length -= (size_t)written;
        } else if (errno == EAGAIN) { /* another program has made a shared descriptor nonblocking */
            (void)poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

/* A pipe or a terminal cannot be synchronised, and says so with EINVAL. */
static int write_and_close(int descriptor, Content content) {
    int error = write_all(descriptor, content.bytes, content.length);
    if (error == 0 && fsync(descriptor) != 0 && errno != EINVAL && errno != ENOTSUP) {
        error = errno;
    }
    const int close_error = error_of(close(descriptor));
    return error != 0 ? error : close_error;
}

static int write_directly(const char *path, Content content) {
    const int descriptor = open(path, O_WRONLY | O_APPEND | O_NOCTTY);
    return descriptor < 0 ? errno : write_and_close(descriptor, content);
}

static int write_new(const char *path, Content content) {
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, NEW_FILE_MODE);
    if (descriptor < 0) {
        return errno;
    }
    const int error = write_and_close(descriptor, content);
    if (error != 0) {
        (void)unlink(path);
    }
    return error;
}

static const char *beside(Arena *arena, const char *path, const char *name) {
    const char *slash = strrchr(path, '/');
    return string_format(arena, "%.*s%s", slash == NULL ? 0 : (int)(slash + 1 - path), path, name);
}

static int replace(Arena *arena, const char *path, const struct stat *old, Content content) {
    char *temporary = string_copy(arena, beside(arena, path, ".llscope-XXXXXX"));
    const int descriptor = mkstemp(temporary);
    if (descriptor < 0) {
        return errno;
    }
    /* Only root may give a file away, and some file systems have no permissions. */
    if (fchown(descriptor, old->st_uid, old->st_gid) != 0) {
        (void)!fchown(descriptor, (uid_t)-1, old->st_gid);
    }
    (void)fchmod(descriptor, old->st_mode & PERMISSION_BITS);
    int error = write_and_close(descriptor, content);
    if (error == 0) {
        error = error_of(rename(temporary, path));
    }
    if (error != 0) {
        (void)unlink(temporary);
    }
    return error;
}

/* NULL if the path is not a symbolic link. */
static const char *link_target(Arena *arena, const char *path) {
    for (size_t size = FIRST_LINK_SIZE;; size *= 2) {
        char *target = NEW_ARRAY(arena, char, size);
        const ssize_t length = readlink(path, target, size);
        if (length < 0) {
            return NULL;
        }
        if ((size_t)length < size) {
            return target[0] == '/' ? target : beside(arena, path, target);
        }
    }
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static const char *behind_links(Arena *arena, const char *path) {
    for (size_t links = 0; links < MOST_LINKS; links++) {
        const char *target = link_target(arena, path);
        if (target == NULL) {
            break;
        }
        path = target;
    }
    return path;
}

/* As /dev/stdout does when the shell has sent it to a file, which must not be swapped. */
static bool is_standard_output(const struct stat *file) {
    struct stat output;
    return fstat(STDOUT_FILENO, &output) == 0 && output.st_dev == file->st_dev &&
           output.st_ino == file->st_ino;
}

static int write_over(Arena *arena, const char *path, Content content) {
    struct stat old;
    if (stat(path, &old) != 0) {
        return errno == ENOENT ? write_new(behind_links(arena, path), content) : errno;
    }
    if (!S_ISREG(old.st_mode) || is_standard_output(&old)) {
        return write_directly(path, content);
    }
    /* The bits are tested too, so that root also respects a file marked read-only. */
    if ((old.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0) {
        return EACCES;
    }
    return access(path, W_OK) != 0 ? errno
                                   : replace(arena, behind_links(arena, path), &old, content);
}

int write_file(const char *path, const char *bytes, size_t length, Overwrite overwrite) {
    const Content content = {bytes, length};
    if (overwrite == KEEP_EXISTING) {
        return write_new(path, content);
    }
    Arena *scratch = arena_create();
    const int error = write_over(scratch, path, content);
    arena_destroy(scratch);
    return error;
}
