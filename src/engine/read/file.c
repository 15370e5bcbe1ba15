#include "engine/read/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "engine/base/string_builder.h"

enum { MEBIBYTE = 1024 * 1024, LEAST_ROOM = 4096 };

Bytes bytes_of(const char *string) {
    return (Bytes){string, strlen(string)};
}

static FileContents failure(Arena *arena, Diagnostic diagnostic) {
    Diagnostic *kept = NEW(arena, Diagnostic);
    *kept = diagnostic;
    return (FileContents){bytes_of(""), kept};
}

static FileContents system_failure(Arena *arena) {
    const char *reason = strerror(errno);
    return failure(arena, (Diagnostic){ERROR_UNREADABLE, .subject = string_copy(arena, reason)});
}

/* 0 where it cannot be known, as for a pipe. */
static size_t expected_size(int descriptor) {
    struct stat status;
    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
}

static FileContents read_all(Arena *arena, int descriptor, size_t most_mebibytes) {
    const size_t limit = most_mebibytes * MEBIBYTE;
    ARRAY(char) buffer = {0};
    for (size_t size = expected_size(descriptor); size <= limit; size = buffer.count) {
        if (buffer.capacity - buffer.count < 2) {
            ARRAY_RESERVE(arena, &buffer, size + LEAST_ROOM);
        }
        const size_t room = buffer.capacity - buffer.count - 1;
        const ssize_t count = read(descriptor, buffer.items + buffer.count, room);
        if (count == 0) {
            buffer.items[buffer.count] = '\0';
            return (FileContents){{buffer.items, buffer.count}, NULL};
        }
        if (count < 0 && errno != EINTR) {
            return system_failure(arena);
        }
        buffer.count += count > 0 ? (size_t)count : 0;
    }
    return failure(arena, (Diagnostic){ERROR_FILE_TOO_LARGE, .number = most_mebibytes});
}

FileContents read_file(Arena *arena, const char *path, size_t most_mebibytes) {
    if (string_equals(path, "-")) {
        return read_all(arena, STDIN_FILENO, most_mebibytes);
    }
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return system_failure(arena);
    }
    const FileContents contents = read_all(arena, descriptor, most_mebibytes);
    close(descriptor);
    return contents;
}
