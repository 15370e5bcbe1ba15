/* A grammar that a student writes as an answer, in a box over the panes. The open grammar is left
 * as it is. */
#pragma once

#include "tui/edit/typing.h"
#include "tui/state/scene.h"

typedef struct {
    Buffer *buffer;
    TextArea area;
    size_t checked_revision;
} GrammarDraft;

GrammarDraft start_draft(Buffer *buffer);
/* The editor's keys, but for Tab, which keeps its meaning in practice. */
bool draft_act(const App *app, GrammarDraft *draft, Action action);
/* Fails if nothing has changed since it was last handed in. */
bool hand_in_draft(GrammarDraft *draft);
const Hint *draft_hints(const GrammarDraft *draft);
void draw_draft(const Scene *scene, GrammarDraft *draft, Text title, ClickHandler *on_click);
