#include "report/methods/ll1/explain/problem_writer.h"

#include "engine/methods/ll1/table.h"
#include "engine/methods/methods.h"
#include "engine/rewrite/automatic.h"
#include "engine/rewrite/remedy.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"
#include "report/rewrite/changes.h"
#include "report/rewrite/steps.h"

enum { AUTOMATIC_SPLIT = 4 };

static bool is_layering(RewriteKind kind) {
    return kind == REWRITE_PRECEDENCE || kind == REWRITE_USUAL_PRECEDENCE;
}

static Text effect_text(Arena *arena, const Rewrite *rewrite) {
    const size_t before = rewrite->before->conflict_count;
    const size_t after = rewrite->after->conflict_count;
    const char *pattern = _("This takes the number of conflicts from {0} to {1}.");
    if (is_ll1(rewrite->after)) {
        pattern = _("This makes the grammar LL(1).");
    } else if (is_layering(rewrite->step.kind) && !rewrite_helps(rewrite)) {
        pattern = _("This settles how the operators group, and leaves the conflicts for later.");
    } else if (!rewrite_helps(rewrite)) {
        pattern = _("This step alone is not enough.");
    } else if (after == before) {
        pattern = _("This leaves as many conflicts as before.");
    }
    return SAY(arena, pattern, before, after);
}

/* Each on a line that is never wrapped, so that it can be pasted. */
static void add_commands(const ProblemWriter *writer, const RewriteStep *step, bool leads_on) {
    Arena *arena = writer->document->arena;
    const GrammarWords words = writer->style.grammar_words;
    TextList lines = {0};
    ARRAY_PUSH(arena, &lines, SAY(arena, _("This step: {0}"), rewrite_command(arena, words, step)));
    if (leads_on) {
        ARRAY_PUSH(arena, &lines,
                   SAY(arena, _("All steps: {0}"), rewrite_command(arena, words, NULL)));
    }
    add_lines(writer->document, lines);
}

/* What becomes of a conflict after a step. It is zeroed if the step is enough. */
typedef struct {
    Text text;
    /* Further steps remove the conflict, or may do so with more work. */
    bool leads_on;
} Outlook;

static void add_step(const ProblemWriter *writer, const Rewrite *rewrite, Outlook outlook) {
    Document *document = writer->document;
    Arena *arena = document->arena;
    SAY_LABELLED(document, _("Fix."),
                 writer->style.suggests_commands ? "{0}." : _("{0}: press {1}."),
                 rewrite_title(arena, rewrite->step), text_of(arena, ROLE_CODE, "r"));
    add_short_changes(document, rewrite->before->grammar, rewrite->after->grammar);
    const Text effect = sentences_joined(arena, effect_text(arena, rewrite), outlook.text);
    add_paragraph(document,
                  sentences_joined(arena, rewrite_idea(arena, rewrite->step.kind), effect));
    if (writer->style.suggests_commands) {
        add_commands(writer, &rewrite->step, outlook.leads_on);
    }
}

static const Rewrite *try_step(Arena *scratch, const ProblemWriter *writer, RewriteStep step) {
    Budget share = budget_share(writer->budget, writer->budget->limit / AUTOMATIC_SPLIT);
    return apply_rewrite(scratch, writer->table, step, &share);
}

void add_step_remedy(ProblemWriter *writer, RewriteStep step) {
    Document *document = writer->document;
    Arena *scratch = arena_create();
    const Rewrite *rewrite = try_step(scratch, writer, step);
    if (rewrite->after == NULL) {
        const Text reason = rewrite_refusal_text(scratch, step, rewrite->refusal);
        add_labelled(document, _("Fix."), text_copy(document->arena, reason));
    } else {
        add_step(writer, rewrite, (Outlook){0});
    }
    arena_destroy(scratch);
}

static const Rewriting *automatic_rewriting(ProblemWriter *writer) {
    if (writer->rewriting == NULL) {
        Budget share = budget_share(writer->budget, writer->budget->limit / AUTOMATIC_SPLIT);
        writer->rewriting = make_ll1(writer->scratch, writer->table, &share);
    }
    return writer->rewriting;
}

/* The sentence may be of another grammar with the same terminals. */
static bool has_two_trees(const Analysis *analysis, SymbolList sentence, Budget *budget) {
    Arena *arena = arena_create();
    SymbolList own = {0};
    for (size_t i = 0; i < sentence.count; i++) {
        ARRAY_PUSH(arena, &own, grammar_terminal(analysis->grammar, sentence.items[i]->text));
    }
    const Input *input = input_of_sentence(arena, analysis->grammar, own);
    const bool has_two =
        parse_generally(arena, analysis, input, (ParseOptions){0}, budget)->tree_count.exact > 1;
    arena_destroy(arena);
    return has_two;
}

