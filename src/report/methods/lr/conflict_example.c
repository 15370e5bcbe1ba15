/* The example that opens the explanation of an LR conflict. */
#include "engine/base/string_builder.h"
#include "report/analysis/set_text.h"
#include "report/methods/lr/conflict_writer.h"
#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/problems.h"

enum { MOST_TOKENS_BRACKETED = 40 };

Text taking_text(Arena *arena, LrChoice choice, size_t side) {
    const LrAction action = choice.actions[side];
    if (action.kind == LR_REDUCE) {
        return SAY(arena, _("reducing by {0}"), short_rule(arena, action.rule));
    }
    return action.kind == LR_ACCEPT
               ? plain_text(arena, _("accepting"))
               : SAY(arena, _("shifting {0}"), prose_symbol(arena, choice.place.terminal));
}

/* The same, to head an item of a list. */
static Text action_label(Arena *arena, LrChoice choice, size_t side) {
    const LrAction action = choice.actions[side];
    if (action.kind == LR_REDUCE) {
        return SAY(arena, _("Reduce by {0}"), short_rule(arena, action.rule));
    }
    return action.kind == LR_ACCEPT
               ? plain_text(arena, _("Accept"))
               : SAY(arena, _("Shift {0}"), prose_symbol(arena, choice.place.terminal));
}

static Text standing_text(Arena *arena, const LrExample *example, LrPlace place) {
    const char *pattern = _("After reading “{0}”, the parser is in state {1}, with “{2}” on its "
                            "stack.");
    if (example->stack.count == 0) {
        pattern = _("At the start of the input, the parser is in state {1}.");
    } else if (example->prefix.count == 0) {
        pattern = _("At the start of the input, the parser gets to state {1}, with “{2}” on its "
                    "stack.");
    } else if (symbols_equal(example->prefix, example->stack)) {
        pattern = _("After shifting “{0}”, the parser is in state {1}.");
    }
    return SAY(arena, pattern, short_tokens(arena, example->prefix), place.state,
               short_tokens(arena, example->stack));
}

/* Where the parser stands and what it sees; `verdict` ends the sentence. */
static Text situation_text(Arena *arena, const LrExample *example, LrPlace place,
                           const char *verdict) {
    return sentences_joined(arena, standing_text(arena, example, place),
                            SAY(arena,
                                place.terminal->is_end
                                    ? _("No input is left, and {1}")
                                    : _("The lookahead (the next token) is {0}, and {1}"),
                                prose_symbol(arena, place.terminal), verdict));
}

static Text condition_text(Arena *arena, const LrExample *example) {
    const SymbolList rest = symbols_from(example->sentence, example->prefix.count);
    return rest.count == 0 ? plain_text(arena, _("if the input ends here"))
                           : SAY(arena, _("if the rest is “{0}”"), short_tokens(arena, rest));
}

static void add_right_action(Document *document, const LrFindings *findings, size_t side) {
    Arena *arena = document->arena;
    SAY_ITEM(document, 0, _("{0}: right {1}."),
             action_label(arena, findings->conflict.choice, side),
             condition_text(arena, findings->witness.examples[side]));
}

static bool has_token(SymbolList sentence, const char *text) {
    for (size_t i = 0; i < sentence.count; i++) {
        if (string_equals(sentence.items[i]->text, text)) {
            return true;
        }
    }
    return false;
}

/* The sentence, with brackets that are none of its tokens around what the item's rule derives. */
static Text grouping_text(Arena *arena, const LrExample *example) {
    const SymbolList sentence = example->sentence;
    const bool has_square = has_token(sentence, "[") || has_token(sentence, "]");
    Text text = {0};
    for (size_t i = 0; i < sentence.count; i++) {
        text_add(arena, &text, ROLE_PLAIN, i == 0 ? "" : " ");
        if (i == example->rule_begin) {
            text_add(arena, &text, ROLE_STRONG, has_square ? "[[" : "[");
        }
        text_append(arena, &text, brief_symbol(arena, sentence.items[i]));
        if (i + 1 == example->rule_end) {
            text_add(arena, &text, ROLE_STRONG, has_square ? "]]" : "]");
        }
    }
    return text;
}

static bool shows_grouping(const LrExample *const examples[2]) {
    return examples[0]->sentence.count <= MOST_TOKENS_BRACKETED &&
           examples[0]->rule_begin < examples[0]->rule_end &&
           examples[1]->rule_begin < examples[1]->rule_end &&
           (examples[0]->rule_begin != examples[1]->rule_begin ||
            examples[0]->rule_end != examples[1]->rule_end);
}

