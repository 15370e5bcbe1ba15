#include "report/parse/parse_report.h"

#include "engine/base/string_builder.h"
#include "engine/parse/derivation.h"
#include "report/analysis/sets_report.h"
#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/outcome.h"
#include "report/parse/trees.h"

static const char *const HEADINGS[] = {
    [SHOW_TRACE] = N_("Trace"),
    [SHOW_TREE] = N_("Parse tree"),
    [SHOW_LEFTMOST] = N_("Leftmost derivation"),
    [SHOW_RIGHTMOST] = N_("Rightmost derivation"),
    [SHOW_REDUCTIONS] = N_("Reductions"),
};

static void add_remark(Document *document, const char *remark) {
    add_note(document, plain_text(document->arena, remark));
}

static void add_whole_tree_view(Document *document, const ParseReport *report, ParseView view,
                                ParseTree tree) {
    if (view == SHOW_REDUCTIONS) {
        add_reductions(document, tree);
    } else if (view != SHOW_TREE) {
        add_derivation(document, tree, view == SHOW_LEFTMOST ? DERIVE_LEFTMOST : DERIVE_RIGHTMOST);
    } else if (report->method->add_trees != NULL) {
        report->method->add_trees(document, report->parse);
    } else if (report->other_tree.count > 0) {
        add_two_trees(document, (const ParseTree[]){tree, report->other_tree},
                      report->parse->input);
    } else {
        add_parse_tree(document, tree, report->parse->input);
    }
}

static const char *partial_tree_remark(const ParseReport *report, ParseTree tree) {
    const bool has_recovered = final_effect(report->parse) == EFFECT_ENDS_RECOVERY;
    if (!report->method->is_bottom_up) {
        return has_recovered ? _("This is the tree that recovery left; ✗ marks what it popped.")
                             : _("This is the tree as far as the trace goes.");
    }
    if (tree.count == 0) {
        return _("The stack holds no symbol where the trace ends, so there is no tree.");
    }
    return has_recovered ? _("This is what recovery left on the stack; ✗ marks what it assumed.")
                         : _("Each symbol on the stack has its tree, as far as the trace goes.");
}

static void add_tree_view(Document *document, const ParseReport *report, ParseView view,
                          ParseTree tree) {
    const StepEffect last = final_effect(report->parse);
    if (last == EFFECT_ACCEPTS) {
        add_whole_tree_view(document, report, view, tree);
    } else if (view == SHOW_TREE && (tree.count > 0 || report->method->is_bottom_up)) {
        add_parse_tree(document, tree, report->parse->input);
        add_remark(document, partial_tree_remark(report, tree));
    } else if (view == SHOW_LEFTMOST && step_facts(report->parse, 0).nodes_done != NONE) {
        add_derivation(document, tree, DERIVE_LEFTMOST);
        add_remark(document, _("This does not derive the input; it is as far as the trace goes."));
    } else {
        add_remark(document, _("This view needs a whole tree, and this trace has none."));
    }
}

void add_parse_views(Document *document, const ParseReport *report) {
    ParseTree tree = {0};
    if (report->method->add_preface != NULL) {
        report->method->add_preface(document, report->parse);
    }
    for (size_t i = 0; i < report->views.count; i++) {
        const ParseView view = report->views.items[i];
        if (report->views.count > 1) {
            add_plain_heading(document, 2,
                              _(view == SHOW_CHART ? report->method->chart_title : HEADINGS[view]));
        }
        if (view == SHOW_TRACE) {
            add_trace(document, report->method, report->parse, report->side);
        } else if (view == SHOW_CHART) {
            report->method->add_chart(document, report->parse);
        } else {
            tree = tree.count > 0 ? tree : final_tree(document->arena, report->parse);
            add_tree_view(document, report, view, tree);
        }
    }
}

enum {
    MOST_ELEMENTS = 1000000,
    MOST_BYTES = 160 * 1024 * 1024,
    /* Shared out among the steps, since whole stacks would take quadratic space. */
    ALL_STACKS_BYTES = 48 * 1024 * 1024,
};

static const char *const OUTCOMES[] = {
    [OUTCOME_ACCEPTED] = "accepted",
    [OUTCOME_REJECTED] = "rejected",
    [OUTCOME_LOST_BY_CHOICE] = "failed-after-choice",
    [OUTCOME_CONFLICT] = "conflict",
    [OUTCOME_LEFT_RECURSION] = "left-recursion",
    [OUTCOME_GRAMMAR_REFUSED] = "grammar-refused",
    [OUTCOME_OUT_OF_WORK] = "out-of-work",
    [OUTCOME_TOO_LARGE] = "too-large",
};

void stream_elements(JsonStream *stream, const char *key, size_t count, ElementWriter *element,
                     const void *context) {
    stream_array(stream, key);
    size_t index = 0;
    for (; index < smaller(count, MOST_ELEMENTS) && stream_length(stream) < MOST_BYTES; index++) {
        stream_object(stream, NULL);
        element(stream, context, index);
        stream_close(stream);
    }
    stream_close(stream);
    if (index < count) {
        Arena *scratch = arena_create();
        stream_number(stream, string_format(scratch, "%s_omitted", key), count - index);
        arena_destroy(scratch);
    }
}

static json_t *lexeme_json(const Parse *parse, Token token) {
    return json_stringn(parse->input->source->text + token.range.offset, token.range.length);
}

