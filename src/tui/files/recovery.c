#include "tui/files/recovery.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <time.h>
#include <unistd.h>

#include "engine/base/string_builder.h"
#include "report/format/file.h"
#include "tui/files/paths.h"

/* The header is this, the original's path, and any number of NAME=VALUE, each after a tab. */
static const char OPENING[] = "# llscope recovery copy: ";
static const char *const LINE_END_NAMES[] = {
    [LINE_ENDS_LF] = NULL, [LINE_ENDS_CRLF] = "crlf", [LINE_ENDS_CR] = "cr"};

/* A path may hold line ends and bytes that are not UTF-8, so these are written as in a URL. */
static void append_percent_encoded(StringBuilder *builder, const char *value) {
    for (; *value != '\0'; value++) {
        const unsigned char byte = (unsigned char)*value;
        const bool is_plain = byte >= ' ' && byte <= '~' && byte != '%';
        string_append_format(builder, is_plain ? "%c" : "%%%02X", byte);
    }
}

/* Up to the next tab. NULL if it is empty. */
static const char *percent_decoded(Arena *arena, const char *begin) {
    const char *end = begin + strcspn(begin, "\t");
    StringBuilder value = {.arena = arena};
    while (begin < end) {
        char byte = *begin++;
        if (byte == '%' && end - begin >= 2) {
            byte = (char)strtol(string_copy_bytes(arena, begin, 2), NULL, 16);
            begin += 2;
        }
        string_append_bytes(&value, &byte, 1);
    }
    return value.length == 0 ? NULL : value.bytes;
}

static void append_field(StringBuilder *header, const char *name, const char *value) {
    if (value != NULL) {
        string_append_format(header, "\t%s=", name);
        append_percent_encoded(header, value);
    }
}

static const char *field_value(Arena *arena, const char *header, const char *name) {
    const char *label = string_format(arena, "\t%s=", name);
    const char *field = strstr(header, label);
    return field == NULL ? NULL : percent_decoded(arena, field + strlen(label));
}

static const char *header_of(Arena *arena, const UnsavedEdits *edits) {
    StringBuilder header = {.arena = arena};
    string_append(&header, OPENING);
    append_percent_encoded(&header, edits->original == NULL ? "" : edits->original);
    append_field(&header, "encoding", edits->encoding.name);
    append_field(&header, "mark", edits->encoding.has_mark ? "yes" : NULL);
    append_field(&header, "line-ends", LINE_END_NAMES[edits->encoding.line_ends]);
    append_field(&header, "contested", edits->is_contested ? "yes" : NULL);
    append_field(&header, "--encoding", edits->options.encoding);
    append_field(&header, "--start", edits->options.start);
    append_field(&header, "--epsilon", edits->options.epsilon);
    append_field(&header, "--notation", edits->options.notation);
    string_append(&header, "\n");
    return string_built(&header);
}

static LineEnds line_ends_called(const char *name) {
    if (name == NULL) {
        return LINE_ENDS_LF;
    }
    return string_equals(name, LINE_END_NAMES[LINE_ENDS_CR]) ? LINE_ENDS_CR : LINE_ENDS_CRLF;
}

static UnsavedEdits edits_of(Arena *arena, const char *header, const char *text) {
    return (UnsavedEdits){
        .original = percent_decoded(arena, header + strlen(OPENING)),
        .encoding = {.name = field_value(arena, header, "encoding"),
                     .has_mark = field_value(arena, header, "mark") != NULL,
                     .line_ends = line_ends_called(field_value(arena, header, "line-ends"))},
        .is_contested = field_value(arena, header, "contested") != NULL,
        .options = {.encoding = field_value(arena, header, "--encoding"),
                    .start = field_value(arena, header, "--start"),
                    .epsilon = field_value(arena, header, "--epsilon"),
                    .notation = field_value(arena, header, "--notation")},
        .text = text};
}

static const char *recovery_folder(Arena *arena) {
    const char *folder = own_folder(arena, "XDG_STATE_HOME", ".local/state");
    return folder == NULL ? NULL : string_format(arena, "%s/recovery/", folder);
}

/* Names sort by age. NULL if there is no folder for them. */
static const char *new_path(Arena *arena) {
    const char *folder = recovery_folder(arena);
    return folder == NULL ? NULL
                          : string_format(arena, "%s%012lld-%ld.bnf", folder, (long long)time(NULL),
                                          (long)getpid());
}

