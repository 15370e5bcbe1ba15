#include "engine/methods/operator/remedy.h"

static bool leaves_fewer_conflicts(const Parser *parser, const Grammar *rewritten, Budget *budget) {
    Arena *scratch = arena_create();
    const RelationTable *table = build_relation_table(scratch, rewritten, budget);
    const bool helps = table->is_complete && table->conflicts.count < parser->conflict_count;
    arena_destroy(scratch);
    return helps;
}

/* The least change comes first. Both work on the operand that the two terminals compete for. */
const Rewriting *find_relation_remedy(Arena *arena, const Parser *parser, TerminalPair conflict,
                                      Budget *budget) {
    static const RewriteKind KINDS[] = {REWRITE_DECLARE_PRECEDENCE, REWRITE_USUAL_PRECEDENCE};
    const RelationSourceList sources =
        relation_sources(arena, parser->table, conflict, RELATION_TAKES);
    if (sources.count == 0) {
        return NULL;
    }
    const Ll1Table *original = build_ll1_table(arena, parser->analysis);
    for (size_t i = 0; i < COUNT_OF(KINDS); i++) {
        const RewriteStep step = {KINDS[i], .nonterminal = sources.items[0].symbols.items[0]};
        const Rewrite *rewrite = apply_rewrite(arena, original, step, budget);
        if (rewrite->after != NULL &&
            leaves_fewer_conflicts(parser, rewrite->after->grammar, budget)) {
            Rewriting *rewriting = NEW(arena, Rewriting);
            *rewriting = rewriting_from(original);
            rewriting_add(arena, rewriting, rewrite);
            return rewriting;
        }
    }
    return NULL;
}
