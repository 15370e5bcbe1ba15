#include "tui/modes/modes.h"

#include <string.h>

#include "engine/rewrite/automatic.h"
#include "report/analysis/passes_report.h"
#include "report/analysis/sets_report.h"
#include "report/format/file.h"
#include "report/format/format.h"
#include "report/generate/generate.h"
#include "report/handout/check_report.h"
#include "report/handout/handout.h"
#include "report/parse/outcome.h"
#include "report/parse/trees.h"
#include "report/rewrite/rewriting.h"
#include "tui/dialogs/menu.h"
#include "tui/dialogs/path_prompt.h"
#include "tui/files/paths.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/state/step_log.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

typedef struct Exportable Exportable;

/* Each question stays open beneath the next, so Esc goes back one, and all share this. */
typedef struct {
    Arena *arena;
    IndexList exportables;
    const Exportable *what;
    Document document;
    Budget budget;
    IndexList formats;
    const char *content;
} Export;

struct Exportable {
    const char *label; /* untranslated */
    const char *word;  /* for the file's name; untranslated */
    /* It is offered first while the view of this name has the focus. */
    const char *view;
    bool (*applies)(const App *app); /* NULL if it always does */
    /* NULL for a generated parser, which has a `target` instead. */
    void (*add)(App *app, Export *export);
    Target target;
};

enum { SECTION_LEVEL = 2 };

static void add_report(App *app, Export *export) {
    const Handout handout = {.name = app->workspace->name,
                             .analysis = app->analysis,
                             .history = logged_history(export->arena, app->workspace),
                             .input = app->run.parse->input->source,
                             .method = app->method->report->method,
                             .recover = app->run.options.recover,
                             .numbers = app->settings.of[SETTING_CELLS] == 1,
                             .stack_top = stack_side(app)};
    add_handout(&export->document, &handout, &export->budget);
}

static void add_final_sets(App *app, Export *export) {
    const TableReport *table = table_report(app)->table;
    if (table->add_own_sets != NULL && is_built(shown_table(app))) {
        table->add_own_sets(&export->document, shown_table(app));
    } else {
        add_sets(&export->document, app->analysis);
    }
}

static void add_all_passes(App *app, Export *export) {
    add_passes(&export->document, app->analysis, SECTION_LEVEL, &export->budget);
}

static void add_final_table(App *app, Export *export) {
    table_report(app)->table->add_table(
        &export->document, shown_table(app),
        (TableStyle){app->settings.of[SETTING_CELLS] == 1, app->run.options.recover});
}

static void add_all_states(App *app, Export *export) {
    table_report(app)->table->add_states(&export->document, shown_table(app));
}

static void add_conflicts(App *app, Export *export) {
    add_all_problems(&export->document, shown_table(app), (ProblemStyle){.level = SECTION_LEVEL},
                     &export->budget);
}

static void add_rewrite_steps(App *app, Export *export) {
    add_rewriting(&export->document, make_ll1(export->arena, ll1_table(app), &export->budget),
                  SECTION_LEVEL);
}

static void add_steps(App *app, Export *export) {
    add_trace(&export->document, app->method->report, app->run.parse, stack_side(app));
    add_outcome(&export->document, app->method->report, app->run.parse);
    add_parse_errors(&export->document, app->run.parse);
}

static void add_chart(App *app, Export *export) {
    const MethodReport *report = app->method->report;
    report->add_preface(&export->document, app->run.parse);
    report->add_chart(&export->document, app->run.parse);
    add_outcome(&export->document, report, app->run.parse);
}

static void add_tree(App *app, Export *export) {
    add_parse_tree(&export->document, final_tree(export->arena, app->run.parse),
                   app->run.parse->input);
}

static void add_both_trees(App *app, Export *export) {
    ParseTree trees[2];
    add_rival_trees(app, &export->document, trees);
}

static void add_derivations(App *app, Export *export) {
    Arena *arena = export->arena;
    const ParseTree tree = final_tree(arena, app->run.parse);
    add_heading(&export->document, SECTION_LEVEL, plain_text(arena, _("Leftmost derivation")));
    add_derivation(&export->document, tree, DERIVE_LEFTMOST);
    add_heading(&export->document, SECTION_LEVEL, plain_text(arena, _("Rightmost derivation")));
    add_derivation(&export->document, tree, DERIVE_RIGHTMOST);
    add_heading(&export->document, SECTION_LEVEL, plain_text(arena, _("Reductions")));
    add_reductions(&export->document, tree);
}

static bool has_table(const App *app) {
    return is_built(shown_table(app));
}

static bool has_automaton(const App *app) {
    return has_table(app) && table_report(app)->table->add_states != NULL;
}

static bool has_triangle(const App *app) {
    return app->method->report->leads_with_chart && is_decided(app->run.parse);
}

static bool has_problems(const App *app) {
    return shown_table(app)->fit == FIT_NO;
}

static bool shows_ll1_table(const App *app) {
    return shown_table(app)->table == ll1_table(app);
}

static bool is_not_ll1(const App *app) {
    return shows_ll1_table(app) && !is_ll1(ll1_table(app));
}

/* A bottom-up parser may stop with nothing on its stack. */
static bool has_tree(const App *app) {
    return !has_drawable_tree(app) || final_tree(app->scratch, app->run.parse).count > 0;
}

static bool has_two_trees(const App *app) {
    return view_applies(app, &TWO_TREES_VIEW);
}

static bool has_parser(const App *app) {
    return shows_ll1_table(app) && can_generate(ll1_table(app));
}

