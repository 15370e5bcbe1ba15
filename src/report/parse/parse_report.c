#include "report/parse/parse_report.h"

#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/trace_report.h"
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
    } else if (report->other_tree.count > 0) {
        add_two_trees(document, (const ParseTree[]){tree, report->other_tree},
                      report->parse->input);
    } else {
        add_parse_tree(document, tree, report->parse->input);
    }
}

static void add_tree_view(Document *document, const ParseReport *report, ParseView view,
                          ParseTree tree) {
    const StepEffect last = final_effect(report->parse);
    if (last == EFFECT_ACCEPTS) {
        add_whole_tree_view(document, report, view, tree);
    } else if (view == SHOW_TREE) {
        add_parse_tree(document, tree, report->parse->input);
        add_remark(document, last == EFFECT_ENDS_RECOVERY
                                 ? _("This is the tree that recovery left; ✗ marks what it popped.")
                                 : _("This is the tree as far as the trace goes."));
    } else if (view == SHOW_LEFTMOST) {
        add_derivation(document, tree, DERIVE_LEFTMOST);
        add_remark(document, _("This does not derive the input; it is as far as the trace goes."));
    } else {
        add_remark(
            document,
            _("Rightmost derivations and reductions need a whole tree, and this trace has none."));
    }
}

void add_parse_views(Document *document, const ParseReport *report) {
    ParseTree tree = {0};
    for (size_t i = 0; i < report->views.count; i++) {
        const ParseView view = report->views.items[i];
        if (report->views.count > 1) {
            add_heading(
                document, 2,
                plain_text(document->arena,
                           _(view == SHOW_CHART ? report->method->chart_title : HEADINGS[view])));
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
