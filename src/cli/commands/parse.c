#include "engine/parse/parse.h"

#include <stdlib.h>

#include "cli/load.h"
#include "engine/base/string_builder.h"
#include "report/model/say.h"
#include "report/parse/outcome.h"
#include "report/parse/parse_report.h"

static uint64_t tree_number(const Invocation *invocation, size_t index) {
    const StringList numbers = invocation->values[OPTION_TREE];
    return index < numbers.count ? strtoull(numbers.items[index], NULL, 10) : index + 1;
}

static bool shows(const Invocation *invocation, const char *view) {
    const StringList views = invocation->values[OPTION_SHOW];
    for (size_t i = 0; i < views.count; i++) {
        if (string_equals(views.items[i], view)) {
            return true;
        }
    }
    return false;
}

static ParseOptions parse_options(const Invocation *invocation) {
    const bool needs_chart = has_option(invocation, OPTION_TREE) || shows(invocation, "chart");
    return (ParseOptions){
        .parser =
            needs_chart ? PARSER_EARLEY : (ParserKind)option_choice(invocation, OPTION_PARSER),
        .quiet = has_option(invocation, OPTION_QUIET),
        .recover = has_option(invocation, OPTION_RECOVER),
        .tree_index = tree_number(invocation, 0) - 1,
    };
}

/* NULL if the options fit together. */
static const char *usage_fault(const Invocation *invocation, ParseOptions options) {
    if (has_option(invocation, OPTION_PARSER) &&
        option_choice(invocation, OPTION_PARSER) != options.parser) {
        return _("--tree and --show chart need --parser earley");
    }
    if (options.recover && options.parser != PARSER_TABLE) {
        return _("--recover works only with the table parser");
    }
    const size_t trees = invocation->values[OPTION_TREE].count;
    if (trees > 2 || tree_number(invocation, 0) == 0 || tree_number(invocation, 1) == 0 ||
        (trees == 2 && tree_number(invocation, 0) == tree_number(invocation, 1))) {
        return _("--tree takes a number from 1 up; give it once, or twice with different numbers");
    }
    return NULL;
}

static void choose_views(const Invocation *invocation, ParseReport *report) {
    if (report->trace->steps.count == 0) {
        return;
    }
    const StringList names = option_choices(invocation->arena, OPTION_SHOW);
    for (size_t i = 0; i < names.count; i++) {
        if (shows(invocation, names.items[i])) {
            ARRAY_PUSH(invocation->arena, &report->views, (ParseView)i);
        }
    }
    if (report->views.count == 0) {
        const bool has_trees = report->trace->parser == PARSER_EARLEY &&
                               report->trace->outcome == OUTCOME_ACCEPTED &&
                               invocation->format != FORMAT_CSV;
        ARRAY_PUSH(invocation->arena, &report->views,
                   has_trees || invocation->format == FORMAT_DOT ? SHOW_TREE : SHOW_TRACE);
    }
}

/* An ambiguous input is shown with two trees, unless just one was asked for. */
static Status choose_trees(const Invocation *invocation, ParseReport *report) {
    const Chart *chart = report->trace->chart;
    if (chart == NULL || report->trace->outcome != OUTCOME_ACCEPTED) {
        return STATUS_OK;
    }
    Arena *arena = invocation->arena;
    const size_t asked = invocation->values[OPTION_TREE].count;
    for (size_t i = 0; i < asked; i++) {
        if (tree_number(invocation, i) > chart_tree_count(chart).exact) {
            return fail(invocation, SAY(arena, _("there is no tree {0}: the input has {1}"),
                                        (size_t)tree_number(invocation, i),
                                        tree_count_text(arena, chart_tree_count(chart))));
        }
    }
    if (asked != 1) {
        Budget budget = work_budget(invocation);
        report->other_tree = chart_tree(arena, chart, tree_number(invocation, 1) - 1, &budget);
    }
    return STATUS_OK;
}

static void add_advice(Document *document, const Trace *trace) {
    if (trace->outcome == OUTCOME_OUT_OF_WORK ||
        (trace->outcome == OUTCOME_LOST_BY_CHOICE && trace->membership == MEMBERSHIP_UNKNOWN)) {
        add_paragraph(document, plain_text(document->arena, _("Raise the limit with --work.")));
    } else if (trace->outcome != OUTCOME_ACCEPTED && trace->membership == MEMBERSHIP_YES) {
        add_paragraph(document, plain_text(document->arena, _("Add --parser earley to parse it.")));
    }
}

static void emit_report(const Invocation *invocation, const ParseReport *report) {
    if (invocation->format == FORMAT_JSON) {
        JsonStream *stream = begin_json(invocation);
        stream_parse(stream, report);
        stream_end(stream);
    } else if (!has_option(invocation, OPTION_QUIET)) {
        Document document = {.arena = invocation->arena};
        add_parse_views(&document, report);
        add_outcome(&document, report->trace);
        if (invocation->format != FORMAT_TEXT || has_option(invocation, OPTION_OUTPUT)) {
            add_parse_errors(&document, report->trace);
        }
        add_advice(&document, report->trace);
        emit_document(invocation, &document);
    }
}

static Status print_verdict(const Invocation *invocation, const Trace *trace) {
    print_messages(invocation, parse_error_lines(invocation->arena, trace, input_name(invocation)));
    if (trace->outcome == OUTCOME_ACCEPTED || trace->outcome == OUTCOME_REJECTED) {
        return trace->outcome == OUTCOME_ACCEPTED ? STATUS_OK : STATUS_NO;
    }
    if (has_option(invocation, OPTION_QUIET)) {
        print_messages(invocation, outcome_texts(invocation->arena, trace));
    }
    return STATUS_UNDECIDED;
}

Status run_parse(const Invocation *invocation) {
    Arena *arena = invocation->arena;
    const ParseOptions options = parse_options(invocation);
    const char *fault = usage_fault(invocation, options);
    if (fault != NULL) {
        return fail(invocation, plain_text(arena, fault));
    }
    const Grammar *grammar = load_grammar(invocation, 0);
    const Source *source = grammar == NULL ? NULL : load_input(invocation);
    if (source == NULL) {
        return STATUS_FAILED;
    }
    const Input *input = (options.quiet ? stream_input : scan_input)(arena, grammar, source);
    Budget budget = work_budget(invocation);
    ParseReport report = {.trace = parse(arena, analyse(arena, grammar), input, options, &budget),
                          .side = (StackSide)option_choice(invocation, OPTION_STACK_TOP)};
    choose_views(invocation, &report);
    if (choose_trees(invocation, &report) != STATUS_OK) {
        return STATUS_FAILED;
    }
    emit_report(invocation, &report);
    return print_verdict(invocation, report.trace);
}
