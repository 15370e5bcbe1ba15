/* What to do about an LR conflict: a stronger method, a rewrite that was tried, or advice. */
#include "engine/base/string_builder.h"
#include "engine/methods/lr/shift_reduce.h"
#include "engine/rewrite/lr_remedy.h"
#include "report/analysis/set_text.h"
#include "report/methods/lr/conflict_report.h"
#include "report/methods/lr/conflict_writer.h"
#include "report/methods/lr/notation.h"
#include "report/model/say.h"
#include "report/rewrite/changes.h"
#include "report/rewrite/steps.h"

enum { TRIAL_SPLIT = 4 };

static Text stronger_method_text(const LrConflictWriter *writer, LrKind kind) {
    Arena *arena = writer->document->arena;
    const Text advice =
        writer->style.suggests_commands
            ? SAY(arena, _("Use {0} ({1}), which does not have this conflict."), lr_kind_name(kind),
                  text_of(arena, ROLE_CODE,
                          string_format(arena, "--method %s", LR_METHODS[kind].name)))
            : SAY(arena, _("Use {0} (press {1}), which does not have this conflict."),
                  lr_kind_name(kind), text_of(arena, ROLE_CODE, "m"));
    Budget share = budget_share(writer->budget, writer->budget->limit / TRIAL_SPLIT);
    const size_t left = count_lr_conflicts(writer->table->automaton->items.analysis, kind, &share);
    if (left == NONE) {
        return advice;
    }
    return sentences_joined(arena, advice,
                            left == 0
                                ? plain_text(arena, _("Its table has no conflict at all."))
                                : SAY_COUNT(arena, "Its table still has {0} other conflict.",
                                            "Its table still has {0} other conflicts.", left));
}

static Text effect_text(Arena *arena, const LrTable *table, LrRemedy remedy) {
    return SAY(arena,
               remedy.conflict_count == 0
                   ? _("This was tried, and leaves the {0} table with no conflict.")
                   : _("This was tried, and takes the {0} table from {1} conflicts to {2}."),
               lr_kind_name(table->automaton->kind), table->conflicts.count, remedy.conflict_count);
}

static void add_remedy(const LrConflictWriter *writer, const char *label, LrRemedy remedy) {
    Document *document = writer->document;
    Arena *arena = document->arena;
    const Rewriting *rewriting = remedy.rewriting;
    SAY_LABELLED(document, label, writer->style.suggests_commands ? "{0}." : _("{0}: press {1}."),
                 rewriting_title(arena, rewriting), text_of(arena, ROLE_CODE, "r"));
    add_short_changes(document, rewriting->original->grammar, rewriting->result->grammar);
    add_paragraph(document,
                  sentences_joined(arena, rewrite_idea(arena, rewriting->steps.items[0]->step.kind),
                                   effect_text(arena, writer->table, remedy)));
    if (writer->style.suggests_commands) {
        TextList lines = {0};
        ARRAY_PUSH(arena, &lines,
                   SAY(arena, _("To apply it: {0}"),
                       rewriting_command(arena, writer->style.grammar_words, rewriting)));
        add_lines(document, lines);
    }
}

static Text advice_text(Arena *arena, const LrFindings *findings) {
    switch (findings->conflict.cause) {
    case LR_CAUSE_OPERATORS:
        return plain_text(arena, _("Declare the operators with %left, %right or %nonassoc lines, "
                                   "the loosest first, or give each level a nonterminal."));
    case LR_CAUSE_DANGLING_ELSE:
        return SAY(arena,
                   _("It is usual to leave this conflict: the parser shifts, as yacc does, so "
                     "that {0} goes to the innermost {1}."),
                   prose_symbol(arena, findings->conflict.choice.place.terminal),
                   findings->conflict.rival.rule->lhs);
    case LR_CAUSE_MID_RULE_ACTION:
        return plain_text(arena, _("Move the action past the tokens that tell the rules apart, or "
                                   "to the end of its rule."));
    case LR_CAUSE_USELESS_RULE:
        return plain_text(arena, _("Mend or drop the useless rules."));
    case LR_CAUSE_AMBIGUITY:
        return plain_text(arena, _("Decide which tree is meant, and change the rules so that the "
                                   "other cannot be built."));
    default:
        return plain_text(arena, _("Change the rules so that the two cases are read alike until a "
                                   "token tells them apart. Some languages have no LR grammar, "
                                   "and Earley's method parses them all."));
    }
}

static void add_advice_alone(const LrConflictWriter *writer, const LrFindings *findings,
                             bool was_cut_short) {
    Arena *arena = writer->document->arena;
    const char *verdict = was_cut_short
                              ? _("No rewrite that helps was found within the work limit.")
                              : _("None of the rewrites that llscope tries removes this conflict.");
    add_labelled(writer->document, _("Fix."),
                 sentences_joined(arena, plain_text(arena, verdict), advice_text(arena, findings)));
}

/* No step can move code, so the trial only shows what the action costs. */
static void add_action_advice(const LrConflictWriter *writer, const LrFindings *findings,
                              LrRemedy remedy) {
    Arena *arena = writer->document->arena;
    const Text trial = remedy.rewriting == NULL
                           ? (Text){0}
                           : SAY(arena,
                                 _("Taking the action out was tried, and takes the number of "
                                   "conflicts from {0} to {1}."),
                                 writer->table->conflicts.count, remedy.conflict_count);
    add_labelled(writer->document, _("Fix."),
                 sentences_joined(arena, advice_text(arena, findings), trial));
}

/* What is written borrows names from the rewritten grammar, which is kept in the document. */
void add_conflict_fix(const LrConflictWriter *writer, const LrFindings *findings) {
    Document *document = writer->document;
    const LrCause cause = findings->conflict.cause;
    const LrKind stronger = lr_method_removing(cause);
    if (stronger != LR_KIND_COUNT) {
        add_labelled(document, _("Fix."), stronger_method_text(writer, stronger));
    }
    Budget share = budget_share(writer->budget, writer->budget->limit / TRIAL_SPLIT);
    const LrRemedy remedy =
        find_lr_remedy(document->arena, writer->table, &findings->conflict, &share);
    if (cause == LR_CAUSE_MID_RULE_ACTION) {
        add_action_advice(writer, findings, remedy);
    } else if (remedy.rewriting != NULL) {
        add_remedy(writer, stronger == LR_KIND_COUNT ? _("Fix.") : _("Another fix."), remedy);
        if (cause == LR_CAUSE_DANGLING_ELSE) {
            add_paragraph(document, advice_text(document->arena, findings));
        }
    } else if (stronger == LR_KIND_COUNT) {
        add_advice_alone(writer, findings, budget_is_over(&share));
    }
}

const Rewriting *find_lr_fix(Arena *arena, const Parser *parser, Subject subject, Budget *budget) {
    const LrTable *table = parser->table;
    const LrConflict conflict =
        examine_lr_cell(arena, table, subject_place(subject), budget).conflict;
    return conflict.cause == LR_CAUSE_MID_RULE_ACTION
               ? NULL
               : find_lr_remedy(arena, table, &conflict, budget).rewriting;
}
