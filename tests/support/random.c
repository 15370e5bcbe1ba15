#include "support/random.h"

#include "engine/grammar/builder.h"

static const char *const NONTERMINALS[] = {"S", "A", "B", "C", "D"};
static const char *const TERMINALS[] = {"a", "b", "c"};

static SymbolList random_right_side(Arena *arena, Random *random, GrammarBuilder *builder,
                                    size_t nonterminal_count) {
    SymbolList rhs = {0};
    for (size_t length = random_below(random, 4); length > 0; length--) {
        const Symbol *symbol =
            random_below(random, 2) == 0
                ? builder_terminal(builder, TERMINALS[random_below(random, COUNT_OF(TERMINALS))])
                : builder_nonterminal(builder,
                                      NONTERMINALS[random_below(random, nonterminal_count)]);
        ARRAY_PUSH(arena, &rhs, symbol);
    }
    return rhs;
}

const Grammar *random_grammar(Arena *arena, Random *random) {
    GrammarBuilder *builder = builder_create(arena);
    const size_t nonterminal_count = 1 + random_below(random, COUNT_OF(NONTERMINALS));
    for (size_t i = 0; i < nonterminal_count; i++) {
        const Symbol *lhs = builder_nonterminal(builder, NONTERMINALS[i]);
        for (size_t rules = 1 + random_below(random, 3); rules > 0; rules--) {
            builder_add_rule(builder, lhs,
                             random_right_side(arena, random, builder, nonterminal_count));
        }
    }
    return builder_finish(builder, builder_nonterminal(builder, NONTERMINALS[0]));
}
