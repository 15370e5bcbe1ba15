#include "tui/state/route.h"

#include "engine/base/string_builder.h"
#include "engine/rewrite/remedy.h"

Route *route_create(const char *text, ReadOptions options, const Cell *conflict, Budget *budget) {
    Arena *arena = arena_create();
    const Grammar *grammar =
        read_grammar(arena, bytes_of(string_copy(arena, text)), options)->grammar;
    const Ll1Table *table = build_ll1_table(arena, analyse(arena, grammar));
    Cell own = {0};
    if (conflict != NULL) {
        own = (Cell){grammar->nonterminals.items[conflict->nonterminal->index],
                     grammar->terminals.items[conflict->terminal->index]};
    }
    Route *route = NEW(arena, Route);
    route->arena = arena;
    route->rewriting = recommended_route(arena, table, conflict == NULL ? NULL : &own, budget);
    route->texts = NEW_ARRAY(arena, const char *, route->rewriting->steps.count);
    return route;
}

void route_destroy(Route *route) {
    if (route != NULL) {
        arena_destroy(route->arena);
    }
}

void route_note_step(Route *route, size_t step, const char *text) {
    route->texts[step] = string_copy(route->arena, text);
}

size_t route_next_step(const Route *route, const char *text) {
    for (size_t next = 1; route != NULL && next < route->rewriting->steps.count; next++) {
        if (route->texts[next - 1] != NULL && string_equals(route->texts[next - 1], text)) {
            return next;
        }
    }
    return NONE;
}
