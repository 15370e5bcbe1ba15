/* Rewriting as an exercise. Many answers are right, so the student's grammar is not matched against
 * one: it must have the same sentences, and a table without conflicts. */
#include "engine/compare/compare.h"
#include "engine/read/write.h"
#include "engine/rewrite/automatic.h"
#include "engine/rewrite/difference.h"
#include "report/methods/ll1/explain/explanations.h"
#include "report/methods/ll1/ll1_report.h"
#include "report/model/display.h"
#include "report/rewrite/comparison.h"
#include "report/rewrite/steps.h"
#include "tui/edit/source_text.h"
#include "tui/methods/ll1/ll1_screen.h"
#include "tui/methods/ll1/stages.h"

/* The searches get a small part of the work, since the student waits for them. */
enum { SEARCH_SHARE = 20, COMPARISON_SHARE = 4, WIDEST_SOLUTION = 130 };

static const Rewriting *model_answer(Arena *arena, const App *app) {
    Budget budget = budget_of(app->work / SEARCH_SHARE);
    return make_ll1(arena, ll1_table(app), &budget);
}

/* It is set only where it is known to have a solution. */
static size_t question_count(const Lesson *lesson) {
    const App *app = lesson->app;
    return !is_ll1(ll1_table(app)) && is_ll1(model_answer(app->scratch, app)->result) ? 1 : 0;
}

static Question question(Arena *arena, const Lesson *lesson, size_t index) {
    (void)lesson;
    (void)index;
    return (Question){.label = plain_text(arena, _("Your grammar"))};
}

static const char *draft(Arena *arena, const Lesson *lesson) {
    return write_grammar(arena, lesson->app->analysis->grammar);
}

/* An answer that keeps the language and has fewer conflicts is on its way, and costs no try. */
static Marking mark_table(Arena *arena, const App *app, const Grammar *grammar, Text *remark) {
    Budget budget = app_budget(app);
    const Parser *parser = build_parser(arena, LL1_REPORT.method, analyse(arena, grammar), &budget);
    if (parser->fit == FIT_YES) {
        return MARKED_RIGHT;
    }
    const size_t before = ll1_table(app)->conflict_count;
    *remark = SAY(arena, _("Not LL(1) yet: {0}. {1}."),
                  summarise_ll1_problem(arena, find_ll1_problems(arena, parser), 0).line,
                  conflict_change_text(arena, before, parser->conflict_count));
    return parser->conflict_count < before ? MARKED_UNFINISHED : MARKED_WRONG;
}

static Marking mark_reading(Arena *arena, const App *app, const Reading *reading, Text *remark) {
    if (reading->grammar == NULL || reading->grammar->is_doubtful) {
        *remark = diagnostic_note(arena, reading, gravest_diagnostic(reading));
        return MARKED_UNREADABLE;
    }
    Budget budget = app_budget(app);
    budget.limit /= COMPARISON_SHARE;
    const Comparison comparison =
        compare_grammars(arena, app->analysis->grammar, reading->grammar, NONE, &budget);
    if (comparison.verdict == COMPARISON_AGREE) {
        return mark_table(arena, app, reading->grammar, remark);
    }
    if (comparison.verdict == COMPARISON_UNDECIDED) {
        const Text names[] = {plain_text(arena, _("the original")),
                              plain_text(arena, _("your grammar"))};
        *remark = comparison_text(arena, &comparison, names);
        return MARKED_UNFINISHED;
    }
    *remark = SAY(
        arena,
        comparison.owner == 0
            ? _("The language has changed: the original derives {0}, and your grammar does not.")
            : _("The language has changed: your grammar derives {0}, and the original does not."),
        comparison.sentence);
    return MARKED_WRONG;
}

static Marking mark(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                    Text *remark) {
    (void)index;
    App *app = lesson->app;
    const Reading *reading = read_grammar(app->scratch, bytes_of(typed), (ReadOptions){0});
    const Marking marking = mark_reading(app->scratch, app, reading, remark);
    *remark = text_copy(arena, *remark);
    return marking;
}

static Text rules_in_a_line(Arena *arena, SymbolList nonterminals) {
    TextList lines = {0};
    for (size_t i = 0; i < nonterminals.count; i++) {
        const Symbol *nonterminal = nonterminals.items[i];
        TextList sides = {0};
        for (size_t k = 0; k < nonterminal->rules.count; k++) {
            ARRAY_PUSH(arena, &sides, symbols_text(arena, nonterminal->rules.items[k]->rhs));
        }
        ARRAY_PUSH(arena, &lines,
                   SAY(arena, "{0} → {1}", nonterminal, text_join(arena, sides, " | ")));
    }
    return text_join(arena, lines, " · ");
}

static Text solution(Arena *arena, const Lesson *lesson, size_t index) {
    (void)index;
    Arena *scratch = lesson->app->scratch;
    const Rewriting *rewriting = model_answer(scratch, lesson->app);
    const Text rules =
        rules_in_a_line(scratch, changed_nonterminals(scratch, rewriting->result->grammar,
                                                      rewriting->original->grammar));
    const Text start =
        rules.count > 0 && text_width(rules) <= WIDEST_SOLUTION
            ? rules
            : SAY(scratch, _("Step {0} of {1}: {2}"), (size_t)1, rewriting->steps.count,
                  rewrite_title(scratch, rewriting->steps.items[0]->step));
    return text_copy(arena, SAY(scratch, _("{0}. After the practice, A shows every step."), start));
}

const LessonStage LL1_REWRITING_STAGE = {
    .view = &LL1_TABLE_VIEW,
    .title = N_("Rewriting"),
    .instructions =
        N_("Now rewrite the grammar so that it is LL(1) and keeps its language. Esc checks it."),
    .keeps_wrong_answer = true,
    .draft = draft,
    .question_count = question_count,
    .question = question,
    .mark = mark,
    .solution = solution,
    .closing_remark = early_end_remark,
};
