/* The stage of a lesson in which the states are built: closures, their lookaheads, and gotos. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "report/methods/lr/answer_hints.h"
#include "report/methods/lr/construction_text.h"
#include "tui/methods/lr/building.h"
#include "tui/methods/lr/masking.h"

static LrPace pace_of(const Lesson *lesson) {
    return lesson->stage == &LR_ITEMS_STAGE ? LR_BY_ITEM : LR_BY_CLOSURE;
}

static Subject subject_of(const LrBuildStep *step) {
    if (step->kind == LR_BUILD_GOTO) {
        return lr_cell_subject(step->state, step->symbol);
    }
    return step->after.items == step->before.items + 1
               ? item_subject(step->state, step->items.items[step->before.items], NULL)
               : state_subject(step->state);
}

static size_t step_count(const Lesson *lesson) {
    return mapped_construction(lesson->app, pace_of(lesson))->count;
}

static Spotlight building_step(Arena *arena, const Lesson *lesson, size_t index) {
    const LrBuildStep step =
        lr_build_step(arena, mapped_construction(lesson->app, pace_of(lesson)), index);
    return spotlight_on(arena, subject_of(&step),
                        build_step_text(arena, shown_automaton(lesson->app), &step));
}

static void uncover_steps(Lesson *lesson, size_t count) {
    const LrConstruction *plan = mapped_construction(lesson->app, pace_of(lesson));
    if (count == 0) {
        lesson->mask.built = (LrProgress){0};
    } else if (count == plan->count) {
        lesson->mask.built = finished_progress(plan->automaton);
    } else {
        lesson->mask.built = lr_build_step(lesson->app->scratch, plan, count - 1).after;
    }
}

static size_t question_count(const Lesson *lesson) {
    return mapped_construction(lesson->app, LR_BY_QUESTION)->count;
}

static LrBuildStep asked_step(Arena *arena, const Lesson *lesson, size_t index) {
    return lr_build_step(arena, mapped_construction(lesson->app, LR_BY_QUESTION), index);
}

static Question question(Arena *arena, const Lesson *lesson, size_t index) {
    const LrBuildStep step = asked_step(arena, lesson, index);
    Question asked = {.subject = state_subject(step.state), .shows_progress = true};
    if (step.kind == LR_BUILD_GOTO) {
        asked.subject = subject_of(&step);
        asked.scrolled_view = &LR_KERNELS_VIEW;
        asked.label = SAY(arena, "goto({0}, {1}) =", step.state, step.symbol);
    } else if (step.kind == LR_BUILD_LOOKAHEADS) {
        asked.label = SAY(arena, _("Lookaheads of the added items of {0}:"), step.symbol);
    } else {
        asked.label = SAY(arena, _("Rules that the closure adds to state {0}:"), step.state);
    }
    return asked;
}

static void uncover_answers(Lesson *lesson, size_t count) {
    lesson->mask.built = count == question_count(lesson)
                             ? finished_progress(shown_automaton(lesson->app))
                             : asked_step(lesson->app->scratch, lesson, count).before;
}

/* "new" and "novo" both begin with n. It stands for the next number, which may also be typed. */
static Text read_state(Arena *arena, const char *typed, size_t found, size_t *state) {
    typed += strspn(typed, " ");
    char *end = NULL;
    *state = strtoul(typed, &end, 10);
    if (tolower((unsigned char)typed[0]) == 'n') {
        *state = found;
    } else if (end == typed || end[strspn(end, " ")] != '\0' || *state > found) {
        return SAY(arena, _("Type the number of a state, from 0 to {0}, or n for a new one."),
                   found - 1);
    }
    return (Text){0};
}

static Marking mark(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                    Text *remark) {
    const LrAutomaton *automaton = shown_automaton(lesson->app);
    const Grammar *grammar = lesson->app->analysis->grammar;
    const LrBuildStep step = asked_step(arena, lesson, index);
    size_t state = 0;
    Bitset terminals = {0};
    ProductionList rules = {0};
    *remark = step.kind == LR_BUILD_GOTO ? read_state(arena, typed, step.before.found, &state)
              : step.kind == LR_BUILD_LOOKAHEADS ? read_terminals(arena, grammar, typed, &terminals)
                                                 : read_rule_numbers(arena, grammar, typed, &rules);
    if (remark->count > 0) {
        return MARKED_UNREADABLE;
    }
    *remark = step.kind == LR_BUILD_GOTO ? goto_hint(arena, automaton, &step, state)
              : step.kind == LR_BUILD_LOOKAHEADS
                  ? added_lookaheads_hint(arena, automaton, &step, terminals)
                  : closure_hint(arena, &step, rules);
    return marking_of(*remark);
}

/* The lookaheads of a closure are still to be asked for, so its reason leaves them out. */
static Text solution(Arena *arena, const Lesson *lesson, size_t index) {
    const LrBuildStep step = asked_step(arena, lesson, index);
    return step.kind == LR_BUILD_CLOSURE
               ? whole_closure_text(arena, &step)
               : build_step_text(arena, shown_automaton(lesson->app), &step);
}

#define BUILDS_STATES                                                                              \
    .view = &LR_MAP_VIEW, .step_count = step_count, .step = building_step,                         \
    .uncover_steps = uncover_steps

const LessonStage LR_ITEMS_STAGE = {BUILDS_STATES};

const LessonStage LR_STATES_STAGE = {
    BUILDS_STATES,
    .companion = &LR_KERNELS_VIEW,
    .title = N_("States"),
    .instructions = N_("Now the states. For a closure, type the numbers of the rules that it adds; "
                       "for a goto, the number of an old state, or n for a new one."),
    .question_count = question_count,
    .question = question,
    .uncover_answers = uncover_answers,
    .mark = mark,
    .solution = solution,
};
