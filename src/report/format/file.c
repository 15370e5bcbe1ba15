#include "report/format/file.h"

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "engine/base/array.h"
#include "engine/base/string_builder.h"
#include "report/format/attributes.h"

enum { MOST_LINKS = 40, NEW_FILE_MODE = 0666, FIRST_LINK_SIZE = 256 };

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
static int close_written(int descriptor, int error) {
    if (error == 0 && fsync(descriptor) != 0 && errno != EINVAL && errno != ENOTSUP) {
        error = errno;
    }
    const int close_error = error_of(close(descriptor));
    return error != 0 ? error : close_error;
}

static int write_and_close(int descriptor, Content content) {
    return close_written(descriptor, write_all(descriptor, content.bytes, content.length));
}

static int write_directly(const char *path, Content content) {
    const int descriptor = open(path, O_WRONLY | O_APPEND | O_NOCTTY);
    return descriptor < 0 ? errno : write_and_close(descriptor, content);
}

static const char *beside(Arena *arena, const char *path, const char *name) {
    const char *slash = strrchr(path, '/');
    return string_format(arena, "%.*s%s", slash == NULL ? 0 : (int)(slash + 1 - path), path, name);
}

void sync_folder_of(const char *path) {
    Arena *scratch = arena_create();
    const int folder = open(beside(scratch, path, "."), O_RDONLY);
    if (folder >= 0) {
        (void)fsync(folder);
        (void)close(folder);
    }
    arena_destroy(scratch);
}

static int write_new(const char *path, Content content) {
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, NEW_FILE_MODE);
    if (descriptor < 0) {
        return errno;
    }
    const int error = write_and_close(descriptor, content);
    if (error != 0) {
        (void)unlink(path);
    } else {
        sync_folder_of(path);
    }
    return error;
}

static int write_part(int descriptor, Content content, size_t begin, size_t end) {
    return lseek(descriptor, (off_t)begin, SEEK_SET) < 0
               ? errno
               : write_all(descriptor, content.bytes + begin, end - begin);
}

/* The file grows first, so that a full disk is met before any old byte has changed. */
static int write_in_place(const char *path, size_t old_length, Content content) {
    const int descriptor = open(path, O_WRONLY);
    if (descriptor < 0) {
        return errno;
    }
    const size_t overlap = smaller(old_length, content.length);
    int error = write_part(descriptor, content, overlap, content.length);
    error = error != 0 ? error : write_part(descriptor, content, 0, overlap);
    const size_t length = error == 0 ? content.length : old_length;
    const int cut_error = error_of(ftruncate(descriptor, (off_t)length));
    return close_written(descriptor, error != 0 ? error : cut_error);
}

/* Where a new file cannot have the old one's attributes, renaming it would change who has access.
 * It then serves only as a spare, in case the power fails while the old one is written. */
static int replace(Arena *arena, const char *path, const struct stat *old, Content content) {
    char *temporary = string_copy(arena, beside(arena, path, ".llscope-XXXXXX"));
    const int descriptor = mkstemp(temporary);
    if (descriptor < 0) {
        return errno;
    }
    const bool is_alike = copy_attributes(arena, path, old, descriptor);
    int error = write_and_close(descriptor, content);
    if (error == 0) {
        error = is_alike ? error_of(rename(temporary, path))
                         : write_in_place(path, (size_t)old->st_size, content);
    }
    if (error != 0 || !is_alike) {
        (void)unlink(temporary);
    }
    sync_folder_of(path);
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

/* The number of the descriptor that a path such as /dev/fd/3 names, or -1. */
static int named_descriptor(Arena *arena, const char *path) {
    char *folder = realpath(beside(arena, path, "."), NULL);
    const bool names_one = folder != NULL && (string_equals(folder, "/dev/fd") ||
                                              fnmatch("/proc/*/fd", folder, 0) == 0);
    free(folder);
    return names_one ? (int)strtol(path + strlen(beside(arena, path, "")), NULL, 10) : -1;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet, and it stops at the
 * name of a descriptor. */
static const char *behind_links(Arena *arena, const char *path) {
    for (size_t links = 0; links < MOST_LINKS && named_descriptor(arena, path) < 0; links++) {
        const char *target = link_target(arena, path);
        if (target == NULL) {
            break;
        }
        path = target;
    }
    return path;
}

bool is_open_on(int descriptor, const char *path) {
    struct stat opened;
    struct stat named;
    return descriptor >= 0 && fstat(descriptor, &opened) == 0 && stat(path, &named) == 0 &&
           opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

static int write_over(Arena *arena, const char *given_path, Content content) {
    const char *path = behind_links(arena, given_path);
    struct stat old;
    if (stat(path, &old) != 0) {
        return errno == ENOENT ? write_new(path, content) : errno;
    }
    /* What the shell has opened for us is a stream, even where it leads to a file. */
    const int streams[] = {named_descriptor(arena, path), STDOUT_FILENO, STDERR_FILENO};
    for (size_t i = 0; i < COUNT_OF(streams); i++) {
        if (is_open_on(streams[i], path)) {
            return write_all(streams[i], content.bytes, content.length);
        }
    }
    if (!S_ISREG(old.st_mode) || streams[0] >= 0) {
        return write_directly(path, content);
    }
    /* The bits are tested too, so that root also respects a file marked read-only. */
    if ((old.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0) {
        return EACCES;
    }
    return access(path, W_OK) != 0 ? errno : replace(arena, path, &old, content);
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
