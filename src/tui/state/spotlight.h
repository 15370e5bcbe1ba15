/* What a frame is about. It links the panes: each lights its own part of it. */
#pragma once

#include "engine/methods/ll1/table.h"
#include "report/model/subject.h"
#include "tui/draw/style.h"
#include "tui/edit/buffer.h"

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
void cite_rules_of(Arena *arena, Spotlight *spotlight, Text text);
Light light_for(const Analysis *analysis, const Spotlight *spotlight, Subject item);
/* The rule that the subject rests on, or else the first of its nonterminal. */
const Production *leading_rule(const Analysis *analysis, const Spotlight *spotlight);

Subject cell_subject(Cell cell);
bool is_conflict_subject(const Analysis *analysis, Subject subject);
