#include "report/methods/ll1/explain/problem_writer.h"

#include "engine/methods/ll1/table.h"
#include "engine/rewrite/automatic.h"
#include "engine/rewrite/remedy.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"
#include "report/rewrite/changes.h"
#include "report/rewrite/steps.h"

enum { MOST_CHANGED_LINES = 16, AUTOMATIC_SPLIT = 4 };

/* Adds nothing, and fails, if the changes are too many to take in at a glance. */
static bool add_short_changes(Document *document, Arena *scratch, const Rewrite *rewrite) {
    Document draft = {.arena = scratch};
    add_changes(&draft, rewrite->before->grammar, rewrite->after->grammar);
    const TextList lines = draft.blocks.items[0].lines;
    if (lines.count > MOST_CHANGED_LINES) {
        return false;
    }
    TextList copies = {0};
    for (size_t i = 0; i < lines.count; i++) {
        const Text line = SAY(scratch, "{0}", lines.items[i]); /* shortens enormous names */
        ARRAY_PUSH(document->arena, &copies, text_copy(document->arena, line));
    }
    add_lines(document, copies);
    return true;
}

static bool is_layering(RewriteKind kind) {
    return kind == REWRITE_PRECEDENCE || kind == REWRITE_USUAL_PRECEDENCE;
}

static Text effect_text(const ProblemWriter *writer, const Rewrite *rewrite) {
    Arena *arena = writer->document->arena;
    const size_t before = rewrite->before->conflict_count;
    const size_t after = rewrite->after->conflict_count;
    const char *pattern = _("{0} does this, and takes the number of conflicts from {1} to {2}.");
    if (is_ll1(rewrite->after)) {
        pattern = _("{0} does this, and makes the grammar LL(1).");
    } else if (is_layering(rewrite->step.kind) && !rewrite_helps(rewrite)) {
        pattern = _("{0} does this. It settles how the operators group, and leaves the other "
                    "conflicts for later.");
    } else if (!rewrite_helps(rewrite)) {
        pattern = _("{0} does this, but that alone is not enough.");
    } else if (after == before) {
        pattern = _("{0} does this, and leaves as many conflicts as before.");
    }
    return SAY(arena, pattern, rewrite_command(arena, writer->grammar_words, &rewrite->step),
               before, after);
}

/* `outlook` may be empty. */
static void add_step(const ProblemWriter *writer, const Rewrite *rewrite, Text title,
                     Text outlook) {
    Document *document = writer->document;
    Arena *arena = document->arena;
    Arena *scratch = arena_create();
    const RewriteKind kind = rewrite->step.kind;
    SAY_LABELLED(document, _("Fix."), "{0}.", title);
    if (!add_short_changes(document, scratch, rewrite) || is_layering(kind)) {
        add_paragraph(document, rewrite_idea(arena, kind));
    }
    add_paragraph(document, sentences_joined(arena, effect_text(writer, rewrite), outlook));
    arena_destroy(scratch);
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
        add_step(writer, rewrite, rewrite_title(document->arena, step), (Text){0});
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
               _("The usual way out is to let {0} win, which gives {1} to the innermost {2}, as "
                 "with a dangling else; llscope's parser does so. Otherwise change the language, "
                 "say with a closing keyword."),
               rule_reference(arena, rule), prose_symbol(arena, cell.terminal), cell.nonterminal);
}

/* What the automatic rewrite makes of a conflict that one step does not remove. */
static Text outlook_text(ProblemWriter *writer, const Ll1Findings *findings) {
    Arena *arena = writer->document->arena;
    const Analysis *analysis = writer->table->analysis;
    const Rewriting *rewriting = automatic_rewriting(writer);
    const Text command = rewrite_command(arena, writer->grammar_words, NULL);
    const size_t count = rewriting->steps.count;
    if (is_ll1(rewriting->result)) {
        return SAY(arena,
                   PLURAL("Left to choose its own steps, {0} reaches LL(1) in {1} step.",
                          "Left to choose its own steps, {0} reaches LL(1) in {1} steps.", count),
                   command, count);
    }
    if (conflict_is_gone(rewriting, findings->conflict.cell)) {
        return SAY(arena,
                   _("Left to choose its own steps, {0} removes this conflict, though the grammar "
                     "does not become LL(1)."),
                   command);
    }
    if (rewriting->obstacle.kind == REFUSAL_OUT_OF_WORK) {
        return SAY(arena,
                   _("No series of rewrites that removes this conflict was found within the work "
                     "limit; {0} tries for longer."),
                   command);
    }
    return sentences_joined(
        arena,
        plain_text(arena, _("None of the rewrites that llscope tries removes this conflict.")),
        dead_end_text(arena, analysis, findings));
}

static Text step_title(Arena *arena, const Ll1Conflict *conflict, RewriteStep step) {
    return conflict->cause == PROBLEM_TWO_WAYS_TO_VANISH && step.kind == REWRITE_EXPOSE
               ? SAY(arena, _("Leave {0} only one way to vanish"), conflict->cell.nonterminal)
               : rewrite_title(arena, step);
}

static bool is_enough(Arena *scratch, const Rewrite *rewrite, Cell cell) {
    if (!rewrite_helps(rewrite)) {
        return false;
    }
    Rewriting alone = rewriting_from(rewrite->before);
    rewriting_add(scratch, &alone, rewrite);
    return conflict_is_gone(&alone, cell);
}

/* A cure that the courses teach is worth showing even where it leads nowhere. Another is shown only
 * if the automatic rewrite does remove the conflict. */
static bool is_worth_showing(ProblemWriter *writer, const Rewrite *rewrite, Cell cell) {
    const RewriteKind kind = rewrite->step.kind;
    return rewrite->after != NULL && ((kind != REWRITE_ABSORB && kind != REWRITE_EXPOSE) ||
                                      conflict_is_gone(automatic_rewriting(writer), cell));
}

void add_conflict_remedy(ProblemWriter *writer, const Ll1Findings *findings) {
    Document *document = writer->document;
    const Ll1Conflict *conflict = &findings->conflict;
    const RewriteStep step =
        step_for_conflict(writer->table, writer->contexts->useful, conflict->cell);
    const Text title = step_title(document->arena, conflict, step);
    Arena *scratch = arena_create();
    const Rewrite *rewrite = try_step(scratch, writer, step);
    if (is_enough(scratch, rewrite, conflict->cell)) {
        add_step(writer, rewrite, title, (Text){0});
    } else if (is_worth_showing(writer, rewrite, conflict->cell)) {
        Text outlook = outlook_text(writer, findings);
        if (rewrite_helps(rewrite)) {
            outlook = sentences_joined(
                document->arena, plain_text(document->arena, _("But the new rules still clash.")),
                outlook);
        }
        add_step(writer, rewrite, title, outlook);
    } else {
        add_labelled(document, _("Fix."), outlook_text(writer, findings));
    }
    arena_destroy(scratch);
}
