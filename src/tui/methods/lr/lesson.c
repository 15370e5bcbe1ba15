/* The lessons on the LR methods: after the sets and the states come the table, the verdict and the
 * parser's moves. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "engine/methods/lr/trace.h"
#include "report/methods/lr/answer_hints.h"
#include "report/methods/lr/construction_text.h"
#include "report/methods/lr/why.h"
#include "report/parse/outcome.h"
#include "tui/methods/lr/building.h"
#include "tui/methods/lr/masking.h"

/* A row is asked for as the columns of each reduction, and then each cell that shifts or accepts.
 * Its gotos were asked for with the states. */
typedef struct {
    size_t state;
    const LrReduction *reduction; /* or NULL */
    const Symbol *terminal;
} RowQuestion;

static const LrTable *table_of(const Lesson *lesson) {
    return shown_table(lesson->app)->table;
}

static size_t row_count(const Lesson *lesson) {
    const LrAutomaton *automaton = shown_automaton(lesson->app);
    return automaton->is_complete ? automaton->states.count : 0;
}

static Spotlight row_step(Arena *arena, const Lesson *lesson, size_t index) {
    return spotlight_on(arena, state_subject(index),
                        table_row_text(arena, table_of(lesson), index));
}

static void uncover_rows(Lesson *lesson, size_t count) {
    lesson->mask.filling_steps = count;
    if (count > 0) {
        lesson->mask.merged_states = NONE;
    }
}

static size_t questions_in_row(const Lesson *lesson, size_t state) {
    const LrState *row = &shown_automaton(lesson->app)->states.items[state];
    return row->reductions.count + row->shift_transitions.count +
           (state == LR_ACCEPTING_STATE ? 1 : 0);
}

static size_t cell_question_count(const Lesson *lesson) {
    size_t count = 0;
    for (size_t state = 0; state < row_count(lesson); state++) {
        count += questions_in_row(lesson, state);
    }
    return count;
}

static RowQuestion nth_question(const Lesson *lesson, size_t index) {
    const LrAutomaton *automaton = shown_automaton(lesson->app);
    size_t state = 0;
    for (; index >= questions_in_row(lesson, state); state++) {
        index -= questions_in_row(lesson, state);
    }
    const LrState *row = &automaton->states.items[state];
    if (index < row->reductions.count) {
        return (RowQuestion){state, &row->reductions.items[index], NULL};
    }
    index -= row->reductions.count;
    return (RowQuestion){
        state, NULL,
        index < row->shift_transitions.count
            ? coded_symbol(&automaton->items, row->shift_transitions.items[index].symbol)
            : lesson->app->analysis->grammar->end};
}

static LrPlace place_of(RowQuestion asked) {
    return (LrPlace){asked.state, asked.terminal};
}

static Question cell_question(Arena *arena, const Lesson *lesson, size_t index) {
    const RowQuestion asked = nth_question(lesson, index);
    if (asked.reduction == NULL) {
        return (Question){action_subject(place_of(asked)),
                          SAY(arena, "{0} =", action_cell_name(arena, place_of(asked))),
                          .shows_progress = true};
    }
    return (Question){state_subject(asked.state),
                      SAY(arena, _("Columns of row {0} that get r{1}:"), asked.state,
                          production_number(asked.reduction->rule)),
                      .shows_progress = true};
}

/* The rows before the question's, and the cells of its own row that have been asked for. */
static void uncover_cells(Lesson *lesson, size_t count) {
    RevealMask *mask = &lesson->mask;
    const bool is_done = count == cell_question_count(lesson);
    mask->merged_states = NONE;
    mask->filling_steps = is_done ? NONE : nth_question(lesson, count).state;
    const RowQuestion last =
        is_done || count == 0 ? (RowQuestion){0} : nth_question(lesson, count - 1);
    if (last.terminal != NULL) {
        ARRAY_PUSH(mask->arena, &mask->uncovered, action_subject(place_of(last)));
    }
}

