/* Notices that a file may have changed. Where the system can tell, an idle screen never wakes;
 * elsewhere the caller looks every WATCH_INTERVAL milliseconds. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { WATCH_INTERVAL = 500 };

/* Equal stamps mean that there is no need to read the file again. A missing file's is zeroed. */
typedef struct {
    uint64_t inode;
    uint64_t size;
    int64_t seconds;
    int64_t nanoseconds;
} FileStamp;

FileStamp file_stamp(const char *path);
bool stamps_equal(FileStamp a, FileStamp b);
bool is_later(FileStamp a, FileStamp b);

/* A descriptor that becomes readable on a change, or -1. It watches the folder, because many
 * editors save by renaming. The path is absolute. */
int watch_open(const char *path);
void watch_drain(int watch);
void watch_close(int watch);
