#include "report/parse/parse_report.h"

#include "report/model/say.h"
#include "report/parse/long_table.h"

static const char *const HEADINGS[] = {
    [SHOW_TRACE] = N_("Trace"),
    [SHOW_TREE] = N_("Parse tree"),
    [SHOW_LEFTMOST] = N_("Leftmost derivation"),
    [SHOW_RIGHTMOST] = N_("Rightmost derivation"),
    [SHOW_REDUCTIONS] = N_("Reductions"),
    [SHOW_CHART] = N_("Earley chart"),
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
                      report->trace->input);
    } else {
        add_parse_tree(document, tree, report->trace->input);
    }
}

static void add_tree_view(Document *document, const ParseReport *report, ParseView view,
                          ParseTree tree) {
    const StepKind last = ARRAY_LAST(&report->trace->steps).kind;
    if (last == STEP_ACCEPT) {
        add_whole_tree_view(document, report, view, tree);
    } else if (view == SHOW_TREE) {
        add_parse_tree(document, tree, report->trace->input);
        add_remark(document, last == STEP_FINISH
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
            add_heading(document, 2, plain_text(document->arena, _(HEADINGS[view])));
        }
        if (view == SHOW_TRACE) {
            add_trace(document, report->trace, report->side);
        } else if (view == SHOW_CHART) {
            add_chart(document, report->trace);
        } else {
            tree = tree.count > 0 ? tree : final_tree(document->arena, report->trace);
            add_tree_view(document, report, view, tree);
        }
    }
}
