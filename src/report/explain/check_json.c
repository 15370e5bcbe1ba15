#include "engine/explain/study.h"
#include "report/analysis/json.h"
#include "report/explain/check_report.h"
#include "report/explain/entry.h"
#include "report/grammar/diagnostics.h"
#include "report/grammar/listing.h"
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

static json_t *numbers_json(const Production *const *rules, size_t count) {
    json_t *array = json_array();
    for (size_t i = 0; i < count; i++) {
        json_array_append_new(array, count_json(production_number(rules[i])));
    }
    return array;
}

/* Witnesses can hold millions of tokens between them, so they share the terminals' names. */
static json_t *tokens_json(json_t *names, SymbolList tokens) {
    json_t *array = json_array();
    for (size_t i = 0; i < tokens.count; i++) {
        json_array_append(array, json_array_get(names, tokens.items[i]->index));
    }
    return array;
}

static json_t *witness_json(json_t *names, const Witness *witness) {
    if (witness == NULL) {
        return json_null();
    }
    return json_pack("{so s[oo] so}", "prefix", tokens_json(names, witness->prefix), "sentences",
                     tokens_json(names, witness->sentences[0]),
                     tokens_json(names, witness->sentences[1]), "productions",
                     numbers_json(witness->rules, 2));
}

static json_t *study_json(json_t *names, const Study *study) {
    const Conflict *conflict = &study->conflict;
    const Separation *separation = &study->separation;
    json_t *object =
        json_pack("{ss ss ss ss}", "nonterminal", conflict->cell.nonterminal->name, "terminal",
                  conflict->cell.terminal->name, "kind", conflict_kind_name(conflict->kind),
                  "cause", CAUSES[conflict->cause]);
    json_object_set_new(object, "productions",
                        numbers_json(conflict->rules.items, conflict->rules.count));
    json_object_set_new(object, "witness", witness_json(names, study->witness));
    json_object_set_new(object, "ambiguous_sentence",
                        study->ambiguity == NULL
                            ? json_null()
                            : tokens_json(names, study->ambiguity->sentences[0]));
    json_object_set_new(object, "lookahead",
                        separation->kind == SEPARATION_FOUND
                            ? count_json(separation->shared.count + 1)
                            : json_null());
    return object;
}

static json_t *conflicts_json(const Analysis *analysis, Budget *budget) {
    json_t *array = json_array();
    if (analysis->conflict_count == 0) {
        return array;
    }
    json_t *names = terminal_names_json(analysis->grammar);
    Arena *shared = arena_create();
    const Inquiry *inquiry = inquiry_create(shared, analysis);
    const uint64_t search_work = search_work_for(budget, analysis->conflict_count);
    Budget listing = budget_of(larger(budget->limit, DEFAULT_WORK));
    for (Cell cell = {0}; !budget_is_over(&listing) && next_conflict(analysis, &cell);) {
        Arena *scratch = arena_create();
        const Study study =
            study_conflicts(scratch, inquiry, (CellList){&cell, 1, 0}, search_work, budget);
        json_array_append_new(array, study_json(names, &study));
        budget_spend(&listing, WORK_PER_ENTRY + (cell.nonterminal->rules.count / RULES_PER_WORK) +
                                   (WORK_PER_NUMBER * study.conflict.rules.count));
        arena_destroy(scratch);
    }
    arena_destroy(shared);
    json_decref(names);
    return array;
}

static void add_findings(json_t *object, const Analysis *analysis, Budget *budget) {
    const Grammar *grammar = analysis->grammar;
    json_object_set_new(object, "left_recursive",
                        flagged_json(grammar, analysis->left_corners.on_cycle, true));
    json_object_set_new(object, "cyclic", flagged_json(grammar, analysis->cyclic, true));
    json_object_set_new(object, "unreachable", flagged_json(grammar, analysis->reachable, false));
    json_object_set_new(object, "unproductive", flagged_json(grammar, analysis->productive, false));
    json_object_set_new(object, "conflict_count", count_json(analysis->conflict_count));
    json_object_set_new(object, "conflicts", conflicts_json(analysis, budget));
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

json_t *check_json(const CheckedFile *file, Budget *budget) {
    const Analysis *analysis = file->analysis;
    json_t *object = json_pack(
        "{so so s[] s[] s[] s[] si s[] so}", "file", name_json(file->file_name), "ll1",
        analysis == NULL ? json_null() : json_boolean(is_ll1(analysis)), "left_recursive", "cyclic",
        "unreachable", "unproductive", "conflict_count", 0, "conflicts", "diagnostics",
        diagnostics_json(file->reading->source, file->reading->diagnostics));
    if (analysis != NULL) {
        add_findings(object, analysis, budget);
    }
    return object;
}
