/* The explanation of an LR conflict, in the order of LL(1)'s: the example, the cause, the fix, and
 * then the trees and the items. */
#include "report/methods/lr/conflict_report.h"

#include "engine/methods/ll1/conflicts/findings.h"
#include "report/analysis/set_text.h"
#include "report/methods/lr/conflict_writer.h"
#include "report/methods/lr/why.h"
#include "report/model/say.h"
#include "report/parse/problems.h"

enum { MOST_ACTIONS_LISTED = 8, MOST_CELLS_NAMED = 4 };

LrConflictWriter start_lr_conflict_writer(Arena *scratch, Document *document, const LrTable *table,
                                          size_t count, Budget *budget) {
    return (LrConflictWriter){document, table, start_lr_examiner(scratch, table), budget,
                              .search_work = search_work_for(budget, count)};
}

static void add_action(const LrConflictWriter *writer, const LrFindings *findings,
                       LrAction action) {
    Document *document = writer->document;
    Arena *arena = document->arena;
    const LrAutomaton *automaton = writer->table->automaton;
    const LrPlace place = findings->conflict.choice.place;
    const LrExample *example = findings->witness.examples[0];
    /* Of the items that wait for the terminal, it is the example's. */
    const bool is_shown = action.kind == LR_SHIFT && example != NULL;
    const LrItem item = is_shown ? example->item
                                 : item_of_action(lr_state_items(arena, automaton, place.state),
                                                  automaton, place.terminal, action);
    SAY_ITEM(document, 0, _("{0}, because {1}."), lr_action_code(arena, action),
             is_shown ? SAY(arena, _("{0} waits for {1}"), lr_item_text(arena, item.rule, item.dot),
                            prose_symbol(arena, place.terminal))
                      : lr_action_reason(arena, writer->table, place, action));
    link_last_block(document, item_subject(place.state, item, NULL));
}

static void add_items(const LrConflictWriter *writer, const LrFindings *findings) {
    Document *document = writer->document;
    Arena *arena = document->arena;
    const LrChoice choice = findings->conflict.choice;
    const LrActionList actions = lr_cell(arena, writer->table, choice.place).actions;
    SAY_LABELLED(document, _("The items."), _("{0} holds {1} actions, a {2} conflict:"),
                 action_cell_name(arena, choice.place), actions.count,
                 text_of(arena, ROLE_CONFLICT, lr_conflict_kind(actions)));
    for (size_t i = 0; i < smaller(actions.count, MOST_ACTIONS_LISTED); i++) {
        add_action(writer, findings, actions.items[i]);
    }
    if (actions.count > MOST_ACTIONS_LISTED) {
        SAY_ITEM(document, 0, _("{0} more"), actions.count - MOST_ACTIONS_LISTED);
    }
}

/* With operators, the chain would only lead to the item that shifts. */
static void add_chains(const LrConflictWriter *writer, const LrConflict *conflict) {
    Document *document = writer->document;
    const LrKind kind = writer->table->automaton->kind;
    const LrPlace place = conflict->choice.place;
    for (size_t side = 0; side < 2 && kind != LR_0 && conflict->cause != LR_CAUSE_OPERATORS;
         side++) {
        const Production *rule = conflict->choice.actions[side].rule;
        if (rule == NULL || budget_is_over(writer->budget)) {
            continue;
        }
        SAY_PARAGRAPH(document,
                      kind == LR_SLR ? _("Why is {1} in FOLLOW({2})?")
                                     : _("Why does {0} have the lookahead {1}?"),
                      lr_item_text(document->arena, rule, rule->rhs.count),
                      prose_symbol(document->arena, place.terminal), rule->lhs);
        add_reduction_chain(document, writer->table, place, rule, writer->budget);
    }
}

static void add_other_cells(Document *document, LrProblem problem, LrPlace shown) {
    Arena *arena = document->arena;
    TextList names = {0};
    for (size_t i = 0; i < problem.count && names.count + 1 < MOST_CELLS_NAMED; i++) {
        const LrPlace place = problem.items[i].choice.place;
        if (place.state != shown.state || place.terminal != shown.terminal) {
            ARRAY_PUSH(arena, &names, action_cell_name(arena, place));
        }
    }
    add_same_cause(document, names, problem.count - 1);
}

void add_lr_problem(LrConflictWriter *writer, LrProblem problem, LrConflict shown) {
    Document *document = writer->document;
    Arena *scratch = arena_create();
    const LrFindings findings =
        examine_lr_conflict(scratch, &writer->examiner, shown, writer->search_work, writer->budget);
    add_conflict_example(document, &findings);
    add_labelled(document, _("Cause."),
                 conflict_cause_text(document->arena, writer->table, &findings));
    add_conflict_fix(writer, &findings);
    if (findings.witness.is_ambiguous) {
        const LrExample *const *trees = findings.witness.examples;
        const ProductionList derivations[] = {trees[0]->derivation, trees[1]->derivation};
        add_proof_trees(document, trees[0]->sentence, derivations, writer->style);
    }
    add_items(writer, &findings);
    add_chains(writer, &findings.conflict);
    add_other_cells(document, problem, shown.choice.place);
    arena_destroy(scratch);
}

void add_lr_conflict(Document *document, const Parser *parser, LrPlace place, Budget *budget) {
    Arena *scratch = arena_create();
    const LrDiagnosis *diagnosis = diagnose_lr_table(scratch, parser->table);
    const size_t index = lr_conflicts_before(parser->table, place);
    LrConflictWriter writer = start_lr_conflict_writer(scratch, document, parser->table, 1, budget);
    add_lr_problem(&writer, diagnosis->problems.items[diagnosis->problem_of[index]],
                   diagnosis->conflicts[index]);
    arena_destroy(scratch);
}

bool find_lr_ambiguous_sentence(Arena *arena, const Parser *parser, Budget *budget,
                                SymbolList *sentence) {
    const LrWitnessList proofs = find_lr_ambiguities(arena, parser->table, budget);
    if (proofs.count > 0) {
        *sentence = proofs.items[0].examples[0]->sentence;
    }
    return proofs.count > 0;
}
