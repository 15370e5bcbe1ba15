/* The start screen: a row of buttons, and the examples by topic with a preview of one. */
#include <string.h>

#include "report/methods/methods.h"
#include "tui/dialogs/file_browser.h"
#include "tui/dialogs/filter_list.h"
#include "tui/dialogs/popup.h"
#include "tui/edit/source_text.h"
#include "tui/methods/methods.h"
#include "tui/modes/disk.h"
#include "tui/modes/modes.h"
#include "tui/state/mode.h"
#include "tui/views/views.h"

enum {
    PREVIEW_HEIGHT = 7,
    LEAST_HEIGHT_WITH_PREVIEW = 18,
    SIDE_BY_SIDE_WIDTH = 120,
    LIST_WIDTH = 80,
    BUTTON_GAP = 2,
};

static const struct {
    const char *label;
    Action action;
    const char *note;
    /* For a lesson, which needs a grammar first: what asks for one. */
    const char *request;
} BUTTONS[] = {
    {N_("New grammar"), ACTION_NEW,
     N_("Type your own grammar. One from a slide works as it is: paste it into this window."),
     NULL},
    {N_("Open a file…"), ACTION_OPEN,
     N_("Browse for BNF, EBNF, ABNF, yacc, ANTLR, JavaCC, Coco/R, CUP, PLY, JFLAP or GALS."), NULL},
    {N_("Practise"), ACTION_PRACTISE,
     N_("Work out the sets, the table and the parse yourself, and have each answer checked."),
     N_("choose a grammar to practise on")},
    {N_("Exercises"), ACTION_EXERCISE,
     N_("Choose a topic, and practise on a new grammar each time."), NULL},
    {N_("Lecture"), ACTION_REVEAL,
     N_("Start with the answers hidden, and uncover them a step at a time for a class."),
     N_("choose a grammar to lecture on")},
};

typedef struct {
    FilterList list; /* each entry's value is its place in EXAMPLES */
    /* The button that has the cursor, and that of the lesson to begin; either may be NONE. */
    size_t button;
    size_t lesson;
} Gallery;

static const ModeType GALLERY;

/* A question about unsaved edits may have come between the choice and this. */
static void start_with(App *app, Workspace *workspace, const char *input, const Method *method) {
    const Gallery *gallery = find_mode_state(app, &GALLERY);
    const size_t lesson = gallery == NULL ? NONE : gallery->lesson;
    set_method(app, screen_of(method == NULL ? app->usual_method : method));
    open_workspace(app, workspace, input);
    if (lesson != NONE && app->analysis != NULL) {
        close_all_modes(app);
        app->message = (Text){0};
        request_action(app, BUTTONS[lesson].action);
    }
}

static void start_with_text(App *app, const char *text) {
    Workspace *workspace = workspace_create(NULL, "", (ReadOptions){0});
    buffer_insert(&workspace->buffer, text);
    workspace_mark_opened(workspace);
    start_with(app, workspace, NULL, NULL);
}

void open_example(App *app, const Example *example, ReadOptions options, const char *input,
                  const Method *method) {
    const char *name = example_shown_name(app->scratch, example);
    start_with(app, workspace_create(name, example_text(example), options), input,
               method == NULL ? example->method : method);
    /* What keeps it from having a table is beside the point. */
    if (!runs_on_table(app)) {
        app->message = (Text){0};
    }
}

static void start_with_example(App *app, const char *name) {
    const Example *example = find_example(name);
    open_example(app, example, (ReadOptions){0}, example->input, NULL);
}

static void open_path(App *app, const char *path);

static void start_with_file(App *app, const char *path) {
    Workspace *workspace = load_file(app, path);
    if (workspace != NULL) {
        start_with(app, workspace, NULL, NULL);
    } else {
        open_file_browser(app, _("Open a grammar"), path, open_path);
    }
}

static void open_path(App *app, const char *path) {
    leave_grammar(app, (Continuation){start_with_file, path});
}

void open_pasted(App *app, const char *text) {
    leave_grammar(app, (Continuation){start_with_text, text});
}

