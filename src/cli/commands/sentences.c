#include "cli/load.h"
#include "report/parse/sentence_report.h"

enum { DEFAULT_COUNT = 10 };

/* Plain text gets its remark on standard error, so that each line of it is a sentence. */
static void emit_list(const Invocation *invocation, SentenceList list, const Budget *budget) {
    Document document = {.arena = invocation->arena};
    add_sentences(&document, list);
    Text remark = sentences_remark(invocation->arena, list, budget);
    if (remark.count > 0 && invocation->format != FORMAT_TEXT) {
        add_paragraph(&document, remark);
    }
    emit_document(invocation, &document);
    if (remark.count > 0 && invocation->format == FORMAT_TEXT) {
        print_messages(invocation, (TextList){&remark, 1, 0});
    }
}

Status run_sentences(const Invocation *invocation) {
    const Grammar *grammar = load_grammar(invocation, 0);
    if (grammar == NULL) {
        return STATUS_FAILED;
    }
    Budget budget = work_budget(invocation);
    const size_t count = option_number(invocation, OPTION_COUNT, DEFAULT_COUNT);
    const SentenceList list =
        shortest_sentences(invocation->arena, analyse(invocation->arena, grammar), count, &budget);
    if (invocation->format == FORMAT_JSON) {
        emit_json(invocation, sentences_json(list, &budget));
    } else {
        emit_list(invocation, list, &budget);
    }
    return budget_is_over(&budget) ? STATUS_UNDECIDED : STATUS_OK;
}
