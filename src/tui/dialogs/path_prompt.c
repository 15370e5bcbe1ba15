#include "tui/dialogs/path_prompt.h"

#include <errno.h>
#include <string.h>

#include "tui/dialogs/popup.h"
#include "tui/edit/typing.h"
#include "tui/files/paths.h"
#include "tui/state/mode.h"

enum { MOST_LISTED = 40 };

typedef struct {
    FileRequest request;
    Text note;
    Buffer buffer;
} PathPrompt;

/* In whole characters. */
static size_t shared_length(const char *a, const char *b) {
    size_t length = 0;
    for (size_t width = 0;;) {
        const size_t more = grapheme_length(a + length, &width);
        if (more == 0 || strncmp(a + length, b + length, more) != 0) {
            return length;
        }
        length += more;
    }
}

static void complete(App *app, PathPrompt *prompt) {
    Arena *arena = app->scratch;
    const StringList paths = path_completions(arena, buffer_text(&prompt->buffer));
    if (paths.count == 0) {
        notify_plainly(app, _("No file's name begins like that."));
        return;
    }
    const size_t length = shared_length(paths.items[0], ARRAY_LAST(&paths));
    buffer_replace(&prompt->buffer, 0, prompt->buffer.text.length,
                   string_copy_bytes(arena, paths.items[0], length));
    TextList names = {0};
    const size_t folder_length =
        (size_t)(base_name(buffer_text(&prompt->buffer)) - buffer_text(&prompt->buffer));
    for (size_t i = 0; paths.count > 1 && i < smaller(paths.count, MOST_LISTED); i++) {
        ARRAY_PUSH(arena, &names, plain_text(arena, paths.items[i] + folder_length));
    }
    notify(app, text_join(arena, names, "  "));
}

static void take_name(App *app, FileRequest request, const char *path) {
    const Text objection = request.purpose->objection(app, path);
    if (objection.count > 0) {
        ask_for_file_name(app, request, objection);
    } else {
        request.path = path;
        write_requested_file(app, request, KEEP_EXISTING);
    }
}

static bool act(App *app, void *state, Action action) {
    PathPrompt *prompt = state;
    if (action == ACTION_NEXT_PANE) {
        complete(app, prompt);
    } else if (action == ACTION_BACK) {
        close_mode(app);
    } else if (action == ACTION_ENTER && prompt->buffer.text.length > 0) {
        close_mode(app);
        take_name(app, prompt->request, full_path(app->scratch, buffer_text(&prompt->buffer)));
    } else {
        return typing_act(&prompt->buffer, action);
    }
    return true;
}

static void take_text(App *app, void *state, const char *text) {
    (void)app;
    PathPrompt *prompt = state;
    insert_in_line(&prompt->buffer, text);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)app;
    const PathPrompt *prompt = state;
    Spotlight on = note_alone(arena, prompt->note);
    on.field = &prompt->buffer;
    on.field_label = plain_text(arena, _(prompt->request.purpose->label));
    return on;
}

static void draw(const Scene *scene, void *state) {
    (void)state;
    close_on_click_outside(scene, scene->arrangement.note);
}

static const ModeType PATH_PROMPT = {
    .state_size = sizeof(PathPrompt),
    .is_typing = true,
    .hints = (const Hint[]){{N_("done"), ACTION_ENTER, 0},
                            {N_("complete"), ACTION_NEXT_PANE, 0},
                            {N_("clear"), ACTION_ERASE_TO_BEGIN, 0},
                            {N_("cancel"), ACTION_BACK, 0},
                            {0}},
    .act = act,
    .take_text = take_text,
    .spotlight = spotlight,
    .draw = draw,
};

enum { CHOICE_OTHER_NAME, CHOICE_OVERWRITE };

FileRequest *copy_request(Arena *arena, FileRequest request) {
    FileRequest *copy = NEW(arena, FileRequest);
    *copy = request;
    copy->path = string_copy(arena, request.path == NULL ? "" : request.path);
    copy->then.argument =
        string_copy(arena, request.then.argument == NULL ? "" : request.then.argument);
    return copy;
}

void ask_for_file_name(App *app, FileRequest request, Text note) {
    PathPrompt *prompt = open_mode(app, &PATH_PROMPT);
    Arena *arena = mode_arena(app);
    prompt->request = *copy_request(arena, request);
    prompt->note = text_copy(arena, note);
    prompt->buffer = buffer_create(arena, prompt->request.path);
    prompt->buffer.caret = prompt->buffer.text.length;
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
    Menu *menu = open_menu(app, _("Overwrite?"), overwrite_if_agreed);
    menu->context = copy_request(menu->arena, request);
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
