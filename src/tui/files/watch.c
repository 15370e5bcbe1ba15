#include "tui/files/watch.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/inotify.h>
#endif

#include "engine/base/string_builder.h"
#include "tui/files/paths.h"

FileStamp file_stamp(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return (FileStamp){0};
    }
#ifdef __APPLE__
    const struct timespec changed = status.st_ctimespec;
#else
    const struct timespec changed = status.st_ctim;
#endif
    return (FileStamp){status.st_ino, (uint64_t)status.st_size, changed.tv_sec, changed.tv_nsec};
}

bool stamps_equal(FileStamp a, FileStamp b) {
    return a.inode == b.inode && a.size == b.size && a.seconds == b.seconds &&
           a.nanoseconds == b.nanoseconds;
}

bool is_later(FileStamp a, FileStamp b) {
    return a.seconds != b.seconds ? a.seconds > b.seconds : a.nanoseconds > b.nanoseconds;
}

#ifdef __linux__
static bool watch_folder_of(int watch, const char *path) {
    Arena *scratch = arena_create();
    const char *folder = string_copy_bytes(scratch, path, (size_t)(base_name(path) - path));
    const int added = inotify_add_watch(watch, folder, IN_CLOSE_WRITE | IN_MOVED_TO);
    arena_destroy(scratch);
    return added >= 0;
}

int watch_open(const char *path) {
    int watch = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    char *target = realpath(path, NULL);
    if (watch >= 0 &&
        !(watch_folder_of(watch, path) && watch_folder_of(watch, target == NULL ? path : target))) {
        close(watch);
        watch = -1;
    }
    free(target);
    return watch;
}
#else
int watch_open(const char *path) {
    (void)path;
    return -1;
}
#endif

void watch_drain(int watch) {
    char events[4096];
    while (read(watch, events, sizeof events) > 0) {
    }
}

void watch_close(int watch) {
    if (watch >= 0) {
        close(watch);
    }
}
