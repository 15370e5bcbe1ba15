#include "report/explain/remedy_report.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/explain/remedy.h"
#include "engine/parse/choice.h"
#include "engine/rewrite/automatic.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"
#include "report/rewrite/changes.h"
#include "report/rewrite/steps.h"

enum { MOST_CHANGED_LINES = 16, AUTOMATIC_SPLIT = 4 };

/* A copy that can outlive the rewritten grammar, which is too large to keep for every problem. */
static Text detached(Arena *arena, Text text) {
    Text copy = {0};
    text_append(arena, &copy, text);
    for (size_t i = 0; i < copy.count; i++) {
        copy.items[i].string = string_copy(arena, copy.items[i].string);
        copy.items[i].rule = NULL;
    }
    return copy;
}

static void add_short_changes(Document *document, Arena *scratch, const Rewrite *rewrite) {
    Document draft = {.arena = scratch};
    add_changes(&draft, rewrite->before->grammar, rewrite->after->grammar);
    const TextList lines = draft.blocks.items[0].lines;
    if (lines.count > MOST_CHANGED_LINES) {
        return;
    }
    TextList copies = {0};
    for (size_t i = 0; i < lines.count; i++) {
        ARRAY_PUSH(document->arena, &copies, detached(document->arena, lines.items[i]));
    }
    add_lines(document, copies);
}

/* As a shell takes it, so that it can be pasted whatever the nonterminal is called. */
static const char *shell_word(Arena *arena, const char *word) {
    static const char PLAIN[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-.:";
    if (word[strspn(word, PLAIN)] == '\0') {
        return word;
    }
    if (strpbrk(word, "\"$`\\!") == NULL) {
        return string_format(arena, "\"%s\"", word);
    }
    StringBuilder quoted = {.arena = arena};
    string_append(&quoted, "'");
    for (; *word != '\0'; word++) {
        string_append_bytes(&quoted, *word == '\'' ? "'\\''" : word, *word == '\'' ? 4 : 1);
    }
    string_append(&quoted, "'");
    return string_built(&quoted);
}

static Text command_for(Arena *arena, RewriteStep step) {
    return text_of(arena, ROLE_CODE,
                   string_format(arena, "llscope rewrite --step %s",
                                 shell_word(arena, rewrite_argument(arena, step))));
}

static Text effect_text(Arena *arena, const Rewrite *rewrite) {
    const size_t before = rewrite->before->conflict_count;
    const size_t after = rewrite->after->conflict_count;
    if (is_ll1(rewrite->after)) {
        return plain_text(arena, _("That makes the grammar LL(1)."));
    }
    if (after == before) {
        return plain_text(arena, _("The number of conflicts stays the same."));
    }
    return SAY(arena, _("That takes the number of conflicts from {0} to {1}."), before, after);
}

static void add_step(Document *document, Arena *scratch, const Rewrite *rewrite) {
    Arena *arena = document->arena;
    const RewriteStep step = rewrite->step;
    add_labelled(document, _("Fix."),
                 SAY(arena, _("{0}, with {1}. {2} {3}"), rewrite_title(arena, step),
                     command_for(arena, step), rewrite_idea(arena, step.kind),
                     effect_text(arena, rewrite)));
    add_short_changes(document, scratch, rewrite);
}

static const Rewrite *try_step(Arena *scratch, const Account *account, RewriteStep step) {
    Budget share = budget_share(account->budget, account->budget->limit / AUTOMATIC_SPLIT);
    return apply_rewrite(scratch, account->inquiry->analysis, step, &share);
}

static void add_refusal(Document *document, Arena *scratch, const Rewrite *rewrite) {
    const Text reason = rewrite_refusal_text(scratch, rewrite->step, rewrite->refusal);
    add_labelled(document, _("Fix."), detached(document->arena, reason));
}

void add_step_remedy(Account *account, RewriteStep step) {
    Arena *scratch = arena_create();
    const Rewrite *rewrite = try_step(scratch, account, step);
    (rewrite->after == NULL ? add_refusal : add_step)(account->document, scratch, rewrite);
    arena_destroy(scratch);
}

static const Rewriting *automatic_rewriting(Account *account) {
    if (account->rewriting == NULL) {
        Budget share = budget_share(account->budget, account->budget->limit / AUTOMATIC_SPLIT);
        account->rewriting = make_ll1(account->scratch, account->inquiry->analysis, &share);
    }
    return account->rewriting;
}

static Text outlook_text(Account *account, const Study *study) {
    Arena *arena = account->document->arena;
    const Rewriting *rewriting = automatic_rewriting(account);
    const Text command = text_of(arena, ROLE_CODE, "llscope rewrite");
    const size_t count = rewriting->steps.count;
    if (is_ll1(rewriting->result)) {
        return SAY(
            arena,
            PLURAL("{0} reaches LL(1) in {1} step.", "{0} reaches LL(1) in {1} steps.", count),
            command, count);
    }
    if (rewriting_clears_column(rewriting, study->conflict.cell.terminal)) {
        return SAY(arena,
                   _("{0} removes this conflict in several steps, though not all the others."),
                   command);
    }
    if (rewriting->obstacle.kind == REFUSAL_OUT_OF_WORK) {
        return SAY(arena,
                   _("No series of rewrites that removes this conflict was found within the work "
                     "limit; {0} tries for longer."),
                   command);
    }
    return plain_text(arena, study->ambiguity != NULL
                                 ? _("None of llscope's rewrites was found to remove this "
                                     "conflict: you have to decide which tree is meant.")
                                 : _("None of llscope's rewrites was found to remove this "
                                     "conflict. Some languages have no LL(1) grammar at all."));
}

static Text convention_text(Arena *arena, const Analysis *analysis, Cell cell) {
    const Production *rule = settled_rule(analysis, cell);
    if (rule == NULL) {
        return (Text){0};
    }
    return SAY(arena,
               _("As it stands, the parser follows the convention for the dangling else: it takes "
                 "{0}, which gives {1} to the innermost {2}."),
               short_rule(arena, rule), cell.terminal, cell.nonterminal);
}

void add_conflict_remedy(Account *account, const Study *study) {
    Document *document = account->document;
    Arena *arena = document->arena;
    const Analysis *analysis = account->inquiry->analysis;
    Arena *scratch = arena_create();
    const Rewrite *rewrite =
        try_step(scratch, account, step_for_conflict(analysis, &study->conflict));
    /* These causes have a textbook cure, which is worth showing even where it is not enough. */
    const bool is_textbook =
        rewrite->step.kind != REWRITE_ABSORB && rewrite->step.kind != REWRITE_EXPOSE;
    if (rewrite_helps(rewrite)) {
        add_step(document, scratch, rewrite);
    } else if (rewrite->after != NULL && is_textbook) {
        add_step(document, scratch, rewrite);
        add_paragraph(document, sentences_joined(
                                    arena, plain_text(arena, _("That step alone is not enough.")),
                                    outlook_text(account, study)));
    } else {
        add_labelled(document, _("Fix."),
                     sentences_joined(arena, outlook_text(account, study),
                                      convention_text(arena, analysis, study->conflict.cell)));
    }
    arena_destroy(scratch);
}