void open_blank(App *app) {
    open_pasted(app, "");
}

/* NULL while the cursor is on a button, or nothing matches. */
static const Example *selected_example(const Gallery *gallery) {
    const ListEntry *entry = selected_entry(&gallery->list);
    return entry == NULL || gallery->button != NONE ? NULL : &EXAMPLES[entry->value];
}

static void press_button(App *app, size_t button, size_t column) {
    (void)column;
    Gallery *gallery = mode_state(app);
    if (BUTTONS[button].action == ACTION_NEW) {
        open_blank(app);
    } else if (BUTTONS[button].action == ACTION_OPEN) {
        open_file_browser(app, _("Open a grammar"), app->workspace->path, open_path);
    } else if (BUTTONS[button].action == ACTION_EXERCISE) {
        open_exercise_menu(app);
    } else {
        gallery->lesson = gallery->lesson == button ? NONE : button;
        gallery->button = NONE;
    }
}

static void choose(App *app, const Gallery *gallery) {
    const Example *example = selected_example(gallery);
    if (example != NULL) {
        leave_grammar(app, (Continuation){start_with_example, example->name});
    } else if (gallery->button != NONE) {
        press_button(app, gallery->button, 0);
    }
}

/* The first click shows an example, and the second opens it. */
static void click_example(App *app, size_t row, size_t column) {
    (void)column;
    Gallery *gallery = mode_state(app);
    const bool was_selected = gallery->button == NONE && gallery->list.cursor == row;
    gallery->button = NONE;
    gallery->list.cursor = row;
    if (was_selected) {
        choose(app, gallery);
    }
}

/* A text that has never read has no panes to go back to, but it has the editor. */
static bool can_go_back(const App *app, const Gallery *gallery) {
    return gallery->list.filter.text.length > 0 || gallery->lesson != NONE ||
           app->analysis != NULL || app->workspace->buffer.text.length > 0 ||
           app->workspace->path != NULL;
}

static void go_back(App *app, Gallery *gallery) {
    Buffer *filter = &gallery->list.filter;
    if (filter->text.length > 0) {
        buffer_set(filter, "");
        apply_filter(&gallery->list);
    } else if (gallery->lesson != NONE) {
        gallery->lesson = NONE;
    } else {
        close_mode(app);
        if (app->analysis == NULL) {
            open_editor(app);
        }
    }
}

/* The list comes after the last button and before the first. */
static bool move_among_buttons(Gallery *gallery, Action action) {
    const size_t stops = COUNT_OF(BUTTONS) + 1;
    const bool is_in_list = gallery->button == NONE;
    const bool has_arrows = !is_in_list || gallery->list.filter.text.length == 0;
    size_t stop = is_in_list ? COUNT_OF(BUTTONS) : gallery->button;
    if (action == ACTION_NEXT_PANE || (action == ACTION_RIGHT && has_arrows)) {
        stop = (stop + 1) % stops;
    } else if (action == ACTION_PREVIOUS_PANE || (action == ACTION_LEFT && has_arrows)) {
        stop = (stop + stops - 1) % stops;
    } else if (action == ACTION_UP && (!is_in_list || gallery->list.cursor == 0)) {
        stop = is_in_list ? 0 : stop;
    } else if (action == ACTION_DOWN && !is_in_list) {
        stop = COUNT_OF(BUTTONS);
    } else {
        return false;
    }
    gallery->button = stop == COUNT_OF(BUTTONS) ? NONE : stop;
    return true;
}

static bool act(App *app, void *state, Action action) {
    Gallery *gallery = state;
    for (size_t i = 0; i < COUNT_OF(BUTTONS); i++) {
        if (BUTTONS[i].action == action) {
            press_button(app, i, 0);
            return true;
        }
    }
    if (action == ACTION_ENTER || action == ACTION_PLAY) {
        choose(app, gallery);
    } else if (action == ACTION_BACK && can_go_back(app, gallery)) {
        go_back(app, gallery);
    } else if (!move_among_buttons(gallery, action)) {
        return action == ACTION_FIND || filter_list_act(&gallery->list, action);
    }
    return true;
}

