/* The ACTION table.
 *
 *     ACTION[s, a] holds  shift t      if a leads from s to t
 *                         accept       if s has S' → S •, and a is $
 *                         reduce by r  if s has r's complete item, with the lookahead a
 *
 * Between a shift and a reduction, precedence then decides as in yacc: the higher level wins, and
 * at one level %left reduces, %right shifts, %nonassoc makes an error and %precedence leaves both.
 * There are no default reductions. A cell is worked out when it is asked for. */
#include "engine/methods/lr/table.h"

static void settle_by_precedence(Arena *arena, const LrTable *table, LrPlace place, LrCell *cell);

void find_lr_cell(Arena *arena, const LrTable *table, LrPlace place, LrCell *cell) {
    const LrState *state = &table->automaton->states.items[place.state];
    cell->actions.count = cell->overruled.count = 0;
    if (bitset_has(state->shifts, place.terminal->index)) {
        ARRAY_PUSH(arena, &cell->actions,
                   (LrAction){.kind = LR_SHIFT,
                              .target = lr_goto(table->automaton, place.state, place.terminal)});
    } else if (place.state == LR_ACCEPTING_STATE && place.terminal->is_end) {
        ARRAY_PUSH(arena, &cell->actions, (LrAction){.kind = LR_ACCEPT});
    }
    for (size_t i = 0; i < state->reductions.count; i++) {
        if (bitset_has(state->reductions.items[i].lookahead, place.terminal->index)) {
            ARRAY_PUSH(arena, &cell->actions,
                       (LrAction){.kind = LR_REDUCE, .rule = state->reductions.items[i].rule});
        }
    }
    if (cell->actions.count > 1 && cell->actions.items[0].kind == LR_SHIFT) {
        settle_by_precedence(arena, table, place, cell);
    }
}

static void overrule(Arena *arena, LrCell *cell, size_t index) {
    ARRAY_PUSH(arena, &cell->overruled, cell->actions.items[index]);
    for (cell->actions.count--; index < cell->actions.count; index++) {
        cell->actions.items[index] = cell->actions.items[index + 1];
    }
}

/* The shift meets each reduction in turn, until it loses to one. */
static void settle_by_precedence(Arena *arena, const LrTable *table, LrPlace place, LrCell *cell) {
    const size_t level = table->terminal_levels[place.terminal->index];
    if (level == NONE) {
        return;
    }
    const Associativity associativity =
        table->automaton->items.analysis->grammar->precedence.items[level].associativity;
    for (size_t i = 1; i < cell->actions.count;) {
        const size_t rule_level = table->rule_levels[cell->actions.items[i].rule->index];
        if (rule_level == NONE || (rule_level == level && associativity == ASSOCIATES_UNSET)) {
            i++;
        } else if (rule_level < level ||
                   (rule_level == level && associativity == ASSOCIATES_RIGHT)) {
            overrule(arena, cell, i);
        } else if (rule_level > level || associativity == ASSOCIATES_LEFT) {
            overrule(arena, cell, 0);
            return;
        } else {
            overrule(arena, cell, 0);
            overrule(arena, cell, i - 1);
            /* As in Bison, the error beats one more reduction, while two more stay a conflict. */
            if (cell->actions.count == 1) {
                overrule(arena, cell, 0);
            }
            return;
        }
    }
}

LrCell lr_cell(Arena *arena, const LrTable *table, LrPlace place) {
    LrCell cell = {0};
    find_lr_cell(arena, table, place, &cell);
    return cell;
}

const char *rule_operator(const Production *rule) {
    const char *name = rule->precedence;
    for (size_t i = rule->rhs.count; name == NULL && i-- > 0;) {
        name = rule->rhs.items[i]->is_terminal ? rule->rhs.items[i]->text : NULL;
    }
    return name;
}

static void find_levels(Arena *arena, LrTable *table, bool uses_precedence) {
    const Grammar *grammar = table->automaton->items.analysis->grammar;
    size_t *terminals = NEW_ARRAY(arena, size_t, grammar->terminals.count);
    size_t *rules = NEW_ARRAY(arena, size_t, grammar->productions.count);
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        const Symbol *terminal = grammar->terminals.items[i];
        terminals[i] =
            uses_precedence && !terminal->is_end ? precedence_level(grammar, terminal->text) : NONE;
    }
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const char *name = uses_precedence ? rule_operator(grammar->productions.items[i]) : NULL;
        rules[i] = name == NULL ? NONE : precedence_level(grammar, name);
    }
    table->terminal_levels = terminals;
    table->rule_levels = rules;
}

/* Makes `contested` the terminals that two actions of the state ask for. */
static void find_contested(const LrAutomaton *automaton, size_t number, Bitset taken,
                           Bitset contested) {
    const LrState *state = &automaton->states.items[number];
    bitset_clear(contested);
    bitset_assign(taken, state->shifts);
    if (number == LR_ACCEPTING_STATE) {
        bitset_add(taken, automaton->items.analysis->grammar->end->index);
    }
    for (size_t i = 0; i < state->reductions.count; i++) {
        bitset_unite_common(contested, taken, state->reductions.items[i].lookahead);
        bitset_unite(taken, state->reductions.items[i].lookahead);
    }
}

static void count_cell(Arena *arena, LrTable *table, LrPlace place, LrActionList actions) {
    if (actions.count < 2) {
        table->resolved_count++;
        return;
    }
    const size_t shifts = actions.items[0].kind == LR_REDUCE ? 0 : 1;
    table->shift_reduce += shifts;
    table->reduce_reduce += actions.count - shifts - 1;
    ARRAY_PUSH(arena, &table->conflicts, place);
}

const LrTable *build_lr_table(Arena *arena, const LrAutomaton *automaton, bool uses_precedence) {
    const Grammar *grammar = automaton->items.analysis->grammar;
    LrTable *table = NEW(arena, LrTable);
    table->automaton = automaton;
    find_levels(arena, table, uses_precedence);
    Arena *scratch = arena_create();
    const Bitset taken = terminal_set(scratch, grammar);
    const Bitset contested = terminal_set(scratch, grammar);
    LrCell cell = {0};
    for (size_t state = 0; automaton->is_complete && state < automaton->states.count; state++) {
        find_contested(automaton, state, taken, contested);
        for (size_t i = bitset_next(contested, 0); i != NONE; i = bitset_next(contested, i + 1)) {
            const LrPlace place = {state, grammar->terminals.items[i]};
            find_lr_cell(scratch, table, place, &cell);
            count_cell(arena, table, place, cell.actions);
        }
    }
    arena_destroy(scratch);
    return table;
}

size_t lr_conflicts_before(const LrTable *table, LrPlace place) {
    size_t low = 0;
    size_t high = table->conflicts.count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        const LrPlace other = table->conflicts.items[middle];
        if (other.state < place.state ||
            (other.state == place.state && other.terminal->index < place.terminal->index)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

bool is_lr_conflict(const LrTable *table, LrPlace place) {
    const size_t index = lr_conflicts_before(table, place);
    return index < table->conflicts.count && table->conflicts.items[index].state == place.state &&
           table->conflicts.items[index].terminal == place.terminal;
}
