#include "engine/methods/cyk/cyk_method.h"

#include "engine/grammar/builder.h"
#include "engine/methods/earley/earley_method.h"
#include "engine/rewrite/chomsky.h"
#include "engine/rewrite/rewriting.h"

/* A tree of ε can be exponential in the grammar, so taking a tree back has a limit of its own. */
enum { TREE_WORK = 4000000 };

static const Grammar *grammar_of_no_sentence(Arena *arena, const Grammar *old) {
    GrammarBuilder *builder = builder_create(arena);
    const Symbol *start = builder_import(builder, old->start);
    builder_add_rule(builder, start, (SymbolList){(const Symbol *[]){start, start}, 2, 0});
    return builder_finish_from(builder, old);
}

static void build(Arena *arena, Parser *parser, Budget *budget) {
    const Grammar *grammar = parser->analysis->grammar;
    NormalForm *form = NEW(arena, NormalForm);
    form->conversion = apply_rewrite(arena, build_ll1_table(arena, parser->analysis),
                                     (RewriteStep){.kind = REWRITE_CHOMSKY}, budget);
    if (form->conversion->after != NULL) {
        form->grammar = form->conversion->after->grammar;
    } else if (is_in_chomsky_form(grammar)) {
        form->grammar = grammar;
    } else if (form->conversion->refusal.kind == REFUSAL_EMPTY_LANGUAGE) {
        form->grammar = grammar_of_no_sentence(arena, grammar);
    }
    parser->table = form;
    parser->fit = form->grammar != NULL ? FIT_YES : FIT_UNDECIDED;
}

static SymbolList tokens_in(Arena *arena, const Grammar *grammar, const Input *input) {
    SymbolList tokens = {0};
    for (size_t i = 0; i + 1 < input->tokens.count; i++) {
        const Symbol *terminal = input->tokens.items[i].terminal;
        ARRAY_PUSH(arena, &tokens,
                   terminal == NULL ? NULL : grammar_terminal(grammar, terminal->text));
    }
    return tokens;
}

static void make_trees(Arena *arena, const NormalForm *form, CykTrace *trace) {
    Arena *scratch = arena_create();
    ProductionList rules = {0};
    for (size_t i = 0; i < trace->tree_entries.count; i++) {
        ARRAY_PUSH(scratch, &rules, trace->tree_entries.items[i].rule);
    }
    Budget budget = budget_of(TREE_WORK);
    trace->normal_tree = tree_of_derivation(arena, rules);
    trace->tree =
        tree_of_derivation(arena, derivation_before(scratch, form->conversion, rules, &budget));
    arena_destroy(scratch);
}

static Outcome decide(Arena *arena, Parse *parse, CykTrace *trace, Budget *budget) {
    const NormalForm *form = normal_form_of(parse->parser);
    if (form->grammar == NULL) {
        return form->conversion->refusal.kind == REFUSAL_OUT_OF_WORK ? OUTCOME_OUT_OF_WORK
                                                                     : OUTCOME_TOO_LARGE;
    }
    if (parse->input->tokens.count > MAX_CYK_TOKENS + 1) {
        return OUTCOME_TOO_LARGE;
    }
    trace->triangle =
        fill_triangle(arena, form->grammar, tokens_in(arena, form->grammar, parse->input), budget);
    if (trace->triangle == NULL) {
        return OUTCOME_OUT_OF_WORK;
    }
    trace->tree_entries = read_tree_back(arena, trace->triangle);
    if (trace->tree_entries.count > 0) {
        return OUTCOME_ACCEPTED;
    }
    locate_error(arena, parse, trace->triangle->entries.count, budget);
    return parse->errors.count > 0 ? OUTCOME_REJECTED : OUTCOME_OUT_OF_WORK;
}

static void run(Arena *arena, Parse *parse, ParseOptions options, Budget *budget) {
    CykTrace *trace = NEW(arena, CykTrace);
    parse->trace = trace;
    parse->outcome = decide(arena, parse, trace, budget);
    trace->triangle = is_decided(parse) ? trace->triangle : NULL;
    parse->step_count = 1 + (trace->triangle == NULL ? 0 : trace->triangle->entries.count);
    parse->recorded_count = options.quiet ? 0 : (size_t)parse->step_count;
    if (parse->outcome == OUTCOME_ACCEPTED && !options.quiet) {
        make_trees(arena, normal_form_of(parse->parser), trace);
    }
}

const CykWay *cyk_step(const Parse *parse, size_t step) {
    return step + 1 < parse->step_count ? &cyk_trace(parse)->triangle->entries.items[step] : NULL;
}

static StepEffect last_effect(const Parse *parse) {
    if (parse->outcome == OUTCOME_ACCEPTED) {
        return cyk_trace(parse)->tree.count > 0 ? EFFECT_ACCEPTS : EFFECT_GIVES_UP;
    }
    return parse->outcome == OUTCOME_REJECTED ? EFFECT_FAILS : EFFECT_GIVES_UP;
}

/* No step has a rule, since those that it applies are not the user's. */
static StepFacts facts(const Parse *parse, size_t step) {
    const CykWay *entry = cyk_step(parse, step);
    if (entry != NULL) {
        return (StepFacts){.position = entry->span.start, .nodes_done = NONE};
    }
    size_t position = 0;
    const TokenList tokens = parse->input->tokens;
    while (position + 1 < tokens.count &&
           (parse->errors.count == 0 ||
            tokens.items[position].range.offset < parse->errors.items[0].found.range.offset)) {
        position++;
    }
    return (StepFacts){.effect = last_effect(parse), .position = position, .nodes_done = NONE};
}

/* The tree does not grow: it is read back whole. Without one, there is just its root. */
static ParseTree tree_at_step(Arena *arena, const Parse *parse, size_t step) {
    (void)step;
    ParseTree tree = {0};
    ARRAY_APPEND(arena, &tree, cyk_trace(parse)->tree);
    if (tree.count == 0) {
        ARRAY_PUSH(arena, &tree, tree_node(parse->analysis->grammar->start, NULL, 0));
    }
    return tree;
}

const Method CYK_METHOD = {
    .name = "cyk",
    .build = build,
    .parse = run,
    .step_facts = facts,
    .tree_at_step = tree_at_step,
    .fullest_step = last_step,
};
