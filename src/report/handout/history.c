#include "report/handout/history.h"

#include "engine/base/string_builder.h"
#include "engine/compare/compare.h"
#include "engine/read/read.h"
#include "engine/read/write.h"
#include "report/model/say.h"
#include "report/rewrite/changes.h"
#include "report/rewrite/comparison.h"
#include "report/rewrite/steps.h"

enum { MOST_REASONS = 3, MOST_PROBLEMS_COMPARED = 100, SEARCHES_IN_A_STEP = 2 };

/* For blocks that hold only text or lines. Headings go no higher than `top_level`. */
static void copy_blocks(Document *document, const Document *source, size_t top_level) {
    Arena *arena = document->arena;
    for (size_t i = 0; i < source->blocks.count; i++) {
        const Block *block = &source->blocks.items[i];
        Block copy = {.kind = block->kind,
                      .level = larger(block->level, block->kind == BLOCK_HEADING ? top_level : 0),
                      .text = text_copy(arena, block->text)};
        for (size_t line = 0; line < block->lines.count; line++) {
            ARRAY_PUSH(arena, &copy.lines, text_copy(arena, block->lines.items[line]));
        }
        ARRAY_PUSH(arena, &document->blocks, copy);
    }
}

TakenStep step_of_rewrite(Arena *arena, const Rewrite *rewrite) {
    Arena *scratch = arena_create();
    Document explanation = {.arena = scratch};
    add_rewrite_explanation(&explanation, rewrite);
    TakenStep step = {string_copy(arena, write_grammar(scratch, rewrite->after->grammar)),
                      text_copy(arena, rewrite_title(scratch, rewrite->step)),
                      {.arena = arena}};
    copy_blocks(&step.explanation, &explanation, 0);
    arena_destroy(scratch);
    return step;
}

/* A grammar along the way, with the method's table of it. */
typedef struct {
    Arena *arena;
    const Grammar *grammar;
    const Parser *parser;
    ARRAY(ProblemSummary) problems;
} TabledGrammar;

static TabledGrammar tabled(Arena *arena, const Grammar *grammar, const MethodReport *report,
                            Budget budget) {
    const Analysis *analysis = analyse(arena, grammar_for_method(arena, report->method, grammar));
    TabledGrammar version = {arena, grammar,
                             .parser = build_parser(arena, report->method, analysis, &budget)};
    if (version.parser->fit == FIT_NO) {
        const Problems problems = report->table->find_problems(arena, version.parser);
        for (size_t i = 0; i < smaller(problems.count, MOST_PROBLEMS_COMPARED); i++) {
            ARRAY_PUSH(arena, &version.problems,
                       report->table->summarise_problem(arena, problems, i));
        }
    }
    return version;
}

/* States and rules are numbered anew in each grammar, so a problem is known by its rule's text. */
static const char *problem_key(Arena *arena, ProblemSummary problem) {
    return text_string(arena, problem.rule == NULL ? problem.line : rule_text(arena, problem.rule));
}

static bool has_problem(const TabledGrammar *version, const char *key) {
    for (size_t i = 0; i < version->problems.count; i++) {
        if (string_equals(problem_key(version->arena, version->problems.items[i]), key)) {
            return true;
        }
    }
    return false;
}

static void add_reasons(Document *document, const TabledGrammar *before,
                        const TabledGrammar *after) {
    Arena *arena = document->arena;
    TextList lines = {0};
    for (size_t i = 0; i < before->problems.count; i++) {
        const ProblemSummary problem = before->problems.items[i];
        if (!problem.is_warning && !has_problem(after, problem_key(arena, problem))) {
            ARRAY_PUSH(arena, &lines, problem.line);
        }
    }
    const size_t count = lines.count;
    if (count > MOST_REASONS) {
        lines.count = MOST_REASONS;
        ARRAY_PUSH(arena, &lines, SAY(arena, _("{0} more"), count - MOST_REASONS));
    }
    if (count > 0) {
        SAY_PARAGRAPH(document, _("Reason: {0}."), text_join(arena, lines, "; "));
    }
}

static void add_edit(Document *document, const Grammar *before, const Grammar *after,
                     Budget budget) {
    Arena *arena = document->arena;
    add_changes(document, before, after);
    if (ARRAY_LAST(&document->blocks).kind == BLOCK_LINES &&
        ARRAY_LAST(&document->blocks).lines.count == 0) {
        document->blocks.count--;
        add_plain_paragraph(document, _("Only the declarations or the order of the rules change."));
    }
    const Comparison comparison = compare_grammars(arena, before, after, NONE, &budget);
    const Text names[] = {plain_text(arena, _("the grammar before the edit")),
                          plain_text(arena, _("the edited one"))};
    add_paragraph(document, comparison_text(arena, &comparison, names));
}

static void add_effect(Document *document, const MethodReport *report, const Parser *before,
                       const Parser *after) {
    Arena *arena = document->arena;
    Text effect = conflict_change_text(arena, before->conflict_count, after->conflict_count);
    if (after->fit == FIT_YES) {
        text_add(arena, &effect, ROLE_FAINT, " · ");
        text_append(arena, &effect, report->verdict(arena, after));
    }
    add_paragraph(document, effect);
}

static void add_step(Document *document, const TakenStep *step, const MethodReport *report,
                     const TabledGrammar *before, const TabledGrammar *after, Budget budget) {
    const Fit fits[] = {before->parser->fit, after->parser->fit};
    const bool are_decided = is_built(before->parser) && is_built(after->parser);
    if (are_decided) {
        add_reasons(document, before, after);
    }
    if (step->title.count == 0) {
        add_edit(document, before->grammar, after->grammar, budget);
    } else {
        copy_blocks(document, &step->explanation, 0);
    }
    if (are_decided && (fits[0] == FIT_NO || fits[1] == FIT_NO)) {
        add_effect(document, report, before->parser, after->parser);
    }
}

/* Only two versions of the grammar are in memory at a time. */
void add_taken_steps(Document *document, GrammarHistory history, const MethodReport *report,
                     size_t level, Budget *budget) {
    const uint64_t share = budget->limit / (SEARCHES_IN_A_STEP * history.steps.count + 1);
    TabledGrammar before =
        tabled(arena_create(), history.opened, report, budget_share(budget, share));
    for (size_t i = 0; i < history.steps.count; i++) {
        const TakenStep *step = &history.steps.items[i];
        Arena *arena = arena_create();
        const Grammar *grammar =
            read_grammar(arena, bytes_of(step->result), (ReadOptions){0})->grammar;
        const TabledGrammar after = tabled(arena, grammar, report, budget_share(budget, share));
        SAY_HEADING(document, level, _("Step {0}: {1}"), i + 1,
                    step->title.count > 0 ? text_copy(document->arena, step->title)
                                          : plain_text(document->arena, _("Edit by hand")));
        Document body = {.arena = arena};
        add_step(&body, step, report, &before, &after, budget_share(budget, share));
        copy_blocks(document, &body, level + 1);
        arena_destroy(before.arena);
        before = after;
    }
    arena_destroy(before.arena);
}
