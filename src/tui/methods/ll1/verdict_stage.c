/* Whether the grammar is LL(1), and why not: practice asks for the cause of one conflict of each
 * kind that the grammar has. */
#include <assert.h>
#include <ctype.h>
#include <string.h>

#include "engine/analyse/derivable.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/methods/ll1/explain/explanations.h"
#include "report/methods/ll1/hints.h"
#include "report/model/display.h"
#include "tui/methods/ll1/ll1_screen.h"
#include "tui/methods/ll1/stages.h"

/* The answers 1 to 5 are the kinds of problem, in their order. */
enum { CAUSE_COUNT = PROBLEM_USELESS_RULE + 1 };
/* A wider name would leave no room for the answer; the cell is lit in any case. */
enum { WIDEST_CELL_NAMED = 14 };

static Text verdict_sentence(Arena *arena, const Ll1Table *table) {
    const size_t count = table->conflict_count;
    if (is_ll1(table)) {
        return plain_text(arena, _("The table is complete, and no cell holds two rules: the "
                                   "grammar is LL(1)."));
    }
    if (count == 0) {
        return plain_text(arena, _("No cell holds two rules, but the grammar is left-recursive, so "
                                   "it is not LL(1)."));
    }
    return SAY(arena,
               PLURAL("The table is complete, and {0} cell holds more than one rule: the grammar "
                      "is not LL(1).",
                      "The table is complete, and {0} cells hold more than one rule: the grammar "
                      "is not LL(1).",
                      count),
               count);
}

static Spotlight verdict_step(Arena *arena, const Lesson *lesson, size_t index) {
    (void)index;
    const Ll1Table *table = ll1_table(lesson->app);
    Cell cell = {0};
    return spotlight_on(arena, next_conflict(table, &cell) ? cell_subject(cell) : (Subject){0},
                        verdict_sentence(arena, table));
}

/* The first conflict of each cause. */
static CellList asked_conflicts(const App *app) {
    const ProblemList problems = find_problems(app->scratch, ll1_table(app));
    bool is_asked[CAUSE_COUNT] = {0};
    CellList cells = {0};
    for (size_t i = 0; i < problems.count; i++) {
        const Problem *problem = &problems.items[i];
        if (problem->cell_count > 0 && !is_asked[problem->kind]) {
            is_asked[problem->kind] = true;
            ARRAY_PUSH(app->scratch, &cells, problem_cells(app->scratch, problem, 1).items[0]);
        }
    }
    return cells;
}

/* The first question is on the verdict itself. */
static Cell asked_cell(const App *app, size_t index) {
    const CellList cells = asked_conflicts(app);
    assert(index > 0 && index - 1 < cells.count);
    return cells.items[index - 1];
}

static size_t question_count(const Lesson *lesson) {
    return 1 + asked_conflicts(lesson->app).count;
}

static Question question(Arena *arena, const Lesson *lesson, size_t index) {
    if (index == 0) {
        return (Question){.label = plain_text(arena, _("Is the grammar LL(1)?")),
                          .has_one_try = true};
    }
    const Cell cell = asked_cell(lesson->app, index);
    const Text name = cell_name(arena, cell);
    return (Question){
        cell_subject(cell),
        text_width(name) <= WIDEST_CELL_NAMED ? SAY(arena, _("Why the conflict in {0}?"), name)
                                              : plain_text(arena, _("Why this conflict?")),
        .choices = plain_text(arena, _("(1) left recursion, (2) a common prefix, (3) FIRST meets "
                                       "FOLLOW, (4) two nullable rules, (5) a useless rule"))};
}

/* Any word that begins as yes or no does, in English or in Portuguese. */
static Marking mark_verdict(Arena *arena, const App *app, const char *typed, Text *remark) {
    const int letter = tolower((unsigned char)typed[0]);
    if (letter != 'y' && letter != 's' && letter != 'n') {
        *remark = plain_text(arena, _("Type y for yes or n for no."));
        return MARKED_UNREADABLE;
    }
    return (letter != 'n') == is_ll1(ll1_table(app)) ? MARKED_RIGHT : MARKED_WRONG;
}

static Ll1Conflict asked_conflict(Arena *arena, const App *app, const Analysis *useful,
                                  size_t index) {
    return diagnose_ll1_conflict(arena, app->analysis, useful, asked_cell(app, index));
}

static Marking mark(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                    Text *remark) {
    const App *app = lesson->app;
    typed += strspn(typed, " ");
    if (index == 0) {
        return mark_verdict(arena, app, typed, remark);
    }
    if (typed[0] < '1' || typed[0] > '0' + CAUSE_COUNT ||
        typed[1 + strspn(typed + 1, " ")] != '\0') {
        *remark = plain_text(arena, _("Type the number of one cause."));
        return MARKED_UNREADABLE;
    }
    const Ll1Conflict conflict =
        asked_conflict(arena, app, useful_part(arena, app->analysis), index);
    const ProblemKind guess = (ProblemKind)(typed[0] - '1');
    *remark = ll1_cause_hint(arena, &conflict, guess);
    return guess == conflict.cause ? MARKED_RIGHT : MARKED_WRONG;
}

static Text problem_line(Arena *arena, const App *app, Cell cell) {
    const Problems problems = find_ll1_problems(arena, shown_table(app));
    const size_t index = ll1_problem_of(problems, cell_subject(cell));
    return SAY(arena, "{0}.", summarise_ll1_problem(arena, problems, index).line);
}

static Text solution(Arena *arena, const Lesson *lesson, size_t index) {
    const App *app = lesson->app;
    if (index == 0) {
        return verdict_sentence(arena, ll1_table(app));
    }
    const Analysis *useful = useful_part(arena, app->analysis);
    const Ll1Conflict conflict = asked_conflict(arena, app, useful, index);
    /* The next question's choices need half of the note, so before them a line must do. */
    const Text reason = index + 1 == question_count(lesson)
                            ? cause_text(arena, app->analysis, useful, &conflict)
                            : problem_line(arena, app, conflict.cell);
    return SAY(arena, "{0}. {1}",
               text_with_role(arena, number_text(arena, (size_t)conflict.cause + 1), ROLE_STRONG),
               reason);
}

const LessonStage LL1_VERDICT_STAGE = {
    .view = &LL1_TABLE_VIEW,
    .step_count = one_step,
    .step = verdict_step,
    .title = N_("Verdict"),
    .instructions = N_("Type y for yes or n for no."),
    .question_count = question_count,
    .question = question,
    .mark = mark,
    .solution = solution,
};
