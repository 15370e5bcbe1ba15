#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/parse/earley.h"
#include "report/format/json.h"
#include "report/parse/parse_report.h"

enum {
    MOST_ELEMENTS = 1000000,
    MOST_BYTES = 160 * 1024 * 1024,
    /* Shared out among the steps, since whole stacks would take quadratic space. */
    ALL_STACKS_BYTES = 48 * 1024 * 1024,
    PIECE_BYTES = 64 * 1024,
};

static const char *const PARSERS[] = {
    [PARSER_TABLE] = "table", [PARSER_BACKTRACK] = "backtrack", [PARSER_EARLEY] = "earley"};

static const char *const OUTCOMES[] = {
    [OUTCOME_ACCEPTED] = "accepted",
    [OUTCOME_REJECTED] = "rejected",
    [OUTCOME_LOST_BY_CHOICE] = "failed-after-choice",
    [OUTCOME_CONFLICT] = "conflict",
    [OUTCOME_LEFT_RECURSION] = "left-recursion",
    [OUTCOME_OUT_OF_WORK] = "out-of-work",
    [OUTCOME_TOO_LARGE] = "too-large",
};

static const char *const ACTIONS[] = {
    [STEP_PREDICT] = "predict", [STEP_MATCH] = "match",       [STEP_ACCEPT] = "accept",
    [STEP_ERROR] = "error",     [STEP_MISMATCH] = "mismatch", [STEP_UNDO] = "undo",
    [STEP_SKIP] = "skip",       [STEP_POP] = "pop",           [STEP_RESTART] = "restart",
    [STEP_FINISH] = "finish",   [STEP_CONFLICT] = "conflict", [STEP_LOOP] = "loop",
    [STEP_LIMIT] = "limit",
};

typedef struct {
    const Trace *trace;
    JsonSink sink;
    StringBuilder piece; /* its arena lasts until the piece is written */
    size_t written;
    /* The symbols' names as JSON, made when first needed: terminals, then nonterminals. */
    Arena *arena;
    const char **names;
    /* What the array being written is about. */
    ParseTree tree;
    Derivation derivation;
} Writer;

typedef void Element(Writer *writer, size_t index);

static void flush(Writer *writer) {
    writer->sink.write(string_built(&writer->piece), writer->sink.context);
    writer->written += writer->piece.length;
    arena_destroy(writer->piece.arena);
    writer->piece = (StringBuilder){.arena = arena_create()};
}

/* Takes over the reference, and leaves off the last `cut` characters. */
static void append_json(Writer *writer, json_t *json, size_t cut) {
    const char *line = json_line(writer->piece.arena, json, writer->sink.ascii);
    string_append_bytes(&writer->piece, line, strlen(line) - strlen("\n") - cut);
    json_decref(json);
}

static void write_array(Writer *writer, const char *key, size_t count, Element *element) {
    string_append_format(&writer->piece, ", \"%s\": [", key);
    size_t index = 0;
    for (; index < smaller(count, MOST_ELEMENTS) && writer->written < MOST_BYTES; index++) {
        string_append(&writer->piece, index > 0 ? ", " : "");
        element(writer, index);
        if (writer->piece.length >= PIECE_BYTES) {
            flush(writer);
        }
    }
    string_append(&writer->piece, "]");
    if (index < count) {
        string_append_format(&writer->piece, ", \"%s_omitted\": %zu", key, count - index);
    }
}

static json_t *number_json(uint64_t number) {
    return json_integer((json_int_t)number);
}

static json_t *rule_json(const Production *rule) {
    return rule == NULL ? json_null() : number_json(production_number(rule));
}

static json_t *lexeme_json(const Trace *trace, Token token) {
    return json_stringn(trace->input->source->text + token.range.offset, token.range.length);
}

