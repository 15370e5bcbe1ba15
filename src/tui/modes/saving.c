#include "tui/modes/saving.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "report/format/file.h"
#include "tui/control/rescue.h"
#include "tui/files/paths.h"
#include "tui/modes/menu.h"
#include "tui/modes/path_prompt.h"
#include "tui/state/mode.h"

enum { CHOICE_SAVE, CHOICE_DISCARD };

typedef struct {
    const char *path;
    Errand errand;
} PendingSave;

static PendingSave *pending_save(Arena *arena, const char *path, Errand errand) {
    PendingSave *pending = NEW(arena, PendingSave);
    pending->path = string_copy(arena, path == NULL ? "" : path);
    pending->errand =
        (Errand){errand.run, string_copy(arena, errand.argument == NULL ? "" : errand.argument)};
    return pending;
}

static void ask_for_name(App *app, const PendingSave *pending, Text reason);

static Text saved_text(App *app, bool has_changed_encoding) {
    const Workspace *workspace = app->workspace;
    return SAY(app->scratch,
               has_changed_encoding
                   ? _("Saved {0}, in UTF-8, since its old encoding cannot hold this text.")
                   : _("Saved {0}."),
               workspace->name);
}

static void write_grammar_file(App *app, const PendingSave *pending, Overwrite overwrite);

static void overwrite_if_agreed(App *app, void *context, size_t index) {
    const PendingSave *pending = context;
    if (index == CHOICE_OTHER_NAME) {
        ask_for_name(app, pending, (Text){0});
    } else {
        write_grammar_file(app, pending, REPLACE_EXISTING);
    }
}

static void ask_before_writing(App *app, const PendingSave *pending, const char *question) {
    Menu *menu = ask_to_overwrite(app, question, pending->path, overwrite_if_agreed);
    menu->context = pending_save(menu->arena, pending->path, pending->errand);
}

static void write_grammar_file(App *app, const PendingSave *pending, Overwrite overwrite) {
    Workspace *workspace = app->workspace;
    const char *text = buffer_text(&workspace->buffer);
    Encoding encoding = workspace->encoding;
    Encoded encoded = encode(app->scratch, text, encoding);
    const bool must_change_encoding = encoded.unencodable != NONE;
    if (must_change_encoding) {
        encoding = (Encoding){.line_ends = encoding.line_ends};
        encoded = encode(app->scratch, text, encoding);
    }
    const int error =
        write_file(pending->path, encoded.bytes.data, encoded.bytes.length, overwrite);
    if (error == EEXIST) {
        ask_before_writing(app, pending, _("{0} already exists."));
    } else if (error != 0) {
        ask_for_name(app, pending,
                     SAY(app->scratch, _("{0} Could not write {1}: {2}. The text is still here."),
                         text_of(app->scratch, ROLE_ERROR, "✗"), base_name(pending->path),
                         strerror(error)));
    } else {
        workspace->options.encoding = must_change_encoding ? NULL : workspace->options.encoding;
        workspace_set_file(workspace, pending->path, text);
        workspace_set_format(workspace, workspace->latest->reading->kind, encoding);
        drop_recovery_copy(workspace);
        notify(app, saved_text(app, must_change_encoding));
        if (pending->errand.run != NULL) {
            pending->errand.run(app, pending->errand.argument);
        }
    }
}

static bool has_left_its_notation(const Workspace *workspace) {
    return workspace->kind != FILE_TEXT && workspace->latest->reading->kind != workspace->kind;
}

static bool is_other_tools_name(const char *path) {
    static const char *const EXTENSIONS[] = {".jff", ".gals", ".y", ".yy"};
    for (size_t i = 0; i < COUNT_OF(EXTENSIONS); i++) {
        if (string_ends_with(path, EXTENSIONS[i])) {
            return true;
        }
    }
    return false;
}

static Text import_warning(App *app, const char *path) {
    return SAY(app->scratch,
               _("{0} is for another tool's notation, so this text needs a name of "
                 "its own."),
               base_name(path));
}

