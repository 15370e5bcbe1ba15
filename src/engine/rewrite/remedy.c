#include "engine/rewrite/remedy.h"

#include <string.h>

#include "engine/analyse/derivable.h"
#include "engine/rewrite/automatic.h"
#include "engine/rewrite/draft.h"

static bool two_begin_alike(const Analysis *analysis, Cell cell) {
    Arena *scratch = arena_create();
    const ProductionList rules = cell_rules(scratch, analysis, cell);
    Map leads = {.arena = scratch};
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i]->rhs;
        intern_symbols(&leads, symbols_between(rhs, 0, smaller(rhs.count, 1)));
    }
    arena_destroy(scratch);
    return leads.count < rules.count;
}

static RewriteKind step_for_recursion(const Ll1Table *table, const Symbol *nonterminal) {
    static const RewriteKind LAYERINGS[] = {REWRITE_PRECEDENCE, REWRITE_USUAL_PRECEDENCE};
    for (size_t i = 0; i < COUNT_OF(LAYERINGS); i++) {
        if (rewrite_applies(table, (RewriteStep){LAYERINGS[i], .nonterminal = nonterminal})) {
            return LAYERINGS[i];
        }
    }
    return REWRITE_LEFT_RECURSION;
}

RewriteStep rewrite_for_conflict(const Ll1Table *table, Cell cell) {
    RewriteStep step = {REWRITE_EXPOSE, .nonterminal = cell.nonterminal};
    if (!table->analysis->reachable[cell.nonterminal->index]) {
        step.kind = REWRITE_USELESS;
    } else if (is_left_recursive(table->analysis, cell.nonterminal)) {
        step.kind = step_for_recursion(table, cell.nonterminal);
    } else if (two_begin_alike(table->analysis, cell)) {
        step.kind = REWRITE_FACTOR;
    } else if (conflict_kind(table->analysis, cell) == CONFLICT_FIRST_FOLLOW) {
        step.kind = REWRITE_ABSORB;
    }
    return step;
}

RewriteStep step_for_conflict(const Ll1Table *table, const Analysis *useful, Cell cell) {
    return is_conflict(useful, cell) ? rewrite_for_conflict(table, cell)
                                     : (RewriteStep){.kind = REWRITE_USELESS};
}

static bool is_better(const Ll1Table *table, const Ll1Table *other) {
    return table->conflict_count < other->conflict_count ||
           table->analysis->left_recursive_count < other->analysis->left_recursive_count;
}

bool rewrite_helps(const Rewrite *rewrite) {
    return rewrite->after != NULL && is_better(rewrite->after, rewrite->before);
}

bool rewriting_helps(const Rewriting *rewriting) {
    return is_better(rewriting->result, rewriting->original);
}

static bool is_among(const Map *texts, const Symbol *symbol) {
    return symbol != NULL && !symbol->is_terminal &&
           map_get(texts, symbol->text, strlen(symbol->text)) != NONE;
}

static void admit(Map *texts, const Symbol *symbol) {
    *map_slot(texts, symbol->text, strlen(symbol->text)) = 0;
}

/* The texts of a nonterminal and of the new ones that were made out of it. */
static Map family_of(Arena *arena, const Rewriting *rewriting, const Symbol *nonterminal) {
    Map family = {.arena = arena};
    admit(&family, nonterminal);
    for (size_t step = 0; step < rewriting->steps.count; step++) {
        const Rewrite *rewrite = rewriting->steps.items[step];
        for (size_t i = 0; i < rewrite->moves.count; i++) {
            const Move *move = &rewrite->moves.items[i];
            if (move->other != NULL && is_among(&family, move->nonterminal) &&
                grammar_nonterminal(rewrite->before->grammar, move->other->text) == NULL) {
                admit(&family, move->other);
            }
        }
    }
    return family;
}

/* Whether the row of `later`, a cell of the result in the conflict's column, holds what may be the
 * conflict. Its terminal is NULL if the rewriting dropped it. */
static bool holds_conflict(const Rewriting *rewriting, Cell cell, const Map *family, Cell later) {
    const Symbol *old_row =
        grammar_nonterminal(rewriting->original->grammar, later.nonterminal->text);
    if (old_row == NULL && is_among(family, later.nonterminal)) {
        return true;
    }
    const bool had_its_own =
        old_row != NULL && old_row != cell.nonterminal &&
        is_conflict(rewriting->original->analysis, (Cell){old_row, cell.terminal});
    return later.terminal != NULL && is_conflict(rewriting->result->analysis, later) &&
           !had_its_own;
}

bool conflict_is_gone(const Rewriting *rewriting, Cell cell) {
    const Grammar *result = rewriting->result->grammar;
    const SymbolList rows = result->nonterminals;
    const Symbol *column =
        cell.terminal->is_end ? result->end : grammar_terminal(result, cell.terminal->text);
    Arena *scratch = arena_create();
    const Map family = family_of(scratch, rewriting, cell.nonterminal);
    bool is_gone = true;
    for (size_t i = 0; i < rows.count && is_gone; i++) {
        is_gone = bitset_is_empty(rewriting->result->conflicts[i]) ||
                  !holds_conflict(rewriting, cell, &family, (Cell){rows.items[i], column});
    }
    arena_destroy(scratch);
    return is_gone;
}

static bool begins_with(const Rewriting *rewriting, RewriteStep step) {
    if (rewriting->steps.count == 0) {
        return false;
    }
    const RewriteStep first = rewriting->steps.items[0]->step;
    return first.kind == step.kind &&
           (first.nonterminal == NULL || first.nonterminal == step.nonterminal);
}

/* A step that was made, and then the automatic rewrite of what it gave. */
static const Rewriting *route_from(Arena *arena, const Rewrite *first, Budget *budget) {
    const Rewriting *rest = make_ll1(arena, first->after, budget);
    Rewriting *route = NEW(arena, Rewriting);
    *route = rewriting_from(first->before);
    route->is_automatic = true;
    route->obstacle = rest->obstacle;
    rewriting_add(arena, route, first);
    for (size_t i = 0; i < rest->steps.count; i++) {
        rewriting_add(arena, route, rest->steps.items[i]);
    }
    return route;
}

const Rewriting *recommended_route(Arena *arena, const Ll1Table *table, const Cell *conflict,
                                   Budget *budget) {
    Budget share = budget_share(budget, budget->limit / 2);
    const Rewriting *automatic = make_ll1(arena, table, &share);
    if (conflict == NULL) {
        return automatic;
    }
    const RewriteStep step =
        step_for_conflict(table, useful_part(arena, table->analysis), *conflict);
    if (begins_with(automatic, step)) {
        return automatic;
    }
    const Rewrite *first = apply_rewrite(arena, table, step, budget);
    if (first->after == NULL) {
        return automatic;
    }
    const Rewriting *route = route_from(arena, first, budget);
    const bool addresses_it = rewrite_helps(first) || conflict_is_gone(route, *conflict);
    return addresses_it && !is_better(automatic->result, route->result) ? route : automatic;
}
