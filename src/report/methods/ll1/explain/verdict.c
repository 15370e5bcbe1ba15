#include "report/methods/ll1/explain/verdict.h"

#include "engine/methods/ll1/conflicts/findings.h"
#include "engine/methods/ll1/conflicts/lookahead.h"
#include "engine/methods/ll1/conflicts/problems.h"
#include "engine/methods/ll1/conflicts/witness.h"
#include "engine/sentences/builder.h"
#include "report/analysis/set_text.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/model/say.h"

/* Listing is paid from a budget of its own, of the same limit, so that searches cannot use it up.
 */
enum { WORK_PER_ENTRY = 200, WORK_PER_NUMBER = 4, RULES_PER_WORK = 2 };

static const char *const CAUSES[] = {
    [PROBLEM_LEFT_RECURSION] = "left-recursion",
    [PROBLEM_COMMON_PREFIX] = "common-prefix",
    [PROBLEM_VANISHING_RULE] = "vanishing-rule",
    [PROBLEM_TWO_WAYS_TO_VANISH] = "two-ways-to-vanish",
    [PROBLEM_USELESS_RULE] = "useless-rule",
};

enum { SEARCH_SPLIT = 16 };

Text ll1_verdict(Arena *arena, const Parser *parser) {
    const size_t count = parser->conflict_count;
    if (parser->fit == FIT_YES) {
        return text_of(arena, ROLE_GOOD, "✓ LL(1)");
    }
    const Text text = count == 0
                          ? plain_text(arena, _("✗ left recursion"))
                          : SAY(arena, PLURAL("✗ {0} conflict", "✗ {0} conflicts", count), count);
    return text_with_role(arena, text, ROLE_CONFLICT);
}

static Text need_text(Arena *arena, const LookaheadNeed *worst) {
    switch (worst->kind) {
    case NEED_FOUND:
        return SAY(arena, _("Not LL(1), but strong LL({0})."), worst->shared.count + 1);
    case NEED_UNBOUNDED:
        return plain_text(arena, _("Not LL(1), nor strong LL(k) for any k."));
    case NEED_PAST_BOUND:
        return SAY(arena, _("Not LL(1), nor strong LL(k) for any k up to {0}."),
                   (size_t)MAX_LOOKAHEAD);
    case NEED_OUT_OF_WORK:
        break;
    }
    return plain_text(arena,
                      _("Not LL(1); no k for strong LL(k) was found within the work limit."));
}

static Text shortfall_text(Arena *arena, Arena *scratch, const Ll1Table *table, Budget *budget) {
    const Analysis *useful = table->analysis;
    if (!useful->productive[useful->grammar->start->index]) {
        return plain_text(arena, _("Not LL(1)."));
    }
    if (is_ll1(table)) {
        return plain_text(arena, _("Not LL(1), but it would be without its useless rules."));
    }
    Budget share = budget_share(budget, budget->limit / SEARCH_SPLIT);
    const Ll1Witness *proof = find_any_ll1_ambiguity(scratch, table, &share);
    if (proof != NULL) {
        return SAY(arena, _("Ambiguous, so not LL(k) for any k: “{0}” has two trees."),
                   short_tokens(arena, proof->sentences[0]));
    }
    if (useful->left_recursive_count > 0) {
        return plain_text(arena, _("Not LL(k) for any k, because of the left recursion."));
    }
    share = budget_share(budget, budget->limit / SEARCH_SPLIT);
    const LookaheadNeed worst = table_lookahead_need(scratch, table, &share);
    return need_text(arena, &worst);
}

Text ll1_verdict_reason(Arena *arena, const Parser *parser, Budget *budget) {
    if (parser->fit == FIT_YES) {
        return plain_text(arena,
                          _("LL(1): no cell holds two rules, and nothing is left-recursive."));
    }
    Arena *scratch = arena_create();
    const Text text = shortfall_text(arena, scratch, useful_table(scratch, parser->table), budget);
    arena_destroy(scratch);
    return text;
}

static void stream_witness(JsonStream *stream, const Ll1Witness *witness) {
    if (witness == NULL) {
        stream_value(stream, "witness", json_null());
        return;
    }
    stream_object(stream, "witness");
    stream_symbols(stream, "prefix", witness->prefix);
    stream_array(stream, "sentences");
    stream_symbols(stream, NULL, witness->sentences[0]);
    stream_symbols(stream, NULL, witness->sentences[1]);
    stream_close(stream);
    stream_rules(stream, "productions", witness->rules, COUNT_OF(witness->rules));
    stream_close(stream);
}

static void stream_conflict(JsonStream *stream, const Ll1Findings *findings) {
    const Ll1Conflict *conflict = &findings->conflict;
    const LookaheadNeed *need = &findings->need;
    stream_object(stream, NULL);
    stream_symbol(stream, "nonterminal", conflict->cell.nonterminal);
    stream_symbol(stream, "terminal", conflict->cell.terminal);
    stream_value(stream, "kind", json_string(conflict_kind_name(conflict->kind)));
    stream_value(stream, "cause", json_string(CAUSES[conflict->cause]));
    stream_rules(stream, "productions", conflict->rules.items, conflict->rules.count);
    stream_witness(stream, findings->witness);
    if (findings->ambiguity == NULL) {
        stream_value(stream, "ambiguous_sentence", json_null());
    } else {
        stream_symbols(stream, "ambiguous_sentence", findings->ambiguity->sentences[0]);
    }
    stream_value(stream, "lookahead",
                 need->kind == NEED_FOUND ? number_json(need->shared.count + 1) : json_null());
    stream_close(stream);
}

static void stream_conflicts(JsonStream *stream, const Ll1Table *table, Budget *budget) {
    Arena *shared = arena_create();
    const ShortestContexts *contexts = find_shortest_contexts(shared, table->analysis);
    const uint64_t search_work = search_work_for(budget, table->conflict_count);
    Budget listing = budget_of(larger(budget->limit, DEFAULT_WORK));
    for (Cell cell = {0}; !budget_is_over(&listing) && next_conflict(table, &cell);) {
        Arena *scratch = arena_create();
        const Ll1Findings findings = examine_ll1_conflicts(
            scratch, table->analysis, contexts, (CellList){&cell, 1, 0}, search_work, budget);
        stream_conflict(stream, &findings);
        budget_spend(&listing, WORK_PER_ENTRY + (cell.nonterminal->rules.count / RULES_PER_WORK) +
                                   (WORK_PER_NUMBER * findings.conflict.rules.count));
        arena_destroy(scratch);
    }
    arena_destroy(shared);
}

void stream_ll1_check(JsonStream *stream, const Parser *parser, Budget *budget) {
    stream_value(stream, "ll1",
                 parser == NULL ? json_null() : json_boolean(parser->fit == FIT_YES));
    stream_number(stream, "conflict_count", parser == NULL ? 0 : parser->conflict_count);
    stream_array(stream, "conflicts");
    if (parser != NULL && parser->conflict_count > 0) {
        stream_conflicts(stream, parser->table, budget);
    }
    stream_close(stream);
}
