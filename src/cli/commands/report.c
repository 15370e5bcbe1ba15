#include "cli/load.h"
#include "report/exercise/blank_handout.h"

Status run_report(const Invocation *invocation) {
    const Grammar *grammar = load_grammar(invocation, 0);
    const Source *input = NULL;
    if (grammar == NULL || !load_input_or_sample(invocation, &input)) {
        return STATUS_FAILED;
    }
    const Handout handout = {
        .name = grammar_name(invocation, 0),
        .words = grammar_words(invocation->arena, invocation, 0),
        .analysis = analyse(invocation->arena, grammar),
        .input = input,
        .method = chosen_method(invocation),
        .recover = has_option(invocation, OPTION_RECOVER),
        .numbers = has_option(invocation, OPTION_NUMBERS),
        .stack_top = (StackSide)option_choice(invocation, OPTION_STACK_TOP),
    };
    Document document = {.arena = invocation->arena};
    Budget budget = work_budget(invocation);
    (has_option(invocation, OPTION_BLANK) ? add_blank_handout : add_handout)(&document, &handout,
                                                                             &budget);
    emit_document(invocation, &document);
    return STATUS_OK;
}