/* Until something is typed, the keys in the hints keep their meaning. */
static bool keeps_key(const void *state, Action action) {
    const Gallery *gallery = state;
    return gallery->list.filter.text.length == 0 &&
           (action == ACTION_OPEN || action == ACTION_QUIT || action == ACTION_HELP ||
            action == ACTION_LIST_ACTIONS || action == ACTION_PLAY || action == ACTION_FIND);
}

/* One character was typed, and more were pasted. */
static void take_text(App *app, void *state, const char *text) {
    Gallery *gallery = state;
    size_t width = 0;
    if (text[grapheme_length(text, &width)] == '\0') {
        gallery->button = NONE;
        type_in_filter(&gallery->list, text);
    } else {
        open_pasted(app, text);
    }
}

static void draw_buttons(const Gallery *gallery, Area row) {
    Arena *arena = row.surface->arena;
    Text labels[COUNT_OF(BUTTONS)];
    size_t wanted = 0;
    for (size_t i = 0; i < COUNT_OF(BUTTONS); i++) {
        labels[i] = SAY(arena, "[ {0} ]", text_of(arena, ROLE_STRONG, _(BUTTONS[i].label)));
        wanted += shown_width(row, labels[i]) + (i > 0 ? BUTTON_GAP : 0);
    }
    const size_t gap = wanted <= row.width ? BUTTON_GAP : 1;
    for (size_t i = 0; i < COUNT_OF(BUTTONS); i++) {
        const Light light = i == gallery->button   ? LIGHT_CURRENT
                            : i == gallery->lesson ? LIGHT_FOCUS
                                                   : LIGHT_NONE;
        const size_t width = draw_text(row, labels[i], light);
        add_target(area_part(row, 0, 0, width, 1), press_button, i, 0);
        row = area_right_of(row, width + gap);
    }
}

static void draw_list(Gallery *gallery, Area box) {
    Arena *arena = box.surface->arena;
    const Area inside = box_interior(box);
    const size_t x = draw_box_label(box, 1, text_of(arena, ROLE_STRONG, "llscope"), LIGHT_FOCUS);
    draw_box_label(box, x + 1,
                   gallery->lesson == NONE
                       ? plain_text(arena, _("parsing, step by step"))
                       : text_of(arena, ROLE_STRONG, _(BUTTONS[gallery->lesson].request)),
                   LIGHT_NONE);
    draw_buttons(gallery, area_right_of(area_row(inside, 0), 1));
    const Area rest = area_below(inside, inside.height >= LEAST_HEIGHT_WITH_PREVIEW ? 2 : 1);
    draw_filter(area_row(rest, 0), &gallery->list, _("type to search the examples"));
    gallery->list.hides_cursor = gallery->button != NONE;
    draw_page_buttons(box, draw_entries(area_below(rest, 1), &gallery->list, click_example));
}

static void draw_preview(const App *app, const Example *example, Area box) {
    Arena *arena = box.surface->arena;
    const Reading *reading = read_grammar(arena, bytes_of(example_text(example)), (ReadOptions){0});
    const SourceView view = {reading->source, reading->grammar, {0}, box.surface->spelling};
    const Area inside = area_right_of(box_interior(box), 1);
    const size_t lines = reading->source->line_starts.count;
    const size_t first_rule =
        source_line_at(reading->source, reading->grammar->productions.items[0]->range.offset);
    /* Declarations give way to the rules, where there is no room for both. */
    const size_t first = clamp(minus(lines, inside.height), 1, first_rule);
    const size_t count = lines - first;
    const size_t x =
        draw_box_label(box, 1, text_of(arena, ROLE_STRONG, _(example->title)), LIGHT_NONE);
    Budget budget = budget_of(app->work);
    const Method *method = example->method == NULL ? app->usual_method : example->method;
    const MethodReport *report = screen_of(method)->table->owner->report;
    const Parser *parser =
        build_parser(arena, report->method, analyse(arena, reading->grammar), &budget);
    draw_box_label(box, x + 1, verdict_text(arena, report, parser), LIGHT_NONE);
    for (size_t y = 0; y < smaller(inside.height, count); y++) {
        draw_text(area_row(inside, y), source_line_text(arena, &view, first + y, box.width),
                  LIGHT_NONE);
    }
    draw_overflow(box, rows_overflow(0, inside.height, count));
    add_action_target(inside, ACTION_ENTER);
}

