/* Unsaved edits outlive the program in copies, in $XDG_STATE_HOME/llscope/recovery. Each is the
 * text after one comment line that names the original, so it also opens as a grammar. */
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "engine/base/string_builder.h"
#include "engine/read/file.h"
#include "report/format/file.h"
#include "tui/dialogs/menu.h"
#include "tui/files/paths.h"
#include "tui/modes/disk.h"
#include "tui/modes/modes.h"
#include "tui/state/mode.h"

typedef struct {
    const char *path;
    /* NULL if the grammar had no file. */
    const char *original;
    const char *text;
} RecoveryCopy;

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

/* Returns the copy's path, or NULL if it could not be written. */
static const char *write_recovery_copy(Arena *arena, const char *original, const char *text) {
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

/* The newest copy of `original`, or else the newest of all; NULL if there is none. */
static RecoveryCopy *find_recovery_copy(Arena *arena, const char *original) {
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

enum { CHOICE_RESTORE, CHOICE_LATER, CHOICE_DELETE };
enum { OPENING_WIDTH = 50 };

void drop_recovery_copy(Workspace *workspace) {
    if (workspace->recovery_path != NULL) {
        unlink(workspace->recovery_path);
        workspace->recovery_path = NULL;
    }
}

const char *keep_unsaved_edits(Arena *arena, const App *app) {
    Workspace *workspace = app->workspace;
    if (!workspace_is_modified(workspace)) {
        return NULL;
    }
    const char *path = write_recovery_copy(arena, workspace->path, buffer_text(&workspace->buffer));
    if (path != NULL) {
        drop_recovery_copy(workspace);
    }
    return path;
}

static bool is_of_open_file(const App *app, const RecoveryCopy *copy) {
    const char *path = app->workspace->path;
    return copy->original != NULL && path != NULL && is_same_file(copy->original, path);
}

static void restore(App *app, const RecoveryCopy *copy) {
    if (!is_of_open_file(app, copy)) {
        Workspace *workspace = copy->original == NULL ? NULL : load_file(app, copy->original);
        app_open(app, workspace != NULL ? workspace : workspace_create(NULL, "", (ReadOptions){0}),
                 NULL);
    }
    close_all_modes(app);
    app->workspace->recovery_path = string_copy(app->workspace->arena, copy->path);
    buffer_set(&app->workspace->buffer, copy->text);
    app_refresh(app);
    if (workspace_is_stale(app->workspace)) {
        open_editor(app);
    }
    const char *path = app->workspace->path;
    app->workspace->is_contested =
        path != NULL && is_later(file_stamp(path), file_stamp(copy->path));
    notify_plainly(app, app->workspace->is_contested
                            ? _("The edits are back, but the file has changed since "
                                "they were made. Press u to see it as it is now.")
                            : _("The edits are back, and still unsaved."));
}

static void decide_on_copy(App *app, void *context, size_t index) {
    const RecoveryCopy *copy = context;
    if (index == CHOICE_RESTORE) {
        restore(app, copy);
    } else if (index == CHOICE_DELETE) {
        unlink(copy->path);
    }
}

static Text describe(Arena *arena, const RecoveryCopy *copy) {
    const time_t written = (time_t)file_stamp(copy->path).seconds;
    struct tm local = {0};
    char when[sizeof "YYYY-MM-DD HH:MM"] = "";
    strftime(when, sizeof when, "%F %R", localtime_r(&written, &local));
    const char *opening = copy->text + strspn(copy->text, " \t\n");
    const Text line =
        text_of(arena, ROLE_CODE, string_copy_bytes(arena, opening, strcspn(opening, "\n")));
    return SAY(
        arena,
        _("On {0} llscope was stopped while {1} had unsaved edits. The recovery copy begins: {2}"),
        string_copy(arena, when),
        copy->original == NULL ? _("a grammar") : base_name(copy->original),
        text_shortened(arena, displayable_text(arena, line, (Spelling){0}), OPENING_WIDTH,
                       (Spelling){0}));
}

void offer_recovery(App *app) {
    Menu *menu = open_menu(app, _("Recover unsaved edits?"), decide_on_copy);
    RecoveryCopy *copy = find_recovery_copy(menu->arena, app->workspace->path);
    if (copy == NULL) {
        close_mode(app);
        return;
    }
    menu->context = copy;
    menu->question = describe(menu->arena, copy);
    menu->cursor =
        app->analysis == NULL || is_of_open_file(app, copy) ? CHOICE_RESTORE : CHOICE_LATER;
    add_answer(menu, _("Restore the edits"));
    add_answer(menu, _("Ask me next time"));
    add_answer(menu, _("Delete the copy"));
}
