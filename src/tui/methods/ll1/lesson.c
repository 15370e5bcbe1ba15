/* The lesson on LL(1): after the sets come the table, the verdict and the parser's moves. */
#include <ctype.h>
#include <string.h>

#include "engine/methods/ll1/table_parser.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/methods/ll1/explain/explanations.h"
#include "report/methods/ll1/hints.h"
#include "report/methods/ll1/table_report.h"
#include "report/parse/outcome.h"
#include "tui/lessons/lesson.h"
#include "tui/methods/ll1/ll1_screen.h"

/* In a table of more cells than this, the empty ones are not asked for. */
enum { MOST_CELLS_ASKED_IN_FULL = 60 };

static size_t rule_count(const Lesson *lesson) {
    return lesson->app->analysis->grammar->productions.count;
}

static Spotlight filling_step(Arena *arena, const Lesson *lesson, size_t index) {
    const Analysis *analysis = lesson->app->analysis;
    const Production *rule = analysis->grammar->productions.items[index];
    return spotlight_on(arena, rule_subject(rule), filling_text(arena, analysis, rule));
}

static void uncover_rules(Lesson *lesson, size_t count) {
    lesson->mask.filling_steps = count;
}

static size_t cell_count(const Lesson *lesson) {
    const Grammar *grammar = lesson->app->analysis->grammar;
    return grammar->nonterminals.count * grammar->terminals.count;
}

static Cell nth_cell(const Lesson *lesson, size_t index) {
    const Grammar *grammar = lesson->app->analysis->grammar;
    const size_t columns = grammar->terminals.count;
    return (Cell){grammar->nonterminals.items[index / columns],
                  grammar->terminals.items[index % columns]};
}

static Question cell_question(Arena *arena, const Lesson *lesson, size_t index) {
    const Cell cell = nth_cell(lesson, index);
    const bool asks_all = cell_count(lesson) <= MOST_CELLS_ASKED_IN_FULL;
    if (!asks_all && cell_rules(arena, lesson->app->analysis, cell).count == 0) {
        return (Question){.is_skipped = true};
    }
    return (Question){cell_subject(cell), SAY(arena, "{0} =", cell_name(arena, cell)),
                      .shows_progress = asks_all};
}

static void uncover_cells(Lesson *lesson, size_t count) {
    lesson->mask.known_cells = count;
}

static Marking mark_cell(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                         Text *remark) {
    const Analysis *analysis = lesson->app->analysis;
    ProductionList rules;
    *remark = read_rule_numbers(arena, analysis->grammar, typed, &rules);
    if (remark->count > 0) {
        return MARKED_UNREADABLE;
    }
    const CellMistake mistake = find_cell_mistake(analysis, nth_cell(lesson, index), rules);
    *remark = ll1_cell_hint(arena, analysis, nth_cell(lesson, index), mistake);
    return mistake.kind == CELL_MISTAKE_NONE ? MARKED_RIGHT : MARKED_WRONG;
}

static Text cell_solution(Arena *arena, const Lesson *lesson, size_t index) {
    return brief_reason(arena, lesson->app->analysis, cell_subject(nth_cell(lesson, index)));
}

static const LessonStage TABLE_STAGE = {
    .view = &LL1_TABLE_VIEW,
    .step_count = rule_count,
    .step = filling_step,
    .uncover_steps = uncover_rules,
    .title = N_("Table"),
    .instructions =
        N_("Now the table. Type the numbers of the rules in the cell, or nothing if it is empty."),
    .question_count = cell_count,
    .question = cell_question,
    .uncover_answers = uncover_cells,
    .mark = mark_cell,
    .solution = cell_solution,
};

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

static const LessonStage VERDICT_STAGE = {
    .view = &LL1_TABLE_VIEW, .step_count = one_step, .step = verdict_step};

static Text move_hint(Arena *arena, const App *app, const Step *step) {
    const Symbol *top = step->stack->symbol;
    const Cell cell = step_cell(app->run.parse, step);
    if (top->is_end) {
        return SAY(arena, _("Only {0} is left on the stack. Is any input left?"), top);
    }
    if (top->is_terminal) {
        return SAY(arena,
                   _("{0} is a terminal, so the table plays no part: compare it with the "
                     "next token."),
                   top);
    }
    if (cell.nonterminal == NULL) {
        return plain_text(arena, _("Is the next piece of input a terminal of this grammar?"));
    }
    if (step->basis == BASIS_CONVENTION) {
        return SAY(arena,
                   _("{0} holds several rules. By convention, the one that reads the token wins."),
                   cell_name(arena, cell));
    }
    return SAY(arena,
               _("{0} is a nonterminal, so the table decides: look in its row, under the "
                 "next token."),
               top);
}

static Marking mark_move(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                         Text *remark) {
    const App *app = lesson->app;
    static const char LETTERS[] = "mae";
    static const StepKind KINDS[] = {STEP_MATCH, STEP_ACCEPT, STEP_ERROR};
    const Step *step = top_down_step(app->run.parse, index);
    typed += strspn(typed, " ");
    const char *letter =
        typed[0] == '\0' ? NULL : strchr(LETTERS, tolower((unsigned char)typed[0]));
    ProductionList rules = {0};
    if (letter == NULL &&
        (read_rule_numbers(arena, app->analysis->grammar, typed, &rules).count > 0 ||
         rules.count != 1)) {
        *remark = plain_text(arena, _(lesson->stage->instructions));
        return MARKED_UNREADABLE;
    }
    *remark = move_hint(arena, app, step);
    const bool is_right = letter != NULL
                              ? step->kind == KINDS[letter - LETTERS]
                              : step->kind == STEP_PREDICT && step->rule == rules.items[0];
    return is_right ? MARKED_RIGHT : MARKED_WRONG;
}

/* What was to be typed, and then why. */
static Text move_solution(Arena *arena, const Lesson *lesson, size_t index) {
    const Parse *parse = lesson->app->run.parse;
    const Step *step = top_down_step(parse, index);
    const char *letter = step->kind == STEP_MATCH ? "m" : step->kind == STEP_ACCEPT ? "a" : "e";
    const Text answer = step->kind == STEP_PREDICT
                            ? number_text(arena, production_number(step->rule))
                            : plain_text(arena, letter);
    return SAY(arena, "{0}. {1}", text_with_role(arena, answer, ROLE_STRONG),
               text_join(arena, step_reasons(arena, LL1_SCREEN.report, parse, index), " "));
}

static const LessonStage MOVES_STAGE = {
    ASKS_FOR_MOVES,
    .instructions =
        N_("Now be the parser. Type a rule's number, or m to match, a to accept, e for an error."),
    .mark = mark_move,
    .solution = move_solution,
};

const LessonStage *const LL1_LESSON[] = {&FIRST_STAGE,   &FOLLOW_STAGE, &TABLE_STAGE,
                                         &VERDICT_STAGE, &MOVES_STAGE,  NULL};
