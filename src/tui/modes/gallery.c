#include <string.h>

#include "report/examples/examples.h"
#include "tui/dialogs/path_prompt.h"
#include "tui/edit/source_text.h"
#include "tui/modes/disk.h"
#include "tui/modes/modes.h"
#include "tui/state/mode.h"
#include "tui/views/views.h"

enum { ENTRY_BLANK, ENTRY_FILE, FIRST_EXAMPLE };
enum {
    PREVIEW_HEIGHT = 8,
    LEAST_HEIGHT_WITH_PREVIEW = 16,
    SIDE_BY_SIDE_WIDTH = 130,
    LIST_WIDTH = 84
};

typedef struct {
    ARRAY(const Example *) entries; /* NULL before FIRST_EXAMPLE */
    size_t cursor;
    size_t page;
    GridPlace scroll;
} Gallery;

static void start_with_text(App *app, const char *text) {
    Workspace *workspace = workspace_create(NULL, "", (ReadOptions){0});
    buffer_insert(&workspace->buffer, text);
    workspace_mark_opened(workspace);
    open_workspace(app, workspace, NULL);
}

static void start_with_example(App *app, const char *name) {
    const Example *example = find_example(name);
    open_workspace(app, workspace_create(name, example_text(example), (ReadOptions){0}),
                   example->input);
}

static void open_path(App *app, void *context, const char *path);

static void start_with_file(App *app, const char *path) {
    Workspace *workspace = load_file(app, path);
    if (workspace != NULL) {
        open_workspace(app, workspace, NULL);
    } else {
        open_path_prompt(app, _("Open file:"), path, open_path);
    }
}

void open_pasted(App *app, const char *text) {
    leave_grammar(app, (Continuation){start_with_text, text});
}

static void open_path(App *app, void *context, const char *path) {
    (void)context;
    leave_grammar(app, (Continuation){start_with_file, path});
}

static void open_entry(App *app, const Gallery *gallery, size_t entry) {
    if (entry == ENTRY_BLANK) {
        open_pasted(app, "");
    } else if (entry == ENTRY_FILE) {
        open_path_prompt(app, _("Open file:"), "", open_path);
    } else {
        leave_grammar(app, (Continuation){start_with_example, gallery->entries.items[entry]->name});
    }
}

static void click(App *app, size_t row, size_t column) {
    (void)column;
    Gallery *gallery = mode_state(app);
    if (gallery->cursor == row) {
        open_entry(app, gallery, row);
    }
    gallery->cursor = row;
}

/* A text that has never read has no panes to go back to, but it has the editor. */
static bool can_go_back(const App *app) {
    return app->analysis != NULL || app->workspace->buffer.text.length > 0 ||
           app->workspace->path != NULL;
}

static bool act(App *app, void *state, Action action) {
    Gallery *gallery = state;
    if (action == ACTION_ENTER || action == ACTION_PLAY) {
        open_entry(app, gallery, gallery->cursor);
    } else if (action == ACTION_EDIT || action == ACTION_OPEN) {
        open_entry(app, gallery, action == ACTION_EDIT ? ENTRY_BLANK : ENTRY_FILE);
    } else if (action == ACTION_BACK && can_go_back(app)) {
        close_mode(app);
        if (app->analysis == NULL) {
            open_editor(app);
        }
    } else {
        return move_cursor(&gallery->cursor, gallery->entries.count, gallery->page, action);
    }
    return true;
}

static void take_text(App *app, void *state, const char *text) {
    (void)state;
    open_pasted(app, text);
}

typedef struct {
    Arena *arena;
    const Gallery *gallery;
} GalleryDrawing;

static GridCell cell(const void *context, size_t row, size_t column) {
    static const char *const OWN_ENTRIES[][2] = {
        [ENTRY_BLANK] = {N_("New grammar"), N_("Type your own, or just paste one here")},
        [ENTRY_FILE] = {N_("Open a file…"), N_("BNF, EBNF, yacc, JFLAP or GALS")}};
    const GalleryDrawing *drawing = context;
    Arena *arena = drawing->arena;
    if (row == NONE) {
        return heading_cell(arena, column == 0 ? _("Grammar") : _("What it teaches"));
    }
    const Example *example = drawing->gallery->entries.items[row];
    const bool is_own = row < FIRST_EXAMPLE;
    if (column == 1) {
        return (GridCell){.text =
                              plain_text(arena, _(is_own ? OWN_ENTRIES[row][1] : example->lesson))};
    }
    return (GridCell){!is_own ? text_of(arena, ROLE_NONTERMINAL, example->name)
                              : text_of(arena, ROLE_STRONG, _(OWN_ENTRIES[row][0])),
                      row == drawing->gallery->cursor ? LIGHT_CURRENT : LIGHT_NONE, false};
}

