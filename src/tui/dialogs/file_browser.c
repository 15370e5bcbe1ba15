#include "tui/dialogs/file_browser.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tui/dialogs/filter_list.h"
#include "tui/dialogs/popup.h"
#include "tui/files/paths.h"
#include "tui/state/mode.h"

enum { BROWSER_WIDTH = 66, BROWSER_HEIGHT = 24 };

typedef struct {
    FilterList list; /* each entry's label is a name, with / after a folder's */
    const char *title;
    const char *folder; /* absolute, and ending in / */
    bool lists_hidden;
    PathEntered *entered;
} FileBrowser;

static bool names_folder(const char *path) {
    return base_name(path)[0] == '\0';
}

static void add_names(FileBrowser *browser, StringList paths, bool of_folders) {
    Arena *arena = browser->list.arena;
    for (size_t i = 0; i < paths.count; i++) {
        const char *name = paths.items[i] + strlen(browser->folder);
        if (names_folder(name) == of_folders && !string_equals(name, "./") &&
            !string_equals(name, "../")) {
            const Role role = of_folders ? ROLE_NONTERMINAL : ROLE_PLAIN;
            add_entry(&browser->list, (ListEntry){.label = text_of(arena, role, name)});
        }
    }
}

static void list_folder(FileBrowser *browser) {
    FilterList *list = &browser->list;
    Arena *arena = list->arena;
    const StringList paths = path_completions(
        arena, string_format(arena, "%s%s", browser->folder, browser->lists_hidden ? "." : ""));
    list->entries.count = 0;
    if (!string_equals(browser->folder, "/")) {
        add_entry(list, (ListEntry){.label = text_of(arena, ROLE_NONTERMINAL, "../"),
                                    .detail = text_of(arena, ROLE_FAINT, _("the folder above"))});
    }
    add_names(browser, paths, true);
    add_names(browser, paths, false);
    apply_filter(list);
}

/* A relative path starts from the folder that is shown. */
static const char *path_from(Arena *arena, const FileBrowser *browser, const char *typed) {
    return typed[0] == '/' || string_starts_with(typed, "~/")
               ? full_path(arena, typed)
               : string_format(arena, "%s%s", browser->folder, typed);
}

/* Goes to the path's folder, with its last name as the filter. False, after saying why, if that
 * folder cannot be read. */
static bool go_to(App *app, FileBrowser *browser, const char *path) {
    const char *name = base_name(path);
    const char *folder = string_copy_bytes(app->scratch, path, (size_t)(name - path));
    char *real = access(folder, R_OK) == 0 ? realpath(folder, NULL) : NULL;
    if (real == NULL) {
        const char *cause = strerror(errno);
        notify_failure(app, SAY(app->scratch, "{0}: {1}", folder, cause));
        return false;
    }
    Arena *arena = browser->list.arena;
    browser->folder = string_format(arena, "%s%s", real, names_folder(real) ? "" : "/");
    free(real);
    browser->list.filter = buffer_create(arena, "");
    buffer_insert(&browser->list.filter, name);
    browser->lists_hidden = name[0] == '.';
    list_folder(browser);
    return true;
}

/* A slash enters the folder that was typed, and a leading dot asks for the hidden files. */
static void follow_typing(App *app, FileBrowser *browser) {
    const char *typed = buffer_text(&browser->list.filter);
    if (strchr(typed, '/') != NULL) {
        go_to(app, browser, path_from(app->scratch, browser, typed));
    } else if (browser->lists_hidden != (typed[0] == '.')) {
        browser->lists_hidden = typed[0] == '.';
        list_folder(browser);
    }
}

static const char *selected_path(const App *app, const FileBrowser *browser) {
    const ListEntry *entry = selected_entry(&browser->list);
    const char *name = entry == NULL ? buffer_text(&browser->list.filter)
                                     : text_string(app->scratch, entry->label);
    return path_from(app->scratch, browser, name);
}

static void choose(App *app, FileBrowser *browser) {
    const char *path = selected_path(app, browser);
    if (names_folder(path)) {
        go_to(app, browser, path);
    } else {
        close_mode(app);
        browser->entered(app, path);
    }
}

static void click(App *app, size_t row, size_t column) {
    (void)column;
    FileBrowser *browser = mode_state(app);
    browser->list.cursor = row;
    choose(app, browser);
}

static bool act(App *app, void *state, Action action) {
    FileBrowser *browser = state;
    if (action == ACTION_ENTER) {
        choose(app, browser);
    } else if (action == ACTION_NEXT_PANE) {
        /* As in a shell, it completes the name and opens nothing. */
        go_to(app, browser, selected_path(app, browser));
    } else if (action == ACTION_BACK) {
        close_mode(app);
    } else if (action == ACTION_ERASE_BEFORE && browser->list.filter.text.length == 0) {
        go_to(app, browser, path_from(app->scratch, browser, "../"));
    } else if (filter_list_act(&browser->list, action)) {
        follow_typing(app, browser);
    } else {
        return false;
    }
    return true;
}

static void take_text(App *app, void *state, const char *text) {
    FileBrowser *browser = state;
    type_in_filter(&browser->list, text);
    follow_typing(app, browser);
}

/* Of a path that is too long, the end says most. */
static void draw_folder(Area row, const char *folder) {
    Arena *arena = row.surface->arena;
    const Text path = shown(row, text_of(arena, ROLE_STRONG, folder));
    if (text_width(path) > row.width) {
        row = area_right_of(row, draw_string(row, "…", ROLE_FAINT));
    }
    draw_window(row, path, minus(text_width(path), row.width), LIGHT_NONE);
}

static void draw(const Scene *scene, void *state) {
    FileBrowser *browser = state;
    const Area box = popup_area(scene, BROWSER_WIDTH, BROWSER_HEIGHT);
    const Area inside = box_interior(box);
    fade_area(scene->arrangement.body);
    draw_popup(scene, box, plain_text(scene->arena, browser->title));
    draw_folder(area_right_of(area_row(inside, 0), 1), browser->folder);
    draw_filter(area_row(inside, 1), &browser->list, _("type part of a name, or a path"));
    draw_page_buttons(box, draw_entries(area_below(inside, 2), &browser->list, click));
}

static const ModeType FILE_BROWSER = {
    .state_size = sizeof(FileBrowser),
    .is_typing = true,
    .takes_wheel = true,
    .hints = (const Hint[]){{N_("move"), ACTION_UP, ACTION_DOWN},
                            {N_("open"), ACTION_ENTER, 0},
                            {N_("cancel"), ACTION_BACK, 0},
                            {0}},
    .act = act,
    .take_text = take_text,
    .draw = draw,
};

void open_file_browser(App *app, const char *title, const char *nearby, PathEntered *entered) {
    FileBrowser *browser = open_mode(app, &FILE_BROWSER);
    *browser = (FileBrowser){filter_list_create(mode_arena(app)), title, "/", false, entered};
    const char *path = full_path(app->scratch, nearby == NULL ? "" : nearby);
    const char *folder = string_copy_bytes(app->scratch, path, (size_t)(base_name(path) - path));
    if (!go_to(app, browser, folder) && !go_to(app, browser, full_path(app->scratch, ""))) {
        list_folder(browser);
    }
}
