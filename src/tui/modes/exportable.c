#include "tui/modes/exportable.h"

#include "engine/rewrite/automatic.h"
#include "report/analysis/passes_report.h"
#include "report/analysis/sets_report.h"
#include "report/handout/handout.h"
#include "report/methods/ll1/explain/problem_report.h"
#include "report/methods/ll1/table_report.h"
#include "report/parse/sections.h"
#include "report/rewrite/rewriting.h"
#include "tui/state/run.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

enum { SECTION_LEVEL = 2 };

static void add_report(App *app, Document *document, Budget *budget) {
    const Handout handout = {.name = app->workspace->name,
                             .analysis = app->analysis,
                             .input = app->run.trace->input->source,
                             .parser = app->run.options.parser,
                             .recover = app->run.options.recover,
                             .numbers = app->settings.of[SETTING_CELLS] == 1,
                             .stack_top = stack_side(app)};
    add_handout(document, &handout, budget);
}

static void add_final_sets(App *app, Document *document, Budget *budget) {
    (void)budget;
    add_sets(document, app->analysis);
}

static void add_all_passes(App *app, Document *document, Budget *budget) {
    add_passes(document, app->analysis, SECTION_LEVEL, budget);
}

static void add_final_table(App *app, Document *document, Budget *budget) {
    (void)budget;
    add_parsing_table(document, ll1_table(app),
                      (TableStyle){app->settings.of[SETTING_CELLS] == 1, app->run.options.recover});
}

static void add_conflicts(App *app, Document *document, Budget *budget) {
    add_problems(document, ll1_table(app), SECTION_LEVEL, budget);
}

static void add_rewrite_steps(App *app, Document *document, Budget *budget) {
    add_rewriting(document, make_ll1(document->arena, ll1_table(app), budget), SECTION_LEVEL);
}

static void add_steps(App *app, Document *document, Budget *budget) {
    (void)budget;
    add_trace(document, app->run.trace, stack_side(app));
    add_outcome(document, app->run.trace);
    add_parse_errors(document, app->run.trace);
}

static void add_tree(App *app, Document *document, Budget *budget) {
    (void)budget;
    add_parse_tree(document, final_tree(document->arena, app->run.trace), app->run.trace->input);
}

static void add_both_trees(App *app, Document *document, Budget *budget) {
    (void)budget;
    ParseTree trees[2];
    add_rival_trees(app, document, trees);
}

static void add_derivations(App *app, Document *document, Budget *budget) {
    (void)budget;
    Arena *arena = document->arena;
    const ParseTree tree = final_tree(arena, app->run.trace);
    add_heading(document, SECTION_LEVEL, plain_text(arena, _("Leftmost derivation")));
    add_derivation(document, tree, DERIVE_LEFTMOST);
    add_heading(document, SECTION_LEVEL, plain_text(arena, _("Rightmost derivation")));
    add_derivation(document, tree, DERIVE_RIGHTMOST);
    add_heading(document, SECTION_LEVEL, plain_text(arena, _("Reductions")));
    add_reductions(document, tree);
}

static bool is_not_ll1(const App *app) {
    return !is_ll1(ll1_table(app));
}

static bool has_two_trees(const App *app) {
    return view_applies(app, &TWO_TREES_VIEW);
}

static bool has_parser(const App *app) {
    return can_generate(ll1_table(app));
}

const Exportable EXPORTABLES[] = {
    {N_("The whole worked solution"), N_("report"), NULL, NULL, add_report, 0},
    {N_("Sets"), N_("sets"), &SETS_VIEW, NULL, add_final_sets, 0},
    {N_("Passes"), N_("passes"), &PASSES_VIEW, NULL, add_all_passes, 0},
    {N_("Table"), N_("table"), &TABLE_VIEW, NULL, add_final_table, 0},
    {N_("Conflicts"), N_("conflicts"), &CONFLICTS_VIEW, is_not_ll1, add_conflicts, 0},
    {N_("Rewriting steps"), N_("rewriting"), NULL, is_not_ll1, add_rewrite_steps, 0},
    {N_("Trace"), N_("trace"), NULL, NULL, add_steps, 0},
    {N_("Tree"), N_("tree"), &TREE_VIEW, NULL, add_tree, 0},
    {N_("Two trees"), N_("trees"), &TWO_TREES_VIEW, has_two_trees, add_both_trees, 0},
    {N_("Derivations"), N_("derivations"), &LEFTMOST_VIEW, parse_is_accepted, add_derivations, 0},
    {N_("A recursive-descent parser in C"), "parser.c", &CODE_VIEW, has_parser, NULL, TARGET_C},
    {N_("A recursive-descent parser in Python"), "parser.py", NULL, has_parser, NULL,
     TARGET_PYTHON},
};
const size_t EXPORTABLE_COUNT = COUNT_OF(EXPORTABLES);
