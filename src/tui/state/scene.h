/* What views and modes are given to draw one frame, and what that frame is about. */
#pragma once

#include "tui/state/app.h"

/* The spotlight links the panes: each lights its own part of it. */
typedef struct {
    /* Here a set with no terminal stands for all of its members, and a cell may name the one rule
     * of it that matters. */
    Subject subject;
    /* Sentences for under the panes. The rules that they cite are lit. */
    TextList note;
    /* More rules to light. */
    ProductionList cited;
    /* A lesson is asking about the subject, so nothing that follows from it may be lit. */
    bool is_secret;
    /* The other panes scroll to the subject, but do not light it yet. */
    bool is_pending;
    /* The other panes do not scroll to the subject. */
    bool holds_panes_still;
    /* A line being typed under the note, or NULL. */
    const Buffer *field;
    Text field_label;
} Spotlight;

Spotlight spotlight_on(Arena *arena, Subject subject, Text note);
/* Spotlights with no subject. */
Spotlight note_alone(Arena *arena, Text note);
Spotlight plain_note(Arena *arena, const char *note);
bool holds_rule(ProductionList rules, const Production *rule);
void cite_rules_of(Arena *arena, Spotlight *spotlight, Text text);
/* The rule that the subject rests on, or else the first of its nonterminal. It is one of the
 * grammar's own, or NULL. */
const Production *leading_rule(const App *app, const Spotlight *spotlight);
bool is_conflict_subject(const App *app, Subject subject);
/* See TableScreen's seek_conflict. */
Subject conflict_from(const App *app, Subject from, bool forward);
/* A note may also cite the rules of a grammar that the method made. */
bool grammar_has_rule(const Grammar *grammar, const Production *rule);

/* Boxes include their borders, which neighbours share. One that is not shown has no height. */
typedef struct {
    Area panes[PANE_COUNT];
    Area stack;
    Area tree;
    /* What the focused view has selected, in full. */
    Area detail;
    /* A line over the body that names every pane, while only those of one task are shown. */
    Area tabs;
    /* All the boxes; and the part of that below the grammar, where explanations open. */
    Area body;
    Area lower;
    Area note;
    Area hints;
} Arrangement;

typedef struct {
    App *app;
    Arena *arena;
    const Analysis *analysis;
    Spotlight spotlight;
    Arrangement arrangement;
} Scene;

Light light_for(const Scene *scene, Subject item);
