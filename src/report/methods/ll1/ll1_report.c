#include "report/methods/ll1/ll1_report.h"

#include "engine/methods/ll1/conflicts/findings.h"
#include "engine/methods/ll1/conflicts/ll_k.h"
#include "engine/methods/ll1/table_parser.h"
#include "engine/rewrite/automatic.h"
#include "report/analysis/passes_report.h"
#include "report/analysis/set_text.h"
#include "report/analysis/sets_report.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/methods/ll1/explain/explanations.h"
#include "report/methods/ll1/explain/problem_writer.h"
#include "report/methods/ll1/questions.h"
#include "report/methods/ll1/table_report.h"
#include "report/methods/top_down/steps.h"
#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/outcome.h"
#include "report/rewrite/rewriting.h"

/* Whether a grammar is LL(1), in words and in JSON. */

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

enum { SEARCH_SPLIT = 16 };

static Text ll1_verdict(Arena *arena, const Parser *parser) {
    const size_t count = parser->conflict_count;
    if (parser->fit == FIT_YES) {
        return text_of(arena, ROLE_GOOD, "✓ LL(1)");
    }
    const Text text = count == 0 ? plain_text(arena, _("✗ left recursion"))
                                 : SAY_COUNT(arena, "✗ {0} conflict", "✗ {0} conflicts", count);
    return text_with_role(arena, text, ROLE_CONFLICT);
}

static Text need_text(Arena *arena, const LookaheadNeed *worst) {
    switch (worst->kind) {
    case NEED_FOUND:
        return SAY(arena, _("Not LL(1), but strong LL({0})."), worst->shared.count + 1);
    case NEED_UNBOUNDED:
        return plain_text(arena, _("Not LL(1), nor strong LL(k) for any k."));
    case NEED_PAST_BOUND:
        return SAY(arena, _("Not LL(1), nor strong LL(k) for any k up to {0}."),
                   (size_t)MAX_LOOKAHEAD);
    case NEED_OUT_OF_WORK:
        break;
    }
    return plain_text(arena,
                      _("Not LL(1); no k for strong LL(k) was found within the work limit."));
}

/* Strong LL(k), and LL(k) where that says more. */
static Text lookahead_text(Arena *arena, const LookaheadNeed *strong, const LeastLlk *ll_k) {
    static const char *const BUT_LL_K[] = {
        [NEED_FOUND] = N_("Not LL(1), but LL({0}), and strong LL({1})."),
        [NEED_UNBOUNDED] = N_("Not LL(1), but LL({0}), though not strong LL(k) for any k."),
        [NEED_PAST_BOUND] =
            N_("Not LL(1), but LL({0}), though not strong LL(k) for any k up to {2}."),
        [NEED_OUT_OF_WORK] = N_("Not LL(1), but LL({0})."),
    };
    const size_t strong_k = least_strong_k(*strong);
    if (ll_k->least > 0 && ll_k->least != strong_k) {
        return SAY(arena, _(BUT_LL_K[strong->kind]), ll_k->least, strong_k, (size_t)MAX_LOOKAHEAD);
    }
    const Text need = need_text(arena, strong);
    return strong_k > 0 || ll_k->refuted < 2
               ? need
               : sentences_joined(
                     arena, need,
                     SAY(arena, _("It is not LL(k) for any k up to {0}."), ll_k->refuted));
}

static Text shortfall_text(Arena *arena, Arena *scratch, const Ll1Table *whole, Budget *budget) {
    const Ll1Table *table = useful_table(scratch, whole);
    const Analysis *useful = table->analysis;
    if (!useful->productive[useful->grammar->start->index]) {
        return plain_text(arena, _("Not LL(1)."));
    }
    if (is_ll1(table)) {
        return plain_text(arena, _("Not LL(1), but it would be without its useless rules."));
    }
    const AmbiguityVerdict ambiguity = glance_at_ambiguity(scratch, whole->analysis, budget);
    if (ambiguity.kind == AMBIGUITY_FOUND) {
        return SAY(arena, _("Ambiguous, so not LL(k) for any k: “{0}” has two trees."),
                   short_tokens(arena, ambiguity.sentence));
    }
    if (useful->left_recursive_count > 0) {
        return sentences_joined(
            arena, plain_text(arena, _("Not LL(k) for any k, because of the left recursion.")),
            unambiguous_text(arena, ambiguity));
    }
    Budget share = budget_share(budget, budget->limit / SEARCH_SPLIT);
    const LookaheadNeed worst = table_lookahead_need(scratch, table, &share);
    share = budget_share(budget, budget->limit / SEARCH_SPLIT);
    const LeastLlk ll_k = find_least_ll_k(scratch, table, least_strong_k(worst), &share);
    const Text need = lookahead_text(arena, &worst, &ll_k);
    return worst.kind == NEED_FOUND || ll_k.least > 0
               ? need
               : sentences_joined(arena, need, unambiguous_text(arena, ambiguity));
}

