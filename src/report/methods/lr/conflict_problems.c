/* An LR table's problems: its conflicts by cause, and then the warnings of useless symbols. */
#include "report/analysis/set_text.h"
#include "report/methods/lr/conflict_report.h"
#include "report/methods/lr/conflict_writer.h"
#include "report/methods/lr/notation.h"
#include "report/model/say.h"
#include "report/parse/problems.h"
#include "report/parse/useless_symbols.h"

/* Each explanation tries a rewrite, and builds the table of the result. */
enum { WORK_PER_EXPLANATION = 50000, WORK_PER_STATE = 200 };

/* What Problems.items points to. */
typedef struct {
    const LrDiagnosis *diagnosis;
    SymbolList unproductive;
    SymbolList unreachable;
} LrProblems;

Problems find_lr_problems(Arena *arena, const Parser *parser) {
    const Analysis *analysis = parser->analysis;
    LrProblems *found = NEW(arena, LrProblems);
    *found = (LrProblems){diagnose_lr_table(arena, parser->table),
                          nonterminals_where(arena, analysis->grammar, analysis->productive, false),
                          nonterminals_where(arena, analysis->grammar, analysis->reachable, false)};
    const size_t warnings =
        smaller(found->unproductive.count, 1) + smaller(found->unreachable.count, 1);
    return (Problems){parser, found->diagnosis->problems.count + warnings, found};
}

static bool is_about_unproductive(const LrProblems *found, size_t index) {
    return index == found->diagnosis->problems.count && found->unproductive.count > 0;
}

static Text cause_line(Arena *arena, const LrConflict *conflict) {
    const LrChoice choice = conflict->choice;
    const Text first = taking_text(arena, choice, 0);
    const Text second = taking_text(arena, choice, 1);
    switch (conflict->cause) {
    case LR_CAUSE_NO_LOOKAHEAD:
        return SAY(arena, _("it takes lookahead to choose between {0} and {1}"), first, second);
    case LR_CAUSE_COARSE_FOLLOW:
        return SAY(arena, _("FOLLOW is too coarse to choose between {0} and {1}"), first, second);
    case LR_CAUSE_MERGING:
        return SAY(arena, _("merged states confuse {0} with {1}"), first, second);
    case LR_CAUSE_OPERATORS:
        return SAY(arena, _("the operators of {0} lack precedence or associativity"),
                   lr_operand(conflict));
    case LR_CAUSE_DANGLING_ELSE:
        return SAY(arena, _("a dangling else: {0} can belong to an inner or an outer {1}"),
                   prose_symbol(arena, choice.place.terminal), conflict->rival.rule->lhs);
    case LR_CAUSE_MID_RULE_ACTION:
        return SAY(arena, _("a mid-rule action forces a choice between {0} and {1}"), first,
                   second);
    case LR_CAUSE_USELESS_RULE:
        return SAY(arena, _("{0} and {1} conflict only through a useless rule"), first, second);
    default:
        return SAY(arena, _("the next token does not choose between {0} and {1}"), first, second);
    }
}

ProblemSummary summarise_lr_problem(Arena *arena, Problems problems, size_t index) {
    const LrProblems *found = problems.items;
    if (index >= found->diagnosis->problems.count) {
        return is_about_unproductive(found, index)
                   ? summarise_unproductive(arena, problems.parser->analysis, found->unproductive)
                   : summarise_unreachable(arena, found->unreachable);
    }
    const LrProblem problem = found->diagnosis->problems.items[index];
    const LrChoice choice = problem.items[0].choice;
    const Text line = cause_line(arena, problem.items);
    return (ProblemSummary){
        .line = problem.count == 1
                    ? SAY(arena, _("{0} (state {1})"), line, choice.place.state)
                    : SAY(arena, PLURAL("{0} ({1} cell)", "{0} ({1} cells)", problem.count), line,
                          problem.count),
        .subject = action_subject(choice.place),
        .rule = choice.actions[1].rule};
}

size_t lr_problem_of(Problems problems, Subject subject) {
    const LrProblems *found = problems.items;
    const LrTable *table = problems.parser->table;
    if (subject.kind != SUBJECT_ACTION || !is_lr_conflict(table, subject_place(subject))) {
        return NONE;
    }
    return found->diagnosis->problem_of[lr_conflicts_before(table, subject_place(subject))];
}

static void add_body(LrConflictWriter *writer, Problems all, size_t index) {
    const LrProblems *found = all.items;
    const Analysis *analysis = all.parser->analysis;
    if (index < found->diagnosis->problems.count) {
        const LrProblem problem = found->diagnosis->problems.items[index];
        add_lr_problem(writer, problem, problem.items[0]);
    } else if (is_about_unproductive(found, index)) {
        add_unproductive(writer->document, analysis, found->unproductive);
    } else {
        add_unreachable(writer->document, analysis->grammar, found->unreachable, writer->style);
    }
}

void add_lr_problems(Document *document, Problems all, size_t first, size_t count,
                     ProblemStyle style, Budget *budget) {
    if (count == 0) {
        return;
    }
    const LrTable *table = all.parser->table;
    const size_t work = WORK_PER_EXPLANATION + (WORK_PER_STATE * table->automaton->states.count);
    const size_t in_full = smaller(count, 1 + (budget->limit / work));
    const size_t named = smaller(count, most_problems_named(all, budget));
    Arena *scratch = arena_create();
    LrConflictWriter writer = {.document = document};
    if (table->conflicts.count > 0) {
        writer = start_lr_conflict_writer(scratch, document, table, in_full, budget);
    }
    writer.style = style;
    size_t explained = 0;
    for (size_t i = 0; i < named; i++) {
        add_problem_title(document, summarise_lr_problem(document->arena, all, first + i), style);
        if (i == 0 || (i < in_full && !budget_is_over(budget))) {
            add_body(&writer, all, first + i);
            explained++;
        }
    }
    arena_destroy(scratch);
    note_unexplained(document, count, named, explained);
}
