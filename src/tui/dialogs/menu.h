/* A short list to choose from, over the panes. */
#pragma once

#include "tui/draw/grid.h"
#include "tui/state/scene.h"

/* Called once the menu has closed. What was in its arena lasts to the end of the event. */
typedef void Chosen(App *app, void *context, size_t index);

typedef struct {
    Text label;
    Text detail;
} Choice;

typedef struct {
    Arena *arena;
    Text title;
    /* Shown above the choices. */
    Text question;
    ARRAY(Choice) choices;
    size_t cursor;
    Spotlight spotlight;
    /* Opens at the top, not in the middle. */
    bool keeps_trace_in_view;
    /* Stays open beneath whatever the choice opens. */
    bool stays_open;
    /* The details keep their colours. */
    bool details_are_verdicts;
    Chosen *chosen;
    void *context;
    /* Optional: sees each action first, and returns true if it took it. */
    bool (*act)(App *app, Action action);
    size_t scroll;
} Menu;

/* The caller fills it in, with at least one choice. */
Menu *open_menu(App *app, const char *title, Chosen *chosen);
void add_choice(Menu *menu, Text label, Text detail);
/* A choice that is just a translated string. */
void add_answer(Menu *menu, const char *label);
/* The top mode must be a menu. */
void choose_from_menu(App *app);