static void stream_error(JsonStream *stream, const void *context, size_t index) {
    const Parse *parse = context;
    const ParseError *error = &parse->errors.items[index];
    const Symbol *found = error->found.terminal;
    stream_number(stream, "line", error->place.line);
    stream_number(stream, "column", error->place.column);
    stream_value(stream, "found",
                 found == NULL ? lexeme_json(parse, error->found) : json_string(found->name));
    stream_members(stream, "expected", parse->analysis->grammar, (Members){error->expected, false});
    stream_value(stream, "text", lexeme_json(parse, error->found));
    stream_value(stream, "is_token", json_boolean(found != NULL));
}

size_t stream_move(JsonStream *stream, const Parse *parse, size_t step, const char *action,
                   const StackNode *stack) {
    const StepFacts facts = step_facts(parse, step);
    stream_value(stream, "action", json_string(facts.basis == BASIS_CASCADE ? "cascade" : action));
    stream_rule(stream, "production", facts.rule);
    stream_number(stream, "position", facts.position);
    stream_array(stream, "stack");
    const size_t end = stream_length(stream) + ALL_STACKS_BYTES / parse->recorded_count;
    size_t written = 0;
    for (; stack != NULL && stream_length(stream) <= end; stack = stack->below, written++) {
        stream_symbol(stream, NULL, stack->symbol);
    }
    stream_close(stream);
    if (stack != NULL) {
        stream_number(stream, "stack_omitted", stack->height);
    }
    return written;
}

static void stream_step(JsonStream *stream, const void *context, size_t index) {
    const ParseReport *report = context;
    report->method->stream_step(stream, report->parse, index);
}

typedef struct {
    const Parse *parse;
    ParseTree tree;
} TreeOfParse;

static void stream_node(JsonStream *stream, const void *context, size_t index) {
    const TreeOfParse *subject = context;
    const TreeNode node = subject->tree.items[index];
    const Parse *parse = subject->parse;
    stream_value(stream, "symbol", json_string(node.symbol == NULL ? "ε" : node.symbol->name));
    stream_number(stream, "depth", node.depth);
    if (node.rule != NULL) {
        stream_rule(stream, "production", node.rule);
    }
    if (node.token != NO_TOKEN) {
        stream_value(stream, "text", lexeme_json(parse, parse->input->tokens.items[node.token]));
    }
    if (node.is_missing) {
        stream_value(stream, "missing", json_true());
    }
}

void stream_tree(JsonStream *stream, const char *key, const Parse *parse, ParseTree tree) {
    stream_elements(stream, key, tree.count, stream_node, &(TreeOfParse){parse, tree});
}

static void stream_rule_used(JsonStream *stream, const void *context, size_t index) {
    const Derivation *derivation = context;
    stream_rule(stream, "production", derivation->forms.items[index + 1].rule);
}

static void stream_reduction(JsonStream *stream, const void *context, size_t index) {
    const Derivation *derivation = context;
    stream_rule_used(stream, context, derivation->forms.count - 2 - index);
}

void stream_tree_count(JsonStream *stream, TreeCount count) {
    json_t *number =
        count.exact <= INT64_MAX ? number_json(count.exact) : json_real(count.approximate);
    stream_value(stream, "tree_count",
                 number != NULL ? number : json_string(count.is_infinite ? "infinite" : "huge"));
}

static json_t *answer_json(bool is_known, bool answer) {
    return is_known ? json_boolean(answer) : json_null();
}

static void stream_tree_view(JsonStream *stream, const ParseReport *report, ParseView view) {
    static const char *const KEYS[] = {[SHOW_LEFTMOST] = "leftmost",
                                       [SHOW_RIGHTMOST] = "rightmost",
                                       [SHOW_REDUCTIONS] = "reductions"};
    Arena *scratch = arena_create();
    const ParseTree tree = final_tree(scratch, report->parse);
    if (view == SHOW_TREE) {
        stream_tree(stream, "tree", report->parse, tree);
        if (report->other_tree.count > 0) {
            stream_tree(stream, "other_tree", report->parse, report->other_tree);
        }
    } else if (final_effect(report->parse) == EFFECT_ACCEPTS) {
        const Derivation derivation =
            derive(scratch, tree, view == SHOW_LEFTMOST ? DERIVE_LEFTMOST : DERIVE_RIGHTMOST);
        stream_elements(stream, KEYS[view], derivation.forms.count - 1,
                        view == SHOW_REDUCTIONS ? stream_reduction : stream_rule_used, &derivation);
    } else {
        stream_value(stream, KEYS[view], json_array());
    }
    arena_destroy(scratch);
}

void stream_parse(JsonStream *stream, const ParseReport *report) {
    if (report->parse->analysis->grammar->is_doubtful) {
        stream_value(stream, "doubtful", json_true());
    }
    const Parse *parse = report->parse;
    stream_fields(stream,
                  json_pack("{so ss ss so so}", "accepted",
                            answer_json(is_decided(parse), parse->outcome == OUTCOME_ACCEPTED),
                            "parser", report->method->parser_name, "outcome",
                            OUTCOMES[parse->outcome], "in_language",
                            answer_json(parse->membership != MEMBERSHIP_UNKNOWN,
                                        parse->membership == MEMBERSHIP_YES),
                            "step_count", number_json(parse->step_count)));
    report->method->stream_outcome(stream, parse);
    stream_elements(stream, "errors", parse->errors.count, stream_error, parse);
    for (size_t i = 0; i < report->views.count; i++) {
        const ParseView view = report->views.items[i];
        if (view == SHOW_CHART && !report->method->leads_with_chart) {
            report->method->stream_chart(stream, parse);
        } else if (view != SHOW_CHART && view != SHOW_TRACE) {
            stream_tree_view(stream, report, view);
        }
    }
    stream_elements(stream, "steps", parse->recorded_count, stream_step, report);
}
