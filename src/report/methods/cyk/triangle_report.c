#include "report/methods/cyk/triangle_report.h"

#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/trees.h"

enum { MOST_SPAN_TOKENS = 8, MOST_MEMBERS = 24, MOST_SPLITS = 4, MOST_RULES = 6 };
enum { MOST_NODES_SIDE_BY_SIDE = 200 };

static const CykTriangle *triangle_of(const Parse *parse) {
    return cyk_trace(parse)->triangle;
}

Text span_name(Arena *arena, InputSpan span) {
    return SAY(arena, span.length == 1 ? "{0}" : "{0}–{1}", span.start + 1,
               span.start + span.length);
}

Text span_tokens(Arena *arena, const Parse *parse, InputSpan span) {
    const Input *input = parse->input;
    Text text = {0};
    for (size_t i = 0; i < smaller(span.length, MOST_SPAN_TOKENS); i++) {
        add_word(arena, &text, token_text(arena, input, input->tokens.items[span.start + i]));
    }
    add_ellipsis_if(arena, &text, span.length > MOST_SPAN_TOKENS);
    return text;
}

static Text nothing(Arena *arena) {
    return text_of(arena, ROLE_FAINT, "∅");
}

/* "S, A", or ∅. */
static Text cell_members_text(Arena *arena, const CykTriangle *triangle, InputSpan span) {
    const CykWayList entries = cell_entries(triangle, span);
    SymbolList members = {0};
    for (size_t i = 0; i < entries.count && entries.items[i].rule != NULL; i++) {
        ARRAY_PUSH(arena, &members, entries.items[i].rule->lhs);
    }
    return members.count == 0 ? nothing(arena)
                              : text_join(arena, symbol_texts(arena, members, MOST_MEMBERS), ", ");
}

static Text split_text(Arena *arena, CykWay way) {
    return SAY(arena, _("{0} with {1}"), span_name(arena, left_part(way)),
               span_name(arena, right_part(way)));
}

/* "1 with 2–3 or 1–2 with 3"; of a long span, the first few. */
static Text splits_text(Arena *arena, InputSpan span) {
    TextList splits = {0};
    for (size_t split = 1; split < span.length && split <= MOST_SPLITS; split++) {
        ARRAY_PUSH(arena, &splits, split_text(arena, (CykWay){.span = span, .split = split}));
    }
    if (span.length - 1 > MOST_SPLITS) {
        ARRAY_PUSH(arena, &splits, SAY(arena, _("{0} more"), span.length - 1 - MOST_SPLITS));
    }
    return say_one_of(arena, splits);
}

static Text why_empty(Arena *arena, const Parse *parse, InputSpan span) {
    if (span.length == 1) {
        return SAY(arena, _("Cell {0} stays empty: no rule has {1} as its right side."),
                   span_name(arena, span), span_tokens(arena, parse, span));
    }
    return SAY(arena, _("Cell {0} stays empty: no rule joins {1}."), span_name(arena, span),
               splits_text(arena, span));
}

static Text why_entered(Arena *arena, CykWay way) {
    const Production *rule = way.rule;
    if (way.split == 0) {
        return SAY(arena, _("Cell {0} gets {1} by {2}."), span_name(arena, way.span), rule->lhs,
                   rule);
    }
    return SAY(arena, _("Cell {0} gets {1} by {2}, with {3} and {4}."), span_name(arena, way.span),
               rule->lhs, rule,
               SAY(arena, _("{0} in {1}"), rule->rhs.items[0], span_name(arena, left_part(way))),
               SAY(arena, _("{0} in {1}"), rule->rhs.items[1], span_name(arena, right_part(way))));
}

TextList entry_reasons(Arena *arena, const Parse *parse, CykWay entry) {
    const Text tokens = span_tokens(arena, parse, entry.span);
    TextList sentences = {0};
    if (entry.rule == NULL) {
        ARRAY_PUSH(arena, &sentences, why_empty(arena, parse, entry.span));
        ARRAY_PUSH(arena, &sentences, SAY(arena, _("So no nonterminal derives {0}."), tokens));
        return sentences;
    }
    const size_t ways = ways_to_make(arena, triangle_of(parse), entry.span, entry.rule->lhs).count;
    ARRAY_PUSH(arena, &sentences, why_entered(arena, entry));
    ARRAY_PUSH(arena, &sentences,
               SAY(arena,
                   ways == 1 ? _("So {0} derives {1}.")
                             : _("So {0} derives {1}. There are {2} ways to make this entry."),
                   entry.rule->lhs, tokens, ways));
    return sentences;
}

/* "S → A B (1 with 2–3)" */
static Text way_text(Arena *arena, CykWay way) {
    return SAY(arena, way.split == 0 ? "{0}" : "{0} ({1})", way.rule, split_text(arena, way));
}

