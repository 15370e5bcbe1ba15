/* Substituting for left corners, the nonterminals that begin rules.
 *
 *     A → B α,  B → β | γ   becomes   A → β α | γ α
 *
 * `corners` repeats this until terminals come first, and leaves left-recursive corners alone.
 * `mutual` picks one member of each left-recursive cycle, the host, and substitutes the other
 * members into it, so that its recursion becomes direct. */
#include "engine/rewrite/steps/shared.h"

/* The group of the nonterminals whose substitution comes to an end. */
enum { NOT_RECURSIVE = 0 };
enum { WORK_PER_NONTERMINAL = 8 };

static const Symbol *first_recursive_corner(const Draft *draft) {
    for (size_t i = 0; i < draft->targets.count; i++) {
        const ProductionList rules = draft->targets.items[i]->rules;
        for (size_t j = 0; j < rules.count; j++) {
            const SymbolList rhs = rules.items[j]->rhs;
            if (rhs.count > 0 && is_left_recursive(draft->analysis, rhs.items[0])) {
                return rhs.items[0];
            }
        }
    }
    return NULL;
}

/* Corners come before their users, so that each is worked out once. */
void substitute_corners(Draft *draft) {
    const Components *corners = &draft->analysis->left_corners;
    for (size_t i = 0; i < draft->entries.count; i++) {
        draft->entries.items[i].group = corners->on_cycle[i] ? NONE : NOT_RECURSIVE;
    }
    for (size_t i = 0; i < draft->entries.count; i++) {
        const Symbol *nonterminal = draft->entries.items[corners->order[i]].symbol;
        if (draft_is_target(draft, nonterminal)) {
            draft_substitute(draft, nonterminal, NOT_RECURSIVE);
        }
    }
    draft_refuse_if_stuck(draft, first_recursive_corner(draft));
}

/* For each component of several members, its last target not yet tried, or NULL. The last, because
 * the textbooks substitute earlier nonterminals into later ones. */
static const Symbol **choose_hosts(const Draft *draft, const Components *components, bool *tried) {
    size_t *sizes = NEW_ARRAY(draft->scratch, size_t, components->count);
    for (size_t i = 0; i < draft->entries.count; i++) {
        sizes[components->of_node[i]]++;
    }
    const Symbol **hosts = NEW_ARRAY(draft->scratch, const Symbol *, components->count);
    for (size_t i = draft->targets.count; i-- > 0;) {
        const Symbol *target = draft->targets.items[i];
        const size_t component = components->of_node[target->index];
        if (sizes[component] > 1 && hosts[component] == NULL && !tried[target->index]) {
            hosts[component] = target;
            tried[target->index] = true;
        }
    }
    return hosts;
}

/* Puts in each host's group the members whose cycles all pass through the host. Returns a member
 * of which that is not true, or NULL. */
static const Symbol *group_other_members(Draft *draft, Graph *graph, const Components *components,
                                         const Symbol *const *hosts) {
    for (size_t i = 0; i < components->count; i++) {
        if (hosts[i] != NULL) {
            graph->successors[hosts[i]->index].count = 0;
        }
    }
    const bool *loops_without_host = graph_components(draft->scratch, graph).on_cycle;
    const Symbol *recursive = NULL;
    for (size_t i = 0; i < draft->entries.count; i++) {
        DraftEntry *entry = &draft->entries.items[i];
        const Symbol *host = hosts[components->of_node[i]];
        const bool is_other = host != NULL && host != entry->symbol;
        entry->group = is_other && !loops_without_host[i] ? host->index : NONE;
        recursive = is_other && loops_without_host[i] ? entry->symbol : recursive;
    }
    return recursive;
}

void make_recursion_direct(Draft *draft) {
    bool *tried = NEW_ARRAY(draft->scratch, bool, draft->entries.count);
    const Symbol *recursive = NULL;
    for (bool has_host = true;
         has_host && draft_spend(draft, WORK_PER_NONTERMINAL * draft->entries.count);) {
        Graph graph = draft_graph(draft, POSITION_FIRST);
        const Components components = graph_components(draft->scratch, &graph);
        const Symbol **hosts = choose_hosts(draft, &components, tried);
        const Symbol *obstacle = group_other_members(draft, &graph, &components, hosts);
        recursive = recursive != NULL ? recursive : obstacle;
        has_host = false;
        for (size_t i = 0; i < components.count; i++) {
            if (hosts[i] != NULL) {
                draft_substitute(draft, hosts[i], hosts[i]->index);
                has_host = true;
            }
        }
    }
    draft_refuse_if_stuck(draft, recursive);
}
