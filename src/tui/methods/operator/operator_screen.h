/* The screen's row for operator precedence, and what its files share. */
#pragma once

#include "report/methods/operator/notation.h"
#include "tui/state/view.h"

extern const MethodScreen OPERATOR_SCREEN;
extern const View RELATIONS_VIEW;
extern const LessonStage *const OPERATOR_LESSON[];

static inline const RelationTable *shown_relations(const App *app) {
    return shown_table(app)->table;
}

size_t relations_width(App *app);
size_t relations_height(const App *app);
Text hidden_relation_name(Arena *arena, const App *app, Subject cell);
