#include "report/methods/ll1/explain/problem_writer.h"

#include "report/analysis/set_text.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/model/say.h"
#include "report/parse/problems.h"

enum { MOST_RULES_LISTED = 8, MOST_CELLS_NAMED = 4 };

enum { AMBIGUITY_SPLIT = 8 };

AmbiguityVerdict glance_at_ambiguity(Arena *arena, const Analysis *analysis, Budget *budget) {
    Budget share = budget_share(budget, budget->limit / AMBIGUITY_SPLIT);
    return decide_ambiguity(arena, analysis, &share);
}

Text unambiguous_text(Arena *arena, AmbiguityVerdict verdict) {
    const char *pattern = _("The grammar is unambiguous, because it is {0}.");
    switch (verdict.kind) {
    case UNAMBIGUOUS_AS_LR:
        return SAY(arena, pattern, verdict.lr_kind == LR_LALR ? "LALR(1)" : "LR(1)");
    case UNAMBIGUOUS_AS_LL_K:
        return SAY(arena, pattern, SAY(arena, "LL({0})", verdict.k));
    case UNAMBIGUOUS_AS_FINITE:
        return plain_text(arena, _("The grammar is unambiguous: its language is finite, and each "
                                   "sentence has one tree."));
    default:
        return (Text){0};
    }
}

static AmbiguityVerdict grammar_ambiguity(ProblemWriter *writer) {
    if (writer->ambiguity == NULL) {
        AmbiguityVerdict *verdict = NEW(writer->scratch, AmbiguityVerdict);
        *verdict = glance_at_ambiguity(writer->scratch, writer->table->analysis, writer->budget);
        writer->ambiguity = verdict;
    }
    return *writer->ambiguity;
}

/* A reason that holds for real sentences is better than a shorter one that does not. */
static const Analysis *analysis_for(const ProblemWriter *writer, const Production *rule,
                                    const Symbol *terminal) {
    const Analysis *useful = writer->contexts->useful;
    const Analysis *whole = writer->table->analysis;
    return entry_origin(useful, rule, terminal) == entry_origin(whole, rule, terminal) ? useful
                                                                                       : whole;
}

static void add_entry(const ProblemWriter *writer, const Ll1Conflict *conflict,
                      const Production *rule) {
    Document *document = writer->document;
    const Symbol *terminal = conflict->cell.terminal;
    const Analysis *analysis = analysis_for(writer, rule, terminal);
    SAY_ITEM(
        document, 0, is_long_rule(rule) ? _("{0} ({2}), because {1}.") : _("{0}, because {1}."),
        short_rule(document->arena, rule), entry_reason(document->arena, analysis, rule, terminal),
        rule_by_number(document->arena, rule));
    link_last_block(document, (Subject){.kind = SUBJECT_LOOKAHEAD,
                                        .nonterminal = rule->lhs,
                                        .terminal = terminal,
                                        .rule = rule});
}

/* Under left recursion, or a prefix written out in both rules, the chains would say nothing new. */
static void add_chains(const ProblemWriter *writer, const Ll1Conflict *conflict) {
    if (conflict->cause == PROBLEM_LEFT_RECURSION ||
        (conflict->cause == PROBLEM_COMMON_PREFIX && conflict->shared_length > 0)) {
        return;
    }
    Document *document = writer->document;
    Arena *arena = document->arena;
    const Symbol *terminal = conflict->cell.terminal;
    for (size_t side = 0; side < 2; side++) {
        const Production *rule = conflict->pair[side];
        if (rule->rhs.count == 0 || rule->rhs.items[0] != terminal) {
            SAY_PARAGRAPH(document, _("Why is {0} in {1}?"), rule_reference(arena, rule),
                          cell_name(arena, conflict->cell));
            add_entry_chain(document, analysis_for(writer, rule, terminal), rule, terminal,
                            (ChainStyle){0});
        }
    }
}

static void add_entries(const ProblemWriter *writer, const Ll1Conflict *conflict) {
    Document *document = writer->document;
    Arena *arena = document->arena;
    const ProductionList rules = conflict->rules;
    SAY_LABELLED(document, _("The sets."),
                 PLURAL("{0} holds {1} rule, a {2} conflict:",
                        "{0} holds {1} rules, a {2} conflict:", rules.count),
                 cell_name(arena, conflict->cell), rules.count,
                 text_of(arena, ROLE_CONFLICT, conflict_kind_name(conflict->kind)));
    size_t unlisted = 0;
    for (size_t i = 0; i < rules.count; i++) {
        const Production *rule = rules.items[i];
        if (i < MOST_RULES_LISTED || rule == conflict->pair[0] || rule == conflict->pair[1]) {
            add_entry(writer, conflict, rule);
        } else {
            unlisted++;
        }
    }
    if (unlisted > 0) {
        add_item(document, 0, SAY_COUNT(arena, "{0} other rule", "{0} other rules", unlisted));
    }
}

static void add_other_cells(Document *document, CellList cells, size_t total) {
    Arena *arena = document->arena;
    TextList names = {0};
    for (size_t i = 1; i < smaller(cells.count, MOST_CELLS_NAMED); i++) {
        ARRAY_PUSH(arena, &names, cell_name(arena, cells.items[i]));
    }
    add_same_cause(document, names, total - 1);
}

/* Where the parser stands, and what it sees. A colon ends it, for the two rules to follow. */
static Text situation_text(Arena *arena, const Ll1Witness *witness) {
    const SymbolList prefix = witness->prefix;
    const SymbolList rest = symbols_from(witness->sentences[0], prefix.count);
    const char *pattern =
        prefix.count == 0 ? _("At the start of the input, the parser must choose a rule for {1}.")
                          : _("After reading “{0}”, the parser must choose a rule for {1}.");
    const Text place = SAY(arena, pattern, short_tokens(arena, prefix), witness->rules[0]->lhs);
    return sentences_joined(
        arena, place,
        rest.count == 0
            ? plain_text(arena, _("No input is left, and both of these fit:"))
            : SAY(arena, _("The lookahead (the next token) is {0}, and both of these fit:"),
                  prose_symbol(arena, rest.items[0])));
}

