#include "report/methods/ll1/explain/explanations.h"

#include "engine/analyse/recursion.h"
#include "engine/methods/ll1/conflicts/problems.h"
#include "report/analysis/set_text.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/methods/ll1/explain/problem_writer.h"
#include "report/model/say.h"
#include "report/parse/problems.h"
#include "report/parse/useless_symbols.h"

/* At the default, a budget pays for some hundreds of explanations. Each tries a rewrite, which
 * takes time for each rule of the grammar. */
enum { WORK_PER_EXPLANATION = 50000, WORK_PER_RULE = 60 };

enum { MOST_CELLS_EXAMINED = 1000, MOST_RULES_IN_A_LINE = 2 };

Problems find_ll1_problems(Arena *arena, const Parser *parser) {
    const ProblemList list = find_problems(arena, parser->table);
    return (Problems){parser, list.count, list.items};
}

static const Problem *problem_at(Problems problems, size_t index) {
    return (const Problem *)problems.items + index;
}

size_t ll1_problem_of(Problems problems, Subject subject) {
    for (size_t i = 0; i < problems.count && subject.kind == SUBJECT_CELL; i++) {
        const Problem *problem = problem_at(problems, i);
        for (size_t row = 0; row < problem->rows.count; row++) {
            const RowPart *part = &problem->rows.items[row];
            if (part->nonterminal == subject.nonterminal &&
                bitset_has(part->terminals, subject.terminal->index)) {
                return i;
            }
        }
    }
    return NONE;
}

static Ll1Conflict first_conflict(Arena *arena, const Analysis *analysis, const Problem *problem) {
    return diagnose_ll1_conflict(arena, analysis, problem->useful,
                                 problem_cells(arena, problem, 1).items[0]);
}

static Text conflicts_line(Arena *arena, const Analysis *analysis, const Problem *problem) {
    const Symbol *row = problem->nonterminals.items[0];
    const Ll1Conflict conflict = first_conflict(arena, analysis, problem);
    const Text tokens = terminals_or(arena, analysis->grammar, problem->rows.items[0].terminals,
                                     MOST_IN_A_SERIES / 2);
    switch (problem->kind) {
    case PROBLEM_COMMON_PREFIX:
        return conflict.shared_length == 0
                   ? SAY(arena, _("rules of {0} can begin alike, with {1}"), row, tokens)
                   : SAY(arena, _("rules of {0} share the prefix {1}"), row,
                         short_symbols(arena, symbols_between(conflict.pair[0]->rhs, 0,
                                                              conflict.shared_length)));
    case PROBLEM_VANISHING_RULE:
        return SAY(arena, _("{0} is nullable, and {1} can both begin and follow it"), row, tokens);
    case PROBLEM_TWO_WAYS_TO_VANISH:
        return SAY(arena, _("{0} can derive ε in two ways"), row);
    default:
        return SAY(arena, _("rules of {0} conflict only through the useless rule {1}"), row,
                   short_rule(arena, useless_rule_behind(analysis, problem->useful, &conflict)));
    }
}

static Text cause_line(Arena *arena, const Analysis *analysis, const Problem *problem) {
    const SymbolList symbols = problem->nonterminals;
    switch (problem->kind) {
    case PROBLEM_LEFT_RECURSION:
        return SAY(arena, _("left recursion in {0}"),
                   cycle_rules_text(arena, left_cycle(arena, analysis, symbols.items[0]),
                                    MOST_RULES_IN_A_LINE));
    case PROBLEM_CYCLE:
        return SAY(
            arena,
            PLURAL("{0} can derive just itself", "{0} can each derive just itself", symbols.count),
            symbols_series(arena, symbols));
    default:
        return conflicts_line(arena, analysis, problem);
    }
}

static Text problem_text(Arena *arena, const Analysis *analysis, const Problem *problem) {
    const Text line = cause_line(arena, analysis, problem);
    const size_t count = problem->cell_count;
    return count < 2 ? line
                     : SAY(arena, PLURAL("{0} ({1} cell)", "{0} ({1} cells)", count), line, count);
}

static const Production *rule_to_point_at(Arena *arena, const Analysis *analysis,
                                          const Problem *problem) {
    const Symbol *first = problem->nonterminals.items[0];
    if (problem->kind == PROBLEM_LEFT_RECURSION || problem->kind == PROBLEM_CYCLE) {
        return (problem->kind == PROBLEM_CYCLE ? unit_cycle : left_cycle)(arena, analysis, first)
            .links.items[0]
            .production;
    }
    if (problem->cell_count > 0) {
        return first_conflict(arena, analysis, problem).pair[1];
    }
    return first->rules.count > 0 ? first->rules.items[0] : NULL;
}

