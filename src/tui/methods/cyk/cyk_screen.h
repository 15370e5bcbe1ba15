#pragma once

#include "engine/methods/cyk/cyk_method.h"
#include "tui/state/view.h"

extern const MethodScreen CYK_SCREEN;

/* Its parts. */

extern const View NORMAL_FORM_VIEW;
extern const View TRIANGLE_VIEW;
extern const LessonStage *const CYK_LESSON[];

static inline const NormalForm *shown_form(const App *app) {
    return normal_form_of(shown_table(app));
}

/* NULL if the parse is undecided. */
static inline const CykTriangle *shown_triangle(const App *app) {
    return cyk_trace(app->run.parse)->triangle;
}

static inline Subject span_subject(InputSpan span) {
    return (Subject){.kind = SUBJECT_SPAN, .start = span.start, .length = span.length};
}

static inline InputSpan span_of_subject(Subject subject) {
    return (InputSpan){subject.start, subject.length};
}

/* Whether a step has filled some of it, or a lesson has uncovered it. */
bool shows_cell(const App *app, InputSpan span);
