#include "engine/explain/followers.h"

#include "engine/analyse/path_search.h"

FollowersList find_followers(Arena *arena, const Analysis *analysis, const Symbol *nonterminal) {
    FollowersList list = {0};
    size_t last_rule = NONE;
    size_t last_reach = 0;
    for (size_t i = 0; i < nonterminal->uses.count; i++) {
        const Occurrence use = nonterminal->uses.items[i];
        if (is_ignored(analysis, use.production) ||
            (use.production->index == last_rule && use.position <= last_reach)) {
            continue;
        }
        const SymbolList rest = symbols_after(use);
        const size_t vanishing = nullable_prefix(analysis, rest);
        const SymbolList next = symbols_between(rest, 0, smaller(vanishing + 1, rest.count));
        ARRAY_PUSH(arena, &list, (Followers){use, next, vanishing == rest.count});
        last_rule = use.production->index;
        last_reach = use.position + vanishing;
    }
    return list;
}
