#include "tui/files/recovery.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "engine/base/string_builder.h"
#include "engine/read/file.h"
#include "report/format/file.h"
#include "tui/files/paths.h"

static const char HEADER[] = "# llscope recovery copy: ";

static const char *recovery_folder(Arena *arena) {
    const char *folder = own_folder(arena, "XDG_STATE_HOME", ".local/state");
    return folder == NULL ? NULL : string_format(arena, "%s/recovery/", folder);
}

/* A path may hold line ends and bytes that are not UTF-8, so these are written as in a URL. */
static void append_escaped(StringBuilder *builder, const char *path) {
    for (; *path != '\0'; path++) {
        const unsigned char byte = (unsigned char)*path;
        const bool is_plain = byte >= ' ' && byte <= '~' && byte != '%';
        string_append_format(builder, is_plain ? "%c" : "%%%02X", byte);
    }
}

static const char *unescaped(Arena *arena, const char *begin, const char *end) {
    StringBuilder path = {.arena = arena};
    while (begin < end) {
        char byte = *begin++;
        if (byte == '%' && end - begin >= 2) {
            byte = (char)strtol(string_copy_bytes(arena, begin, 2), NULL, 16);
            begin += 2;
        }
        string_append_bytes(&path, &byte, 1);
    }
    return path.length == 0 ? NULL : path.bytes;
}

const char *write_recovery_copy(Arena *arena, const char *original, const char *text) {
    const char *folder = recovery_folder(arena);
    if (folder == NULL) {
        return NULL;
    }
    const char *path =
        string_format(arena, "%s%012lld-%ld.bnf", folder, (long long)time(NULL), (long)getpid());
    StringBuilder copy = {.arena = arena};
    string_append(&copy, HEADER);
    append_escaped(&copy, original == NULL ? "" : original);
    string_append(&copy, "\n");
    string_append(&copy, text);
    make_parent_folders(path);
    return write_file(path, copy.bytes, copy.length, REPLACE_EXISTING) == 0 ? path : NULL;
}

static RecoveryCopy *read_copy(Arena *arena, const char *path) {
    const FileContents file = read_file(arena, path, MAX_INPUT_MEBIBYTES);
    if (file.failure != NULL || !string_starts_with(file.bytes.data, HEADER)) {
        return NULL;
    }
    const char *original = file.bytes.data + strlen(HEADER);
    const char *end = strchr(original, '\n');
    if (end == NULL) {
        return NULL;
    }
    RecoveryCopy *copy = NEW(arena, RecoveryCopy);
    *copy = (RecoveryCopy){path, unescaped(arena, original, end), end + 1};
    return copy;
}

RecoveryCopy *find_recovery_copy(Arena *arena, const char *original) {
    const char *folder = recovery_folder(arena);
    const StringList paths = folder == NULL ? (StringList){0} : path_completions(arena, folder);
    RecoveryCopy *newest = NULL;
    for (size_t i = paths.count; i-- > 0;) {
        RecoveryCopy *copy = read_copy(arena, paths.items[i]);
        if (copy != NULL && copy->original != NULL && original != NULL &&
            is_same_file(copy->original, original)) {
            return copy;
        }
        newest = newest == NULL ? copy : newest;
    }
    return newest;
}
