#include "report/methods/operator/steps.h"

#include "report/analysis/set_text.h"
#include "report/methods/operator/why.h"
#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/parse_report.h"

typedef ARRAY(const StackedTree *) StackedTreeList;

/* From the top down. */
static StackedTreeList top_entries(Arena *arena, const StackedTree *node, size_t most) {
    StackedTreeList entries = {0};
    for (; node != NULL && entries.count < most; node = subtree_below(node)) {
        ARRAY_PUSH(arena, &entries, node);
    }
    return entries;
}

/* A handle takes in the nonterminal before its first terminal. */
static bool begins_handle(StackedTreeList entries, size_t index) {
    const StackedTree *node = entries.items[index];
    if (node->entry.below == NULL || !node->entry.below->symbol->is_terminal) {
        return false;
    }
    if (!node->entry.symbol->is_terminal) {
        return index > 0 && entries.items[index - 1]->state == RELATION_YIELDS;
    }
    return node->state == RELATION_YIELDS;
}

/* As on the board, the top is on the right, and a ⋖ stands where each handle begins. */
Text operator_stack_text(Arena *arena, const Parse *parse, size_t step, StackSide side,
                         size_t most) {
    (void)side;
    const OperatorStep *taken = operator_step(parse, step);
    const StackedTreeList entries = top_entries(arena, taken->stack, most);
    const size_t handle = handle_length(taken);
    Text text = {0};
    add_ellipsis_if(arena, &text, entries.count < taken->stack->entry.height);
    for (size_t i = entries.count; i-- > 0;) {
        if (begins_handle(entries, i)) {
            add_word(arena, &text, relation_sign(arena, RELATION_YIELDS));
        }
        add_word(arena, &text, brief_symbol(arena, entries.items[i]->entry.symbol));
    }
    if (handle > 0) {
        add_word(arena, &text, relation_sign(arena, RELATION_TAKES));
    }
    return text;
}

static Text handle_of(Arena *arena, const OperatorStep *step) {
    StackedTreeList entries = top_entries(arena, step->stack, handle_length(step));
    SymbolList symbols = {0};
    while (entries.count > 0) {
        ARRAY_PUSH(arena, &symbols, ARRAY_POP(&entries)->entry.symbol);
    }
    return short_symbols(arena, symbols);
}

/* Of a step that shifts or finds a handle. */
static Text relation_used(Arena *arena, const Parse *parse, const OperatorStep *step) {
    return relation_text(arena, compared_terminals(parse, step),
                         step->kind == OPERATOR_SHIFT ? (Relation)step->after->state
                                                      : RELATION_TAKES);
}

Text operator_step_action(Arena *arena, const Parse *parse, size_t step) {
    const OperatorStep *taken = operator_step(parse, step);
    switch (taken->kind) {
    case OPERATOR_SHIFT:
        return SAY(arena, _("{0}: shift"), relation_used(arena, parse, taken));
    case OPERATOR_REDUCE:
        return SAY(arena, _("{0}: reduce {1}"), relation_used(arena, parse, taken),
                   brief_rule(arena, taken->after->rule));
    case OPERATOR_ACCEPT:
        return text_of(arena, ROLE_GOOD, _("accept"));
    case OPERATOR_FALSE_ACCEPT:
        return text_of(arena, ROLE_ERROR, _("error: the check fails"));
    case OPERATOR_NO_RELATION:
        return text_of(arena, ROLE_ERROR, _("error: no relation"));
    case OPERATOR_NO_RULE:
        return text_of(arena, ROLE_ERROR, _("error: no rule fits"));
    case OPERATOR_CONFLICT:
        return text_with_role(
            arena,
            SAY(arena, _("conflict in {0}"), pair_name(arena, compared_terminals(parse, taken))),
            ROLE_CONFLICT);
    default:
        return text_of(arena, ROLE_WARNING,
                       parse->parser->is_refused ? _("stop: no table") : _("stop: limit reached"));
    }
}

static Text reduction_text(Arena *arena, const OperatorStep *step) {
    const Production *rule = step->after->rule;
    const StackedTree *child = step->stack;
    bool is_exact = true;
    for (size_t i = rule->rhs.count; i-- > 0; child = subtree_below(child)) {
        is_exact = is_exact && child->entry.symbol == rule->rhs.items[i];
    }
    return SAY(arena,
               is_exact ? _("The handle {0} was reduced by {1}.")
                        : _("The handle {0} was reduced by {1}: any nonterminal counts as any "
                            "other."),
               handle_of(arena, step), short_rule(arena, rule));
}

