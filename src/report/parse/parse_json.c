#include "engine/base/string_builder.h"
#include "engine/methods/earley/earley.h"
#include "report/analysis/sets_report.h"
#include "report/parse/parse_report.h"

enum {
    MOST_ELEMENTS = 1000000,
    MOST_BYTES = 160 * 1024 * 1024,
    /* Shared out among the steps, since whole stacks would take quadratic space. */
    ALL_STACKS_BYTES = 48 * 1024 * 1024,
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
    [STEP_PREDICT] = "predict",   [STEP_MATCH] = "match",       [STEP_ACCEPT] = "accept",
    [STEP_ERROR] = "error",       [STEP_MISMATCH] = "mismatch", [STEP_UNDO] = "undo",
    [STEP_SKIP] = "skip",         [STEP_POP] = "pop",           [STEP_FINISH] = "finish",
    [STEP_CONFLICT] = "conflict", [STEP_LOOP] = "loop",         [STEP_LIMIT] = "limit",
};

typedef struct {
    const Trace *trace;
    JsonStream *stream;
    /* What the array being written is about. */
    ParseTree tree;
    Derivation derivation;
} Writer;

/* Writes the fields of one element of an array. */
typedef void Element(const Writer *writer, size_t index);

static void write_array(const Writer *writer, const char *key, size_t count, Element *element) {
    JsonStream *stream = writer->stream;
    stream_array(stream, key);
    size_t index = 0;
    for (; index < smaller(count, MOST_ELEMENTS) && stream_length(stream) < MOST_BYTES; index++) {
        stream_object(stream, NULL);
        element(writer, index);
        stream_close(stream);
    }
    stream_close(stream);
    if (index < count) {
        Arena *scratch = arena_create();
        stream_number(stream, string_format(scratch, "%s_omitted", key), count - index);
        arena_destroy(scratch);
    }
}

static json_t *lexeme_json(const Trace *trace, Token token) {
    return json_stringn(trace->input->source->text + token.range.offset, token.range.length);
}

static void write_error(const Writer *writer, size_t index) {
    JsonStream *stream = writer->stream;
    const Trace *trace = writer->trace;
    const ParseError *error = &trace->errors.items[index];
    const Symbol *found = error->found.terminal;
    stream_number(stream, "line", error->place.line);
    stream_number(stream, "column", error->place.column);
    stream_value(stream, "found",
                 found == NULL ? lexeme_json(trace, error->found) : json_string(found->name));
    stream_members(stream, "expected", trace->analysis->grammar, (Members){error->expected, false});
    stream_value(stream, "text", lexeme_json(trace, error->found));
    stream_value(stream, "is_token", json_boolean(found != NULL));
}

static void write_stack(const Writer *writer, const StackNode *node) {
    JsonStream *stream = writer->stream;
    stream_array(stream, "stack");
    const size_t end = stream_length(stream) + ALL_STACKS_BYTES / writer->trace->steps.count;
    for (; node != NULL && stream_length(stream) <= end; node = node->below) {
        stream_symbol(stream, NULL, node->symbol);
    }
    stream_close(stream);
    if (node != NULL) {
        stream_number(stream, "stack_omitted", node->height);
    }
}

static void write_step(const Writer *writer, size_t index) {
    const Step *step = &writer->trace->steps.items[index];
    const char *action = step->basis == BASIS_CASCADE ? "cascade" : ACTIONS[step->kind];
    stream_value(writer->stream, "action", json_string(action));
    stream_rule(writer->stream, "production", step->rule);
    stream_number(writer->stream, "position", step->position);
    write_stack(writer, step->stack);
}

static void write_node(const Writer *writer, size_t index) {
    JsonStream *stream = writer->stream;
    const TreeNode node = writer->tree.items[index];
    const Trace *trace = writer->trace;
    stream_value(stream, "symbol", json_string(node.symbol == NULL ? "ε" : node.symbol->name));
    stream_number(stream, "depth", node.depth);
    if (node.rule != NULL) {
        stream_rule(stream, "production", node.rule);
    }
    if (node.token != NO_TOKEN) {
        stream_value(stream, "text", lexeme_json(trace, trace->input->tokens.items[node.token]));
    }
    if (node.is_missing) {
        stream_value(stream, "missing", json_true());
    }
}

static void write_rule_used(const Writer *writer, size_t index) {
    stream_rule(writer->stream, "production", writer->derivation.forms.items[index + 1].rule);
}

static void write_reduction(const Writer *writer, size_t index) {
    write_rule_used(writer, writer->derivation.forms.count - 2 - index);
}

static void write_item(const Writer *writer, size_t index) {
    const ChartItem item = chart_item(writer->trace->chart, index);
    stream_number(writer->stream, "set", item.set);
    stream_rule(writer->stream, "production", item.rule);
    stream_number(writer->stream, "dot", item.dot);
    stream_number(writer->stream, "origin", item.origin);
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

void stream_parse(JsonStream *stream, const ParseReport *report) {
    const Trace *trace = report->trace;
    Writer writer = {.trace = trace, .stream = stream};
    stream_fields(stream, summary_json(trace));
    write_array(&writer, "errors", trace->errors.count, write_error);
    for (size_t i = 0; i < report->views.count; i++) {
        if (report->views.items[i] != SHOW_TRACE) {
            write_view(&writer, report, report->views.items[i]);
        }
    }
    write_array(&writer, "steps", trace->steps.count, write_step);
}