static void draw(const Scene *scene, void *state) {
    Gallery *gallery = state;
    Area list = scene->arrangement.body;
    Area preview = area_below(list, list.height);
    if (list.width >= SIDE_BY_SIDE_WIDTH) {
        preview = area_right_of(list, LIST_WIDTH - 1);
        list.width = LIST_WIDTH;
    } else if (list.height >= LEAST_HEIGHT_WITH_PREVIEW) {
        const size_t height = larger(PREVIEW_HEIGHT, list.height / 4);
        preview = area_below(list, list.height - height);
        list.height -= height - 1;
    }
    draw_box(list, ROLE_FAINT);
    draw_box(preview, ROLE_FAINT);
    draw_list(gallery, list);
    if (selected_example(gallery) != NULL && preview.height > 0) {
        draw_preview(scene->app, selected_example(gallery), preview);
    }
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)app;
    const Gallery *gallery = state;
    const Example *example = selected_example(gallery);
    if (example == NULL) {
        return plain_note(arena, _(BUTTONS[gallery->button == NONE ? 0 : gallery->button].note));
    }
    const size_t length = strcspn(example->input, "\n");
    const char *line = string_format(arena, "%.*s%s", (int)length, example->input,
                                     example->input[length] == '\0' ? "" : " …");
    Spotlight on =
        note_alone(arena, SAY(arena, _("Sample input: {0}"), text_of(arena, ROLE_TERMINAL, line)));
    ARRAY_PUSH(arena, &on.note,
               plain_text(arena, gallery->lesson == NONE
                                     ? _("To use a grammar from a slide, paste it here.")
                                     : _("Choose an example, or open a file of your own.")));
    return on;
}

static HintList choose_hints(App *app, void *state, Arena *arena) {
    HintList hints = {0};
    ARRAY_PUSH(arena, &hints, (Hint){N_("open"), ACTION_ENTER, 0});
    if (can_go_back(app, state)) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("back"), ACTION_BACK, 0});
    }
    add_hints(arena, &hints,
              (const Hint[]){{N_("buttons"), ACTION_NEXT_PANE, 0},
                             {N_("file"), ACTION_OPEN, 0},
                             {N_("new"), ACTION_NEW, 0},
                             {N_("move"), ACTION_UP, ACTION_DOWN},
                             {0}});
    return hints;
}

static const ModeType GALLERY = {
    .state_size = sizeof(Gallery),
    .covers = COVERS_SCREEN,
    .is_typing = true,
    .takes_wheel = true,
    .allows_reload = true,
    .keeps_key = keeps_key,
    .choose_hints = choose_hints,
    .act = act,
    .take_text = take_text,
    .spotlight = spotlight,
    .draw = draw,
};

static void add_topic(const App *app, FilterList *list, Topic topic) {
    Arena *arena = list->arena;
    for (size_t i = 0; i < EXAMPLE_COUNT; i++) {
        const Example *example = &EXAMPLES[i];
        if (example->topic != topic || !example_suits_reader(example)) {
            continue;
        }
        const char *name = example_shown_name(arena, example);
        list->cursor =
            string_equals(name, app->workspace->name) ? list->entries.count : list->cursor;
        add_entry(list, (ListEntry){.heading = _(TOPIC_TITLES[topic]),
                                    .label = plain_text(arena, _(example->title)),
                                    .detail = text_of(arena, ROLE_FAINT, _(example->lesson)),
                                    .alias = name,
                                    .value = i});
    }
}

void open_gallery(App *app) {
    Gallery *gallery = open_mode(app, &GALLERY);
    *gallery = (Gallery){filter_list_create(mode_arena(app)), NONE, NONE};
    for (Topic topic = 0; topic < TOPIC_COUNT; topic++) {
        add_topic(app, &gallery->list, topic);
    }
}