/* Reads "s5", "r2" or "acc", and moves past it. A shift without a number has the target NONE. */
static bool read_action(const Grammar *grammar, const char **typed, LrAction *action) {
    const int letter = tolower((unsigned char)**typed);
    const char *rest = *typed;
    while (isalpha((unsigned char)*rest)) {
        rest++;
    }
    rest += strspn(rest, " ");
    char *end = NULL;
    const bool has_number = isdigit((unsigned char)*rest) != 0;
    const size_t number = strtoul(rest, &end, 10);
    *typed = has_number ? end : rest;
    if (letter == 'a' || (letter == 'r' && has_number && number == 0)) {
        *action = (LrAction){.kind = LR_ACCEPT};
    } else if (letter == 's') {
        *action = (LrAction){.kind = LR_SHIFT, .target = has_number ? number : NONE};
    } else if (letter == 'r' && has_number && number <= grammar->productions.count) {
        *action = (LrAction){.kind = LR_REDUCE, .rule = grammar->productions.items[number - 1]};
    } else {
        return false;
    }
    return true;
}

static bool read_actions(Arena *arena, const Grammar *grammar, const char *typed,
                         LrActionList *actions) {
    static const char SEPARATORS[] = " ,/!()";
    for (typed += strspn(typed, SEPARATORS); *typed != '\0'; typed += strspn(typed, SEPARATORS)) {
        LrAction action;
        if (tolower((unsigned char)*typed) == 'e') {
            return actions->count == 0;
        }
        if (!read_action(grammar, &typed, &action)) {
            return false;
        }
        ARRAY_PUSH(arena, actions, action);
    }
    return true;
}

static Text read_columns(Arena *arena, const Grammar *grammar, const char *typed, Bitset *columns) {
    const Text remark = read_terminals(arena, grammar, typed, columns);
    if (remark.count == 0 || !(string_equals(typed, "all") || string_equals(typed, _("all")))) {
        return remark;
    }
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        bitset_add(*columns, i);
    }
    return (Text){0};
}

static Marking mark_cell(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                         Text *remark) {
    const Grammar *grammar = lesson->app->analysis->grammar;
    const RowQuestion asked = nth_question(lesson, index);
    Bitset columns = {0};
    LrActionList actions = {0};
    *remark = asked.reduction != NULL ? read_columns(arena, grammar, typed, &columns)
              : read_actions(arena, grammar, typed, &actions)
                  ? (Text){0}
                  : plain_text(arena, _("Type a cell as the table does: s5, r2 or acc. A conflict "
                                        "has several, as in s5 r2."));
    if (remark->count > 0) {
        return MARKED_UNREADABLE;
    }
    *remark = asked.reduction != NULL
                  ? reduction_columns_hint(arena, table_of(lesson), asked.state, *asked.reduction,
                                           columns)
                  : lr_cell_hint(arena, table_of(lesson), place_of(asked), actions);
    return marking_of(*remark);
}

static Text cell_solution(Arena *arena, const Lesson *lesson, size_t index) {
    const RowQuestion asked = nth_question(lesson, index);
    return asked.reduction != NULL
               ? reduction_columns_text(arena, shown_automaton(lesson->app), *asked.reduction)
               : lr_brief_reason(arena, shown_table(lesson->app), action_subject(place_of(asked)));
}

const LessonStage LR_TABLE_STAGE = {
    .view = &LR_TABLE_VIEW,
    .step_count = row_count,
    .step = row_step,
    .uncover_steps = uncover_rows,
    .title = N_("Table"),
    .instructions = N_("Now the table. Type a cell as s5, r2 or acc; for the columns of a "
                       "reduction, type their terminals, or all."),
    .question_count = cell_question_count,
    .question = cell_question,
    .uncover_answers = uncover_cells,
    .mark = mark_cell,
    .solution = cell_solution,
};