Text cell_question(Arena *arena, const Parse *parse, InputSpan span) {
    const Text question = SAY(arena, _("Cell {0}: which nonterminals derive {1}?"),
                              span_name(arena, span), span_tokens(arena, parse, span));
    return sentences_joined(arena, question,
                            span.length == 1 ? (Text){0}
                                             : SAY(arena, _("Look for rules that join {0}."),
                                                   splits_text(arena, span)));
}

Text cell_reason(Arena *arena, const Parse *parse, InputSpan span) {
    const CykWayList entries = cell_entries(triangle_of(parse), span);
    if (entries.items[0].rule == NULL) {
        return why_empty(arena, parse, span);
    }
    TextList ways = {0};
    for (size_t i = 0; i < smaller(entries.count, MOST_RULES); i++) {
        ARRAY_PUSH(arena, &ways, way_text(arena, entries.items[i]));
    }
    if (entries.count > MOST_RULES) {
        ARRAY_PUSH(arena, &ways, SAY(arena, _("{0} more"), entries.count - MOST_RULES));
    }
    return SAY(arena, _("Cell {0} gets {1} by {2}."), span_name(arena, span),
               cell_members_text(arena, triangle_of(parse), span), say_all_of(arena, ways));
}

static void add_ways(Document *document, const Parse *parse, CykWay entry) {
    Arena *arena = document->arena;
    const CykWayList ways = ways_to_make(arena, triangle_of(parse), entry.span, entry.rule->lhs);
    add_paragraph(document, SAY_COUNT(arena, "There is {0} way to make this entry:",
                                      "There are {0} ways to make this entry:", ways.count));
    for (size_t i = 0; i < ways.count; i++) {
        const CykWay way = ways.items[i];
        const SymbolList rhs = way.rule->rhs;
        if (way.split == 0) {
            SAY_ITEM(document, 0, _("{0}, since token {1} is {2}."), way.rule,
                     span_name(arena, way.span), rhs.items[0]);
        } else {
            SAY_ITEM(document, 0, _("{0}, where {1} derives {2} and {3} derives {4}."),
                     way_text(arena, way), rhs.items[0], span_tokens(arena, parse, left_part(way)),
                     rhs.items[1], span_tokens(arena, parse, right_part(way)));
        }
    }
}

/* For each split, the rules that it gives, whatever their left sides. */
static const TextList *rules_by_split(Arena *arena, const CykTriangle *triangle, InputSpan span) {
    TextList *rules = NEW_ARRAY(arena, TextList, span.length);
    const CykWayList entries = cell_entries(triangle, span);
    for (size_t i = 0; i < entries.count && entries.items[i].rule != NULL; i++) {
        const CykWayList ways = ways_to_make(arena, triangle, span, entries.items[i].rule->lhs);
        for (size_t j = 0; j < ways.count; j++) {
            ARRAY_PUSH(arena, &rules[ways.items[j].split], rule_text(arena, ways.items[j].rule));
        }
    }
    return rules;
}

static void add_splits(Document *document, const CykTriangle *triangle, InputSpan span) {
    Arena *arena = document->arena;
    const TextList *rules = rules_by_split(arena, triangle, span);
    Table *table =
        ADD_TITLED_TABLE(document, _("Split"), _("Left cell"), _("Right cell"), _("Rules"));
    for (CykWay way = {.span = span, .split = 1}; way.split < span.length; way.split++) {
        table_row(table);
        table_cell(table, split_text(arena, way));
        table_cell(table, cell_members_text(arena, triangle, left_part(way)));
        table_cell(table, cell_members_text(arena, triangle, right_part(way)));
        table_cell(table, rules[way.split].count == 0 ? text_of(arena, ROLE_FAINT, _("no rule"))
                                                      : text_join(arena, rules[way.split], ", "));
    }
}

void add_entry_explanation(Document *document, const Parse *parse, CykWay entry) {
    Arena *arena = document->arena;
    const Text name = span_name(arena, entry.span);
    const Text tokens = span_tokens(arena, parse, entry.span);
    if (entry.rule == NULL) {
        SAY_HEADING(document, 2, _("Why cell {0} is empty: {1}"), name, tokens);
        add_paragraph(document, why_empty(arena, parse, entry.span));
    } else {
        SAY_HEADING(document, 2, _("Why {0} is in cell {1}: {2}"), entry.rule->lhs, name, tokens);
        add_ways(document, parse, entry);
    }
    if (entry.span.length > 1) {
        add_splits(document, triangle_of(parse), entry.span);
    }
}

