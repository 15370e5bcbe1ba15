#include "cli/load.h"
#include "report/rewrite/comparison.h"

Status run_compare(const Invocation *invocation) {
    static const Status STATUSES[] = {[COMPARISON_AGREE] = STATUS_OK,
                                      [COMPARISON_DIFFER] = STATUS_NO,
                                      [COMPARISON_UNDECIDED] = STATUS_UNDECIDED};
    Arena *arena = invocation->arena;
    const Grammar *first = load_grammar(invocation, 0);
    const Grammar *second = load_grammar(invocation, 1);
    if (first == NULL || second == NULL) {
        return STATUS_FAILED;
    }
    Budget budget = work_budget(invocation);
    const size_t length = option_number(invocation, OPTION_LENGTH, NONE);
    const Comparison comparison = compare_grammars(arena, first, second, length, &budget);
    if (invocation->format == FORMAT_JSON) {
        emit_json(invocation, comparison_json(&comparison));
    } else {
        const Text names[] = {text_of(arena, ROLE_CODE, grammar_name(invocation, 0)),
                              text_of(arena, ROLE_CODE, grammar_name(invocation, 1))};
        Document document = {.arena = arena};
        add_paragraph(&document, comparison_text(arena, &comparison, names));
        emit_document(invocation, &document);
    }
    return STATUSES[comparison.verdict];
}
