#include <string.h>

#include "cli/load.h"
#include "engine/base/string_builder.h"
#include "engine/rewrite/splice/splice.h"
#include "report/rewrite/changes.h"
#include "report/rewrite/rewriting.h"
#include "report/rewrite/steps.h"
#include "tui/files/paths.h"

static void refuse_name(const Invocation *invocation, const char *name) {
    Arena *arena = invocation->arena;
    StringList known = {0};
    for (RewriteKind kind = 0; kind < REWRITE_KIND_COUNT; kind++) {
        ARRAY_PUSH(arena, &known, rewrite_name(kind));
    }
    fail_on_unknown(invocation,
                    SAY(arena, _("there is no step {0}"), text_of(arena, ROLE_CODE, name)), name,
                    known);
}

/* NAME or NAME:SYMBOL. After false the reason has been printed. */
static bool read_step(const Invocation *invocation, const Grammar *grammar, const char *argument,
                      RewriteStep *step) {
    const size_t length = strcspn(argument, ":");
    const char *name = string_copy_bytes(invocation->arena, argument, length);
    *step = (RewriteStep){.kind = rewrite_named(name)};
    if (step->kind == REWRITE_KIND_COUNT) {
        refuse_name(invocation, name);
        return false;
    }
    if (argument[length] == '\0') {
        return true;
    }
    step->nonterminal = grammar_nonterminal(grammar, argument + length + 1);
    if (step->nonterminal == NULL) {
        fail_on_symbol(invocation, _("at this step the grammar has no nonterminal {0}"),
                       argument + length + 1, grammar->nonterminals);
    }
    return step->nonterminal != NULL;
}

/* A step with nothing to do is no error, so that one list of steps serves many grammars. */
static bool take_step(const Invocation *invocation, Rewriting *rewriting, RewriteStep step,
                      Budget *budget) {
    Arena *arena = invocation->arena;
    const Rewrite *rewrite = apply_rewrite(arena, rewriting->result, step, budget);
    if (rewrite->after != NULL) {
        rewriting_add(arena, rewriting, rewrite);
        return true;
    }
    const Text name = text_of(arena, ROLE_CODE, rewrite_argument(arena, step));
    const Text reason = rewrite_refusal_text(arena, step, rewrite->refusal);
    if (rewrite->refusal.kind != REFUSAL_NOTHING_TO_DO) {
        FAIL(invocation, _("{0} cannot be applied. {1}"), name, reason);
        return false;
    }
    Text note = SAY(arena, _("llscope: note: {0} changes nothing. {1}"), name, reason);
    print_messages(invocation, (TextList){&note, 1, 0});
    return true;
}

/* NULL if a step was not understood or was refused. */
static const Rewriting *take_steps(const Invocation *invocation, const Ll1Table *table,
                                   Budget *budget) {
    const StringList arguments = invocation->values[OPTION_STEP];
    Rewriting *rewriting = NEW(invocation->arena, Rewriting);
    *rewriting = rewriting_from(table);
    for (size_t i = 0; i < arguments.count; i++) {
        RewriteStep step;
        if (!read_step(invocation, rewriting->result->grammar, arguments.items[i], &step) ||
            !take_step(invocation, rewriting, step, budget)) {
            return NULL;
        }
    }
    return rewriting;
}

/* On standard error, so that only the grammar goes down a pipe. */
static void print_remarks(const Invocation *invocation, const Rewriting *rewriting) {
    Document remarks = {.arena = invocation->arena};
    if (rewriting->is_automatic && !is_ll1(rewriting->result)) {
        add_rewriting_outcome(&remarks, rewriting);
    } else {
        add_rewriting_warnings(&remarks, rewriting);
    }
    print_document(invocation, &remarks);
}

static void emit_grammar(const Invocation *invocation, const Reading *old, const Grammar *grammar) {
    Arena *arena = invocation->arena;
    const Spelling spelling = chosen_spelling(invocation);
    const char *sign = spelling.lambda ? "λ" : "ε";
    const Splice splice = splice_for_export(arena, old, read_options(invocation), grammar,
                                            spelling.ascii ? "%empty" : sign);
    /* The new text may have lost the sign that was in doubt, and outlives the message about it. */
    const char *caution =
        _("# doubtful: this was rewritten from a text whose reading was in doubt");
    const bool needs_caution = old->grammar->is_doubtful && strstr(splice.text, caution) == NULL;
    emit_string(invocation,
                needs_caution ? string_format(arena, "%s\n%s", caution, splice.text) : splice.text);
    /* Another tool's file is expected to change its notation, but not to lose anything. */
    if (splice.kind == SPLICE_PLAIN_WITHOUT_COMMENTS ||
        (splice.kind == SPLICE_PLAIN && !reading_is_imported(old))) {
        Text note = SAY(arena, _("llscope: note: {0}"), splice_warning(arena, splice.kind));
        print_messages(invocation, (TextList){&note, 1, 0});
    }
}

static void emit_rewriting(const Invocation *invocation, const Reading *old,
                           const Rewriting *rewriting) {
    Document document = {.arena = invocation->arena};
    if (invocation->format == FORMAT_JSON) {
        emit_json(invocation, rewriting_json(rewriting));
    } else if (has_option(invocation, OPTION_EXPLAIN)) {
        add_rewriting(&document, rewriting, 2);
        emit_document(invocation, &document);
        return;
    } else if (invocation->format == FORMAT_TEXT) {
        emit_grammar(invocation, old, rewriting->result->grammar);
    } else {
        add_grouped_rules(&document, rewriting->result->grammar);
        emit_document(invocation, &document);
    }
    print_remarks(invocation, rewriting);
}

/* Whether plain notation would take the place of another tool's file. */
static bool would_replace_import(const Invocation *invocation, const char *output) {
    return output != NULL && invocation->format == FORMAT_TEXT && !string_equals(output, "-") &&
           !string_starts_with(output, "/dev/") && holds_imported_grammar(output);
}

Status run_rewrite(const Invocation *invocation) {
    const char *output = option_value(invocation, OPTION_OUTPUT);
    if (would_replace_import(invocation, output)) {
        return FAIL(invocation, _("the output would replace {0}; choose another name for it"),
                    text_of(invocation->arena, ROLE_CODE, output));
    }
    const Reading *reading = load_reading(invocation->arena, invocation, 0);
    const Grammar *grammar = reading->grammar;
    if (grammar == NULL) {
        return STATUS_FAILED;
    }
    const Ll1Table *table = build_ll1_table(invocation->arena, analyse(invocation->arena, grammar));
    Budget budget = work_budget(invocation);
    const Rewriting *rewriting = has_option(invocation, OPTION_STEP)
                                     ? take_steps(invocation, table, &budget)
                                     : make_ll1(invocation->arena, table, &budget);
    if (rewriting == NULL) {
        return budget_is_over(&budget) ? STATUS_UNDECIDED : STATUS_FAILED;
    }
    emit_rewriting(invocation, reading, rewriting);
    if (rewriting->obstacle.was_stopped) {
        return STATUS_UNDECIDED;
    }
    return rewriting->is_automatic && !is_ll1(rewriting->result) ? STATUS_NO : STATUS_OK;
}
