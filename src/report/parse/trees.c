#include "report/parse/trees.h"

#include "report/model/say.h"
#include "report/parse/brief.h"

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

/* Counted from 1. */
static size_t parting_step(const ParseTree trees[2]) {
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

/* A drawing grows with the depth of every node, so their sum is limited too. */
enum { MOST_TREE_NODES = 200000, MOST_TREE_DEPTHS = 4000000 };

static ParseTree drawable_part(ParseTree tree) {
    size_t count = 0;
    for (size_t depths = 0;
         count < smaller(tree.count, MOST_TREE_NODES) && depths < MOST_TREE_DEPTHS; count++) {
        depths += tree.items[count].depth;
    }
    return (ParseTree){tree.items, count, 0};
}

static void note_nodes_left_out(Document *document, ParseTree tree) {
    const size_t drawn = drawable_part(tree).count;
    if (drawn < tree.count) {
        add_note(document,
                 SAY(document->arena, _("Only the first {0} of the tree's {1} nodes are shown."),
                     drawn, tree.count));
    }
}

void add_parse_tree(Document *document, ParseTree tree, const Input *input) {
    const LabelledTree labelled = label_tree(document->arena, drawable_part(tree), input);
    add_trees(document, &labelled, 1);
    note_nodes_left_out(document, tree);
}

/* A page may have no colour, so what is marked also stands between angle quotes. */
static Text with_visible_mark(Arena *arena, Text form) {
    size_t first = NONE;
    size_t last = NONE;
    for (size_t i = 0; i < form.count; i++) {
        if (form.items[i].mark == MARK_CURRENT) {
            first = smaller(first, i);
            last = i;
        }
    }
    Text text = {0};
    for (size_t i = 0; i < form.count; i++) {
        if (i == first) {
            text_add(arena, &text, ROLE_FAINT, "‹");
        }
        ARRAY_PUSH(arena, &text, form.items[i]);
        if (i == last) {
            text_add(arena, &text, ROLE_FAINT, "›");
        }
    }
    return text;
}

static void add_form_cells(Table *table, const Derivation *derivation, size_t form) {
    Arena *arena = table->arena;
    if (form >= derivation->forms.count) {
        table_cell(table, (Text){0});
        table_cell(table, (Text){0});
        return;
    }
    const Production *rule = derivation->forms.items[form].rule;
    table_cell(table, rule == NULL ? (Text){0} : number_text(arena, production_number(rule)))
        ->aligns_right = true;
    const size_t most = symbols_per_cell(derivation->finished.count, derivation->forms.count);
    table_cell(table, with_visible_mark(arena, form_text(arena, derivation, form, most)));
}

void add_derivation(Document *document, ParseTree tree, DerivationOrder order) {
    const Derivation derivation = derive(document->arena, tree, order);
    const size_t count = derivation.forms.count;
    Table *table = numbered_table(ADD_TITLED_TABLE(document, "#", _("Rule"), _("Sentential form")));
    for (size_t i = 0; i < count; i = next_row(table, i, count)) {
        start_row(table, number_text(document->arena, i));
        add_form_cells(table, &derivation, i);
    }
    note_rows_left_out(document, count);
}

void add_reductions(Document *document, ParseTree tree) {
    Arena *arena = document->arena;
    const Derivation derivation = derive(arena, tree, DERIVE_RIGHTMOST);
    const size_t count = derivation.forms.count;
    Table *table = numbered_table(
        ADD_TITLED_TABLE(document, "#", _("Sentential form"), _("Rule"), _("Reduce by")));
    for (size_t i = 0; i < count; i = next_row(table, i, count)) {
        const Production *rule = derivation.forms.items[count - 1 - i].rule;
        start_row(table, rule == NULL ? (Text){0} : number_text(arena, i + 1));
        const size_t most = symbols_per_cell(derivation.finished.count, count);
        table_cell(table,
                   with_visible_mark(arena, handle_text(arena, &derivation, count - 1 - i, most)));
        if (rule != NULL) {
            table_cell(table, number_text(arena, production_number(rule)))->aligns_right = true;
            table_cell(table, brief_rule(arena, rule));
        }
    }
    note_rows_left_out(document, count);
}

/* Only the step at which two derivations part keeps the strong mark. */
static void soften_marks(TableRow row) {
    for (size_t i = 0; i < row.count; i++) {
        const Text text = row.items[i].text;
        for (Span *span = text.items; span < text.items + text.count; span++) {
            span->mark = span->mark == MARK_CURRENT ? MARK_LINKED : span->mark;
        }
    }
}

static void add_two_derivations(Document *document, const ParseTree trees[2]) {
    const Derivation first = derive(document->arena, trees[0], DERIVE_LEFTMOST);
    const Derivation second = derive(document->arena, trees[1], DERIVE_LEFTMOST);
    const size_t count = larger(first.forms.count, second.forms.count);
    const size_t parting = parting_step(trees);
    Table *table = numbered_table(
        ADD_TITLED_TABLE(document, "#", _("Rule"), _("First tree"), _("Rule"), _("Second tree")));
    for (size_t i = 0; i < count; i = next_row(table, i, count)) {
        start_row(table, number_text(document->arena, i));
        add_form_cells(table, &first, i);
        add_form_cells(table, &second, i);
        if (i + 1 != parting) {
            soften_marks(ARRAY_LAST(&table->rows));
        }
    }
    note_rows_left_out(document, count);
}

void add_tree_pair(Document *document, const ParseTree trees[2], const Input *input) {
    const size_t parting = trees_part_at(trees[0], trees[1]);
    LabelledTree labelled[2];
    for (size_t i = 0; i < 2; i++) {
        labelled[i] = label_tree(document->arena, drawable_part(trees[i]), input);
        if (parting < labelled[i].count) {
            Text *label = &labelled[i].items[parting].label;
            *label = text_with_mark(document->arena, *label, MARK_CURRENT);
        }
    }
    add_trees(document, labelled, 2);
    if (labelled[0].count == trees[0].count && labelled[1].count == trees[1].count) {
        label_differences(document->arena, trees, input, labelled);
        add_narrow_trees(document, labelled);
    }
}

void add_two_trees(Document *document, const ParseTree trees[2], const Input *input) {
    add_tree_pair(document, trees, input);
    note_nodes_left_out(document, trees[0]);
    add_two_derivations(document, trees);
    add_paragraph(document, parting_text(document->arena, trees));
}
