/* The question of an exercise on ambiguity: find an input that has two trees. */
#include <string.h>

#include "engine/methods/methods.h"
#include "report/parse/outcome.h"
#include "tui/lessons/rounds.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

static Question question(Arena *arena, const Lesson *lesson, size_t index) {
    (void)lesson;
    (void)index;
    return (Question){.label = plain_text(arena, _("An input with two trees:"))};
}

/* The input on the screen would be the answer. */
static void uncover_answers(Lesson *lesson, size_t count) {
    if (count == 0) {
        set_input(lesson->app, "");
    }
}

static Marking mark(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                    Text *remark) {
    (void)index;
    const Analysis *analysis = lesson->app->analysis;
    const Input *input =
        scan_input(arena, analysis->grammar, source_create(arena, typed, strlen(typed)));
    Budget budget = app_budget(lesson->app);
    const Parse *parse = parse_generally(arena, analysis, input, (ParseOptions){0}, &budget);
    if (parse->outcome != OUTCOME_ACCEPTED) {
        *remark = parse->errors.count > 0 ? placed_error_text(arena, parse, &parse->errors.items[0])
                                          : parse_verdict_text(arena, parse);
        return MARKED_UNREADABLE;
    }
    if (parse->tree_count.exact == 1) {
        *remark = plain_text(arena, _("That input has only one tree. Look for a part that two "
                                      "rules can share out in different ways."));
        return MARKED_WRONG;
    }
    set_input(lesson->app, typed);
    return MARKED_RIGHT;
}

static Text solution(Arena *arena, const Lesson *lesson, size_t index) {
    (void)index;
    const char *input = lesson->app->workspace->exercise_input;
    set_input(lesson->app, input);
    return text_of(arena, ROLE_TERMINAL, input);
}

static Text closing_remark(Arena *arena, const Lesson *lesson) {
    (void)lesson;
    return plain_text(arena, _("Press Esc and then T to see the input's two trees."));
}

const LessonStage TWO_TREES_STAGE = {
    .view = &RULES_VIEW,
    .title = N_("Two trees"),
    .instructions = N_("This grammar is ambiguous. Type an input that proves it."),
    .keeps_wrong_answer = true,
    .question_count = one_step,
    .question = question,
    .uncover_answers = uncover_answers,
    .mark = mark,
    .solution = solution,
    .closing_remark = closing_remark,
};
