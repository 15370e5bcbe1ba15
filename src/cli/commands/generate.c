#include "report/generate/generate.h"
#include "cli/load.h"
#include "engine/methods/ll1/table_parser.h"
#include "report/handout/check_report.h"

/* On standard error, because standard output is likely to be a source file. */
static Status refuse(const Invocation *invocation, const Parser *parser, Budget *budget) {
    Arena *arena = invocation->arena;
    Document document = {.arena = arena};
    add_paragraph(&document, generation_refusal(arena, parser->table));
    add_all_problems(&document, parser, (ProblemStyle){.level = 2}, budget);
    print_document(invocation, &document);
    return STATUS_NO;
}

Status run_generate(const Invocation *invocation) {
    Arena *arena = invocation->arena;
    const Grammar *grammar = load_grammar(invocation, 0);
    if (grammar == NULL) {
        return STATUS_FAILED;
    }
    Budget budget = work_budget(invocation);
    const Parser *ll1 = build_parser(arena, &LL1_METHOD, analyse(arena, grammar), &budget);
    const Ll1Table *table = ll1->table;
    if (!can_generate(table)) {
        return refuse(invocation, ll1, &budget);
    }
    const Target target = (Target)option_choice(invocation, OPTION_TARGET);
    const Spelling spelling = {.ascii = has_option(invocation, OPTION_ASCII),
                               .lambda = option_is(invocation, OPTION_EMPTY, "lambda")};
    const GeneratedParser *parser = generate_parser(arena, table, target, spelling, &budget);
    if (parser == NULL && budget_was_stopped(&budget)) {
        return STATUS_UNDECIDED;
    }
    if (parser == NULL) {
        fail(invocation,
             SAY(arena, _("the parser is too large to write within --work {0}; raise it"),
                 (size_t)budget.limit));
        return STATUS_UNDECIDED;
    }
    emit_string(invocation, generated_source(arena, parser));
    return STATUS_OK;
}
