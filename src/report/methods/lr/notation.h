/* Items, actions and cells of the LR methods in writing, and as subjects. */
#pragma once

#include "engine/methods/lr/reasons.h"
#include "engine/methods/lr/table.h"
#include "engine/parse/method.h"
#include "report/format/json.h"
#include "report/model/document.h"

/* "LALR(1)" */
const char *lr_kind_name(LrKind kind);
static inline const LrAutomaton *automaton_of(const Parser *parser) {
    return ((const LrTable *)parser->table)->automaton;
}

/* Whether the grammar is LR(0) only because accepting beside a shift is no conflict here. */
bool is_lr0_by_convention(const Parser *parser);

/* For an automaton that is not complete: how far it got, and what to try instead. */
Text unfinished_text(Arena *arena, const LrAutomaton *automaton);

/* "E → E • + T". It cites the rule, unless that is S' → S. */
Text lr_item_text(Arena *arena, const Production *rule, size_t dot);
/* ACTION[2, *] and GOTO[0, E] */
Text action_cell_name(Arena *arena, LrPlace place);
Text goto_cell_name(Arena *arena, size_t state, const Symbol *nonterminal);
/* "s7", "r2", "acc" */
const char *lr_action_code(Arena *arena, LrAction action);
/* An array of those; a new reference. */
json_t *lr_actions_json(Arena *arena, LrActionList actions);
/* "shift 7", "reduce E → T", "accept" */
Text lr_action_text(Arena *arena, LrAction action);
/* "shift/reduce" or "reduce/reduce", for a cell with several actions. */
const char *lr_conflict_kind(LrActionList actions);
/* The item for which a cell holds an action; for a shift, the first of them. */
LrItem item_of_action(LrItemList items, const LrAutomaton *automaton, const Symbol *terminal,
                      LrAction action);

/* A conflict starts with "!", and what precedence settled is in brackets, so that both show without
 * colour. An empty cell has no text. */
TableCell action_entry(Arena *arena, LrCell cell);

static inline Subject state_subject(size_t state) {
    return (Subject){.kind = SUBJECT_STATE, .state = state};
}

static inline Subject action_subject(LrPlace place) {
    return (Subject){.kind = SUBJECT_ACTION, .terminal = place.terminal, .state = place.state};
}

static inline LrPlace subject_place(Subject subject) {
    return (LrPlace){subject.state, subject.terminal};
}

/* The lookahead may be NULL. The rule may be S' → S, which is not in the grammar. */
static inline Subject item_subject(size_t state, LrItem item, const Symbol *lookahead) {
    return (Subject){SUBJECT_ITEM, item.rule->lhs, lookahead,
                     item.rule,    .state = state, .dot = item.dot};
}
