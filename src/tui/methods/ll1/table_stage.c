/* Filling the LL(1) table. Practice asks for the filled cells of the first row, to show what a cell
 * means, and then for the columns of each other rule, so that no question is about an empty cell.
 */
#include <assert.h>

#include "report/analysis/set_text.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/methods/ll1/explain/explanations.h"
#include "report/methods/ll1/hints.h"
#include "report/methods/ll1/table_report.h"
#include "report/model/display.h"
#include "tui/methods/ll1/ll1_screen.h"
#include "tui/methods/ll1/stages.h"

/* A wider rule would leave no room for the answer, so it is asked for by its number. */
enum { WIDEST_RULE_ASKED = 22 };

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

/* A cell or a rule for each question. */
typedef ARRAY(Subject) AskedSubjects;

static AskedSubjects asked_subjects(const Lesson *lesson) {
    Arena *arena = lesson->app->scratch;
    const Analysis *analysis = lesson->app->analysis;
    const Grammar *grammar = analysis->grammar;
    const Symbol *first_row = grammar->nonterminals.items[0];
    AskedSubjects asked = {0};
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        const Cell cell = {first_row, grammar->terminals.items[i]};
        if (cell_rules(arena, analysis, cell).count > 0) {
            ARRAY_PUSH(arena, &asked, cell_subject(cell));
        }
    }
    for (size_t i = 0; i < grammar->productions.count; i++) {
        if (grammar->productions.items[i]->lhs != first_row) {
            ARRAY_PUSH(arena, &asked, rule_subject(grammar->productions.items[i]));
        }
    }
    return asked;
}

static Subject asked_subject(const Lesson *lesson, size_t index) {
    const AskedSubjects asked = asked_subjects(lesson);
    assert(index < asked.count);
    return asked.items[index];
}

static size_t question_count(const Lesson *lesson) {
    return asked_subjects(lesson).count;
}

static Question question(Arena *arena, const Lesson *lesson, size_t index) {
    const Subject subject = asked_subject(lesson, index);
    if (subject.kind == SUBJECT_CELL) {
        return (Question){subject, SAY(arena, "{0} =", cell_name(arena, subject_cell(subject))),
                          .shows_progress = true};
    }
    const Text whole = rule_text(arena, subject.rule);
    const Text rule =
        text_width(whole) <= WIDEST_RULE_ASKED ? whole : rule_by_number(arena, subject.rule);
    return (Question){subject, SAY(arena, _("Which columns get {0}?"), rule),
                      .shows_progress = true};
}

static void uncover_answers(Lesson *lesson, size_t count) {
    const Grammar *grammar = lesson->app->analysis->grammar;
    const AskedSubjects asked = asked_subjects(lesson);
    RevealMask *mask = &lesson->mask;
    if (count >= asked.count) {
        mask->known_cells = grammar->nonterminals.count * grammar->terminals.count;
    } else if (asked.items[count].kind == SUBJECT_CELL) {
        mask->known_cells = asked.items[count].terminal->index;
    } else {
        mask->known_cells = grammar->terminals.count;
        mask->filling_steps = asked.items[count].rule->index;
    }
}

static Marking mark_cell(Arena *arena, const Analysis *analysis, Cell cell, const char *typed,
                         Text *remark) {
    ProductionList rules;
    *remark = read_rules(arena, analysis->grammar, cell.nonterminal, typed, &rules);
    if (remark->count > 0) {
        return MARKED_UNREADABLE;
    }
    const CellMistake mistake = find_cell_mistake(analysis, cell, rules);
    *remark = ll1_cell_hint(arena, analysis, cell, mistake);
    return mistake.kind == CELL_MISTAKE_NONE ? MARKED_RIGHT : MARKED_WRONG;
}

static Marking mark_columns(Arena *arena, const Analysis *analysis, const Production *rule,
                            const char *typed, Text *remark) {
    Members columns;
    *remark = read_members(arena, analysis->grammar, typed, &columns);
    if (remark->count > 0) {
        return MARKED_UNREADABLE;
    }
    *remark = ll1_columns_hint(arena, analysis, rule, columns);
    return marking_of(*remark);
}

static Marking mark(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                    Text *remark) {
    const Analysis *analysis = lesson->app->analysis;
    const Subject subject = asked_subject(lesson, index);
    return subject.kind == SUBJECT_CELL
               ? mark_cell(arena, analysis, subject_cell(subject), typed, remark)
               : mark_columns(arena, analysis, subject.rule, typed, remark);
}

static Text solution(Arena *arena, const Lesson *lesson, size_t index) {
    const Analysis *analysis = lesson->app->analysis;
    const Subject subject = asked_subject(lesson, index);
    return subject.kind == SUBJECT_CELL ? brief_reason(arena, analysis, subject)
                                        : filling_text(arena, analysis, subject.rule);
}

const LessonStage LL1_TABLE_STAGE = {
    .view = &LL1_TABLE_VIEW,
    .step_count = rule_count,
    .step = filling_step,
    .uncover_steps = uncover_rules,
    .title = N_("Table"),
    .instructions = N_("Now the table. Type the rules of the cell: their numbers, or their right "
                       "sides with | between them."),
    .keeps_wrong_answer = true,
    .question_count = question_count,
    .question = question,
    .uncover_answers = uncover_answers,
    .mark = mark,
    .solution = solution,
};
