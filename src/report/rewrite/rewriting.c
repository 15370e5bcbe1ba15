#include "report/rewrite/rewriting.h"

#include "engine/rewrite/difference.h"
#include "report/grammar/doubts.h"
#include "report/grammar/listing.h"
#include "report/model/say.h"
#include "report/rewrite/changes.h"
#include "report/rewrite/steps.h"

enum { MOST_ROWS = 8, MOST_NAMES = 6, MOST_RULES = 3 };

static Text success_text(Arena *arena, size_t steps) {
    const Text verdict = text_of(arena, ROLE_GOOD, "✓ LL(1)");
    if (steps == 0) {
        return SAY(arena, _("{0} already, so nothing was changed."), verdict);
    }
    return SAY(arena, PLURAL("{0} after {1} step.", "{0} after {1} steps.", steps), verdict, steps);
}

static Text outcome_text(Arena *arena, const Rewriting *rewriting) {
    const size_t steps = rewriting->steps.count;
    const size_t conflicts = rewriting->result->conflict_count;
    if (is_ll1(rewriting->result)) {
        return success_text(arena, steps);
    }
    const Text verdict = text_of(arena, ROLE_ERROR, _("✗ Not LL(1)"));
    if (steps == 0) {
        return SAY(arena, _("{0}: no steps were found that help, so nothing was changed."),
                   verdict);
    }
    const Text remainder = conflicts == 0
                               ? plain_text(arena, _("Left recursion remains."))
                               : SAY(arena,
                                     PLURAL("{0} conflict remains; there were {1}.",
                                            "{0} conflicts remain; there were {1}.", conflicts),
                                     conflicts, rewriting->original->conflict_count);
    return SAY(arena, PLURAL("{0} after {1} step. {2}", "{0} after {1} steps. {2}", steps), verdict,
               steps, remainder);
}

Text rewriting_verdict_text(Arena *arena, const Rewriting *rewriting) {
    return qualified_verdict(arena, rewriting->original->grammar->is_doubtful,
                             outcome_text(arena, rewriting));
}

static Text rival_rules(Arena *arena, ProductionList rules) {
    TextList texts = {0};
    for (size_t i = 0; i < smaller(rules.count, MOST_RULES); i++) {
        ARRAY_PUSH(arena, &texts, rule_text(arena, rules.items[i]));
    }
    if (rules.count > MOST_RULES) {
        ARRAY_PUSH(arena, &texts, SAY(arena, _("{0} more"), rules.count - MOST_RULES));
    }
    return say_one_of(arena, texts);
}

static Text row_text(Arena *arena, const Ll1Table *table, const Symbol *row) {
    const SymbolList columns =
        grammar_terminals_in(arena, table->grammar, table->conflicts[row->index]);
    const Cell cell = {row, columns.items[0]};
    const Text rules = rival_rules(arena, cell_rules(arena, table->analysis, cell));
    if (columns.count > 1) {
        return SAY(arena, _("{0} has conflicts on {1}. With {2} next, it could take {3}."), row,
                   say_all_of(arena, symbol_texts(arena, columns, MOST_NAMES)), cell.terminal,
                   rules);
    }
    const Production *settled = settled_rule(table->analysis, cell);
    if (settled != NULL) {
        return SAY(arena,
                   _("With {0} next, the parser could take {1}. It prefers {2}, as it does for a "
                     "dangling else."),
                   cell.terminal, rules, settled);
    }
    return SAY(arena, _("With {0} next, the parser could take {1}."), cell.terminal, rules);
}

static void add_remaining_rows(Document *document, const Ll1Table *table) {
    Arena *arena = document->arena;
    size_t count = 0;
    for (size_t i = 0; i < table->grammar->nonterminals.count; i++) {
        const Symbol *row = table->grammar->nonterminals.items[i];
        const bool is_recursive = is_left_recursive(table->analysis, row);
        if ((is_recursive || !bitset_is_empty(table->conflicts[i])) && ++count <= MOST_ROWS) {
            add_item(document, 0,
                     is_recursive ? SAY(arena, _("{0} is still left-recursive."), row)
                                  : row_text(arena, table, row));
        }
    }
    if (count > MOST_ROWS) {
        add_item(document, 0,
                 SAY_COUNT(arena, "{0} more nonterminal has conflicts.",
                           "{0} more nonterminals have conflicts.", count - MOST_ROWS));
    }
}