static const Exportable EXPORTABLES[] = {
    {N_("The whole worked solution"), N_("report"), "", NULL, add_report, 0},
    {N_("Sets"), N_("sets"), "Sets", NULL, add_final_sets, 0},
    {N_("Passes"), N_("passes"), "Passes", NULL, add_all_passes, 0},
    {N_("States"), N_("states"), "State", has_automaton, add_all_states, 0},
    {N_("Table"), N_("table"), "Table", has_table, add_final_table, 0},
    {N_("Conflicts"), N_("conflicts"), "Conflicts", has_problems, add_conflicts, 0},
    {N_("Rewriting steps"), N_("rewriting"), "", is_not_ll1, add_rewrite_steps, 0},
    {N_("Triangle"), N_("triangle"), "Triangle", has_triangle, add_chart, 0},
    {N_("Trace"), N_("trace"), "", NULL, add_steps, 0},
    {N_("Tree"), N_("tree"), "Tree", has_tree, add_tree, 0},
    {N_("Two trees"), N_("trees"), "Two trees", has_two_trees, add_both_trees, 0},
    {N_("Derivations"), N_("derivations"), "Leftmost", parse_is_accepted, add_derivations, 0},
    {N_("A recursive-descent parser in C"), "parser.c", "Code", has_parser, NULL, TARGET_C},
    {N_("A recursive-descent parser in Python"), "parser.py", "", has_parser, NULL, TARGET_PYTHON},
};

static const struct {
    Format format;
    const char *label;
} FORMATS[] = {
    {FORMAT_MARKDOWN, "Markdown"}, {FORMAT_LATEX, "LaTeX"},      {FORMAT_HTML, "HTML"},
    {FORMAT_CSV, "CSV"},           {FORMAT_DOT, "Graphviz DOT"}, {FORMAT_TEXT, N_("Plain text")},
};

static int write_export(App *app, void *context, const char *path, Overwrite overwrite) {
    const Export *export = context;
    const int error = write_file(path, export->content, strlen(export->content), overwrite);
    if (error == 0) {
        NOTIFY(app, _("Wrote {0}."), path);
        close_all_modes(app);
    }
    return error;
}

static Text objection(App *app, const char *path) {
    const bool is_own = app->workspace->path != NULL && is_same_file(path, app->workspace->path);
    return is_own ? plain_text(app->scratch, _("That is the grammar's own file.")) : (Text){0};
}

static void ask_for_name(App *app, Export *export, const char *extension) {
    static const FilePurpose EXPORTING = {N_("Export to:"), objection, write_export};
    const char *name =
        string_format(app->scratch, "%s-%s%s", workspace_stem(app->scratch, app->workspace),
                      _(export->what->word), extension);
    ask_for_file_name(app, (FileRequest){&EXPORTING, export, .path = name}, (Text){0});
}

static void take_format(App *app, void *context, size_t index) {
    Export *export = context;
    const Format format = FORMATS[export->formats.items[index]].format;
    const Appearance appearance = {.spelling = {.lambda = app_spelling(app).lambda},
                                   .byte_order_mark = true};
    export->content = format_document(export->arena, format, &export->document, appearance);
    ask_for_name(app, export, format_extension(format));
}

static void ask_for_format(App *app, Export *export) {
    Menu *menu = open_menu(app, _("In which format?"), take_format);
    menu->context = export;
    menu->stays_open = true;
    export->formats.count = 0;
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const Format format = FORMATS[i].format;
        /* These two would leave out most of the whole solution. */
        const bool is_partial =
            export->what == &EXPORTABLES[0] && (format == FORMAT_CSV || format == FORMAT_DOT);
        if (!is_partial && format_holds(format, &export->document)) {
            ARRAY_PUSH(export->arena, &export->formats, i);
            add_choice(menu, plain_text(menu->arena, _(FORMATS[i].label)),
                       plain_text(menu->arena, format_extension(format)));
        }
    }
}

static void take_exportable(App *app, void *context, size_t index) {
    Export *export = context;
    export->budget = app_budget(app);
    export->what = &EXPORTABLES[export->exportables.items[index]];
    if (export->what->add != NULL) {
        export->document = (Document){.arena = export->arena};
        export->what->add(app, export);
        if (!export->budget.cancelled) {
            ask_for_format(app, export);
        }
        return;
    }
    const Spelling spelling = {.lambda = app_spelling(app).lambda};
    const GeneratedParser *parser = generate_parser(
        export->arena, ll1_table(app), export->what->target, spelling, &export->budget);
    if (parser == NULL) {
        notify_failure(app,
                       plain_text(app->scratch, _("This grammar's parser is too large to write.")));
        return;
    }
    export->content = generated_source(export->arena, parser);
    ask_for_name(app, export, "");
}

void open_export(App *app) {
    Menu *menu = open_menu(app, _("Export"), take_exportable);
    Export *export = NEW(menu->arena, Export);
    export->arena = menu->arena;
    menu->context = export;
    menu->stays_open = true;
    for (size_t i = 0; i < COUNT_OF(EXPORTABLES); i++) {
        const Exportable *exportable = &EXPORTABLES[i];
        if (exportable->applies == NULL || exportable->applies(app)) {
            menu->cursor = string_equals(exportable->view, focused_view(app)->name)
                               ? menu->choices.count
                               : menu->cursor;
            ARRAY_PUSH(export->arena, &export->exportables, i);
            add_answer(menu, _(exportable->label));
        }
    }
}