void add_triangle(Document *document, const Parse *parse) {
    Arena *arena = document->arena;
    const CykTriangle *triangle = triangle_of(parse);
    if (triangle == NULL) {
        return;
    }
    const size_t count = triangle->tokens.count;
    if (count == 0) {
        add_plain_paragraph(document, _("An empty input has no cells."));
        return;
    }
    Table *table = ADD_TITLED_TABLE(document, _("Length"));
    for (size_t start = 0; start < count; start++) {
        table_cell(table, number_text(arena, start + 1));
    }
    for (size_t length = count; length > 0; length--) {
        table_row(table);
        table_cell(table, number_text(arena, length));
        for (InputSpan span = {0, length}; span.start + length <= count; span.start++) {
            const Role verdict = parse->outcome == OUTCOME_ACCEPTED ? ROLE_GOOD : ROLE_ERROR;
            table_cell(table, cell_members_text(arena, triangle, span))->tint =
                length == count ? verdict : ROLE_PLAIN;
        }
    }
    table_row(table);
    table_cell(table, plain_text(arena, _("Input")));
    for (size_t start = 0; start < count; start++) {
        table_cell(table, span_tokens(arena, parse, (InputSpan){start, 1}));
    }
}

void add_entries(Document *document, const Parse *parse) {
    Arena *arena = document->arena;
    const CykWayList entries =
        triangle_of(parse) == NULL ? (CykWayList){0} : triangle_of(parse)->entries;
    if (entries.count == 0) {
        return;
    }
    Table *table = numbered_table(
        ADD_TITLED_TABLE(document, "#", _("Cell"), _("Input"), _("Entry"), _("Rule"), _("Split")));
    for (size_t i = 0; i < entries.count; i = next_row(table, i, entries.count)) {
        const CykWay way = entries.items[i];
        start_row(table, number_text(arena, i + 1));
        table_cell(table, span_name(arena, way.span));
        table_cell(table, span_tokens(arena, parse, way.span));
        table_cell(table, way.rule == NULL ? nothing(arena) : brief_symbol(arena, way.rule->lhs));
        table_cell(table, way.rule == NULL ? (Text){0} : brief_rule(arena, way.rule));
        table_cell(table, way.split == 0 ? (Text){0} : split_text(arena, way));
    }
    note_rows_left_out(document, entries.count);
}

void add_cyk_trees(Document *document, const Parse *parse) {
    const CykTrace *trace = cyk_trace(parse);
    if (trace->normal_tree.count == 0) {
        return;
    }
    const bool has_two =
        trace->tree.count > 0 && trace->triangle->grammar != parse->analysis->grammar;
    add_plain_paragraph(document, has_two ? _("The tree as it is read back from the triangle, and "
                                              "then in the grammar as it was written:")
                                          : _("The tree, read back from the top of the triangle:"));
    if (has_two && trace->tree.count <= MOST_NODES_SIDE_BY_SIDE) {
        const LabelledTree trees[] = {label_tree(document->arena, trace->normal_tree, parse->input),
                                      label_tree(document->arena, trace->tree, parse->input)};
        add_trees(document, trees, COUNT_OF(trees));
        return;
    }
    add_parse_tree(document, trace->normal_tree, parse->input);
    if (has_two) {
        add_parse_tree(document, trace->tree, parse->input);
    }
}

static Text hint_for_missing(Arena *arena, const Parse *parse, CykWay way) {
    if (way.split == 0) {
        return SAY(arena, _("Something is missing. Find every rule whose right side is {0}."),
                   span_tokens(arena, parse, way.span));
    }
    return SAY(arena,
               _("Something is missing. Try {0}: which rules join one of {1} to one of {2}?"),
               split_text(arena, way), cell_members_text(arena, triangle_of(parse), left_part(way)),
               cell_members_text(arena, triangle_of(parse), right_part(way)));
}

Text cell_hint(Arena *arena, const Parse *parse, InputSpan span, Bitset answer) {
    const CykTriangle *triangle = triangle_of(parse);
    for (size_t i = bitset_next(answer, 0); i != NONE; i = bitset_next(answer, i + 1)) {
        const Symbol *member = triangle->grammar->nonterminals.items[i];
        if (!cell_has(triangle, span, member)) {
            return span.length == 1 ? SAY(arena, _("{0} has no rule whose right side is {1}."),
                                          member, span_tokens(arena, parse, span))
                                    : SAY(arena, _("No rule of {0} joins {1}."), member,
                                          splits_text(arena, span));
        }
    }
    const CykWayList entries = cell_entries(triangle, span);
    for (size_t i = 0; i < entries.count && entries.items[i].rule != NULL; i++) {
        if (!bitset_has(answer, entries.items[i].rule->lhs->index)) {
            return hint_for_missing(arena, parse, entries.items[i]);
        }
    }
    return (Text){0};
}
