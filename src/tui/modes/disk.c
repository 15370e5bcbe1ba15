#include "tui/modes/disk.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "report/format/file.h"
#include "report/grammar/diagnostics.h"
#include "tui/dialogs/menu.h"
#include "tui/edit/source_text.h"
#include "tui/files/paths.h"
#include "tui/lessons/lesson.h"
#include "tui/modes/modes.h"
#include "tui/modes/question.h"
#include "tui/state/mode.h"
#include "tui/state/view.h"

enum { CHOICE_KEEP_EDITS, CHOICE_LOAD_FILE };

Workspace *workspace_of_reading(const Reading *reading, const char *path, ReadOptions options) {
    const char *text = reading->source->text;
    options.file_name = path;
    Workspace *workspace = workspace_create(path == NULL ? NULL : base_name(path), text, options);
    if (path != NULL && is_regular_file(path)) {
        workspace_set_file(workspace, path, text);
        workspace_set_format(workspace, reading->kind, reading->encoding);
    }
    return workspace;
}

static Text problem_remark(Arena *arena, const App *app) {
    const MethodReport *report = table_report(app);
    const Problems problems = report->table->find_problems(arena, shown_table(app));
    if (problems.count == 0 || focused_view(app)->detail != NULL) {
        return (Text){0};
    }
    const ProblemSummary first = report->table->summarise_problem(arena, problems, 0);
    /* The conflicts of a table that the method does not use are no fault of the grammar. */
    if (!first.is_warning && report != app->method->report) {
        return (Text){0};
    }
    const char *pattern = first.is_warning ? _("Warning: {0}. Press 3 and then v for more.")
                                           : _("Not {1}: {0}. Press c to see it, or r to fix it.");
    return SAY(arena, pattern, first.line, _(report->class_name));
}

void open_workspace(App *app, Workspace *workspace, const char *input) {
    app_open(app, workspace, input);
    if (app->analysis == NULL) {
        open_editor(app);
        return;
    }
    if (app->reveals) {
        open_reveal(app);
        return;
    }
    if (app->analysis->grammar->is_doubtful) {
        open_question(app);
        return;
    }
    Arena *arena = app->scratch;
    const Reading *reading = workspace->latest->reading;
    const Diagnostic *diagnostic = gravest_diagnostic(reading);
    notify(app, diagnostic == NULL
                    ? problem_remark(arena, app)
                    : SAY(arena, _("{0} Press 1 and then v to see how the text was read."),
                          diagnostic_note(arena, reading, diagnostic)));
}

const Diagnostic *decode_file(Arena *arena, const char *path, size_t most_mebibytes,
                              const char *encoding, Decoded *decoded) {
    const FileContents file = read_file(arena, path, most_mebibytes);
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

bool refuse_special_file(App *app, const char *path) {
    const bool is_special = access(path, F_OK) == 0 && !is_regular_file(path);
    if (is_special) {
        notify_failure(app, SAY(app->scratch, _("{0} is not an ordinary file."), path));
    }
    return is_special;
}

Workspace *load_file_with(App *app, const char *path, ReadOptions options) {
    if (refuse_special_file(app, path)) {
        return NULL;
    }
    const Reading *reading = read_grammar_file(app->scratch, path, options);
    /* Text with errors opens in the editor, so only what is not text at all is refused. */
    Decoded decoded = {0};
    const Diagnostic *failure =
        reading->grammar != NULL
            ? NULL
            : decode_file(app->scratch, path, MAX_GRAMMAR_MEBIBYTES, options.encoding, &decoded);
    if (failure != NULL) {
        report_unreadable(app, path, failure);
        return NULL;
    }
    return workspace_of_reading(reading, path, options);
}

Workspace *load_file(App *app, const char *path) {
    return load_file_with(app, path, (ReadOptions){0});
}

static void take_version(App *app, void *context, size_t index) {
    (void)context;
    app->workspace->is_contested = false;
    if (index == CHOICE_LOAD_FILE) {
        buffer_set(&app->workspace->buffer, app->workspace->saved_text);
    }
}

void ask_which_version(App *app) {
    if (!app->workspace->is_contested) {
        return;
    }
    Menu *menu = open_menu(app, _("Changed on disk"), take_version);

    menu->question = SAY(menu->arena,
                         _("{0} was changed by another program, and you have unsaved "
                           "edits here."),
                         app->workspace->name);
    add_answer(menu, _("Keep my edits"));
    add_answer(menu, _("Load the file (undo brings my edits back)"));
}

/* A question that opened during typing would be answered by the next keys typed. */
static void contest(App *app) {
    app->workspace->is_contested = true;
    if (is_typing(app)) {
        NOTIFY(app,
               _("{0} has changed on disk. You can choose a version when you leave the editor."),
               app->workspace->name);
    } else {
        ask_which_version(app);
    }
}

bool follow_disk(App *app) {
    Workspace *workspace = app->workspace;
    const Mode *mode = ruling_mode(app);
    if (workspace->path == NULL || (mode != NULL && !mode->type->allows_reload) ||
        !workspace_file_has_changed(workspace)) {
        return false;
    }
    const FileStamp stamp = file_stamp(workspace->path);
    if (stamps_equal(stamp, workspace->unreadable_stamp)) {
        return false;
    }
    Decoded decoded = {0};
    const Diagnostic *failure = decode_file(app->scratch, workspace->path, MAX_GRAMMAR_MEBIBYTES,
                                            workspace->options.encoding, &decoded);
    if (failure != NULL) {
        workspace->unreadable_stamp = stamp;
        report_unreadable(app, workspace->path, failure);
        return true;
    }
    workspace->stamp = stamp;
    const char *text = decoded.source->text;
    const bool had_edits = workspace_is_modified(workspace);
    const bool is_new = !string_equals(text, workspace->saved_text);
    workspace->saved_text = is_new ? string_copy(workspace->arena, text) : workspace->saved_text;
    workspace_set_format(workspace, workspace->kind, decoded.encoding);
    if (is_new && had_edits && workspace_is_modified(workspace)) {
        contest(app);
    } else if (is_new) {
        buffer_set(&workspace->buffer, text);
        app_refresh(app);
        if (!workspace_is_stale(workspace)) {
            NOTIFY(app, _("Reloaded {0}."), workspace->name);
        }
    }
    return is_new;
}

const char *outside_editor(void) {
    const char *command = getenv("VISUAL");
    command = command == NULL || command[0] == '\0' ? getenv("EDITOR") : command;
    return command == NULL || command[0] == '\0' ? "vi" : command;
}

static void run_editor(App *app, const char *path) {
    const char *command = outside_editor();
    const int status = app->host->run_on_file(app->host, command, path);
    if (status != 0) {
        notify_failure(app, SAY(app->scratch,
                                _("The editor, {0}, failed with status {1}. Set "
                                  "VISUAL or EDITOR to choose another."),
                                command, (size_t)status));
    }
}

static void take_edited_copy(App *app, const char *text) {
    Buffer *buffer = &app->workspace->buffer;
    if (!string_equals(text, buffer_text(buffer))) {
        buffer_set(buffer, text);
        notify_plainly(app, _("The editor's changes are here, unsaved. Press u to undo them."));
    } else if (app->message.count == 0) {
        notify_plainly(app, _("The editor changed nothing. One that opens its own window must "
                              "be told to wait, as in VISUAL='code --wait'."));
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
        const Diagnostic *failure =
            decode_file(app->scratch, path, MAX_GRAMMAR_MEBIBYTES, NULL, &decoded);
        if (failure != NULL) {
            report_unreadable(app, path, failure);
            return;
        }
        take_edited_copy(app, decoded.source->text);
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
