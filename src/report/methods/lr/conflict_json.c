/* An LR table's conflicts in JSON, an entry for each cell. */
#include "engine/methods/ll1/conflicts/findings.h"
#include "engine/methods/lr/conflicts/findings.h"
#include "engine/methods/lr/shift_reduce.h"
#include "report/methods/lr/conflict_report.h"
#include "report/methods/lr/notation.h"

static const char *const CAUSES[] = {
    [LR_CAUSE_NO_LOOKAHEAD] = "no-lookahead",   [LR_CAUSE_COARSE_FOLLOW] = "coarse-follow",
    [LR_CAUSE_MERGING] = "merged-states",       [LR_CAUSE_OPERATORS] = "operator-precedence",
    [LR_CAUSE_DANGLING_ELSE] = "dangling-else", [LR_CAUSE_MID_RULE_ACTION] = "mid-rule-action",
    [LR_CAUSE_USELESS_RULE] = "useless-rule",   [LR_CAUSE_MORE_LOOKAHEAD] = "more-lookahead",
    [LR_CAUSE_AMBIGUITY] = "ambiguity",
};

static void stream_witness(JsonStream *stream, const LrWitness *witness) {
    if (!witness->shares_stack || !witness->examples[0]->reaches_cell) {
        stream_value(stream, "witness", json_null());
        return;
    }
    stream_object(stream, "witness");
    stream_symbols(stream, "prefix", witness->examples[0]->prefix);
    stream_array(stream, "sentences");
    stream_symbols(stream, NULL, witness->examples[0]->sentence);
    stream_symbols(stream, NULL, witness->examples[1]->sentence);
    stream_close(stream);
    stream_close(stream);
}

/* They are given also where no one prefix serves both. */
static void stream_examples(JsonStream *stream, Arena *arena, const LrFindings *findings) {
    stream_array(stream, "examples");
    for (size_t side = 0; side < 2; side++) {
        const LrExample *example = findings->witness.examples[side];
        stream_object(stream, NULL);
        stream_value(stream, "action",
                     json_string(lr_action_code(arena, findings->conflict.choice.actions[side])));
        stream_value(stream, "never_right", json_boolean(findings->witness.is_never_right[side]));
        if (example == NULL) {
            stream_fields(stream, json_pack("{sn sn}", "prefix", "sentence"));
        } else {
            stream_symbols(stream, "prefix", example->prefix);
            stream_symbols(stream, "sentence", example->sentence);
        }
        stream_close(stream);
    }
    stream_close(stream);
}

static void stream_conflict(JsonStream *stream, Arena *arena, const LrTable *table,
                            const LrFindings *findings) {
    const LrPlace place = findings->conflict.choice.place;
    const LrActionList actions = lr_cell(arena, table, place).actions;
    const LrKind stronger = lr_method_removing(findings->conflict.cause);
    const size_t *merged = findings->merged_states;
    stream_object(stream, NULL);
    stream_number(stream, "state", place.state);
    stream_symbol(stream, "terminal", place.terminal);
    stream_value(stream, "kind", json_string(lr_conflict_kind(actions)));
    stream_value(stream, "actions", lr_actions_json(arena, actions));
    stream_value(stream, "cause", json_string(CAUSES[findings->conflict.cause]));
    stream_value(stream, "removed_by",
                 stronger == LR_KIND_COUNT ? json_null() : json_string(LR_METHODS[stronger].name));
    stream_value(stream, "merged_states",
                 merged[0] == NONE || merged[1] == NONE
                     ? json_null()
                     : json_pack("[oo]", number_json(merged[0]), number_json(merged[1])));
    stream_witness(stream, &findings->witness);
    stream_examples(stream, arena, findings);
    if (findings->witness.is_ambiguous) {
        stream_symbols(stream, "ambiguous_sentence", findings->witness.examples[0]->sentence);
    } else {
        stream_value(stream, "ambiguous_sentence", json_null());
    }
    stream_close(stream);
}

void stream_lr_conflicts(JsonStream *stream, const Parser *parser, Budget *budget) {
    const LrTable *table = parser->table;
    stream_array(stream, "conflicts");
    if (table->conflicts.count > 0) {
        Arena *shared = arena_create();
        const LrDiagnosis *diagnosis = diagnose_lr_table(shared, table);
        LrExaminer examiner = start_lr_examiner(shared, table);
        const uint64_t search_work = search_work_for(budget, table->conflicts.count);
        for (size_t i = 0; i < table->conflicts.count; i++) {
            Arena *scratch = arena_create();
            const LrFindings findings = examine_lr_conflict(
                scratch, &examiner, diagnosis->conflicts[i], search_work, budget);
            stream_conflict(stream, scratch, table, &findings);
            arena_destroy(scratch);
        }
        arena_destroy(shared);
    }
    stream_close(stream);
}
