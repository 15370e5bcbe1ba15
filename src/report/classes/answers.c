#include "report/classes/answers.h"

#include "engine/methods/ll1/table_parser.h"
#include "engine/methods/methods.h"
#include "report/analysis/set_text.h"
#include "report/methods/lr/notation.h"
#include "report/methods/methods.h"
#include "report/model/say.h"
#include "report/parse/problems.h"

MethodList class_methods(Arena *arena) {
    MethodList methods = {0};
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        const MethodReport *report = report_of(METHODS[i]);
        if (has_own_table(report) && !report->table->suits_every_grammar) {
            ARRAY_PUSH(arena, &methods, METHODS[i]);
        }
    }
    return methods;
}

static ClassAnswer regular_answer(Arena *arena, const Classification *classes) {
    const Production *not_right = classes->traits.not_right_linear;
    const Production *not_left = classes->traits.not_left_linear;
    ClassAnswer answer = {
        "regular", _("regular"), regular_fit(classes),
        .remark = plain_text(arena, _("This is about the rules: the language may be regular where "
                                      "they are not. w stands for any string of terminals."))};
    if (answer.fit == FIT_YES) {
        answer.reason = plain_text(arena, not_right == NULL ? _("every rule is A → w B or A → w")
                                                            : _("every rule is A → B w or A → w"));
        return answer;
    }
    answer.subject = rule_subject(not_right);
    answer.reason = SAY(arena,
                        not_right == not_left ? _("{0} is neither right- nor left-linear")
                                              : _("{0} is left-linear, but {1} right-linear"),
                        short_rule(arena, not_right), short_rule(arena, not_left));
    answer.remark =
        plain_text(arena, _("The rules of a regular grammar are all right-linear (A → w B or A → "
                            "w, for terminals w), or all left-linear (A → B w or A → w)."));
    return answer;
}

static Text lr_cell_text(Arena *arena, const Parser *parser, LrPlace place) {
    const LrActionList actions = lr_cell(arena, parser->table, place).actions;
    return SAY(arena, _("state {0} on {1}: {2} or {3}"), place.state,
               prose_symbol(arena, place.terminal), lr_action_text(arena, actions.items[0]),
               lr_action_text(arena, actions.items[1]));
}

/* The first problem that is more than a warning, of a parser that the grammar does not fit. */
static void blame_first_problem(Arena *arena, ClassAnswer *answer, const Parser *parser) {
    const TableReport *table = report_of(parser->method)->table;
    Arena *scratch = arena_create();
    const Problems problems = table->find_problems(scratch, parser);
    ProblemSummary problem = {.is_warning = true};
    for (size_t i = 0; i < problems.count && problem.is_warning; i++) {
        problem = table->summarise_problem(arena, problems, i);
    }
    answer->parser = parser;
    answer->subject = problem.subject;
    answer->reason = text_copy(arena, problem.line);
    if (problem.subject.kind == SUBJECT_ACTION) {
        answer->remark = SAY(arena, _("The cause: {0}."), answer->reason);
        answer->reason = lr_cell_text(arena, parser, subject_place(problem.subject));
    }
    arena_destroy(scratch);
}

static void blame_ambiguity(Arena *arena, ClassAnswer *answer, const Classification *classes) {
    answer->fit = FIT_NO;
    answer->reason = plain_text(arena, _("it is ambiguous"));
    answer->remark = ambiguity_text(arena, classes->ambiguity.sentence);
    answer->two_trees = classes->ambiguity.proofs.items[0];
}

static Text out_of_work_text(Arena *arena) {
    return plain_text(arena, _("not decided within the work limit"));
}

static Text because_of_class(Arena *arena, const char *name) {
    return SAY(arena, _("as every {0} grammar is"), name);
}

static ClassAnswer method_answer(Arena *arena, const Classification *classes, MethodClass entry) {
    ClassAnswer answer = {entry.method->name, _(report_of(entry.method)->title), .fit = entry.fit};
    if (entry.evidence == NULL) {
        blame_ambiguity(arena, &answer, classes);
        return answer;
    }
    const bool is_own = entry.evidence->method == entry.method;
    const char *witness_class = _(report_of(entry.evidence->method)->class_name);
    if (entry.fit == FIT_UNDECIDED) {
        answer.reason = out_of_work_text(arena);
    } else if (is_own && is_lr0_by_convention(entry.evidence)) {
        answer.reason = plain_text(arena, _("no conflict, if state 1 may both accept and shift"));
    } else if (entry.fit == FIT_YES) {
        answer.reason = is_own ? plain_text(arena, _("its table has no conflict"))
                               : because_of_class(arena, witness_class);
    } else if (is_own) {
        blame_first_problem(arena, &answer, entry.evidence);
    } else {
        const LrTable *table = entry.evidence->table;
        const LrPlace *place = table->conflicts.items;
        while (lr_cell(arena, table, *place).actions.items[0].kind == LR_REDUCE) {
            place++;
        }
        answer.parser = entry.evidence;
        answer.subject = action_subject(*place);
        answer.reason = SAY(arena, _("it has the shift/reduce conflicts of {0}"), witness_class);
        answer.remark = plain_text(arena, _("Merging states never makes a shift/reduce conflict."));
    }
    return answer;
}