/* Of a step that ends the parse without accepting. */
static Text failure_text(Arena *arena, const Parse *parse, const OperatorStep *step) {
    const TerminalPair pair = compared_terminals(parse, step);
    if (step->kind == OPERATOR_FALSE_ACCEPT) {
        return plain_text(
            arena, parse->membership == MEMBERSHIP_NO
                       ? _("The table alone would accept, since it does not tell nonterminals "
                           "apart. Checked against the rules, the input is not a sentence.")
                       : _("The table alone would accept, but the rules do not derive the input "
                           "as precedence grouped it."));
    }
    if (step->kind == OPERATOR_NO_RULE) {
        return SAY(arena, _("{0} ended the handle {1}, but no rule has that shape."),
                   relation_used(arena, parse, step), handle_of(arena, step));
    }
    if (pair.right == NULL) {
        return SAY(arena, _("No terminal of the grammar is spelt {0}."),
                   token_text(arena, parse->input, parse->input->tokens.items[step->position]));
    }
    return is_accepting_pair(pair)
               ? plain_text(arena, _("The input is empty, and an operator grammar has no ε-rule."))
               : pair_reason(arena, parse->parser->table, pair);
}

TextList operator_step_reasons(Arena *arena, const Parse *parse, size_t step) {
    const OperatorStep *taken = operator_step(parse, step);
    const TerminalPair pair = compared_terminals(parse, taken);
    TextList sentences = {0};
    if (taken->kind == OPERATOR_ACCEPT) {
        ARRAY_PUSH(arena, &sentences,
                   SAY(arena,
                       _("Only a nonterminal was left, and the rules do derive it from {0}."),
                       parse->analysis->grammar->start));
    } else if (taken->after == NULL) {
        ARRAY_PUSH(arena, &sentences, failure_text(arena, parse, taken));
    } else {
        ARRAY_PUSH(arena, &sentences, pair_reason(arena, parse->parser->table, pair));
        ARRAY_PUSH(arena, &sentences,
                   taken->kind == OPERATOR_REDUCE
                       ? reduction_text(arena, taken)
                       : SAY(arena,
                             taken->after->state == RELATION_YIELDS
                                 ? _("{0} was shifted, into a new handle.")
                                 : _("{0} was shifted, into the same handle as {1}."),
                             prose_symbol(arena, pair.right), prose_symbol(arena, pair.left)));
    }
    return sentences;
}

void word_operator_outcome(Arena *arena, const Parse *parse, OutcomeWords *words) {
    const OperatorStep *last = &operator_trace(parse)->last;
    const RelationTable *table = parse->parser->table;
    if (!table->is_complete) {
        words->cause = missing_table_text(arena, parse->parser);
    } else if (last->kind != OPERATOR_ACCEPT && last->kind != OPERATOR_STOP) {
        words->cause = failure_text(arena, parse, last);
    }
    if (parse->outcome == OUTCOME_REJECTED && parse->membership == MEMBERSHIP_YES) {
        words->remark = plain_text(
            arena,
            _("The rules alone derive this input, but the precedence declarations rule it out."));
    }
}

void stream_operator_outcome(JsonStream *stream, const Parse *parse) {
    const OperatorStep *last = &operator_trace(parse)->last;
    const bool is_accepted = last->kind == OPERATOR_ACCEPT || last->kind == OPERATOR_FALSE_ACCEPT;
    stream_value(stream, "table_accepts",
                 is_decided(parse) ? json_boolean(is_accepted) : json_null());
    if (last->kind == OPERATOR_CONFLICT) {
        stream_object(stream, "stopped_at");
        stream_symbol(stream, "left", compared_terminals(parse, last).left);
        stream_symbol(stream, "right", compared_terminals(parse, last).right);
        stream_close(stream);
    }
}

void stream_operator_step(JsonStream *stream, const Parse *parse, size_t step) {
    static const char *const NAMES[] = {
        [OPERATOR_SHIFT] = "shift",       [OPERATOR_REDUCE] = "reduce",
        [OPERATOR_ACCEPT] = "accept",     [OPERATOR_FALSE_ACCEPT] = "error",
        [OPERATOR_NO_RELATION] = "error", [OPERATOR_NO_RULE] = "error",
        [OPERATOR_CONFLICT] = "conflict", [OPERATOR_STOP] = "limit",
    };
    const OperatorStep *taken = operator_step(parse, step);
    const TerminalPair pair = compared_terminals(parse, taken);
    const bool has_cell = taken->kind != OPERATOR_STOP && pair.right != NULL;
    stream_move(stream, parse, step, NAMES[taken->kind], &taken->stack->entry);
    stream_relations(stream, "relations",
                     has_cell ? relations_between(parse->parser->table, pair) : 0);
    stream_number(stream, "handle_length", handle_length(taken));
}