void add_rewriting_warnings(Document *document, const Rewriting *rewriting) {
    for (size_t i = 0; i < rewriting->steps.count; i++) {
        const Rewrite *rewrite = rewriting->steps.items[i];
        if (rewrite->step.kind == REWRITE_USUAL_PRECEDENCE ||
            rewrite->step.kind == REWRITE_DECLARE_PRECEDENCE) {
            add_paragraph(document, rewrite_idea(document->arena, rewrite->step.kind));
        }
        if (rewrite->step.kind == REWRITE_USELESS && rewriting->is_automatic) {
            add_moves(document, rewrite);
        }
        for (size_t j = 0; j < rewrite->moves.count; j++) {
            const Text warning = move_warning(document->arena, &rewrite->moves.items[j]);
            if (warning.count > 0) {
                add_paragraph(document, warning);
            }
        }
    }
}

static void add_remainder(Document *document, const Rewriting *rewriting) {
    Arena *arena = document->arena;
    add_paragraph(document, rewriting_verdict_text(arena, rewriting));
    add_remaining_rows(document, rewriting->result);
    const Symbol *start = rewriting->result->grammar->start;
    if (!rewriting->result->analysis->productive[start->index] &&
        rewriting->obstacle.kind == REFUSAL_NONE) {
        SAY_PARAGRAPH(document, _("The language is empty: {0} derives no sentence."), start);
    }
    if (rewriting->obstacle.kind != REFUSAL_NONE) {
        const RewriteStep step = {.kind = REWRITE_LEFT_RECURSION};
        add_paragraph(document, rewrite_refusal_text(arena, step, rewriting->obstacle));
    } else if (rewriting->is_automatic && !is_ll1(rewriting->result)) {
        add_plain_paragraph(
            document,
            _("Left factoring and substitution did not remove what remains. Some languages have no "
              "LL(1) grammar; this search cannot tell whether this is one."));
    }
}

void add_rewriting_outcome(Document *document, const Rewriting *rewriting) {
    add_remainder(document, rewriting);
    add_rewriting_warnings(document, rewriting);
}

void add_rewriting(Document *document, const Rewriting *rewriting, size_t level) {
    Arena *arena = document->arena;
    for (size_t i = 0; i < rewriting->steps.count; i++) {
        const Rewrite *rewrite = rewriting->steps.items[i];
        SAY_HEADING(document, level, _("Step {0}: {1}"), i + 1,
                    rewrite_title(arena, rewrite->step));
        add_rewrite_preview(document, rewrite);
    }
    add_plain_heading(document, level, _("Result"));
    add_grouped_rules(document, rewriting->result->grammar);
    if (rewriting->steps.count == 0 || ARRAY_LAST(&rewriting->steps)->step.kind < REWRITE_CHOMSKY) {
        add_remainder(document, rewriting);
    }
}

static json_t *step_json(const Rewrite *rewrite) {
    Arena *arena = arena_create();
    const Symbol *symbol = rewrite->step.nonterminal;
    const Grammar *before = rewrite->before->grammar;
    const Grammar *after = rewrite->after->grammar;
    json_t *object = json_pack("{ss ss? sI sI so so}", "step", rewrite_name(rewrite->step.kind),
                               "symbol", symbol == NULL ? NULL : symbol->name, "conflicts_before",
                               (json_int_t)rewrite->before->conflict_count, "conflicts_after",
                               (json_int_t)rewrite->after->conflict_count, "replaced",
                               symbols_json(changed_nonterminals(arena, before, after)), "written",
                               symbols_json(changed_nonterminals(arena, after, before)));
    if (rewrite->stages.count > 0) {
        json_t *stages = json_array();
        for (size_t i = 0; i < rewrite->stages.count; i++) {
            json_array_append_new(stages,
                                  json_string(rewrite_name(rewrite->stages.items[i]->step.kind)));
        }
        json_object_set_new(object, "stages", stages);
    }
    arena_destroy(arena);
    return object;
}

json_t *rewriting_json(const Rewriting *rewriting) {
    json_t *steps = json_array();
    for (size_t i = 0; i < rewriting->steps.count; i++) {
        json_array_append_new(steps, step_json(rewriting->steps.items[i]));
    }
    return json_pack("{so* sb so so sI}", "doubtful",
                     rewriting->original->grammar->is_doubtful ? json_true() : NULL, "ll1",
                     is_ll1(rewriting->result), "grammar", grammar_json(rewriting->result->grammar),
                     "steps", steps, "conflicts", (json_int_t)rewriting->result->conflict_count);
}
