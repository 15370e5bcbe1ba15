#include "report/parse/sections.h"

#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/outcome.h"
#include "report/parse/views.h"

enum {
    /* A longer table keeps its first rows and its last. */
    MOST_ROWS = 10000,
    LAST_ROWS = 100,
    /* Symbols in a cell: an exercise is shown whole, and a program in part. */
    EXERCISE_TOKENS = 24,
    MOST_SYMBOLS = 32,
    FEW_SYMBOLS = 8,
    /* A drawing grows with the depth of every node, so their sum is what is limited. */
    MOST_TREE_NODES = 200000,
    MOST_TREE_DEPTHS = 4000000,
};

static Table *add_headed_table(Document *document, const char *const *headers, size_t count) {
    Table *table = add_table(document, 1);
    table_row(table);
    for (size_t i = 0; i < count; i++) {
        table_cell(table, plain_text(document->arena, headers[i]))->aligns_right = i == 0;
    }
    return table;
}

static void start_row(Table *table, Text number) {
    table_row(table);
    table_cell(table, number)->aligns_right = true;
}

/* The row to show after this one. Where that passes over some, a row of ellipses stands in. */
static size_t next_row(Table *table, size_t row, size_t count) {
    if (count <= MOST_ROWS || row + 1 != MOST_ROWS - LAST_ROWS) {
        return row + 1;
    }
    start_row(table, text_of(table->arena, ROLE_FAINT, "…"));
    return count - LAST_ROWS;
}

static void add_note(Document *document, Text note) {
    add_paragraph(document, text_with_role(document->arena, note, ROLE_NOTE));
}

static void note_rows_left_out(Document *document, size_t count) {
    if (count > MOST_ROWS) {
        const size_t left_out = count - MOST_ROWS;
        add_note(document,
                 SAY(document->arena,
                     PLURAL("{0} row is left out.", "{0} rows are left out.", left_out), left_out));
    }
}

static size_t symbols_per_cell(size_t tokens) {
    return tokens <= EXERCISE_TOKENS ? MOST_SYMBOLS : FEW_SYMBOLS;
}

static Role step_tint(const Step *step) {
    if (step->kind == STEP_CONFLICT || step->basis == BASIS_CONVENTION ||
        step->basis == BASIS_CHOICE) {
        return ROLE_CONFLICT;
    }
    return step->kind == STEP_ERROR ? ROLE_ERROR : ROLE_PLAIN;
}

static void add_step_row(Table *table, const Trace *trace, size_t index, StackSide side) {
    Arena *arena = table->arena;
    const Step *step = &trace->steps.items[index];
    const size_t most = symbols_per_cell(trace->input->tokens.count);
    start_row(table, number_text(arena, index + 1));
    if (trace->parser == PARSER_BACKTRACK) {
        table_cell(table, step_form_text(arena, trace, step, most));
        table_cell(table, pointer_text(arena, trace, step, most));
    } else {
        table_cell(table, stack_text(arena, step, side, most));
        table_cell(table, remaining_text(arena, trace, step, most));
    }
    table_cell(table, action_text(arena, trace, index))->tint = step_tint(step);
}

static void note_conventions(Document *document, const Trace *trace) {
    for (size_t i = 0; i < trace->steps.count; i++) {
        const Step *step = &trace->steps.items[i];
        if (step->basis == BASIS_CONVENTION) {
            add_paragraph(
                document,
                SAY(document->arena,
                    _("At step {0} the cell holds several rules. {1} wins, as the only one that "
                      "reads {2}: this is how an else goes to the nearest if."),
                    i + 1, brief_rule(document->arena, step->rule),
                    token_text(document->arena, trace->input, step_token(trace, step))));
            return;
        }
    }
}

void add_trace(Document *document, const Trace *trace, StackSide side) {
    const char *const headers[] = {
        "#", trace->parser == PARSER_BACKTRACK ? _("Sentential form") : _("Stack"), _("Input"),
        _("Action")};
    Table *table = add_headed_table(document, headers, COUNT_OF(headers));
    for (size_t i = 0; i < trace->steps.count; i = next_row(table, i, trace->steps.count)) {
        add_step_row(table, trace, i, side);
    }
    note_rows_left_out(document, trace->steps.count);
    if (trace->steps.count < trace->step_count) {
        add_note(document,
                 SAY(document->arena, _("Recording stopped at step {0}; the parser went on."),
                     trace->steps.count));
    }
    note_conventions(document, trace);
}