ProblemSummary summarise_ll1_problem(Arena *arena, Problems problems, size_t index) {
    const Problem *problem = problem_at(problems, index);
    const CellList cells = problem_cells(arena, problem, 1);
    const ProductionList rules = problem->nonterminals.items[0]->rules;
    const Analysis *analysis = problems.parser->analysis;
    if (problem->kind == PROBLEM_UNREACHABLE) {
        return summarise_unreachable(arena, problem->nonterminals);
    }
    if (problem->kind == PROBLEM_UNPRODUCTIVE || problem->kind == PROBLEM_EMPTY_LANGUAGE) {
        return summarise_unproductive(arena, analysis, problem->nonterminals);
    }
    ProblemSummary summary = {.line = problem_text(arena, analysis, problem),
                              .is_warning = !breaks_ll1(problem),
                              .rule = rule_to_point_at(arena, analysis, problem)};
    if (cells.count > 0) {
        summary.subject = cell_subject(cells.items[0]);
    } else if (rules.count > 0) {
        summary.subject = rule_subject(rules.items[0]);
    }
    return summary;
}

static void add_cycle(ProblemWriter *writer, const Symbol *nonterminal) {
    Document *document = writer->document;
    Arena *arena = document->arena;
    const LeftCycle cycle = unit_cycle(arena, writer->table->analysis, nonterminal);
    SAY_LABELLED(
        document, _("Cause."),
        _("{0} derives just {0}, by {1}. A tree can repeat this cycle any number of times, "
          "so a sentence that uses {0} has infinitely many trees. The cycle adds nothing "
          "to the language, and is removed with the left recursion."),
        nonterminal, cycle_rules_text(arena, cycle, MOST_IN_A_SERIES));
    add_step_remedy(writer, (RewriteStep){REWRITE_LEFT_RECURSION, .nonterminal = nonterminal});
}

static void add_body(ProblemWriter *writer, const Problem *problem) {
    Document *document = writer->document;
    const Analysis *analysis = writer->table->analysis;
    if (problem->cell_count > 0) {
        const CellList cells = problem_cells(writer->scratch, problem, MOST_CELLS_EXAMINED);
        add_ll1_conflicts(writer, cells, problem->cell_count);
    } else if (problem->kind == PROBLEM_LEFT_RECURSION) {
        const LeftCycle cycle =
            left_cycle(writer->scratch, analysis, problem->nonterminals.items[0]);
        add_labelled(document, _("Cause."), left_recursion_text(document->arena, cycle));
        add_step_remedy(writer, (RewriteStep){REWRITE_LEFT_RECURSION,
                                              .nonterminal = problem->nonterminals.items[0]});
    } else if (problem->kind == PROBLEM_CYCLE) {
        add_cycle(writer, problem->nonterminals.items[0]);
    } else if (problem->kind == PROBLEM_UNREACHABLE) {
        add_unreachable(document, analysis->grammar, problem->nonterminals, writer->style);
    } else {
        add_unproductive(document, analysis, problem->nonterminals);
    }
}

void add_ll1_problems(Document *document, Problems all, size_t first, size_t count,
                      ProblemStyle style, Budget *budget) {
    if (count == 0) {
        return;
    }
    const Ll1Table *table = all.parser->table;
    const Problem *problems = problem_at(all, first);
    const size_t rule_count = table->grammar->productions.count;
    const size_t in_full =
        smaller(count, 1 + (budget->limit / (WORK_PER_EXPLANATION + (WORK_PER_RULE * rule_count))));
    const size_t named = smaller(count, most_problems_named(all, budget));
    ProblemWriter writer = start_problem_writer(document, table, in_full, budget);
    writer.style = style;
    size_t explained = 0;
    for (size_t i = 0; i < named; i++) {
        add_problem_title(document, summarise_ll1_problem(document->arena, all, first + i), style);
        if (i == 0 || (i < in_full && !budget_is_over(budget))) {
            add_body(&writer, &problems[i]);
            explained++;
        }
    }
    finish_problem_writer(&writer);
    note_unexplained(document, count, named, explained);
}