/* If the conflict's sentence keeps its two trees, the steps have only moved the conflict. */
static bool goes_in_the_end(ProblemWriter *writer, const Ll1Findings *findings) {
    const Rewriting *rewriting = automatic_rewriting(writer);
    Budget share = budget_share(writer->budget, writer->budget->limit / AUTOMATIC_SPLIT);
    return conflict_is_gone(rewriting, findings->conflict.cell) &&
           (findings->ambiguity == NULL ||
            !has_two_trees(rewriting->result->analysis, findings->ambiguity->sentences[0], &share));
}

static Text dead_end_text(Arena *arena, const Analysis *analysis, const Ll1Findings *findings) {
    const Cell cell = findings->conflict.cell;
    const Production *rule = settled_rule(analysis, cell);
    if (findings->ambiguity == NULL) {
        return plain_text(arena, _("Some languages have no LL(1) grammar at all."));
    }
    if (rule == NULL) {
        return plain_text(arena, _("Decide which tree is meant, and change the rules so that the "
                                   "other cannot be built."));
    }
    return SAY(arena,
               _("The usual answer, as for a dangling else, is to prefer {0}, so that {1} goes to "
                 "the innermost {2}; llscope's parser does so. Or change the language, say with a "
                 "closing keyword."),
               rule_reference(arena, rule), prose_symbol(arena, cell.terminal), cell.nonterminal);
}

/* What the automatic rewrite makes of a conflict that one step does not remove. */
static Outlook outlook_for(ProblemWriter *writer, const Ll1Findings *findings) {
    Arena *arena = writer->document->arena;
    const Rewriting *rewriting = automatic_rewriting(writer);
    if (is_ll1(rewriting->result)) {
        return (Outlook){plain_text(arena, _("A series of rewrites makes the grammar LL(1).")),
                         true};
    }
    if (goes_in_the_end(writer, findings)) {
        return (Outlook){plain_text(arena, _("A series of rewrites removes this conflict, though "
                                             "the grammar does not become LL(1).")),
                         true};
    }
    if (rewriting->obstacle.kind == REFUSAL_OUT_OF_WORK) {
        return (Outlook){plain_text(arena, _("No series of rewrites that removes this conflict was "
                                             "found within the work limit.")),
                         true};
    }
    const Text verdict =
        plain_text(arena, _("None of the rewrites that llscope tries removes this conflict."));
    return (Outlook){
        sentences_joined(arena, verdict, dead_end_text(arena, writer->table->analysis, findings)),
        false};
}

static void add_outlook_alone(const ProblemWriter *writer, Outlook outlook) {
    Arena *arena = writer->document->arena;
    Text advice = {0};
    if (outlook.leads_on) {
        advice = writer->style.suggests_commands
                     ? SAY(arena, _("Try {0}."),
                           rewrite_command(arena, writer->style.grammar_words, NULL))
                     : SAY(arena, _("Press {0} to see the steps."), text_of(arena, ROLE_CODE, "r"));
    }
    add_labelled(writer->document, _("Fix."), sentences_joined(arena, outlook.text, advice));
}

static bool is_enough(Arena *scratch, const Rewrite *rewrite, Cell cell) {
    if (!rewrite_helps(rewrite)) {
        return false;
    }
    Rewriting alone = rewriting_from(rewrite->before);
    rewriting_add(scratch, &alone, rewrite);
    return conflict_is_gone(&alone, cell);
}

/* A step is recommended if it gains something by itself, or if the conflict goes in the end. */
static bool is_worth_showing(ProblemWriter *writer, const Rewrite *rewrite,
                             const Ll1Findings *findings) {
    if (rewrite->after == NULL) {
        return false;
    }
    const RewriteKind kind = rewrite->step.kind;
    const bool substitutes = kind == REWRITE_ABSORB || kind == REWRITE_EXPOSE;
    return is_layering(kind) || (!substitutes && rewrite_helps(rewrite)) ||
           goes_in_the_end(writer, findings);
}

void add_conflict_remedy(ProblemWriter *writer, const Ll1Findings *findings) {
    Document *document = writer->document;
    Arena *arena = document->arena;
    const Cell cell = findings->conflict.cell;
    const RewriteStep step = step_for_conflict(writer->table, writer->contexts->useful, cell);
    Arena *scratch = arena_create();
    const Rewrite *rewrite = try_step(scratch, writer, step);
    if (is_enough(scratch, rewrite, cell)) {
        add_step(writer, rewrite, (Outlook){0});
    } else if (is_worth_showing(writer, rewrite, findings)) {
        Outlook outlook = outlook_for(writer, findings);
        if (rewrite_helps(rewrite)) {
            outlook.text = sentences_joined(
                arena, plain_text(arena, _("But the new rules still conflict.")), outlook.text);
        }
        add_step(writer, rewrite, outlook);
    } else {
        add_outlook_alone(writer, outlook_for(writer, findings));
        if (rewrite->after != NULL && step.kind == REWRITE_FACTOR) {
            SAY_PARAGRAPH(
                document,
                _("Left factoring {0} would only move the conflict to another nonterminal."),
                cell.nonterminal);
        }
    }
    arena_destroy(scratch);
}
