#include "report/generate/generate.h"
#include "cli/load.h"
#include "report/methods/ll1/explain/problem_report.h"
#include "report/model/say.h"

/* On standard error, because standard output is likely to be a source file. */
static Status refuse(const Invocation *invocation, const Ll1Table *table, Budget *budget) {
    Arena *arena = invocation->arena;
    Document document = {.arena = arena};
    add_paragraph(&document, generation_refusal(arena, table));
    add_problems(&document, table, 2, budget);
    print_document(invocation, &document);
    return STATUS_NO;
}

Status run_generate(const Invocation *invocation) {
    Arena *arena = invocation->arena;
    const Grammar *grammar = load_grammar(invocation, 0);
    if (grammar == NULL) {
        return STATUS_FAILED;
    }
    const Ll1Table *table = build_ll1_table(arena, analyse(arena, grammar));
    Budget budget = work_budget(invocation);
    if (!can_generate(table)) {
        return refuse(invocation, table, &budget);
    }
    const Target target = (Target)option_choice(invocation, OPTION_TARGET);
    const Spelling spelling = {.ascii = has_option(invocation, OPTION_ASCII),
                               .lambda = option_is(invocation, OPTION_EMPTY, "lambda")};
    const GeneratedParser *parser = generate_parser(arena, table, target, spelling, &budget);
    if (parser == NULL) {
        fail(invocation,
             SAY(arena, _("the parser is too large to write within --work {0}; raise it"),
                 (size_t)budget.limit));
        return STATUS_UNDECIDED;
    }
    emit_string(invocation, generated_source(arena, parser));
    return STATUS_OK;
}