static void write_error(Writer *writer, size_t index) {
    const Trace *trace = writer->trace;
    const ParseError *error = &trace->errors.items[index];
    json_t *expected = json_array();
    for (size_t i = bitset_next(error->expected, 0); i != NONE;
         i = bitset_next(error->expected, i + 1)) {
        json_array_append_new(expected,
                              json_string(trace->analysis->grammar->terminals.items[i]->name));
    }
    const Symbol *found = error->found.terminal;
    json_t *json = json_pack(
        "{so so so so so sb}", "line", number_json(error->place.line), "column",
        number_json(error->place.column), "found",
        found == NULL ? lexeme_json(trace, error->found) : json_string(found->name), "expected",
        expected, "text", lexeme_json(trace, error->found), "is_token", found != NULL);
    append_json(writer, json, 0);
}

static const char *quoted_name(Writer *writer, const Symbol *symbol) {
    const size_t terminals = writer->trace->analysis->grammar->terminals.count;
    const char **name = &writer->names[symbol->index + (symbol->is_terminal ? 0 : terminals)];
    if (*name == NULL) {
        json_t *array = json_pack("[s]", symbol->name);
        const char *line = json_line(writer->arena, array, writer->sink.ascii);
        *name = string_copy_bytes(writer->arena, line + strlen("["), strlen(line) - strlen("[]\n"));
        json_decref(array);
    }
    return *name;
}

/* Stacks are nearly all of the output, so their names are quoted once and then copied. */
static void write_stack(Writer *writer, const StackNode *top) {
    const size_t end = writer->piece.length + ALL_STACKS_BYTES / writer->trace->steps.count;
    const StackNode *node = top;
    for (; node != NULL && writer->piece.length <= end; node = node->below) {
        string_append(&writer->piece, node == top ? ", \"stack\": [" : ", ");
        string_append(&writer->piece, quoted_name(writer, node->symbol));
    }
    string_append(&writer->piece, "]");
    if (node != NULL) {
        string_append_format(&writer->piece, ", \"stack_omitted\": %zu", (size_t)node->height);
    }
}

static void write_step(Writer *writer, size_t index) {
    const Step *step = &writer->trace->steps.items[index];
    const char *action = step->basis == BASIS_CASCADE ? "cascade" : ACTIONS[step->kind];
    append_json(writer,
                json_pack("{ss so so}", "action", action, "production", rule_json(step->rule),
                          "position", number_json(step->position)),
                strlen("}"));
    write_stack(writer, step->stack);
    string_append(&writer->piece, "}");
}

static void write_node(Writer *writer, size_t index) {
    const TreeNode node = writer->tree.items[index];
    const Trace *trace = writer->trace;
    json_t *json = json_pack(
        "{ss so so* so* so*}", "symbol", node.symbol == NULL ? "ε" : node.symbol->name, "depth",
        number_json(node.depth), "production", node.rule == NULL ? NULL : rule_json(node.rule),
        "text",
        node.token == NO_TOKEN ? NULL : lexeme_json(trace, trace->input->tokens.items[node.token]),
        "missing", node.is_missing ? json_true() : NULL);
    append_json(writer, json, 0);
}

static void write_rule_used(Writer *writer, size_t index) {
    json_t *json =
        json_pack("{so}", "production", rule_json(writer->derivation.forms.items[index + 1].rule));
    append_json(writer, json, 0);
}

static void write_reduction(Writer *writer, size_t index) {
    write_rule_used(writer, writer->derivation.forms.count - 2 - index);
}

static void write_item(Writer *writer, size_t index) {
    const ChartItem item = chart_item(writer->trace->chart, index);
    json_t *json =
        json_pack("{so so so so}", "set", number_json(item.set), "production", rule_json(item.rule),
                  "dot", number_json(item.dot), "origin", number_json(item.origin));
    append_json(writer, json, 0);
}