/* LL(1), or the least LL(k) found. Only a grammar with conflicts uses the budget. */
static Text ll1_verdict_reason(Arena *arena, const Parser *parser, Budget *budget) {
    if (parser->fit == FIT_YES) {
        return plain_text(arena,
                          _("LL(1): no cell holds two rules, and nothing is left-recursive."));
    }
    Arena *scratch = arena_create();
    const Text text = shortfall_text(arena, scratch, parser->table, budget);
    arena_destroy(scratch);
    return text;
}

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
    const Ll1WitnessList proofs = glance_at_ambiguity(shared, table->analysis, budget).proofs;
    Budget listing = budget_of(larger(budget->limit, DEFAULT_WORK));
    for (Cell cell = {0}; !budget_is_over(&listing) && next_conflict(table, &cell);) {
        Arena *scratch = arena_create();
        Ll1Findings findings = examine_ll1_conflicts(scratch, table->analysis, contexts,
                                                     (CellList){&cell, 1, 0}, search_work, budget);
        adopt_ambiguity(&findings, (CellList){&cell, 1, 0}, proofs);
        stream_conflict(stream, &findings);
        budget_spend(&listing, WORK_PER_ENTRY + (cell.nonterminal->rules.count / RULES_PER_WORK) +
                                   (WORK_PER_NUMBER * findings.conflict.rules.count));
        arena_destroy(scratch);
    }
    arena_destroy(shared);
}

static void stream_ll1_check(JsonStream *stream, const Parser *parser, Budget *budget) {
    stream_value(stream, "ll1",
                 parser == NULL ? json_null() : json_boolean(parser->fit == FIT_YES));
    stream_number(stream, "conflict_count", parser == NULL ? 0 : parser->conflict_count);
    stream_array(stream, "conflicts");
    if (parser != NULL && parser->conflict_count > 0) {
        stream_conflicts(stream, parser->table, budget);
    }
    stream_close(stream);
}

/* The table parser's steps and outcome in words. */

enum { MOST_RULES = 5 };

/* The rules that a cell holds, and that one of them loops if it does. */
static Text conflict_text(Arena *arena, const Analysis *analysis, Cell cell) {
    const ProductionList rules = cell_rules(arena, analysis, cell);
    const TextList texts = rule_texts(arena, rules, MOST_RULES);
    const Production *looping = NULL;
    for (size_t i = 0; i < smaller(rules.count, MOST_RULES); i++) {
        if (looping == NULL && choice_loops(analysis, rules.items[i], cell.terminal)) {
            looping = rules.items[i];
        }
    }
    if (looping != NULL) {
        return SAY(arena, _("{0} holds {1}; always taking rule {2} would loop."),
                   cell_name(arena, cell), say_all_of(arena, texts), production_number(looping));
    }
    return SAY(arena, _("{0} holds {1}, and the table cannot choose."), cell_name(arena, cell),
               say_all_of(arena, texts));
}

static Text blame_choice(Arena *arena, const Parse *parse) {
    const Ll1Trace *result = parse->trace;
    return blame_text(arena, parse, cell_name(arena, result->first_choice));
}

static void tell_table_entry(Caption *caption) {
    const Production *rule = caption->step->rule;
    if (entry_origin(caption->parse->analysis, rule, caption->terminal) == ENTRY_FROM_FIRST) {
        tell(caption, _("M[{0}, {1}] holds rule {5} because {1} ∈ FIRST({4})."));
    } else {
        tell_with(caption,
                  _("M[{0}, {1}] holds rule {5} because it derives {3} and {1} ∈ FOLLOW({0})."),
                  epsilon_text(caption->arena));
    }
}