static void add_two_trees_example(Document *document, const LrFindings *findings) {
    Arena *arena = document->arena;
    const LrChoice choice = findings->conflict.choice;
    const LrExample *const *examples = findings->witness.examples;
    add_labelled(document, _("Example."),
                 sentences_joined(
                     arena, ambiguity_text(arena, examples[0]->sentence),
                     situation_text(arena, examples[0], choice.place, _("both of these fit:"))));
    for (size_t side = 0; side < 2; side++) {
        const char *tree = side == 0 ? _("gives the first tree") : _("gives the second tree");
        SAY_ITEM(document, 0,
                 shows_grouping(examples) ? _("{0}: {1}, grouped as {2}") : "{0}: {1}.",
                 action_label(arena, choice, side), tree, grouping_text(arena, examples[side]));
    }
}

static void add_wrong_action(Document *document, const LrFindings *findings, size_t side) {
    Arena *arena = document->arena;
    const LrChoice choice = findings->conflict.choice;
    const LrExample *elsewhere = findings->witness.elsewhere[side];
    const Text wrong = SAY(
        arena,
        choice.place.terminal->is_end ? _("{0}: never right in this state at the end of the input.")
                                      : _("{0}: never right in this state before {1}."),
        action_label(arena, choice, side), prose_symbol(arena, choice.place.terminal));
    add_item(document, 0,
             sentences_joined(arena, wrong,
                              elsewhere == NULL ? (Text){0}
                                                : SAY(arena, _("It would be right {0}."),
                                                      condition_text(arena, elsewhere))));
}

/* `standing` is an example of the action that can be right, or else of one before another token. */
static void add_lopsided_example(Document *document, const LrFindings *findings,
                                 const LrExample *standing) {
    const LrWitness *witness = &findings->witness;
    const bool is_error = witness->is_never_right[0] && witness->is_never_right[1];
    add_labelled(document, _("Example."),
                 situation_text(document->arena, standing, findings->conflict.choice.place,
                                is_error ? _("neither of these can ever be right here:")
                                         : _("only one of these can ever be right here:")));
    for (size_t side = 0; side < 2; side++) {
        (witness->is_never_right[side] ? add_wrong_action : add_right_action)(document, findings,
                                                                              side);
    }
}

static void add_separate_examples(Document *document, const LrFindings *findings) {
    Arena *arena = document->arena;
    const LrChoice choice = findings->conflict.choice;
    SAY_LABELLED(document, _("Example."),
                 _("Two inputs bring the parser to state {0} with the lookahead (the next token) "
                   "{1}. After each only one action can ever be right, but the state does not tell "
                   "which input it was:"),
                 choice.place.state, prose_symbol(arena, choice.place.terminal));
    for (size_t side = 0; side < 2; side++) {
        const LrExample *example = findings->witness.examples[side];
        SAY_ITEM(document, 0, _("{0}: right after “{1}”, as in “{2}”."),
                 action_label(arena, choice, side), short_tokens(arena, example->prefix),
                 short_tokens(arena, example->sentence));
    }
}

/* NULL unless one action is never right, and the other has an example or is never right either. */
static const LrExample *lopsided_standing(const LrWitness *witness) {
    if (witness->is_never_right[0] && witness->is_never_right[1]) {
        return witness->elsewhere[witness->elsewhere[0] == NULL ? 1 : 0];
    }
    if (witness->is_never_right[0] || witness->is_never_right[1]) {
        return witness->examples[witness->is_never_right[0] ? 1 : 0];
    }
    return NULL;
}

static void note_precedence(Document *document, const LrWitness *witness) {
    const LrExample *const *examples = witness->examples;
    if ((examples[0] != NULL && !examples[0]->is_accepted) ||
        (examples[1] != NULL && !examples[1]->is_accepted)) {
        add_plain_paragraph(document, _("This example goes by the rules alone: in other cells, the "
                                        "declared precedence keeps the parser from following it."));
    }
}

void add_conflict_example(Document *document, const LrFindings *findings) {
    const LrWitness *witness = &findings->witness;
    if (witness->is_ambiguous) {
        add_two_trees_example(document, findings);
    } else if (witness->shares_stack) {
        add_labelled(document, _("Example."),
                     situation_text(document->arena, witness->examples[0],
                                    findings->conflict.choice.place, _("both of these fit:")));
        add_right_action(document, findings, 0);
        add_right_action(document, findings, 1);
    } else if (witness->examples[0] != NULL && witness->examples[1] != NULL) {
        add_separate_examples(document, findings);
    } else if (lopsided_standing(witness) != NULL) {
        add_lopsided_example(document, findings, lopsided_standing(witness));
    } else if (findings->conflict.cause != LR_CAUSE_USELESS_RULE) {
        add_labelled(document, _("Example."),
                     plain_text(document->arena,
                                _("None was built: it would be too long, only useless rules lead "
                                  "here, or the work limit was reached.")));
    }
    note_precedence(document, witness);
}