static void take_name(App *app, void *context, const char *path) {
    const PendingSave *pending = context;
    const Workspace *workspace = app->workspace;
    const bool is_the_import =
        has_left_its_notation(workspace) && is_same_file(path, workspace->path);
    if (is_the_import ||
        (is_other_tools_name(path) && workspace->latest->reading->kind == FILE_TEXT)) {
        ask_for_name(app, pending, import_warning(app, path));
    } else {
        write_grammar_file(app, &(PendingSave){path, pending->errand}, KEEP_EXISTING);
    }
}

static const char *suggested_name(App *app) {
    const Workspace *workspace = app->workspace;
    if (workspace->path != NULL && !has_left_its_notation(workspace)) {
        return workspace->path;
    }
    const int folder_length =
        workspace->path == NULL ? 0 : (int)(workspace->name - workspace->path);
    return string_format(app->scratch, "%.*s%s.bnf", folder_length,
                         folder_length == 0 ? "" : workspace->path,
                         workspace_stem(app->scratch, workspace));
}

static void ask_for_name(App *app, const PendingSave *pending, Text reason) {
    const bool was_tried =
        pending->path != NULL && pending->path[0] != '\0' && !is_other_tools_name(pending->path);
    PathPrompt *prompt = open_path_prompt(
        app, _("Save as:"), was_tried ? pending->path : suggested_name(app), take_name);
    prompt->note = text_copy(prompt->arena, reason);
    prompt->context = pending_save(prompt->arena, NULL, pending->errand);
}

static void save_and_then(App *app, Errand errand) {
    const Workspace *workspace = app->workspace;
    const PendingSave pending = {workspace->path, errand};
    if (workspace->path == NULL) {
        ask_for_name(app, &pending, (Text){0});
    } else if (has_left_its_notation(workspace)) {
        ask_for_name(app, &pending, import_warning(app, workspace->path));
    } else if (workspace->is_contested || workspace_file_has_changed(workspace)) {
        ask_before_writing(app, &pending, _("{0} was changed by another program."));
    } else {
        write_grammar_file(app, &pending, REPLACE_EXISTING);
    }
}

void save(App *app) {
    save_and_then(app, (Errand){0});
}

void save_as(App *app) {
    ask_for_name(app, &(PendingSave){0}, (Text){0});
}

static void decide_on_edits(App *app, void *context, size_t index) {
    const PendingSave *pending = context;
    if (index == CHOICE_SAVE) {
        save_and_then(app, pending->errand);
    } else if (index == CHOICE_DISCARD) {
        /* If the errand fails, the edits are still here, and so must their recovery copy be. */
        const char *copy = app->workspace->recovery_path;
        copy = copy == NULL ? NULL : string_copy(app->scratch, copy);
        pending->errand.run(app, pending->errand.argument);
        if (copy != NULL && (app->wants_to_quit || app->workspace->recovery_path == NULL)) {
            unlink(copy);
        }
    }
}

/* Someone who insists on quitting gets their way, and a recovery copy. */
static bool quit_again(App *app, Action action) {
    if (action != ACTION_QUIT) {
        return false;
    }
    app->wants_to_quit = keep_unsaved_edits(app->scratch, app) != NULL;
    if (!app->wants_to_quit) {
        notify_failure(
            app,
            plain_text(
                app->scratch,
                _("No recovery copy could be written, so save or discard the changes first.")));
    }
    return true;
}

void leave_grammar(App *app, Errand errand) {
    if (!workspace_is_modified(app->workspace)) {
        errand.run(app, errand.argument);
        return;
    }
    Menu *menu = open_menu(app, decide_on_edits);
    menu->context = pending_save(menu->arena, NULL, errand);
    menu->act = quit_again;
    menu->title = plain_text(menu->arena, _("Unsaved changes"));
    menu->question = SAY(menu->arena, _("Save the changes to {0} first?"), app->workspace->name);
    add_answer(menu, _("Save"));
    add_answer(menu, _("Discard the changes"));
    add_answer(menu, _("Cancel"));
}

static void stop(App *app, const char *argument) {
    (void)argument;
    app->wants_to_quit = true;
}

void quit(App *app) {
    leave_grammar(app, (Errand){stop, NULL});
}