static void add_witness(Document *document, const Ll1Witness *witness) {
    Arena *arena = document->arena;
    if (witness == NULL) {
        add_labelled(document, _("Example."),
                     plain_text(arena, _("Some input meets this conflict, but none was built: it "
                                         "is too long, or the work limit was reached.")));
        return;
    }
    const size_t read = witness->prefix.count;
    add_labelled(document, _("Example."), situation_text(arena, witness));
    for (size_t side = 0; side < 2; side++) {
        SAY_ITEM(document, 0,
                 read == 0 ? _("{0} is right if the input is “{1}”.")
                           : _("{0} is right if the rest is “{1}”."),
                 short_rule(arena, witness->rules[side]),
                 short_tokens(arena, symbols_from(witness->sentences[side], read)));
    }
}

static void add_ambiguous_witness(Document *document, const Ll1Witness *proof) {
    Arena *arena = document->arena;
    add_labelled(document, _("Example."),
                 sentences_joined(arena, ambiguity_text(arena, proof->sentences[0]),
                                  situation_text(arena, proof)));
    SAY_ITEM(document, 0, _("{0} gives the first tree."), short_rule(arena, proof->rules[0]));
    SAY_ITEM(document, 0, _("{0} gives the second."), short_rule(arena, proof->rules[1]));
}

static Text need_text(Arena *arena, const Grammar *grammar, const LookaheadNeed *need) {
    if (need->kind == NEED_OUT_OF_WORK) {
        return plain_text(
            arena, _("No number of tokens that settles it was found within the work limit."));
    }
    if (need->shared.count == 0) {
        return plain_text(
            arena, _("More tokens do not help: a left-recursive grammar is not LL(k) for any k."));
    }
    const Text first = rule_reference(arena, need->rules[0]);
    const Text second = rule_reference(arena, need->rules[1]);
    if (need->kind == NEED_FOUND) {
        return SAY(arena,
                   _("{0} tokens would be enough (strong LL({0})). After “{1}”, the token {2} "
                     "selects {3}, and {4} selects {5}."),
                   need->shared.count + 1, need->shared,
                   terminals_or(arena, grammar, need->next[0], MOST_IN_A_SERIES), first,
                   terminals_or(arena, grammar, need->next[1], MOST_IN_A_SERIES), second);
    }
    const char *pattern = need->kind == NEED_UNBOUNDED
                              ? _("No k makes it strong LL(k): the lookahead “{1}” runs to the end "
                                  "of the input, and still fits both {2} and {3}.")
                              : _("No k up to {0} makes it strong LL(k): the lookahead “{1}” still "
                                  "fits both {2} and {3}.");
    return SAY(arena, pattern, (size_t)MAX_LOOKAHEAD, need->shared, first, second);
}

static void add_lookahead(ProblemWriter *writer, const Ll1Findings *findings) {
    Arena *arena = writer->document->arena;
    Text text = need_text(arena, writer->table->grammar, &findings->need);
    if (findings->need.kind != NEED_FOUND && findings->conflict.cause != PROBLEM_LEFT_RECURSION) {
        const Text proof = unambiguous_text(arena, grammar_ambiguity(writer));
        const char *doubt = _("A conflict does not prove ambiguity, and no sentence with two "
                              "trees was found for this one within the work limit.");
        text = sentences_joined(arena, text, proof.count > 0 ? proof : plain_text(arena, doubt));
    }
    add_labelled(writer->document, _("More lookahead?"), text);
}

void add_ll1_conflicts(ProblemWriter *writer, CellList cells, size_t total) {
    Document *document = writer->document;
    const Analysis *analysis = writer->table->analysis;
    Arena *scratch = arena_create();
    Ll1Findings findings = examine_ll1_conflicts(scratch, analysis, writer->contexts, cells,
                                                 writer->search_work, writer->budget);
    const bool can_happen = findings.conflict.cause != PROBLEM_USELESS_RULE;
    if (can_happen && findings.ambiguity == NULL && findings.need.kind != NEED_FOUND) {
        adopt_ambiguity(&findings, cells, grammar_ambiguity(writer).proofs);
    }
    if (findings.ambiguity != NULL) {
        add_ambiguous_witness(document, findings.ambiguity);
    } else if (can_happen) {
        add_witness(document, findings.witness);
    }
    add_labelled(
        document, _("Cause."),
        cause_text(document->arena, analysis, writer->contexts->useful, &findings.conflict));
    add_conflict_remedy(writer, &findings);
    if (findings.ambiguity != NULL) {
        add_proof_trees(document, findings.ambiguity->sentences[0], findings.ambiguity->derivations,
                        writer->style);
    } else if (can_happen) {
        add_lookahead(writer, &findings);
    }
    add_entries(writer, &findings.conflict);
    add_chains(writer, &findings.conflict);
    add_other_cells(document, cells, total);
    arena_destroy(scratch);
}

ProblemWriter start_problem_writer(Document *document, const Ll1Table *table, size_t count,
                                   Budget *budget) {
    Arena *scratch = arena_create();
    return (ProblemWriter){.document = document,
                           .scratch = scratch,
                           .table = table,
                           .contexts = find_shortest_contexts(scratch, table->analysis),
                           .budget = budget,
                           .search_work = search_work_for(budget, count)};
}

void finish_problem_writer(ProblemWriter *writer) {
    arena_destroy(writer->scratch);
}
