#include "tui/methods/cyk/cyk_screen.h"

#include "report/methods/cyk/cyk_report.h"
#include "report/methods/cyk/normal_form_report.h"
#include "report/methods/cyk/triangle_report.h"
#include "report/parse/outcome.h"
#include "tui/views/views.h"

/* Two views that are documents. */

static Overflow draw(const Scene *scene, void *state, Area area) {
    (void)scene;
    return draw_page(area, state, NULL);
}

static size_t height(const Scene *scene, void *state, Area area) {
    (void)scene;
    return page_length(state, area);
}

static bool act(App *app, void *state, Action action) {
    (void)app;
    return page_act(state, action);
}

static void prepare_conversion(App *app, void *state, Arena *arena) {
    Page *page = state;
    *page = page_create(arena);
    add_conversion(&page->document, shown_table(app), 3);
}

static Spotlight conversion_spotlight(App *app, void *state, Arena *arena) {
    (void)state;
    return plain_note(arena, shown_form(app)->conversion->after == NULL
                                 ? ""
                                 : _("Your text is unchanged. Press r to convert it too."));
}

static const View CONVERSION_VIEW = {
    .name = N_("Conversion"),
    .pane = PANE_TABLE,
    .hints = (const Hint[]){{N_("scroll"), ACTION_UP, ACTION_DOWN},
                            {N_("rewrite"), ACTION_REWRITE, 0},
                            {0}},
    .state_size = sizeof(Page),
    .prepare = prepare_conversion,
    .draw = draw,
    .height = height,
    .act = act,
    .spotlight = conversion_spotlight,
};

static bool has_tree_to_compare(const App *app) {
    return cyk_trace(app->run.parse)->normal_tree.count > 0 &&
           shown_form(app)->grammar != app->analysis->grammar;
}

static void prepare_trees(App *app, void *state, Arena *arena) {
    Page *page = state;
    *page = page_create(arena);
    add_cyk_trees(&page->document, app->run.parse);
}

static Spotlight trees_spotlight(App *app, void *state, Arena *arena) {
    (void)app;
    (void)state;
    return plain_note(arena, _("Going back, the new nonterminals drop out of the tree, and the "
                               "unit rules and ε-rules return."));
}

static const View BOTH_TREES_VIEW = {
    .name = N_("Both trees"),
    .pane = PANE_TRACE,
    .needs = NEEDS_HEIGHT | NEEDS_WIDTH,
    .hints = (const Hint[]){{N_("scroll"), ACTION_UP, ACTION_DOWN},
                            {N_("view"), ACTION_NEXT_VIEW, 0},
                            {0}},
    .state_size = sizeof(Page),
    .applies = has_tree_to_compare,
    .prepare = prepare_trees,
    .draw = draw,
    .act = act,
    .spotlight = trees_spotlight,
};

static Text hidden_cell_name(Arena *arena, const App *app, Subject cell) {
    const InputSpan span = span_of_subject(cell);
    return cell.kind != SUBJECT_SPAN || shows_cell(app, span)
               ? (Text){0}
               : SAY(arena, _("cell {0}"), span_name(arena, span));
}

static const TableWording WORDING = {
    .legend =
        (const LegendEntry[]){
            {"S", ROLE_NONTERMINAL, MARK_CURRENT,
             N_("the entry being made: it derives the lit tokens")},
            {"A B", ROLE_NONTERMINAL, MARK_LINKED, N_("the two entries and the rule that make it")},
            {"∅", ROLE_FAINT, MARK_NONE, N_("a cell that stays empty")},
            {"·", ROLE_FAINT, MARK_NONE, N_("a cell that is not filled yet")},
            {0}},
};

static const TableScreen NORMAL_FORM_SCREEN = {
    .owner = &CYK_SCREEN,
    .views = (const View *const[]){&RULES_VIEW, &SOURCE_VIEW, &SUMMARY_VIEW, &NORMAL_FORM_VIEW,
                                   &CONVERSION_VIEW, NULL},
    .table_view = &TRIANGLE_VIEW,
    .problems_view = &CONVERSION_VIEW,
    .wording = &WORDING,
    .has_chart = true,
    .own_rewrite = &(const RewriteStep){.kind = REWRITE_CHOMSKY},
    .lesson = CYK_LESSON,
    .lesson_introduction = N_("The triangle is hidden. Each press asks about a cell, and the next "
                              "one fills it; a grammar that needs it is converted first."),
    .hidden_cell_name = hidden_cell_name,
};

static Text introduction(Arena *arena, const Parse *parse) {
    if (!is_decided(parse)) {
        return outcome_texts(arena, &CYK_REPORT, parse).items[0];
    }
    return plain_text(arena,
                      _("A cell holds the nonterminals that derive a span: its column is "
                        "the first token, and its row the length. CYK fills the shortest first."));
}

/* The two entries are lit for a moment before the one that they make appears. */
static size_t phase_count(const Parse *parse, size_t step) {
    const CykWay *entry = cyk_step(parse, step);
    return entry != NULL && entry->split > 0 ? 2 : 0;
}

const MethodScreen CYK_SCREEN = {
    .report = &CYK_REPORT,
    .table = &NORMAL_FORM_SCREEN,
    .views = (const View *const[]){&TRIANGLE_VIEW, &BOTH_TREES_VIEW, &TREE_VIEW, &OUTLINE_VIEW,
                                   SENTENCE_VIEWS, NULL},
    .introduction = introduction,
    .phase_count = phase_count,
};
