/* How a method is shown. Each has a row in tui/methods/methods.c. */
#pragma once

#include "engine/explain/passes.h"
#include "engine/rewrite/step.h"
#include "report/parse/method_report.h"
#include "tui/draw/surface.h"

typedef struct View View;
typedef struct LessonStage LessonStage;
typedef struct MethodScreen MethodScreen;

/* A line of the help's legend. */
typedef struct {
    const char *sample;
    Role role;
    Mark mark;
    const char *meaning;
} LegendEntry;

/* What the shared parts of the screen say of a kind of table. All is untranslated. */
typedef struct {
    const LegendEntry *legend; /* ending in a zeroed one */
    const char *no_problems;
    const char *no_problems_reason;
    const char *recovery; /* when it is turned on */
} TableWording;

/* The two sets that each nonterminal has in pane 2. A lesson's mask hides them by column. */
typedef struct {
    const char *titles[2];
    SubjectKind kinds[2];
    Members (*members)(const Parser *parser, size_t column, const Symbol *nonterminal);
} SetColumns;

/* What goes with a table: the upper three panes, the conflicts and the lesson. */
typedef struct {
    const MethodScreen *owner;
    /* In the order that the view key goes through them, and ending in NULL. The first of each pane
     * is what fills it to begin with. */
    const View *const *views;
    const View *table_view;
    /* What a large grammar that does not fit the method opens on. */
    const View *problems_view;
    const TableWording *wording;
    /* It has a row for each state of an automaton, and pane 2 shows one of those. */
    bool has_states;
    /* It depends on the input, so it is the first view of the last pane, and pane 2 has what it is
     * made from. It has no conflicts, and nothing from `width` to `watch_conflict`. */
    bool has_chart;
    /* The columns and the lines that the table would like to have. */
    size_t (*width)(App *app);
    size_t (*height)(const App *app);
    /* Whether its last frame had rule numbers; NULL if it always has. */
    bool (*shows_numbers)(App *app);
    /* Optional: the sets that the table is made from; NULL for FIRST and FOLLOW. */
    const SetColumns *(*own_sets)(const Parser *parser);
    /* Optional: rule 0, which the method adds to the grammar. */
    const Production *(*added_rule)(const Parser *parser);
    /* Optional: whether the grammar may be ambiguous though its table has no conflict, as when
     * precedence settled some. */
    bool (*may_hide_ambiguity)(const Parser *parser);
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
    /* Optional: a method of its family that the grammar fits as it is, or NULL. */
    const MethodScreen *(*stronger_method)(const App *app);
    /* Optional: the rewrite that the method makes for itself. It is offered first while it applies.
     */
    const RewriteStep *own_rewrite;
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
    /* A token on its way onto the stack, this many rows above its place; or NULL. */
    const Symbol *arriving;
    size_t arriving_lift;
    /* Only for a stack of states. The top one may be yet to be looked up. */
    size_t (*state_of)(const StackNode *node);
    bool lacks_top_state;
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
    StackPicture (*stack)(const App *app); /* NULL beside a chart */
    /* Only for a method whose parse follows its table: the cell that a step looks at, or
     * SUBJECT_NONE; and asking what to do at the conflict where the parse stands. */
    Subject (*step_cell)(const Parse *parse, size_t step);
    void (*ask_for_choice)(App *app);
    /* It asks even where a convention could settle the conflict. */
    bool asks_at_every_conflict;
};
