#include "tui/modes/modes.h"

#include "report/format/file.h"
#include "tui/dialogs/menu.h"
#include "tui/files/paths.h"
#include "tui/modes/rescue.h"

enum { CHOICE_SAVE, CHOICE_DISCARD };

static Text saved_text(App *app, bool has_changed_encoding) {
    const Workspace *workspace = app->workspace;
    return SAY(app->scratch,
               has_changed_encoding
                   ? _("Saved {0}, in UTF-8, since its old encoding cannot hold this text.")
                   : _("Saved {0}."),
               workspace->name);
}

static int write_grammar_file(App *app, void *context, const char *path, Overwrite overwrite) {
    (void)context;
    Workspace *workspace = app->workspace;
    const char *text = buffer_text(&workspace->buffer);
    Encoding encoding = workspace->encoding;
    Encoded encoded = encode(app->scratch, text, encoding);
    const bool must_change_encoding = encoded.unencodable != NONE;
    if (must_change_encoding) {
        encoding = (Encoding){.line_ends = encoding.line_ends};
        encoded = encode(app->scratch, text, encoding);
    }
    const int error = write_file(path, encoded.bytes.data, encoded.bytes.length, overwrite);
    if (error == 0) {
        workspace->options.encoding = must_change_encoding ? NULL : workspace->options.encoding;
        workspace_set_file(workspace, path, text);
        workspace_set_format(workspace, workspace->latest->reading->kind, encoding);
        recovery_delete(&workspace->recovery);
        notify(app, saved_text(app, must_change_encoding));
    }
    return error;
}

static bool has_left_its_notation(const Workspace *workspace) {
    return workspace->kind != FILE_TEXT && workspace->latest->reading->kind != workspace->kind;
}

static Text import_warning(App *app, const char *path) {
    return SAY(app->scratch,
               _("{0} is for another tool's notation, so this text needs a name of "
                 "its own."),
               base_name(path));
}

static Text objection(App *app, const char *path) {
    const Workspace *workspace = app->workspace;
    const bool is_the_import =
        has_left_its_notation(workspace) && is_same_file(path, workspace->path);
    const bool misleads = workspace->latest->reading->kind == FILE_TEXT &&
                          (file_kind_of_path(path) != FILE_TEXT || holds_imported_grammar(path));
    return is_the_import || misleads ? import_warning(app, path) : (Text){0};
}

static const FilePurpose SAVING = {N_("Save as:"), objection, write_grammar_file};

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

static void save_and_then(App *app, Continuation then) {
    const Workspace *workspace = app->workspace;
    const FileRequest request = {&SAVING, NULL, suggested_name(app), then};
    if (workspace->path == NULL) {
        ask_for_file_name(app, request, (Text){0});
    } else if (has_left_its_notation(workspace)) {
        ask_for_file_name(app, request, import_warning(app, workspace->path));
    } else if (workspace->is_contested || workspace_file_has_changed(workspace)) {
        ask_to_overwrite(app, request, _("{0} was changed by another program."));
    } else {
        write_requested_file(app, request, REPLACE_EXISTING);
    }
}

void save(App *app) {
    save_and_then(app, (Continuation){0});
}

void save_as(App *app) {
    ask_for_file_name(app, (FileRequest){&SAVING, .path = suggested_name(app)}, (Text){0});
}

static void decide_on_edits(App *app, void *context, size_t index) {
    const FileRequest *pending = context;
    if (index == CHOICE_SAVE) {
        save_and_then(app, pending->then);
    } else if (index == CHOICE_DISCARD) {
        pending->then.run(app, pending->then.argument);
    }
}

/* Someone who insists on quitting gets their way, and a recovery copy. */
static bool quit_again(App *app, Action action) {
    if (action != ACTION_QUIT) {
        return false;
    }
    app->wants_to_quit = keep_unsaved_edits(app);
    if (app->wants_to_quit) {
        recovery_abandon(&app->workspace->recovery);
    } else {
        notify_failure(
            app,
            plain_text(
                app->scratch,
                _("No recovery copy could be written, so save or discard the changes first.")));
    }
    return true;
}

void leave_grammar(App *app, Continuation then) {
    if (!workspace_is_modified(app->workspace)) {
        then.run(app, then.argument);
        return;
    }
    Menu *menu = open_menu(app, _("Unsaved changes"), decide_on_edits);
    menu->context = copy_request(menu->arena, (FileRequest){.then = then});
    menu->act = quit_again;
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
    leave_grammar(app, (Continuation){stop, NULL});
}
