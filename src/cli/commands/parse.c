#include <stdlib.h>

#include "cli/load.h"
#include "engine/base/string_builder.h"
#include "engine/methods/methods.h"
#include "report/methods/methods.h"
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

static bool needs_chart(const Invocation *invocation) {
    return has_option(invocation, OPTION_TREE) || shows(invocation, "chart");
}

static const MethodReport *method_to_run(const Invocation *invocation) {
    const bool is_chosen =
        has_option(invocation, OPTION_METHOD) || has_option(invocation, OPTION_PARSER);
    return report_of(needs_chart(invocation) && !is_chosen ? GENERAL_METHOD
                                                           : chosen_method(invocation));
}

/* NULL if the options fit together. */
static const char *usage_fault(const Invocation *invocation, const MethodReport *report) {
    const Method *method = report->method;
    if (has_option(invocation, OPTION_TREE) && method->nth_tree == NULL) {
        return _("--tree needs --method earley");
    }
    if (shows(invocation, "chart") && report->add_chart == NULL) {
        return _("--show chart needs --method earley or --method cyk");
    }
    if (has_option(invocation, OPTION_RECOVER) && !method->can_recover) {
        return _("--recover works only with the LL(1) and LR parsers");
    }
    const size_t trees = invocation->values[OPTION_TREE].count;
    if (trees > 2 || tree_number(invocation, 0) == 0 || tree_number(invocation, 1) == 0 ||
        (trees == 2 && tree_number(invocation, 0) == tree_number(invocation, 1))) {
        return _("--tree takes a number from 1 up; give it once, or twice with different numbers");
    }
    return NULL;
}

static void choose_views(const Invocation *invocation, ParseReport *report) {
    if (report->parse->recorded_count == 0) {
        return;
    }
    const StringList names = option_choices(invocation->arena, OPTION_SHOW);
    for (size_t i = 0; i < names.count; i++) {
        if (shows(invocation, names.items[i])) {
            ARRAY_PUSH(invocation->arena, &report->views, (ParseView)i);
        }
    }
    if (report->views.count == 0 && report->method->leads_with_chart && is_decided(report->parse) &&
        invocation->format != FORMAT_DOT) {
        ARRAY_PUSH(invocation->arena, &report->views, SHOW_CHART);
        if (report->parse->outcome == OUTCOME_ACCEPTED) {
            ARRAY_PUSH(invocation->arena, &report->views, SHOW_TREE);
        }
    }
    if (report->views.count == 0) {
        const bool has_trees =
            report->parse->tree_count.exact > 0 && invocation->format != FORMAT_CSV;
        ARRAY_PUSH(invocation->arena, &report->views,
                   has_trees || invocation->format == FORMAT_DOT ? SHOW_TREE : SHOW_TRACE);
    }
}

/* An ambiguous input is shown with two trees, unless just one was asked for. */
static Status choose_trees(const Invocation *invocation, ParseReport *report) {
    const Parse *parse = report->parse;
    if (parse->tree_count.exact == 0) {
        return STATUS_OK;
    }
    Arena *arena = invocation->arena;
    const size_t asked = invocation->values[OPTION_TREE].count;
    for (size_t i = 0; i < asked; i++) {
        if (tree_number(invocation, i) > parse->tree_count.exact) {
            return FAIL(invocation, _("there is no tree {0}: the input has {1}"),
                        (size_t)tree_number(invocation, i),
                        tree_count_text(arena, parse->tree_count));
        }
    }
    if (asked != 1) {
        Budget budget = work_budget(invocation);
        report->other_tree =
            parse->method->nth_tree(arena, parse, tree_number(invocation, 1) - 1, &budget);
    }
    return STATUS_OK;
}

static void add_advice(Document *document, const Parse *parse) {
    if (parse->was_stopped) {
        return;
    }
    if (parse->outcome == OUTCOME_OUT_OF_WORK ||
        (parse->outcome == OUTCOME_LOST_BY_CHOICE && parse->membership == MEMBERSHIP_UNKNOWN)) {
        add_paragraph(document, plain_text(document->arena, _("Raise the limit with --work.")));
    } else if (parse->outcome != OUTCOME_ACCEPTED && parse->membership == MEMBERSHIP_YES) {
        add_paragraph(document, plain_text(document->arena, _("Use --method earley to parse it.")));
    }
}

/* A parse may leave nothing for CSV or DOT, as CYK does of an empty input. Unless a view was asked
 * for, that is no bad usage: the result is empty, and the status still tells the verdict. */
static void emit_views(const Invocation *invocation, const Document *document) {
    if (has_option(invocation, OPTION_SHOW) || format_holds(invocation->format, document)) {
        emit_document(invocation, document);
    } else {
        emit_string(invocation, "");
        print_document(invocation, document);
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
        add_outcome(&document, report->method, report->parse);
        if (invocation->format != FORMAT_TEXT || has_option(invocation, OPTION_OUTPUT)) {
            add_parse_errors(&document, report->parse);
        }
        add_advice(&document, report->parse);
        emit_views(invocation, &document);
    }
}

static Status print_verdict(const Invocation *invocation, const Parse *parse) {
    print_messages(invocation, parse_error_lines(invocation->arena, parse, input_name(invocation)));
    if (is_decided(parse)) {
        return parse->outcome == OUTCOME_ACCEPTED ? STATUS_OK : STATUS_NO;
    }
    if (has_option(invocation, OPTION_QUIET)) {
        print_messages(invocation,
                       outcome_texts(invocation->arena, report_of(parse->method), parse));
    }
    return STATUS_UNDECIDED;
}

Status run_parse(const Invocation *invocation) {
    Arena *arena = invocation->arena;
    const MethodReport *method = method_to_run(invocation);
    const char *fault = usage_fault(invocation, method);
    if (fault != NULL) {
        return fail(invocation, plain_text(arena, fault));
    }
    const Grammar *grammar = load_grammar(invocation, 0);
    const Source *source = grammar == NULL ? NULL : load_input(invocation);
    if (source == NULL) {
        return STATUS_FAILED;
    }
    const ParseOptions options = {.quiet = has_option(invocation, OPTION_QUIET),
                                  .recover = has_option(invocation, OPTION_RECOVER),
                                  .tree_index = tree_number(invocation, 0) - 1};
    const Input *input = (options.quiet ? stream_input : scan_input)(arena, grammar, source);
    Budget budget = work_budget(invocation);
    const Parser *parser = build_parser(arena, method->method, analyse(arena, grammar), &budget);
    ParseReport report = {.method = method,
                          .parse = parse_input(arena, parser, input, options, &budget),
                          .side = (StackSide)option_choice(invocation, OPTION_STACK_TOP)};
    choose_views(invocation, &report);
    if (choose_trees(invocation, &report) != STATUS_OK) {
        return STATUS_FAILED;
    }
    emit_report(invocation, &report);
    return print_verdict(invocation, report.parse);
}
