/* What a round of practice asks, and what may follow it. */
#pragma once

#include "tui/dialogs/viewer.h"
#include "tui/lessons/lesson.h"

typedef struct {
    const LessonStage *stage;
    size_t index;
} QuestionPlace;

typedef ARRAY(QuestionPlace) QuestionList;

/* The method's whole lesson; or, on an exercise as it was made, the part that its topic is about.
 * It ends in NULL. */
const LessonStage *const *stages_to_practise(Arena *arena, const App *app);
bool lists_question(QuestionList list, QuestionPlace place);

/* Adds the ways to go on to the tally: another exercise, and the mistakes, which are copied. */
void offer_next_round(App *app, Viewer *tally, QuestionList mistakes);

/* In practice.c: asks just these again; or everything, if there are none. */
void retry_questions(App *app, QuestionList questions);
/* In two_trees_stage.c: asks for an input that has two trees. */
extern const LessonStage TWO_TREES_STAGE;