static void tell_prediction(Caption *caption) {
    switch (caption->step->basis) {
    case BASIS_CONVENTION:
        tell(caption, _("M[{0}, {1}] is a conflict; the parser popped {0} and pushed {4}."));
        tell(caption, _("Only rule {5} reads {1}; it won, as an else goes to the nearest if."));
        break;
    case BASIS_CHOICE:
        tell(caption, _("M[{0}, {1}] is a conflict, and you chose {2}, so {0} was replaced."));
        tell_table_entry(caption);
        break;
    default:
        tell(caption, caption->step->rule->rhs.count == 0
                          ? _("With {1} next, the parser popped {0} and pushed nothing, by {2}.")
                          : _("With {1} next, the parser popped {0} and pushed {4}."));
        tell_table_entry(caption);
    }
}

static void tell_error(Caption *caption) {
    const Parse *parse = caption->parse;
    if (caption->step->basis == BASIS_CASCADE) {
        tell(caption, _("With {0} on top, the parser could not read {1}."));
        tell(caption, _("The last error may be the cause, so this is not reported as another."));
    } else if (parse->choice_count > 0 && parse->errors.items[0].step == caption->index) {
        ARRAY_PUSH(caption->arena, &caption->sentences, blame_choice(caption->arena, parse));
    } else if (caption->terminal == NULL) {
        tell(caption, _("No terminal of the grammar is spelt {1}."));
    } else if (caption->top == caption->terminal) {
        tell(caption,
             _("Recovery had left {0} on top, but no sentence has it after these tokens."));
    } else if (caption->top->is_end) {
        tell(caption, _("The stack was down to {0}, but the input went on with {1}."));
    } else if (caption->top->is_terminal) {
        tell(caption, _("The terminal {0} was on top, but the next token was {1}."));
    } else {
        tell(caption, _("{0} was on top and the next token was {1}, but M[{0}, {1}] is empty."));
    }
}

static void tell_skip(Caption *caption) {
    if (caption->terminal == NULL) {
        tell(caption, _("{1} is no token, so recovery skipped it."));
    } else if (caption->top->is_end) {
        tell(caption, _("Nothing was left on the stack to read {1}, so it was skipped."));
    } else if (is_synch_cell(caption->parse->analysis, step_cell(caption->parse, caption->step))) {
        tell(caption, _("M[{0}, {1}] is a synch cell, but popping {0} would empty the stack."));
        tell(caption, _("The input went on, so {1} was skipped instead."));
    } else {
        tell(caption, _("M[{0}, {1}] is empty and {1} ∉ FOLLOW({0}), so {1} was skipped."));
    }
}

static void tell_pop(Caption *caption) {
    if (caption->top->is_terminal) {
        tell(caption,
             _("The terminal {0} did not match {1}, so it was popped as if it had been there."));
    } else if (is_synch_cell(caption->parse->analysis, step_cell(caption->parse, caption->step))) {
        tell(caption, _("M[{0}, {1}] is a synch cell, because {1} ∈ FOLLOW({0})."));
        tell(caption, _("{0} was popped, so that what lay under it can read {1}."));
    } else {
        tell(caption, _("The input was used up, so {0} was popped."));
    }
}

static void tell_conflict(Caption *caption) {
    tell(caption, _("{0} is on top and the next token is {1}."));
    ARRAY_PUSH(caption->arena, &caption->sentences,
               conflict_text(caption->arena, caption->parse->analysis,
                             (Cell){caption->top, caption->terminal}));
}

static TextList ll1_step_reasons(Arena *arena, const Parse *parse, size_t step) {
    static void (*const TELL[])(Caption *) = {
        [STEP_PREDICT] = tell_prediction, [STEP_MATCH] = tell_match, [STEP_ACCEPT] = tell_match,
        [STEP_ERROR] = tell_error,        [STEP_SKIP] = tell_skip,   [STEP_POP] = tell_pop,
        [STEP_CONFLICT] = tell_conflict,
    };
    Caption caption = start_caption(arena, parse, step);
    TELL[caption.step->kind](&caption);
    return caption.sentences;
}

static Text ll1_convention_text(Arena *arena, const Parse *parse, size_t step) {
    const Step *taken = top_down_step(parse, step);
    return SAY(arena,
               _("At step {0} the cell holds several rules. {1} wins, as the only one that "
                 "reads {2}: this is how an else goes to the nearest if."),
               step + 1, brief_rule(arena, taken->rule),
               token_text(arena, parse->input, step_token(parse, taken)));
}

