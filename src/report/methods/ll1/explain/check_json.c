#include "engine/methods/ll1/conflicts/findings.h"
#include "report/analysis/sets_report.h"
#include "report/grammar/diagnostics.h"
#include "report/handout/check_report.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/model/display.h"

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

static void stream_findings(JsonStream *stream, const Ll1Table *table, Budget *budget) {
    const Grammar *grammar = table->grammar;
    stream_value(stream, "ll1", json_boolean(is_ll1(table)));
    stream_flagged(stream, "left_recursive", grammar, table->analysis->left_corners.on_cycle, true);
    stream_flagged(stream, "cyclic", grammar, table->analysis->cyclic, true);
    stream_flagged(stream, "unreachable", grammar, table->analysis->reachable, false);
    stream_flagged(stream, "unproductive", grammar, table->analysis->productive, false);
    stream_number(stream, "conflict_count", table->conflict_count);
    stream_array(stream, "conflicts");
    if (table->conflict_count > 0) {
        stream_conflicts(stream, table, budget);
    }
    stream_close(stream);
}

/* A file's name need not be UTF-8, as a JSON string must. */
static json_t *name_json(const char *name) {
    json_t *string = json_string(name);
    if (string == NULL) {
        Arena *scratch = arena_create();
        string = json_string(displayable(scratch, name, (Spelling){0}));
        arena_destroy(scratch);
    }
    return string;
}

void stream_check(JsonStream *stream, const CheckedFile *file, Budget *budget) {
    stream_value(stream, "file", name_json(file->file_name));
    if (file->table == NULL) {
        stream_fields(stream,
                      json_pack("{sn s[] s[] s[] s[] si s[]}", "ll1", "left_recursive", "cyclic",
                                "unreachable", "unproductive", "conflict_count", 0, "conflicts"));
    } else {
        stream_findings(stream, file->table, budget);
    }
    stream_value(stream, "diagnostics",
                 diagnostics_json(file->reading->source, file->reading->diagnostics));
}