void add_outcome(Document *document, const Trace *trace) {
    const TextList sentences = outcome_texts(document->arena, trace);
    add_paragraph(document, sentences.items[0]);
    Text rest =
        text_join(document->arena, (TextList){sentences.items + 1, sentences.count - 1, 0}, " ");
    if (trace->parser == PARSER_BACKTRACK) {
        add_word(document->arena, &rest, table_comparison_text(document->arena, trace));
    }
    if (rest.count > 0) {
        add_paragraph(document, rest);
    }
}

void add_parse_errors(Document *document, const Trace *trace) {
    for (size_t i = 0; i < trace->errors.count; i++) {
        add_item(document, 0, placed_error_text(document->arena, trace, &trace->errors.items[i]));
    }
}

static void add_item_row(Table *table, const Trace *trace, size_t index) {
    Arena *arena = table->arena;
    const ChartItem item = chart_item(trace->chart, index);
    const bool opens_set = index == chart_set_start(trace->chart, item.set);
    start_row(table, opens_set ? number_text(arena, item.set) : (Text){0});
    table_cell(table, chart_item_text(arena, item, MOST_SYMBOLS));
    table_cell(table, number_text(arena, item.origin));
    table_cell(table, chart_origin_text(arena, item));
}

void add_chart(Document *document, const Trace *trace) {
    const size_t count = trace->chart == NULL ? 0 : chart_item_count(trace->chart);
    const char *const headers[] = {_("Set"), _("Item"), _("Origin"), _("Added by")};
    Table *table = add_headed_table(document, headers, COUNT_OF(headers));
    for (size_t i = 0; i < count; i = next_row(table, i, count)) {
        add_item_row(table, trace, i);
    }
    note_rows_left_out(document, count);
    if (trace->input->tokens.count > MAX_FULL_CHART_TOKENS + 1) {
        add_note(document, SAY(document->arena,
                               _("Past {0} tokens of input, the chart leaves out items that the "
                                 "next token rules out."),
                               (size_t)MAX_FULL_CHART_TOKENS));
    }
}

ParseTree final_tree(Arena *arena, const Trace *trace) {
    return tree_at_step(arena, trace, trace->steps.count - 1);
}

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
    table_cell(table,
               form_text(arena, derivation, form, symbols_per_cell(derivation->finished.count)));
}

void add_derivation(Document *document, ParseTree tree, DerivationOrder order) {
    const Derivation derivation = derive(document->arena, tree, order);
    const size_t count = derivation.forms.count;
    const char *const headers[] = {"#", _("Rule"), _("Sentential form")};
    Table *table = add_headed_table(document, headers, COUNT_OF(headers));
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
    const char *const headers[] = {"#", _("Sentential form"), _("Rule"), _("Reduce by")};
    Table *table = add_headed_table(document, headers, COUNT_OF(headers));
    for (size_t i = 0; i < count; i = next_row(table, i, count)) {
        const Production *rule = derivation.forms.items[count - 1 - i].rule;
        start_row(table, rule == NULL ? (Text){0} : number_text(arena, i + 1));
        table_cell(table, handle_text(arena, &derivation, count - 1 - i,
                                      symbols_per_cell(derivation.finished.count)));
        if (rule != NULL) {
            table_cell(table, number_text(arena, production_number(rule)))->aligns_right = true;
            table_cell(table, brief_rule(arena, rule));
        }
    }
    note_rows_left_out(document, count);
}

static void add_two_derivations(Document *document, const ParseTree trees[2]) {
    const Derivation first = derive(document->arena, trees[0], DERIVE_LEFTMOST);
    const Derivation second = derive(document->arena, trees[1], DERIVE_LEFTMOST);
    const size_t count = larger(first.forms.count, second.forms.count);
    const char *const headers[] = {"#", _("Rule"), _("First tree"), _("Rule"), _("Second tree")};
    Table *table = add_headed_table(document, headers, COUNT_OF(headers));
    for (size_t i = 0; i < count; i = next_row(table, i, count)) {
        start_row(table, number_text(document->arena, i));
        add_form_cells(table, &first, i);
        add_form_cells(table, &second, i);
    }
    note_rows_left_out(document, count);
}

void add_two_trees(Document *document, const ParseTree trees[2], const Input *input) {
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
    note_nodes_left_out(document, trees[0]);
    add_two_derivations(document, trees);
    add_paragraph(document, parting_text(document->arena, trees));
}
