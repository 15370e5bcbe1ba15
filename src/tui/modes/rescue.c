#include "tui/modes/rescue.h"

#include <string.h>
#include <time.h>
#include <unistd.h>

#include "tui/dialogs/menu.h"
#include "tui/files/paths.h"
#include "tui/files/recovery.h"
#include "tui/modes/disk.h"
#include "tui/modes/modes.h"
#include "tui/state/mode.h"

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
    notify(app,
           plain_text(app->scratch, app->workspace->is_contested
                                        ? _("The edits are back, but the file has changed since "
                                            "they were made. Press u to see it as it is now.")
                                        : _("The edits are back, and still unsaved.")));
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
    Menu *menu = open_menu(app, decide_on_copy);
    RecoveryCopy *copy = find_recovery_copy(menu->arena, app->workspace->path);
    if (copy == NULL) {
        close_mode(app);
        return;
    }
    menu->context = copy;
    menu->title = plain_text(menu->arena, _("Recover unsaved edits?"));
    menu->question = describe(menu->arena, copy);
    menu->cursor =
        app->analysis == NULL || is_of_open_file(app, copy) ? CHOICE_RESTORE : CHOICE_LATER;
    add_answer(menu, _("Restore the edits"));
    add_answer(menu, _("Ask me next time"));
    add_answer(menu, _("Delete the copy"));
}
