#include "tui/control/disk.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "report/format/file.h"
#include "report/grammar/diagnostics.h"
#include "tui/edit/source_text.h"
#include "tui/files/paths.h"
#include "tui/files/recovery.h"
#include "tui/modes/editor.h"
#include "tui/modes/menu.h"
#include "tui/state/mode.h"

Workspace *workspace_of_reading(const Reading *reading, const char *path, ReadOptions options) {
    const char *text = reading->source->text;
    options.file_name = path;
    Workspace *workspace =
        workspace_create(path == NULL ? "<stdin>" : base_name(path), text, options);
    if (path != NULL && is_regular_file(path)) {
        workspace_set_file(workspace, path, text);
        workspace_set_format(workspace, reading->kind, reading->encoding);
    }
    return workspace;
}

void open_workspace(App *app, Workspace *workspace, const char *input) {
    app_open(app, workspace, input);
    const Reading *reading = workspace->latest->reading;
    const Diagnostic *diagnostic = gravest_diagnostic(reading);
    if (app->analysis == NULL) {
        open_editor(app);
    } else if (diagnostic != NULL) {
        notify(app, SAY(app->scratch, _("{0} Press 1 and then v to see how the text was read."),
                        diagnostic_note(app->scratch, reading, diagnostic)));
    }
}

/* The file's text in `decoded`, or the reason why there is none. */
static const Diagnostic *read_text(Arena *arena, const char *path, const char *encoding,
                                   Decoded *decoded) {
    const FileContents file = read_file(arena, path, MAX_GRAMMAR_MEBIBYTES);
    if (file.failure != NULL) {
        return file.failure;
    }
    *decoded = decode(arena, file.bytes, encoding);
    return decoded->failed ? decoded->diagnostic : NULL;
}

static void report_unreadable(App *app, const char *path, const Diagnostic *failure) {
    notify_failure(app, SAY(app->scratch, "{0}: {1}", base_name(path),
                            diagnostic_message(app->scratch, failure)));
}

Workspace *load_file(App *app, const char *path) {
    Decoded decoded = {0};
    /* Reading a pipe or a device could wait for ever. */
    if (access(path, F_OK) == 0 && !is_regular_file(path)) {
        notify_failure(app, SAY(app->scratch, _("{0} is not an ordinary file."), path));
        return NULL;
    }
    const Diagnostic *failure = read_text(app->scratch, path, NULL, &decoded);
    if (failure != NULL) {
        report_unreadable(app, path, failure);
        return NULL;
    }
    const ReadOptions options = {0};
    return workspace_of_reading(read_grammar_file(app->scratch, path, options), path, options);
}

static void take_version(App *app, void *context, size_t index) {
    (void)context;
    if (index == 1) {
        buffer_set(&app->workspace->buffer, app->workspace->saved_text);
    }
}

static void ask_which_version(App *app) {
    Menu *menu = open_menu(app, take_version);
    menu->title = plain_text(menu->arena, _("Changed on disk"));
    menu->question = SAY(menu->arena,
                         _("{0} was changed by another program, and you have unsaved "
                           "edits here."),
                         app->workspace->name);
    add_answer(menu, _("Keep my edits"));
    add_answer(menu, _("Load the file (undo brings my edits back)"));
}

bool follow_disk(App *app) {
    Workspace *workspace = app->workspace;
    const Mode *mode = ruling_mode(app);
    if (workspace->path == NULL || (mode != NULL && !mode->type->allows_reload) ||
        !workspace_file_has_changed(workspace)) {
        return false;
    }
    Decoded decoded = {0};
    workspace->stamp = file_stamp(workspace->path);
    const Diagnostic *failure =
        read_text(app->scratch, workspace->path, workspace->options.encoding, &decoded);
    if (failure != NULL) {
        report_unreadable(app, workspace->path, failure);
        return true;
    }
    const char *text = decoded.source->text;
    const bool had_edits = workspace_is_modified(workspace);
    const bool is_new = !string_equals(text, workspace->saved_text);
    workspace->saved_text = is_new ? string_copy(workspace->arena, text) : workspace->saved_text;
    workspace_set_format(workspace, workspace->kind, decoded.encoding);
    if (is_new && had_edits && workspace_is_modified(workspace)) {
        ask_which_version(app);
    } else if (is_new) {
        buffer_set(&workspace->buffer, text);
        app_refresh(app);
        if (!workspace_is_stale(workspace)) {
            notify(app, SAY(app->scratch, _("Reloaded {0}."), workspace->name));
        }
    }
    return is_new;
}

