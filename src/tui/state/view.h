/* A view is one way to fill a pane: a small table of operations, of which only `draw` is needed.
 * Views are used only while there is an analysis. Each method lists its own. */
#pragma once

#include "report/model/document.h"
#include "tui/draw/grid.h"
#include "tui/draw/page.h"
#include "tui/state/scene.h"

/* The room that a view takes from the other panes while it has the focus; and, for long lines, from
 * the stack on a narrow screen. */
enum { NEEDS_HEIGHT = 1, NEEDS_WIDTH = 2, NEEDS_LONG_LINES = 4 };

struct View {
    const char *name; /* untranslated */
    PaneId pane;
    unsigned needs;
    const Hint *hints;
    size_t state_size;
    /* Whether the view has anything to show just now. */
    bool (*applies)(const App *app);
    /* Fills in the zeroed state. The arena lasts as long as the state. */
    void (*prepare)(App *app, void *state, Arena *arena);
    /* Frees what the state holds outside that arena. */
    void (*release)(void *state);
    Overflow (*draw)(const Scene *scene, void *state, Area area);
    /* The columns that it would like to have, and the lines that it would take in an area, counted
     * up to that height. The first views of panes 1 and 2 must say, and a list with a detail. */
    size_t (*width)(App *app);
    size_t (*height)(const Scene *scene, void *state, Area area);
    /* For a list in pane 3: the selected item in full, to be read beside it; or NULL. */
    Page *(*detail)(App *app, void *state);
    /* For the title, after the name. */
    Text (*status)(const Scene *scene, const void *state);
    /* False passes the action on. */
    bool (*act)(App *app, void *state, Action action);
    /* What is selected, and why it is so. */
    Spotlight (*spotlight)(App *app, void *state, Arena *arena);
    /* Answers "why?" in full, where the subject's own explanation would not do. */
    void (*explain)(App *app, void *state, Document *document, Budget *budget);
    /* Moves the cursor to what another pane has selected. */
    void (*aim)(const App *app, void *state, const Spotlight *spotlight);
    /* It hides what the App's mask hides, as the first view of each pane must. */
    bool obeys_mask;
    /* It plays steps of its own, and not the parse. Its state then begins with a Player. */
    bool has_player;
};

void *view_state(App *app, const View *view);
/* Drops the state of the views of this pane and the later ones. */
void forget_views(App *app, PaneId from);

/* The first of the pane in the method's row. */
const View *first_view(const App *app, PaneId pane);
bool view_applies(const App *app, const View *view);
/* The pane's view, or its first if that one does not apply. */
const View *chosen_view(const App *app, PaneId pane);
/* The same, but also its first if that one lacks its room just now. */
const View *shown_view(const App *app, PaneId pane);
const View *focused_view(const App *app);
/* What it has selected. */
Spotlight pane_spotlight(App *app, Arena *arena);
const View *neighbouring_view(const App *app, PaneId pane, bool forward);
void show_first_views(App *app);
/* Brings the view into its pane, and gives that pane the focus. */
void show_view(App *app, const View *view);
/* The same, with the subject selected. */
void show_subject(App *app, const View *view, Subject subject);

/* Whether the view follows the steps of the parse. */
bool plays_parse(const View *view);
/* The player that the step keys move. */
Player *active_player(App *app);
/* Where a moving action takes a cursor in a list; NONE for any other action. */
size_t move_in_list(size_t cursor, size_t count, size_t page, Action action);
/* Moves the cursor there, and tells whether the action was a moving one. */
bool move_cursor(size_t *cursor, size_t count, size_t page, Action action);
/* The same along a row, for Left and Right. */
bool move_in_row(size_t *cursor, size_t count, Action action);
/* Both in a table of `size` cells, whose Home and End go to the corners. */
bool move_in_grid(GridPlace *cursor, GridPlace size, size_t page, Action action);

typedef struct {
    size_t cursor;
    size_t count;
    size_t scroll;
    size_t page;
} RowList;

/* The keys and the clicks of a view whose state begins with a RowList. */
bool act_on_rows(App *app, void *state, Action action);
void click_on_row(App *app, size_t row, size_t column);
