/* How a method is shown. Each has a row in tui/methods/methods.c. */
#pragma once

#include "report/parse/method_report.h"
#include "tui/draw/surface.h"

typedef struct View View;
typedef struct LessonStage LessonStage;
typedef struct MethodScreen MethodScreen;

/* What goes with a table: the upper three panes, the conflicts and the lesson. */
typedef struct {
    const MethodScreen *owner;
    /* In the order that the view key goes through them, and ending in NULL. The first of each pane
     * is what fills it to begin with. */
    const View *const *views;
    const View *table_view;
    /* What a large grammar that does not fit the method opens on. */
    const View *problems_view;
    /* The columns and the lines that the table would like to have. */
    size_t (*width)(App *app);
    size_t (*height)(const App *app);
    /* Whether its last frame had rule numbers. */
    bool (*shows_numbers)(App *app);
    /* Whether the subject rests on an item of some pane, or leads to it. */
    bool (*is_linked)(const Parser *parser, Subject subject, Subject item);
    bool (*is_conflict)(const Parser *parser, Subject subject);
    /* The conflict after or before a cell; from any other subject, the first or the last.
     * SUBJECT_NONE if there is none. */
    Subject (*seek_conflict)(const Parser *parser, Subject from, bool forward);
    /* The place in the table to show for a terminal. */
    Subject (*find_terminal)(const Parser *parser, const Symbol *terminal);
    /* Loads an input that leads to the conflict, and stops there. */
    void (*watch_conflict)(App *app, Subject conflict);
    /* What reveal and practice go through, ending in NULL; and what reveal opens with. */
    const LessonStage *const *lesson;
    const char *lesson_introduction; /* untranslated */
    /* The name of a cell that the App's mask hides; empty if it is shown. */
    Text (*hidden_cell_name)(Arena *arena, const App *app, Subject cell);
} TableScreen;

/* The stack at one moment of a step's animation. */
typedef struct {
    const StackNode *top;
    size_t lit_count; /* from the top */
    Light light;
    /* What the step took off: this many symbols, from the top of the stack before it. */
    const StackNode *popped;
    size_t popped_count;
    size_t pushed_count; /* from the top */
} StackPicture;

struct MethodScreen {
    const MethodReport *report;
    /* Its own; or, if it needs none, the one that is shown beside it. */
    const TableScreen *table;
    /* Of the last pane, ending in NULL. */
    const View *const *views;
    /* For before the first step. */
    Text (*introduction)(Arena *arena, const Parse *parse);
    size_t (*phase_count)(const Parse *parse, size_t step);
    StackPicture (*stack)(const App *app);
    /* Only for a method with a table: the cell that a step looks at, or SUBJECT_NONE; and asking
     * what to do at the conflict where the parse stands. */
    Subject (*step_cell)(const Parse *parse, size_t step);
    void (*ask_for_choice)(App *app);
};
