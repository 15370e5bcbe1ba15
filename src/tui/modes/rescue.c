#include "tui/modes/rescue.h"

#include <string.h>
#include <time.h>

#include "tui/dialogs/menu.h"
#include "tui/files/paths.h"
#include "tui/modes/disk.h"
#include "tui/modes/modes.h"
#include "tui/state/mode.h"

enum { CHOICE_RESTORE, CHOICE_LATER, CHOICE_DELETE };
enum { OPENING_WIDTH = 50 };

static UnsavedEdits unsaved_edits(const Workspace *workspace) {
    ReadOptions options = workspace_read_options(workspace);
    options.encoding = workspace->options.encoding;
    const bool has_changed = workspace->path != NULL && workspace_file_has_changed(workspace);
    return (UnsavedEdits){workspace->path, workspace->encoding, options,
                          workspace->is_contested || has_changed, buffer_text(&workspace->buffer)};
}

bool review_recovery_copy(App *app) {
    Workspace *workspace = app->workspace;
    if (!workspace_is_modified(workspace)) {
        recovery_delete(&workspace->recovery);
        return false;
    }
    const UnsavedEdits edits = unsaved_edits(workspace);
    return !recovery_is_current(&workspace->recovery, &edits);
}

bool keep_unsaved_edits(App *app) {
    RecoveryCopy *copy = &app->workspace->recovery;
    if (review_recovery_copy(app) || copy->error != 0) {
        const UnsavedEdits edits = unsaved_edits(app->workspace);
        recovery_write(copy, &edits);
    }
    return copy->error == 0;
}

bool refresh_recovery_copy(App *app) {
    const RecoveryCopy *copy = &app->workspace->recovery;
    const bool had_failed = copy->error != 0;
    if (!review_recovery_copy(app) || keep_unsaved_edits(app) || had_failed) {
        return false;
    }
    notify_failure(app, SAY(app->scratch, _("No recovery copy could be written: {0}."),
                            strerror(copy->error)));
    return true;
}

static bool is_of_open_file(const App *app, const AbandonedCopy *copy) {
    const char *path = app->workspace->path;
    return copy->edits.original != NULL && path != NULL && is_same_file(copy->edits.original, path);
}

static ReadOptions overridden(ReadOptions options, ReadOptions by) {
    options.encoding = by.encoding != NULL ? by.encoding : options.encoding;
    options.start = by.start != NULL ? by.start : options.start;
    options.epsilon = by.epsilon != NULL ? by.epsilon : options.epsilon;
    options.notation = by.notation != NULL ? by.notation : options.notation;
    return options;
}

/* It is read as it was then, unless the command line has now said otherwise. */
static void open_original(App *app, const AbandonedCopy *copy) {
    const UnsavedEdits *edits = &copy->edits;
    const bool is_open = is_of_open_file(app, copy);
    const ReadOptions options =
        is_open ? overridden(edits->options, app->workspace->options) : edits->options;
    const char *path = is_open ? app->workspace->path : edits->original;
    Workspace *workspace = path == NULL ? NULL : load_file_with(app, path, options);
    if (workspace == NULL) {
        workspace = workspace_create(NULL, "", options);
        workspace_set_format(workspace, FILE_TEXT, edits->encoding);
    }
    const bool keeps_input = is_open && app->run.text != NULL;
    app_open(app, workspace, keeps_input ? string_copy(app->scratch, app->run.text) : NULL);
}

static void restore(App *app, const AbandonedCopy *copy) {
    open_original(app, copy);
    Workspace *workspace = app->workspace;
    recovery_adopt(&workspace->recovery, copy->path);
    buffer_set(&workspace->buffer, copy->edits.text);
    workspace->is_contested =
        workspace->path != NULL &&
        (copy->edits.is_contested || is_later(workspace->stamp, file_stamp(copy->path)));
    app_refresh(app);
    if (workspace_is_stale(workspace)) {
        open_editor(app);
    }
    notify_plainly(app, workspace->is_contested
                            ? _("The edits are back, but the file has changed since "
                                "they were made. Press u to see it as it is now.")
                            : _("The edits are back, and still unsaved."));
}

static void decide_on_copy(App *app, void *context, size_t index) {
    const AbandonedCopy *copy = context;
    if (index == CHOICE_RESTORE) {
        restore(app, copy);
    } else if (index == CHOICE_DELETE) {
        RecoveryCopy unwanted = {0};
        recovery_adopt(&unwanted, copy->path);
        recovery_delete(&unwanted);
    }
}

static Text describe(Arena *arena, const AbandonedCopy *copy) {
    const time_t written = (time_t)file_stamp(copy->path).seconds;
    struct tm local = {0};
    char when[sizeof "YYYY-MM-DD HH:MM"] = "";
    strftime(when, sizeof when, "%F %R", localtime_r(&written, &local));
    const char *opening = copy->edits.text + strspn(copy->edits.text, " \t\n");
    const Text line =
        text_of(arena, ROLE_CODE, string_copy_bytes(arena, opening, strcspn(opening, "\n")));
    return SAY(
        arena,
        _("On {0} llscope was stopped while {1} had unsaved edits. The recovery copy begins: {2}"),
        string_copy(arena, when),
        copy->edits.original == NULL ? _("a grammar") : base_name(copy->edits.original),
        text_shortened(arena, displayable_text(arena, line, (Spelling){0}), OPENING_WIDTH,
                       (Spelling){0}));
}

void offer_recovery(App *app) {
    Menu *menu = open_menu(app, _("Recover unsaved edits?"), decide_on_copy);
    AbandonedCopy *copy = find_abandoned_copy(menu->arena, app->workspace->path);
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