static json_t *tree_count_json(const Chart *chart) {
    const TreeCount count = chart_tree_count(chart);
    if (count.exact <= INT64_MAX) {
        return number_json(count.exact);
    }
    json_t *approximate = json_real(count.approximate);
    return approximate != NULL ? approximate : json_string(count.is_infinite ? "infinite" : "huge");
}

static json_t *answer_json(bool is_known, bool answer) {
    return is_known ? json_boolean(answer) : json_null();
}

static json_t *summary_json(const Trace *trace) {
    const bool is_accepted = trace->outcome == OUTCOME_ACCEPTED;
    const Cell stop = trace->stopped_at;
    return json_pack(
        "{so ss ss so so so* so* so*}", "accepted",
        answer_json(is_accepted || trace->outcome == OUTCOME_REJECTED, is_accepted), "parser",
        PARSERS[trace->parser], "outcome", OUTCOMES[trace->outcome], "in_language",
        answer_json(trace->membership != MEMBERSHIP_UNKNOWN, trace->membership == MEMBERSHIP_YES),
        "step_count", number_json(trace->step_count), "undone_count",
        trace->parser == PARSER_BACKTRACK ? number_json(trace->undone_count) : NULL, "tree_count",
        trace->chart == NULL ? NULL : tree_count_json(trace->chart), "stopped_at",
        stop.nonterminal == NULL
            ? NULL
            : json_pack("{ss ss?}", "nonterminal", stop.nonterminal->name, "terminal",
                        stop.terminal == NULL ? NULL : stop.terminal->name));
}

static void write_derivation(Writer *writer, Arena *arena, ParseView view) {
    static const char *const KEYS[] = {[SHOW_LEFTMOST] = "leftmost",
                                       [SHOW_RIGHTMOST] = "rightmost",
                                       [SHOW_REDUCTIONS] = "reductions"};
    const bool is_whole = ARRAY_LAST(&writer->trace->steps).kind == STEP_ACCEPT;
    writer->derivation =
        derive(arena, writer->tree, view == SHOW_LEFTMOST ? DERIVE_LEFTMOST : DERIVE_RIGHTMOST);
    write_array(writer, KEYS[view], is_whole ? writer->derivation.forms.count - 1 : 0,
                view == SHOW_REDUCTIONS ? write_reduction : write_rule_used);
}

static void write_view(Writer *writer, const ParseReport *report, ParseView view) {
    const Chart *chart = writer->trace->chart;
    if (view == SHOW_CHART) {
        write_array(writer, "chart", chart == NULL ? 0 : chart_item_count(chart), write_item);
        return;
    }
    Arena *scratch = arena_create();
    writer->tree = final_tree(scratch, writer->trace);
    if (view == SHOW_TREE) {
        write_array(writer, "tree", writer->tree.count, write_node);
    } else {
        write_derivation(writer, scratch, view);
    }
    if (view == SHOW_TREE && report->other_tree.count > 0) {
        writer->tree = report->other_tree;
        write_array(writer, "other_tree", writer->tree.count, write_node);
    }
    arena_destroy(scratch);
}

void write_parse_json(const ParseReport *report, JsonSink sink) {
    const Trace *trace = report->trace;
    Writer writer = {
        .trace = trace, .sink = sink, .piece = {.arena = arena_create()}, .arena = arena_create()};
    const Grammar *grammar = trace->analysis->grammar;
    writer.names = NEW_ARRAY(writer.arena, const char *,
                             grammar->terminals.count + grammar->nonterminals.count);
    append_json(&writer, summary_json(trace), strlen("}"));
    write_array(&writer, "errors", trace->errors.count, write_error);
    for (size_t i = 0; i < report->views.count; i++) {
        if (report->views.items[i] != SHOW_TRACE) {
            write_view(&writer, report, report->views.items[i]);
        }
    }
    write_array(&writer, "steps", trace->steps.count, write_step);
    string_append(&writer.piece, "}\n");
    flush(&writer);
    arena_destroy(writer.piece.arena);
    arena_destroy(writer.arena);
}
