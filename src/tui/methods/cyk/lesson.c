/* What reveal and practice go through under CYK: the conversion's stages, and then the cells. */
#include "tui/lessons/lesson.h"

#include "report/methods/cyk/triangle_report.h"
#include "report/parse/outcome.h"
#include "report/rewrite/steps.h"
#include "tui/methods/cyk/cyk_screen.h"

static size_t stage_count(const Lesson *lesson) {
    return shown_form(lesson->app)->conversion->stages.count;
}

static Spotlight stage_step(Arena *arena, const Lesson *lesson, size_t index) {
    const Rewrite *conversion = shown_form(lesson->app)->conversion;
    Spotlight on = note_alone(
        arena, text_with_role(arena, SAY(arena, "{0}.", stage_title(arena, conversion, index)),
                              ROLE_STRONG));
    ARRAY_PUSH(arena, &on.note, rewrite_idea(arena, conversion->stages.items[index]->step.kind));
    return on;
}

static void uncover_stages(Lesson *lesson, size_t count) {
    lesson->mask.filling_steps = count;
}

static const LessonStage CONVERSION_STAGE = {.view = &NORMAL_FORM_VIEW,
                                             .step_count = stage_count,
                                             .step = stage_step,
                                             .uncover_steps = uncover_stages};

static size_t count_of_cells(const Lesson *lesson) {
    return shown_triangle(lesson->app) == NULL ? 0 : cell_count(shown_triangle(lesson->app));
}

static InputSpan span_at(const Lesson *lesson, size_t cell) {
    return span_of_cell(shown_triangle(lesson->app), cell);
}

static void fill_cells(const Lesson *lesson, size_t count) {
    player_seek(&lesson->app->run.player,
                count == 0 ? 0 : shown_triangle(lesson->app)->first_entries[count]);
}

static Text cell_solution(Arena *arena, const Lesson *lesson, size_t index) {
    return cell_reason(arena, lesson->app->run.parse, span_at(lesson, index));
}

/* Each cell takes two presses: one asks the room, and one answers. */
static size_t cell_step_count(const Lesson *lesson) {
    return 2 * count_of_cells(lesson);
}

static Spotlight cell_step(Arena *arena, const Lesson *lesson, size_t index) {
    const InputSpan span = span_at(lesson, index / 2);
    const bool asks = index % 2 == 0;
    Spotlight on = spotlight_on(arena, span_subject(span),
                                asks ? cell_question(arena, lesson->app->run.parse, span)
                                     : cell_solution(arena, lesson, index / 2));
    on.is_secret = asks;
    return on;
}

static void uncover_cell_steps(Lesson *lesson, size_t count) {
    fill_cells(lesson, count / 2);
}

static Question question(Arena *arena, const Lesson *lesson, size_t index) {
    const InputSpan span = span_at(lesson, index);
    return (Question){span_subject(span),
                      SAY(arena, _("Cell {0} ({1}):"), span_name(arena, span),
                          span_tokens(arena, lesson->app->run.parse, span)),
                      .shows_progress = true};
}

/* Practice gives the normal form, since a grammar has many. */
static void uncover_answers(Lesson *lesson, size_t count) {
    uncover_stages(lesson, stage_count(lesson));
    fill_cells(lesson, count);
}

static Marking mark(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                    Text *remark) {
    Bitset answer;
    *remark = read_nonterminals(arena, shown_form(lesson->app)->grammar, typed, &answer);
    if (remark->count > 0) {
        return MARKED_UNREADABLE;
    }
    *remark = cell_hint(arena, lesson->app->run.parse, span_at(lesson, index), answer);
    return marking_of(*remark);
}

static Text closing_remark(Arena *arena, const Lesson *lesson) {
    const App *app = lesson->app;
    return text_join(arena, outcome_texts(arena, app->method->report, app->run.parse), " ");
}

static const LessonStage CELLS_STAGE = {
    .view = &TRIANGLE_VIEW,
    .step_count = cell_step_count,
    .step = cell_step,
    .uncover_steps = uncover_cell_steps,
    .title = N_("Cells"),
    .instructions =
        N_("Type the nonterminals of the cell, with spaces between them; nothing if it is empty."),
    .rules_view = &NORMAL_FORM_VIEW,
    .keeps_wrong_answer = true,
    .question_count = count_of_cells,
    .question = question,
    .uncover_answers = uncover_answers,
    .mark = mark,
    .solution = cell_solution,
    .closing_remark = closing_remark,
};

const LessonStage *const CYK_LESSON[] = {&CONVERSION_STAGE, &CELLS_STAGE, NULL};