static void run_editor(App *app, const char *path) {
    const char *command = getenv("VISUAL");
    command = command == NULL || command[0] == '\0' ? getenv("EDITOR") : command;
    command = command == NULL || command[0] == '\0' ? "vi" : command;
    const int status = app->host->run_on_file(app->host, command, path);
    if (status != 0) {
        notify_failure(app, SAY(app->scratch,
                                _("The editor, {0}, failed with status {1}. Set "
                                  "VISUAL or EDITOR to choose another."),
                                command, (size_t)status));
    }
}

/* Unsaved edits stay unsaved: the editor gets a copy of them. */
static void edit_copy(App *app) {
    Buffer *buffer = &app->workspace->buffer;
    const char *folder = getenv("TMPDIR");
    char *path = string_copy(app->scratch,
                             string_format(app->scratch, "%s/llscope-XXXXXX",
                                           folder != NULL && folder[0] == '/' ? folder : "/tmp"));
    const int descriptor = mkstemp(path);
    const int error =
        descriptor < 0 ? errno : write_all(descriptor, buffer_text(buffer), buffer->text.length);
    if (descriptor >= 0) {
        close(descriptor);
    }
    if (error != 0) {
        notify_failure(app,
                       SAY(app->scratch, _("Could not write {0}: {1}."), path, strerror(error)));
    } else {
        Decoded decoded = {0};
        run_editor(app, path);
        const Diagnostic *failure = read_text(app->scratch, path, NULL, &decoded);
        if (failure != NULL) {
            report_unreadable(app, path, failure);
            return;
        }
        buffer_set(buffer, decoded.source->text);
    }
    unlink(path);
}

void edit_elsewhere(App *app) {
    const Workspace *workspace = app->workspace;
    if (workspace->path == NULL || workspace_is_modified(workspace)) {
        edit_copy(app);
    } else {
        run_editor(app, workspace->path);
        follow_disk(app);
    }
}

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

static void restore(App *app, const RecoveryCopy *copy) {
    const char *open_path = app->workspace->path;
    if (copy->original == NULL || open_path == NULL || !is_same_file(copy->original, open_path)) {
        Workspace *workspace = copy->original == NULL ? NULL : load_file(app, copy->original);
        app_open(app,
                 workspace != NULL ? workspace
                                   : workspace_create(_("new grammar"), "", (ReadOptions){0}),
                 NULL);
    }
    close_all_modes(app);
    app->workspace->recovery_path = string_copy(app->workspace->arena, copy->path);
    buffer_set(&app->workspace->buffer, copy->text);
    app_refresh(app);
    if (workspace_is_stale(app->workspace)) {
        open_editor(app);
    }
    notify(app, plain_text(app->scratch, _("The edits are back, and still unsaved.")));
}

static void decide_on_copy(App *app, void *context, size_t index) {
    const RecoveryCopy *copy = context;
    if (index == 0) {
        restore(app, copy);
    } else if (index == 2) {
        unlink(copy->path);
    }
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
    menu->question = SAY(menu->arena,
                         _("llscope was stopped while {0} had unsaved edits. It kept a "
                           "recovery copy."),
                         copy->original == NULL ? _("a grammar") : base_name(copy->original));
    add_answer(menu, _("Restore the edits"));
    add_answer(menu, _("Ask me next time"));
    add_answer(menu, _("Delete the copy"));
}
