/* Two sentences that need the two rules of a conflict in M[A, a].
 *
 *     find a shortest context of A, one in which a follows A if a rule needs that
 *     for each rule: derive down to A, take the rule, make a come next, and finish the sentence
 *
 * A rule that begins with a can take it in any context. One that only vanishes needs a context in
 * which a follows, and there the other rule can be taken as well. So no search can fail. */
#include "engine/methods/ll1/conflicts/witness.h"

#include "engine/parse/tree.h"

bool proves_ambiguity(const Ll1Witness *witness) {
    return witness != NULL && symbols_equal(witness->sentences[0], witness->sentences[1]);
}

const Ll1Witness *witness_of_two_trees(Arena *arena, SymbolList sentence, ProductionList first,
                                       ProductionList second) {
    Ll1Witness *witness = NEW(arena, Ll1Witness);
    *witness = (Ll1Witness){.sentences = {sentence, sentence}, .derivations = {first, second}};
    const ParseTree tree = tree_of_derivation(arena, first);
    const size_t parting = trees_part_at(tree, tree_of_derivation(arena, second));
    size_t matched = 0;
    for (size_t i = 0; i < parting; i++) {
        const TreeNode node = tree.items[i];
        witness->choice += node.rule == NULL ? 0 : 1;
        matched += node.symbol != NULL && node.symbol->is_terminal ? 1 : 0;
    }
    witness->prefix = symbols_between(sentence, 0, matched);
    witness->rules[0] = first.items[witness->choice];
    witness->rules[1] = second.items[witness->choice];
    return witness;
}

void witness_choose(Ll1Witness *witness, SentenceBuilder *builder, const Production *rule,
                    const Symbol *terminal) {
    witness->prefix = (SymbolList){0};
    symbols_append(builder->arena, &witness->prefix, builder->sentence);
    witness->choice = builder->derivation.count;
    build_with_rule(builder, rule);
    builder->awaited = terminal;
}

bool witness_keep(Ll1Witness *witness, size_t side, const SentenceBuilder *builder) {
    witness->rules[side] = builder->derivation.items[witness->choice];
    witness->sentences[side] = builder->sentence;
    witness->derivations[side] = builder->derivation;
    return !building_failed(builder);
}

const Ll1Witness *find_ll1_witness(Arena *arena, const ShortestContexts *contexts, Cell cell,
                                   Budget *budget) {
    if (!is_conflict(contexts->useful, cell) || budget_is_over(budget)) {
        return NULL;
    }
    const Ll1Conflict conflict =
        diagnose_ll1_conflict(arena, contexts->useful, contexts->useful, cell);
    const bool must_follow =
        entry_origin(contexts->useful, conflict.pair[1], cell.terminal) == ENTRY_FROM_FOLLOW;
    const OccurrenceList context =
        find_context(arena, contexts, cell.nonterminal, must_follow ? cell.terminal : NULL, budget);
    Ll1Witness *witness = NEW(arena, Ll1Witness);
    for (size_t side = 0; side < 2; side++) {
        SentenceBuilder builder = {.arena = arena, .contexts = contexts, .budget = budget};
        build_down_to(&builder, context);
        witness_choose(witness, &builder, conflict.pair[side], cell.terminal);
        build_symbols(&builder, conflict.pair[side]->rhs);
        build_up_from(&builder, context);
        if (!witness_keep(witness, side, &builder)) {
            return NULL;
        }
    }
    return witness;
}
