#include "engine/base/graph.h"

Graph graph_create(Arena *arena, size_t node_count) {
    return (Graph){arena, node_count, NEW_ARRAY(arena, IndexList, node_count)};
}

void graph_add_edge(Graph *graph, size_t from, size_t to) {
    IndexList *successors = &graph->successors[from];
    if (successors->count == 0 || ARRAY_LAST(successors) != to) {
        ARRAY_PUSH(graph->arena, successors, to);
    }
}

/* Tarjan's algorithm, with its own stack because the depth is the user's to decide. */
typedef struct {
    size_t number; /* in order of discovery, from 1; 0 before that */
    size_t lowest;
    size_t next_edge;
} Visit;

typedef struct {
    const Graph *graph;
    Arena *scratch;
    Components found;
    Visit *visits;
    size_t visit_count;
    size_t placed_count;
    IndexList path;
    IndexList unplaced;
} Search;

static void enter(Search *search, size_t node) {
    search->visit_count++;
    search->visits[node] = (Visit){search->visit_count, search->visit_count, 0};
    search->found.of_node[node] = NONE;
    ARRAY_PUSH(search->scratch, &search->path, node);
    ARRAY_PUSH(search->scratch, &search->unplaced, node);
}

static void place_component(Search *search, size_t root) {
    const bool has_several = ARRAY_LAST(&search->unplaced) != root;
    size_t node = NONE;
    while (node != root) {
        node = ARRAY_POP(&search->unplaced);
        search->found.of_node[node] = search->found.count;
        search->found.on_cycle[node] |= has_several;
        search->found.order[search->placed_count++] = node;
    }
    search->found.count++;
}

static void leave(Search *search) {
    const size_t node = ARRAY_POP(&search->path);
    const Visit *visit = &search->visits[node];
    if (visit->lowest == visit->number) {
        place_component(search, node);
    } else {
        Visit *parent = &search->visits[ARRAY_LAST(&search->path)];
        parent->lowest = smaller(parent->lowest, visit->lowest);
    }
}

static void advance(Search *search) {
    const size_t node = ARRAY_LAST(&search->path);
    Visit *visit = &search->visits[node];
    const IndexList *successors = &search->graph->successors[node];
    if (visit->next_edge == successors->count) {
        leave(search);
        return;
    }
    const size_t successor = successors->items[visit->next_edge++];
    search->found.on_cycle[node] |= successor == node;
    if (search->visits[successor].number == 0) {
        enter(search, successor);
    } else if (search->found.of_node[successor] == NONE) {
        visit->lowest = smaller(visit->lowest, search->visits[successor].number);
    }
}

Components graph_components(Arena *arena, const Graph *graph) {
    const size_t count = graph->node_count;
    Search search = {.graph = graph, .scratch = arena_create()};
    search.visits = NEW_ARRAY(search.scratch, Visit, count);
    search.found = (Components){0, NEW_ARRAY(arena, size_t, count), NEW_ARRAY(arena, size_t, count),
                                NEW_ARRAY(arena, bool, count)};
    for (size_t node = 0; node < count; node++) {
        if (search.visits[node].number == 0) {
            enter(&search, node);
        }
        while (search.path.count > 0) {
            advance(&search);
        }
    }
    arena_destroy(search.scratch);
    return search.found;
}

static void close_component(const Graph *graph, const size_t *members, size_t count,
                            const Bitset *sets) {
    const Bitset united = sets[members[0]];
    for (size_t i = 0; i < count; i++) {
        const IndexList *successors = &graph->successors[members[i]];
        for (size_t edge = 0; edge < successors->count; edge++) {
            bitset_unite(united, sets[successors->items[edge]]);
        }
    }
    for (size_t i = 1; i < count; i++) {
        bitset_assign(sets[members[i]], united);
    }
}

void graph_close_sets(const Graph *graph, const Components *components, const Bitset *sets) {
    const size_t *order = components->order;
    for (size_t begin = 0, end = 0; begin < graph->node_count; begin = end) {
        while (end < graph->node_count &&
               components->of_node[order[end]] == components->of_node[order[begin]]) {
            end++;
        }
        close_component(graph, order + begin, end - begin, sets);
    }
}