/* What the test of LL(k), or of strong LL(k), came to. */
typedef struct {
    size_t least;   /* or 0 */
    size_t refuted; /* the greatest k that does not do; NONE for every k */
    const Production *const *rules;
    SymbolList shared;
} LookaheadOutcome;

static void word_lookahead_test(Arena *arena, ClassAnswer *answer, const Parser *ll1,
                                LookaheadOutcome outcome) {
    if (outcome.least > 0) {
        answer->fit = FIT_YES;
        answer->reason = SAY(arena, _("the least k is {0}"), outcome.least);
    } else if (outcome.refuted < MAX_LOOKAHEAD) {
        answer->fit = FIT_UNDECIDED;
        answer->reason = outcome.refuted < 2
                             ? out_of_work_text(arena)
                             : SAY(arena, _("not for k up to {0}; then the work limit was reached"),
                                   outcome.refuted);
    } else {
        const Symbol *lhs = outcome.rules[0]->lhs;
        answer->parser = ll1;
        answer->subject =
            (Subject){SUBJECT_CELL, .nonterminal = lhs, .terminal = outcome.shared.items[0]};
        answer->reason =
            SAY(arena,
                outcome.refuted == NONE ? _("for no k: “{1}” fits two rules of {2}")
                                        : _("for no k up to {0}: “{1}” fits two rules of {2}"),
                (size_t)MAX_LOOKAHEAD, outcome.shared, lhs);
        answer->remark = SAY(arena, _("They are {0} and {1}."), short_rule(arena, outcome.rules[0]),
                             short_rule(arena, outcome.rules[1]));
    }
}

static void blame_left_recursion(Arena *arena, ClassAnswer *answer, const Parser *ll1) {
    const Ll1Table *useful = useful_table(arena, ll1->table);
    const Symbol *culprit =
        nonterminals_where(arena, useful->grammar, useful->analysis->left_corners.on_cycle, true)
            .items[0];
    Cell cell = {0};
    bool has_conflict = false;
    while (!has_conflict && next_conflict(useful, &cell)) {
        has_conflict = is_left_recursive(useful->analysis, cell.nonterminal);
    }
    answer->parser = ll1;
    answer->subject = has_conflict ? (Subject){SUBJECT_CELL, .nonterminal = cell.nonterminal,
                                               .terminal = cell.terminal}
                                   : rule_subject(culprit->rules.items[0]);
    answer->reason = SAY(arena, _("for no k: {0} is left-recursive"), answer->subject.nonterminal);
}

static ClassAnswer lookahead_answer(Arena *arena, const Classification *classes, ClassAnswer answer,
                                    LookaheadOutcome outcome) {
    const Parser *ll1 = class_of_method(classes, &LL1_METHOD)->evidence;
    answer.fit = FIT_NO;
    switch (classes->ll_k_grounds) {
    case LL_K_USELESS_RULES:
        blame_first_problem(arena, &answer, ll1);
        answer.reason = plain_text(arena, _("it would be LL(1) without its useless rules"));
        break;
    case LL_K_LEFT_RECURSIVE:
        blame_left_recursion(arena, &answer, ll1);
        break;
    case LL_K_AMBIGUOUS:
        blame_ambiguity(arena, &answer, classes);
        break;
    case LL_K_IS_LL1:
    case LL_K_TESTED:
        word_lookahead_test(arena, &answer, ll1, outcome);
    }
    return answer;
}

static ClassAnswer ll_k_answer(Arena *arena, const Classification *classes) {
    const LeastLlk *found = &classes->ll_k;
    const ClassAnswer answer = {
        "ll_k", "LL(k)",
        .remark = plain_text(arena, _("LL(k) means that the next k tokens tell a nonterminal's "
                                      "rules apart, given what was read before."))};
    const size_t strong_k = least_strong_k(classes->strong_ll_k);
    if (found->least == 0 && strong_k > 0) {
        return (ClassAnswer){answer.key, answer.name, FIT_YES,
                             SAY(arena, _("the least k is at most {0}"), strong_k),
                             .remark = answer.remark};
    }
    return lookahead_answer(
        arena, classes, answer,
        (LookaheadOutcome){found->least, found->refuted, found->rules, found->shared});
}