static void word_ll1_outcome(Arena *arena, const Parse *parse, OutcomeWords *words) {
    const Ll1Trace *result = parse->trace;
    if (parse->errors.count > 0 && parse->choice_count > 0) {
        words->cause = blame_choice(arena, parse);
    } else if (parse->outcome == OUTCOME_ACCEPTED && parse->choice_count > 0) {
        words->cause = SAY(arena, _("The grammar is not LL(1): a rule had to be chosen in {0}."),
                           cell_name(arena, result->first_choice));
    } else if (parse->outcome == OUTCOME_CONFLICT) {
        words->cause = conflict_text(arena, parse->analysis, result->stopped_at);
    }
    if (parse->outcome == OUTCOME_REJECTED && result->stopped_at.nonterminal != NULL) {
        words->remark = SAY(arena, _("Recovery stopped at the conflict in {0}."),
                            cell_name(arena, result->stopped_at));
    }
}

/* The table's part in a handout, and the row itself. */

enum { SECTION = 2, SUBSECTION = 3 };

static Text reason(Arena *arena, const Parser *parser, Subject subject) {
    return brief_reason(arena, parser->analysis, subject);
}

static void add_construction(Document *document, const Parser *parser, Budget *budget) {
    add_plain_heading(document, SECTION, _("FIRST and FOLLOW"));
    add_passes(document, parser->analysis, SUBSECTION, budget);
    add_plain_heading(document, SUBSECTION, _("The final sets"));
    add_sets(document, parser->analysis);
}

static const Parser *add_repair(Document *document, const Parser *parser, TableStyle style,
                                Budget *budget) {
    Arena *arena = document->arena;
    const Rewriting *rewriting = make_ll1(arena, parser->table, budget);
    add_plain_heading(document, SECTION, _("Rewriting towards LL(1)"));
    add_rewriting(document, rewriting, SUBSECTION);
    if (!is_ll1(rewriting->result)) {
        return parser;
    }
    const Parser *mended = build_parser(arena, &LL1_METHOD, rewriting->result->analysis, budget);
    add_plain_heading(document, SUBSECTION, _("The new sets"));
    add_sets(document, mended->analysis);
    add_plain_heading(document, SUBSECTION, _("The new table"));
    add_parsing_table(document, mended, style);
    return mended;
}

static bool find_ambiguous_sentence(Arena *arena, const Parser *parser, Budget *budget,
                                    SymbolList *sentence) {
    const AmbiguityVerdict verdict = decide_ambiguity(arena, parser->analysis, budget);
    *sentence = verdict.sentence;
    return verdict.kind == AMBIGUITY_FOUND;
}

static void stream_outcome(JsonStream *stream, const Parse *parse) {
    const Ll1Trace *result = parse->trace;
    stream_stopped_at(stream, result->stopped_at.nonterminal, result->stopped_at.terminal);
}

const TableReport LL1_TABLE_REPORT = {
    .owner = &LL1_REPORT,
    .brief_reason = reason,
    .add_explanation = add_explanation,
    .find_problems = find_ll1_problems,
    .summarise_problem = summarise_ll1_problem,
    .problem_of = ll1_problem_of,
    .add_problems = add_ll1_problems,
    .add_table = add_parsing_table,
    .stream_table = stream_table,
    .add_construction = add_construction,
    .ask_for_table = ask_for_ll1_table,
    .add_repair = add_repair,
    .find_ambiguous_sentence = find_ambiguous_sentence,
};

const MethodReport LL1_REPORT = {
    .method = &LL1_METHOD,
    .title = "LL(1)",
    .class_name = "LL(1)",
    .table = &LL1_TABLE_REPORT,
    .verdict = ll1_verdict,
    .verdict_reason = ll1_verdict_reason,
    .stream_check = stream_ll1_check,
    .state_text = top_down_stack,
    .action_text = top_down_action,
    .step_reasons = ll1_step_reasons,
    .convention_text = ll1_convention_text,
    .word_outcome = word_ll1_outcome,
    .parser_name = "table",
    .stream_outcome = stream_outcome,
    .stream_step = stream_top_down_step,
};
