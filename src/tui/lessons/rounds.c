#include "tui/lessons/rounds.h"

#include "engine/exercise/exercise.h"
#include "tui/state/mode.h"

static bool is_about(ExerciseTopic topic, const LessonStage *stage) {
    switch (topic) {
    case EXERCISE_SETS:
        return stage == &FIRST_STAGE || stage == &FOLLOW_STAGE;
    case EXERCISE_LEFT_RECURSION:
    case EXERCISE_FACTORING:
        return stage->draft != NULL;
    default:
        return stage->draft == NULL;
    }
}

const LessonStage *const *stages_to_practise(Arena *arena, const App *app) {
    static const LessonStage *const AMBIGUITY_LESSON[] = {&TWO_TREES_STAGE, NULL};
    const LessonStage *const *whole = app->method->table->lesson;
    const Workspace *workspace = app->workspace;
    if (workspace->exercise_input == NULL || workspace_is_modified(workspace) ||
        !string_equals(workspace->saved_text, workspace->opened_text)) {
        return whole;
    }
    if (workspace->exercise_topic == EXERCISE_AMBIGUITY) {
        return AMBIGUITY_LESSON;
    }
    ARRAY(const LessonStage *) stages = {0};
    for (const LessonStage *const *row = whole; *row != NULL; row++) {
        if (is_about(workspace->exercise_topic, *row)) {
            ARRAY_PUSH(arena, &stages, *row);
        }
    }
    ARRAY_PUSH(arena, &stages, NULL);
    return stages.count > 1 ? stages.items : whole;
}

bool lists_question(QuestionList list, QuestionPlace place) {
    for (size_t i = 0; i < list.count; i++) {
        if (list.items[i].stage == place.stage && list.items[i].index == place.index) {
            return true;
        }
    }
    return false;
}

static bool act(App *app, Viewer *tally, Action action) {
    const QuestionList *mistakes = tally->context;
    if (action == ACTION_PRACTISE) {
        retry_questions(app, *mistakes);
    } else if (action == ACTION_EXERCISE || action == ACTION_ANOTHER_EXERCISE) {
        close_mode(app);
        request_action(app, action);
    } else {
        return false;
    }
    return true;
}

void offer_next_round(App *app, Viewer *tally, QuestionList mistakes) {
    Arena *arena = tally->page.document.arena;
    QuestionList *kept = NEW(arena, QuestionList);
    ARRAY_APPEND(arena, kept, mistakes);
    HintList hints = {0};
    if (mistakes.count > 0) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("retry my mistakes"), ACTION_PRACTISE, 0});
    }
    if (app->workspace->exercise_input != NULL) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("another one"), ACTION_ANOTHER_EXERCISE, 0});
    } else {
        ARRAY_PUSH(arena, &hints, (Hint){N_("exercises"), ACTION_EXERCISE, 0});
    }
    ARRAY_PUSH(arena, &hints, (Hint){0});
    tally->hints = hints.items;
    tally->context = kept;
    tally->act = act;
}
