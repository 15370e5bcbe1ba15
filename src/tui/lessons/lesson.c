#include "tui/lessons/lesson.h"

#include "report/analysis/set_text.h"
#include "report/explain/hints.h"
#include "report/explain/set_reasons.h"
#include "tui/views/views.h"

Lesson start_lesson(App *app, Arena *arena) {
    return (Lesson){.app = app,
                    .mask = reveal_mask_create(arena, app->analysis->grammar),
                    .order = {teaching_order(arena, app->analysis, SET_FIRST),
                              teaching_order(arena, app->analysis, SET_FOLLOW)}};
}

static SetKind set_of(const Lesson *lesson) {
    return lesson->stage == &FIRST_STAGE ? SET_FIRST : SET_FOLLOW;
}

static size_t set_count(const Lesson *lesson) {
    return lesson->order[set_of(lesson)].count;
}

static Subject set_subject(const Lesson *lesson, size_t index) {
    const SetKind set = set_of(lesson);
    return (Subject){.kind = set == SET_FIRST ? SUBJECT_FIRST : SUBJECT_FOLLOW,
                     .nonterminal = lesson->order[set].items[index]};
}

static void uncover_sets(Lesson *lesson, size_t count) {
    const Bitset shown = lesson->mask.sets[set_of(lesson)];
    bitset_clear(shown);
    for (size_t i = 0; i < count; i++) {
        bitset_add(shown, set_subject(lesson, i).nonterminal->index);
    }
}

static Text set_solution(Arena *arena, const Lesson *lesson, size_t index) {
    return whole_set_reason(arena, lesson->app->analysis, set_of(lesson),
                            set_subject(lesson, index).nonterminal);
}

static Spotlight set_step(Arena *arena, const Lesson *lesson, size_t index) {
    return spotlight_on(arena, set_subject(lesson, index), set_solution(arena, lesson, index));
}

static Question set_question(Arena *arena, const Lesson *lesson, size_t index) {
    const Subject subject = set_subject(lesson, index);
    return (Question){subject,
                      SAY(arena, "{0} =", set_name(arena, set_of(lesson), subject.nonterminal)),
                      .shows_progress = true};
}

static Marking mark_set(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                        Text *remark) {
    const Analysis *analysis = lesson->app->analysis;
    Members members;
    *remark = read_members(arena, analysis->grammar, typed, &members);
    if (remark->count > 0) {
        return MARKED_UNREADABLE;
    }
    const Symbol *name = set_subject(lesson, index).nonterminal;
    const SetMistake mistake = find_set_mistake(analysis, set_of(lesson), name, members);
    *remark = set_hint(arena, analysis, set_of(lesson), name, mistake);
    return mistake.kind == MISTAKE_NONE ? MARKED_RIGHT : MARKED_WRONG;
}

#define SET_STAGE                                                                                  \
    .view = &SETS_VIEW, .step_count = set_count, .step = set_step, .uncover_steps = uncover_sets,  \
    .keeps_wrong_answer = true, .question_count = set_count, .question = set_question,             \
    .uncover_answers = uncover_sets, .mark = mark_set, .solution = set_solution

const LessonStage FIRST_STAGE = {
    SET_STAGE,
    .title = "FIRST",
    .instructions = N_("Type the members of the set, with spaces between them; eps stands for ε."),
};

const LessonStage FOLLOW_STAGE = {
    SET_STAGE,
    .title = "FOLLOW",
    .instructions = N_("Now FOLLOW. Type the members of the set; $ is the end of the input."),
};