static ClassAnswer strong_ll_k_answer(Arena *arena, const Classification *classes) {
    static const size_t REFUTED[] = {
        [NEED_UNBOUNDED] = NONE, [NEED_PAST_BOUND] = MAX_LOOKAHEAD, [NEED_OUT_OF_WORK] = 1};
    const LookaheadNeed *need = &classes->strong_ll_k;
    const ClassAnswer answer = {
        "strong_ll_k", _("strong LL(k)"),
        .remark = plain_text(arena, _("Strong LL(k) means that the next k tokens always tell "
                                      "a nonterminal's rules apart, wherever it stands."))};
    return lookahead_answer(
        arena, classes, answer,
        (LookaheadOutcome){least_strong_k(*need), REFUTED[need->kind], need->rules, need->shared});
}

static Text ambiguity_reason(Arena *arena, const Classification *classes) {
    const AmbiguityVerdict *verdict = &classes->ambiguity;
    switch (verdict->kind) {
    case AMBIGUITY_FOUND:
        return verdict->sentence.count == 0
                   ? plain_text(arena, _("the empty input has two trees"))
                   : SAY(arena, _("“{0}” has two trees"), short_tokens(arena, verdict->sentence));
    case UNAMBIGUOUS_AS_LL1:
        return classes->ll_k_grounds == LL_K_IS_LL1
                   ? because_of_class(arena, "LL(1)")
                   : plain_text(arena, _("it would be LL(1) without its useless rules"));
    case UNAMBIGUOUS_AS_LR:
        return because_of_class(arena, "LR(1)");
    case UNAMBIGUOUS_AS_LL_K:
        return because_of_class(arena, "LL(k)");
    case UNAMBIGUOUS_AS_FINITE:
        return plain_text(arena, _("the language is finite, and each sentence has one tree"));
    case AMBIGUITY_UNKNOWN:
        break;
    }
    return plain_text(arena, _("no two trees were found within the work limit"));
}

static ClassAnswer unambiguous_answer(Arena *arena, const Classification *classes) {
    ClassAnswer answer = {"ambiguous", _("unambiguous"), unambiguous_fit(classes),
                          .reason = ambiguity_reason(arena, classes)};
    if (answer.fit == FIT_NO) {
        answer.two_trees = classes->ambiguity.proofs.items[0];
    } else if (answer.fit == FIT_UNDECIDED) {
        answer.remark = plain_text(
            arena, _("A conflict does not prove ambiguity, and no test decides it for every "
                     "grammar."));
    }
    return answer;
}

ClassAnswerList class_answers(Arena *arena, const Classification *classes) {
    ClassAnswerList answers = {0};
    ARRAY_PUSH(arena, &answers, regular_answer(arena, classes));
    for (size_t i = 0; i < classes->methods.count; i++) {
        ARRAY_PUSH(arena, &answers, method_answer(arena, classes, classes->methods.items[i]));
        if (classes->methods.items[i].method == &LL1_METHOD) {
            ARRAY_PUSH(arena, &answers, ll_k_answer(arena, classes));
            ARRAY_PUSH(arena, &answers, strong_ll_k_answer(arena, classes));
        }
    }
    ARRAY_PUSH(arena, &answers, unambiguous_answer(arena, classes));
    return answers;
}

Role answer_role(const Classification *classes, Fit fit) {
    if (fit == FIT_YES && !classes->analysis->grammar->is_doubtful) {
        return ROLE_GOOD;
    }
    return fit == FIT_NO ? ROLE_ERROR : ROLE_WARNING;
}

Text answer_word(Arena *arena, const Classification *classes, Fit fit) {
    const char *const words[] = {[FIT_UNDECIDED] = "?", [FIT_YES] = _("yes"), [FIT_NO] = _("no")};
    return text_of(arena, answer_role(classes, fit), words[fit]);
}

Text ignored_text(Arena *arena, const Grammar *grammar) {
    bool has_any = grammar->precedence.count > 0;
    for (size_t i = 0; i < grammar->productions.count && !has_any; i++) {
        has_any = grammar->productions.items[i]->actions.count > 0;
    }
    return has_any ? plain_text(arena, _("A class is about the rules alone, so precedence lines "
                                         "and mid-rule actions are ignored here."))
                   : (Text){0};
}