/* The new file is locked before it gets its name, so that it never looks abandoned. */
static int replace_locked(RecoveryCopy *copy, const char *path) {
    make_parent_folders(path);
    const int folder_length = (int)(base_name(path) - path);
    char *temporary =
        string_copy(copy->arena, string_format(copy->arena, "%.*s.XXXXXX", folder_length, path));
    const int descriptor = mkstemp(temporary);
    if (descriptor < 0) {
        return errno;
    }
    (void)fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    (void)flock(descriptor, LOCK_EX);
    if (write_all(descriptor, copy->header, strlen(copy->header)) != 0 ||
        write_all(descriptor, copy->text, strlen(copy->text)) != 0 || fsync(descriptor) != 0 ||
        rename(temporary, path) != 0) {
        const int error = errno;
        (void)unlink(temporary);
        (void)close(descriptor);
        return error;
    }
    sync_folder_of(path);
    if (copy->path != NULL) {
        (void)close(copy->descriptor);
    }
    copy->path = path;
    copy->descriptor = descriptor;
    return 0;
}

bool recovery_is_current(const RecoveryCopy *copy, const UnsavedEdits *edits) {
    if (copy->text == NULL || !string_equals(copy->text, edits->text)) {
        return false;
    }
    Arena *scratch = arena_create();
    const bool is_current = string_equals(copy->header, header_of(scratch, edits));
    arena_destroy(scratch);
    return is_current;
}

void recovery_write(RecoveryCopy *copy, const UnsavedEdits *edits) {
    Arena *arena = arena_create();
    RecoveryCopy next = {.arena = arena,
                         .path = copy->path == NULL ? NULL : string_copy(arena, copy->path),
                         .descriptor = copy->descriptor,
                         .header = header_of(arena, edits),
                         .text = string_copy(arena, edits->text)};
    const char *path = next.path == NULL ? new_path(arena) : next.path;
    next.error = path == NULL ? ENOENT : replace_locked(&next, path);
    arena_destroy(copy->arena);
    *copy = next;
}

void recovery_abandon(RecoveryCopy *copy) {
    if (copy->path != NULL) {
        (void)close(copy->descriptor);
    }
    arena_destroy(copy->arena);
    *copy = (RecoveryCopy){0};
}

void recovery_delete(RecoveryCopy *copy) {
    if (copy->path != NULL) {
        (void)unlink(copy->path);
    }
    recovery_abandon(copy);
}

/* A descriptor that holds the lock, or -1 if the copy is gone or a running program's. That program
 * may have put a new file at the path, and let go of the one that was opened here. */
static int lock_if_abandoned(const char *path) {
    const int descriptor = open(path, O_RDWR | O_CLOEXEC);
    if (descriptor < 0) {
        return -1;
    }
    if ((flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) ||
        !is_open_on(descriptor, path)) {
        (void)close(descriptor);
        return -1;
    }
    return descriptor;
}

void recovery_adopt(RecoveryCopy *copy, const char *path) {
    const int descriptor = lock_if_abandoned(path);
    if (descriptor >= 0) {
        recovery_delete(copy);
        Arena *arena = arena_create();
        *copy = (RecoveryCopy){arena, string_copy(arena, path), .descriptor = descriptor};
    }
}

static AbandonedCopy *read_if_abandoned(Arena *arena, const char *path) {
    const int descriptor = is_regular_file(path) ? lock_if_abandoned(path) : -1;
    if (descriptor < 0) {
        return NULL;
    }
    const char *contents = read_file(arena, path, MAX_INPUT_MEBIBYTES).bytes.data;
    (void)close(descriptor);
    const char *end = strchr(contents, '\n');
    if (end == NULL || !string_starts_with(contents, OPENING)) {
        return NULL;
    }
    const char *header = string_copy_bytes(arena, contents, (size_t)(end - contents));
    AbandonedCopy *copy = NEW(arena, AbandonedCopy);
    *copy = (AbandonedCopy){path, edits_of(arena, header, end + 1)};
    return copy;
}

AbandonedCopy *find_abandoned_copy(Arena *arena, const char *original) {
    const char *folder = recovery_folder(arena);
    const StringList paths = folder == NULL ? (StringList){0} : path_completions(arena, folder);
    AbandonedCopy *newest = NULL;
    for (size_t i = paths.count; i-- > 0;) {
        AbandonedCopy *copy = read_if_abandoned(arena, paths.items[i]);
        if (copy != NULL && copy->edits.original != NULL && original != NULL &&
            is_same_file(copy->edits.original, original)) {
            return copy;
        }
        newest = newest == NULL ? copy : newest;
    }
    return newest;
}
