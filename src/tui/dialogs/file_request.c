#include "tui/dialogs/file_request.h"

#include <errno.h>
#include <string.h>

#include "engine/base/string_builder.h"
#include "report/model/say.h"
#include "tui/dialogs/menu.h"
#include "tui/dialogs/path_prompt.h"
#include "tui/files/paths.h"

enum { CHOICE_OTHER_NAME, CHOICE_OVERWRITE };

FileRequest *copy_request(Arena *arena, FileRequest request) {
    FileRequest *copy = NEW(arena, FileRequest);
    *copy = request;
    copy->path = string_copy(arena, request.path == NULL ? "" : request.path);
    copy->then.argument =
        string_copy(arena, request.then.argument == NULL ? "" : request.then.argument);
    return copy;
}

static void take_name(App *app, void *context, const char *path) {
    FileRequest request = *(const FileRequest *)context;
    const Text objection = request.purpose->objection(app, path);
    if (objection.count > 0) {
        ask_for_file_name(app, request, objection);
    } else {
        request.path = path;
        write_requested_file(app, request, KEEP_EXISTING);
    }
}

void ask_for_file_name(App *app, FileRequest request, Text note) {
    PathPrompt *prompt = open_path_prompt(app, _(request.purpose->label), request.path, take_name);
    prompt->note = text_copy(prompt->arena, note);
    prompt->context = copy_request(prompt->arena, request);
}

static void overwrite_if_agreed(App *app, void *context, size_t index) {
    const FileRequest *request = context;
    if (index == CHOICE_OVERWRITE) {
        write_requested_file(app, *request, REPLACE_EXISTING);
    } else {
        ask_for_file_name(app, *request, (Text){0});
    }
}

void ask_to_overwrite(App *app, FileRequest request, const char *question) {
    Menu *menu = open_menu(app, overwrite_if_agreed);
    menu->context = copy_request(menu->arena, request);
    menu->title = plain_text(menu->arena, _("Overwrite?"));
    menu->question = SAY(menu->arena, question, string_copy(menu->arena, base_name(request.path)));
    add_answer(menu, _("Choose another name"));
    add_answer(menu, _("Overwrite it"));
}

void write_requested_file(App *app, FileRequest request, Overwrite overwrite) {
    const int error = request.purpose->write(app, request.context, request.path, overwrite);
    if (error == EEXIST) {
        ask_to_overwrite(app, request, _("{0} already exists."));
    } else if (error != 0) {
        ask_for_file_name(
            app, request,
            SAY(app->scratch, _("{0} Could not write {1}: {2}. The text is still here."),
                text_of(app->scratch, ROLE_ERROR, "✗"), base_name(request.path), strerror(error)));
    } else if (request.then.run != NULL) {
        request.then.run(app, request.then.argument);
    }
}