static Spotlight verdict_step(Arena *arena, const Lesson *lesson, size_t index) {
    (void)index;
    return spotlight_on(arena, conflict_from(lesson->app, (Subject){0}, true),
                        lr_conclusion_text(arena, table_of(lesson)));
}

static const LessonStage VERDICT_STAGE = {
    .view = &LR_TABLE_VIEW, .step_count = one_step, .step = verdict_step};

/* None stands for an error. */
static bool is_the_move(const LrStep *step, LrActionList answer) {
    if (answer.count == 0) {
        return step->kind == LR_STEP_ERROR;
    }
    const LrAction action = answer.items[0];
    if (action.kind == LR_SHIFT) {
        return step->kind == LR_STEP_SHIFT &&
               (action.target == NONE || action.target == step->target);
    }
    return step->kind == (action.kind == LR_REDUCE ? LR_STEP_REDUCE : LR_STEP_ACCEPT) &&
           step->rule == action.rule;
}

static const char *move_hint(const LrStep *step, LrPlace place, LrActionList answer) {
    if (place.terminal == NULL) {
        return _("Is the next piece of input a terminal of this grammar?");
    }
    if (answer.count > 0 && answer.items[0].kind == LR_REDUCE && step->kind == LR_STEP_REDUCE) {
        return _("It does reduce. Which rule is complete in the state on top of the stack?");
    }
    return _("The table decides: look in the row of the state on top of the stack, under the next "
             "token.");
}

static Marking mark_move(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                         Text *remark) {
    const Parse *parse = lesson->app->run.parse;
    LrActionList answer = {0};
    if (typed[strspn(typed, " ")] == '\0' ||
        !read_actions(arena, lesson->app->analysis->grammar, typed, &answer) || answer.count > 1) {
        *remark = plain_text(arena, _(lesson->stage->instructions));
        return MARKED_UNREADABLE;
    }
    const LrStep *step = lr_step(parse, index);
    *remark = plain_text(arena, move_hint(step, lr_step_place(parse, index), answer));
    return is_the_move(step, answer) ? MARKED_RIGHT : MARKED_WRONG;
}

/* What was to be typed, and then why. */
static Text move_solution(Arena *arena, const Lesson *lesson, size_t index) {
    const App *app = lesson->app;
    const LrStep *step = lr_step(app->run.parse, index);
    const LrAction action = {step->kind == LR_STEP_SHIFT    ? LR_SHIFT
                             : step->kind == LR_STEP_REDUCE ? LR_REDUCE
                                                            : LR_ACCEPT,
                             step->target, step->rule};
    const char *answer = step->kind == LR_STEP_ERROR ? "e" : lr_action_code(arena, action);
    return SAY(
        arena, "{0}. {1}", text_of(arena, ROLE_STRONG, answer),
        text_join(arena, step_reasons(arena, app->method->report, app->run.parse, index), " "));
}

static const LessonStage MOVES_STAGE = {
    ASKS_FOR_MOVES,
    .instructions = N_("Now be the parser. Type s to shift, r and a rule's number to reduce, a to "
                       "accept, or e for an error."),
    .mark = mark_move,
    .solution = move_solution,
};

#define FROM_TABLE_ON &LR_TABLE_STAGE, &VERDICT_STAGE, &MOVES_STAGE, NULL

const LessonStage *const LR_LESSONS[LR_KIND_COUNT][MOST_LR_STAGES] = {
    [LR_0] = {&LR_STATES_STAGE, FROM_TABLE_ON},
    [LR_SLR] = {&FIRST_STAGE, &FOLLOW_STAGE, &LR_STATES_STAGE, FROM_TABLE_ON},
    [LR_LALR] = {&FIRST_STAGE, &LR_STATES_STAGE, &LR_MERGING_STAGE, FROM_TABLE_ON},
    [LR_CANONICAL] = {&FIRST_STAGE, &LR_STATES_STAGE, FROM_TABLE_ON},
};
