/* How cells, items, rules and FOLLOW rest on each other, so that the panes can light them. */
#include "tui/methods/lr/lr_screen.h"

const Symbol *symbol_after_dot(const Production *rule, size_t dot) {
    return dot < rule->rhs.count ? rule->rhs.items[dot] : NULL;
}

Subject lr_cell_subject(size_t state, const Symbol *symbol) {
    return symbol->is_terminal
               ? action_subject((LrPlace){state, symbol})
               : (Subject){.kind = SUBJECT_GOTO, .nonterminal = symbol, .state = state};
}

/* The state's reduction by the subject's rule; or, for FOLLOW, one to its nonterminal. */
static const LrReduction *reduction_for(const LrAutomaton *automaton, size_t state,
                                        Subject subject) {
    const LrState *at = &automaton->states.items[state];
    for (size_t i = 0; i < at->reductions.count; i++) {
        const Production *rule = at->reductions.items[i].rule;
        if (subject.rule != NULL ? rule == subject.rule : rule->lhs == subject.nonterminal) {
            return &at->reductions.items[i];
        }
    }
    return NULL;
}

Bitset reducing_terminals(Arena *arena, const LrAutomaton *automaton, size_t state,
                          const Production *rule) {
    if (rule == automaton->items.start_rule && state == LR_ACCEPTING_STATE) {
        const Grammar *grammar = automaton->items.analysis->grammar;
        const Bitset end = terminal_set(arena, grammar);
        bitset_add(end, grammar->end->index);
        return end;
    }
    const LrReduction *reduction = reduction_for(automaton, state, rule_subject(rule));
    return reduction == NULL ? (Bitset){0} : reduction->lookahead;
}

/* Whether a rule, a complete item or a member of FOLLOW puts a reduction into the cell. */
static bool reduces_in(const LrAutomaton *automaton, Subject source, Subject cell) {
    if (cell.kind != SUBJECT_ACTION ||
        (source.terminal != NULL && source.terminal != cell.terminal)) {
        return false;
    }
    if (source.rule == automaton->items.start_rule) {
        return cell.state == LR_ACCEPTING_STATE && cell.terminal->is_end;
    }
    const LrReduction *reduction = reduction_for(automaton, cell.state, source);
    return reduction != NULL && bitset_has(reduction->lookahead, cell.terminal->index);
}

static bool fills(const LrAutomaton *automaton, Subject source, Subject cell) {
    switch (source.kind) {
    case SUBJECT_RULE:
        return reduces_in(automaton, source, cell);
    case SUBJECT_FOLLOW:
        return automaton->kind == LR_SLR && reduces_in(automaton, source, cell);
    case SUBJECT_ITEM: {
        const Symbol *next = symbol_after_dot(source.rule, source.dot);
        const Symbol *column = cell.kind == SUBJECT_ACTION ? cell.terminal : cell.nonterminal;
        return source.state == cell.state &&
               (next == NULL ? reduces_in(automaton, source, cell)
                             : next == column && source.terminal == NULL);
    }
    default:
        return false;
    }
}

static bool item_rests_on(const LrAutomaton *automaton, Subject own, Subject other) {
    switch (other.kind) {
    case SUBJECT_RULE:
        return other.rule == own.rule;
    case SUBJECT_FOLLOW:
        return automaton->kind == LR_SLR && own.dot == own.rule->rhs.count &&
               other.nonterminal == own.rule->lhs;
    case SUBJECT_ITEM:
        /* The closure added it for the items that wait for its left side. */
        return own.dot == 0 && other.state == own.state && other.terminal == NULL &&
               symbol_after_dot(other.rule, other.dot) == own.rule->lhs;
    default:
        return false;
    }
}

bool is_lr_linked(const Parser *parser, Subject subject, Subject item) {
    const LrAutomaton *automaton = automaton_of(parser);
    /* A selection that has outlived an edit may name a state that is gone. */
    if (!automaton->is_complete || subject.state >= automaton->states.count) {
        return false;
    }
    if (is_cell_subject(item)) {
        return fills(automaton, subject, item);
    }
    if (is_cell_subject(subject)) {
        return fills(automaton, item, subject);
    }
    if (subject.kind == SUBJECT_ITEM) {
        return item_rests_on(automaton, subject, item);
    }
    return item.kind == SUBJECT_ITEM && item.terminal == NULL &&
           item_rests_on(automaton, item, subject);
}

size_t state_for_subject(const LrAutomaton *automaton, Subject subject, size_t current) {
    if (has_state(subject)) {
        return smaller(subject.state, automaton->states.count - 1);
    }
    if (subject.rule == automaton->items.start_rule) {
        return LR_ACCEPTING_STATE;
    }
    const bool has_reductions = subject.kind == SUBJECT_RULE || subject.kind == SUBJECT_FOLLOW;
    if (!has_reductions || reduction_for(automaton, current, subject) != NULL) {
        return current;
    }
    for (size_t state = 0; state < automaton->states.count; state++) {
        if (reduction_for(automaton, state, subject) != NULL) {
            return state;
        }
    }
    return current;
}