static void draw_list(Gallery *gallery, Area box) {
    Arena *arena = box.surface->arena;
    const GalleryDrawing drawing = {arena, gallery};
    const Area inside = box_interior(box);
    size_t widths[] = {0, inside.width};
    for (size_t row = 0; row < gallery->entries.count; row++) {
        widths[0] = larger(widths[0], shown_width(box, cell(&drawing, row, 0).text));
    }
    const Grid grid = {.row_count = gallery->entries.count,
                       .column_count = COUNT_OF(widths),
                       .fixed_columns = COUNT_OF(widths),
                       .widths = widths,
                       .cell = cell,
                       .context = &drawing,
                       .cursor = {gallery->cursor, NONE},
                       .on_click = click};
    const size_t x = draw_box_label(box, 1, text_of(arena, ROLE_STRONG, "llscope"), LIGHT_FOCUS);
    draw_box_label(box, x + 1, plain_text(arena, _("top-down parsing, step by step")), LIGHT_NONE);
    gallery->page = minus(inside.height, 2);
    draw_overflow(box, draw_grid(inside, &grid, &gallery->scroll).overflow);
}

static void draw_preview(const App *app, const Example *example, Area box) {
    Arena *arena = box.surface->arena;
    const Reading *reading = read_grammar(arena, bytes_of(example_text(example)), (ReadOptions){0});
    const SourceView view = {reading->source, reading->grammar, {0}, box.surface->spelling};
    const Area inside = area_right_of(box_interior(box), 1);
    const size_t first =
        source_line_at(reading->source, reading->grammar->productions.items[0]->range.offset);
    const size_t count = reading->source->line_starts.count - first;
    const size_t x = draw_box_label(box, 1, text_of(arena, ROLE_STRONG, example->name), LIGHT_NONE);
    Budget budget = budget_of(app->work);
    const MethodReport *report = table_report(app);
    const Parser *parser =
        build_parser(arena, report->method, analyse(arena, reading->grammar), &budget);
    draw_box_label(box, x + 1, report->verdict(arena, parser), LIGHT_NONE);
    for (size_t y = 0; y < smaller(inside.height, count); y++) {
        draw_text(area_row(inside, y), source_line_text(arena, &view, first + y, box.width),
                  LIGHT_NONE);
    }
    draw_overflow(box,
                  (Overflow){{[SIDE_DOWN] = count > inside.height ? BEYOND_MORE : BEYOND_NOTHING}});
}

static void draw(const Scene *scene, void *state) {
    Gallery *gallery = state;
    Area list = scene->arrangement.body;
    Area preview = area_below(list, list.height);
    if (list.width >= SIDE_BY_SIDE_WIDTH) {
        preview = area_right_of(list, LIST_WIDTH - 1);
        list.width = LIST_WIDTH;
    } else if (list.height >= LEAST_HEIGHT_WITH_PREVIEW) {
        preview = area_below(list, list.height - PREVIEW_HEIGHT + 1);
        list.height -= PREVIEW_HEIGHT - 2;
    }
    draw_box(list, ROLE_FAINT);
    draw_box(preview, ROLE_FAINT);
    draw_list(gallery, list);
    if (gallery->cursor >= FIRST_EXAMPLE && preview.height > 0) {
        draw_preview(scene->app, gallery->entries.items[gallery->cursor], preview);
    }
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)app;
    const Gallery *gallery = state;
    const Example *example = gallery->entries.items[gallery->cursor];
    if (example == NULL) {
        return plain_note(arena, _("A grammar from a slide works as it is: paste it "
                                   "into this window."));
    }
    const size_t length = strcspn(example->input, "\n");
    const char *line = string_format(arena, "%.*s%s", (int)length, example->input,
                                     example->input[length] == '\0' ? "" : " …");
    return note_alone(arena,
                      SAY(arena, _("Sample input: {0}"), text_of(arena, ROLE_TERMINAL, line)));
}

static HintList choose_hints(App *app, void *state, Arena *arena) {
    (void)state;
    HintList hints = {0};
    add_hints(arena, &hints,
              (const Hint[]){{N_("move"), ACTION_UP, ACTION_DOWN},
                             {N_("open"), ACTION_ENTER, 0},
                             {N_("new"), ACTION_EDIT, 0},
                             {N_("file"), ACTION_OPEN, 0},
                             {N_("back"), can_go_back(app) ? ACTION_BACK : ACTION_NONE, 0},
                             {0}});
    return hints;
}

static const ModeType GALLERY = {
    .state_size = sizeof(Gallery),
    .covers = COVERS_SCREEN,
    .allows_reload = true,
    .choose_hints = choose_hints,
    .act = act,
    .take_text = take_text,
    .spotlight = spotlight,
    .draw = draw,
};

void open_gallery(App *app) {
    Gallery *gallery = open_mode(app, &GALLERY);
    Arena *arena = mode_arena(app);
    gallery->cursor = FIRST_EXAMPLE;
    while (gallery->entries.count < FIRST_EXAMPLE) {
        ARRAY_PUSH(arena, &gallery->entries, NULL);
    }
    for (size_t i = 0; i < EXAMPLE_COUNT; i++) {
        if (example_suits_reader(&EXAMPLES[i])) {
            const bool is_open = string_equals(EXAMPLES[i].name, app->workspace->name);
            gallery->cursor = is_open ? gallery->entries.count : gallery->cursor;
            ARRAY_PUSH(arena, &gallery->entries, &EXAMPLES[i]);
        }
    }
}
