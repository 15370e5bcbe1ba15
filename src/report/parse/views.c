#include "report/parse/views.h"

#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/step.h"

static Text node_label(Arena *arena, TreeNode node, const Input *input) {
    if (node.symbol == NULL) {
        return epsilon_text(arena);
    }
    if (node.token != NO_TOKEN && input != NULL) {
        return token_with_lexeme(arena, input, input->tokens.items[node.token]);
    }
    Text label = brief_symbol(arena, node.symbol);
    if (node.is_missing) {
        text_add(arena, &label, ROLE_ERROR, " ✗");
    }
    return label;
}

LabelledTree label_tree(Arena *arena, ParseTree tree, const Input *input) {
    LabelledTree labelled = {NEW_ARRAY(arena, TreeLabel, tree.count), tree.count, 0};
    for (size_t i = 0; i < tree.count; i++) {
        labelled.items[i] =
            (TreeLabel){node_label(arena, tree.items[i], input), tree.items[i].depth};
    }
    return labelled;
}

/* `marked` counts in the derivation's direction. An empty stretch is shown as ε. */
static Text marked_form(Arena *arena, const Derivation *derivation, const Form *form,
                        Stretch marked, size_t most) {
    const size_t length = form_length(form);
    const Stretch shown = stretch_around(smaller(marked.begin, length), length, most);
    const SymbolList symbols = form_symbols(arena, derivation, form, shown.begin, shown.end);
    TextList words = {0};
    for (size_t i = shown.begin; i <= shown.end; i++) {
        if (i == marked.begin && i == marked.end) {
            ARRAY_PUSH(arena, &words, text_with_mark(arena, epsilon_text(arena), MARK_CURRENT));
        }
        if (i < shown.end) {
            const Mark mark = i >= marked.begin && i < marked.end ? MARK_CURRENT : MARK_NONE;
            ARRAY_PUSH(
                arena, &words,
                text_with_mark(arena, brief_symbol(arena, symbols.items[i - shown.begin]), mark));
        }
    }
    const bool is_leftmost = derivation->order == DERIVE_LEFTMOST;
    Text text = words.count == 0 ? epsilon_text(arena) : (Text){0};
    add_ellipsis_if(arena, &text, is_leftmost ? shown.begin > 0 : shown.end < length);
    for (size_t i = 0; i < words.count; i++) {
        add_word(arena, &text, words.items[is_leftmost ? i : words.count - 1 - i]);
    }
    add_ellipsis_if(arena, &text, is_leftmost ? shown.end < length : shown.begin > 0);
    return text;
}

Text form_text(Arena *arena, const Derivation *derivation, size_t form, size_t most) {
    const Form *shown = &derivation->forms.items[form];
    const Stretch next = {shown->finished_count, shown->finished_count + 1};
    return marked_form(arena, derivation, shown, next, most);
}

Text handle_text(Arena *arena, const Derivation *derivation, size_t form, size_t most) {
    const Form *shown = &derivation->forms.items[form];
    const Stretch handle =
        shown->rule == NULL
            ? (Stretch){NONE, NONE}
            : (Stretch){shown->rewritten_at, shown->rewritten_at + shown->rule->rhs.count};
    return marked_form(arena, derivation, shown, handle, most);
}

size_t parting_step(const ParseTree trees[2]) {
    const size_t node = trees_part_at(trees[0], trees[1]);
    size_t step = 0;
    for (size_t i = 0; i <= node; i++) {
        step += trees[0].items[i].rule != NULL ? 1 : 0;
    }
    return step;
}

Text parting_text(Arena *arena, const ParseTree trees[2]) {
    const size_t node = trees_part_at(trees[0], trees[1]);
    return SAY(arena, _("The derivations part at step {0}: the first takes {1}, the second {2}."),
               parting_step(trees), brief_rule(arena, trees[0].items[node].rule),
               brief_rule(arena, trees[1].items[node].rule));
}

Text chart_item_text(Arena *arena, ChartItem item, size_t most) {
    const SymbolList rhs = item.rule->rhs;
    const Stretch shown = stretch_around(item.dot, rhs.count, most);
    Text text = brief_symbol(arena, item.rule->lhs);
    add_word(arena, &text, plain_text(arena, "→"));
    add_ellipsis_if(arena, &text, shown.begin > 0);
    for (size_t i = shown.begin; i <= shown.end; i++) {
        if (i == item.dot) {
            add_word(arena, &text, text_of(arena, ROLE_STRONG, "•"));
        }
        if (i < shown.end) {
            add_word(arena, &text, brief_symbol(arena, rhs.items[i]));
        }
    }
    add_ellipsis_if(arena, &text, shown.end < rhs.count);
    return text;
}

Text chart_origin_text(Arena *arena, ChartItem item) {
    if (item.dot == 0) {
        return plain_text(arena, _("predict"));
    }
    const Symbol *passed = item.rule->rhs.items[item.dot - 1];
    return SAY(arena, passed->is_terminal ? _("scan {0}") : _("complete {0}"),
               brief_symbol(arena, passed));
}
