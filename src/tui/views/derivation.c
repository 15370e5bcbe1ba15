/* Derivations. The leftmost grows with the parse; the rightmost, and the reductions that are the
 * rightmost read backwards, belong to the finished tree and are stepped through on their own. */
#include "engine/parse/derivation.h"
#include "report/parse/trees.h"
#include "tui/state/run.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

enum { COLUMN_RULE, COLUMN_FORM, COLUMN_COUNT };

typedef struct {
    Player player;
    Growth growth;
    Derivation derivation;
    bool reduces;
    GridPlace scroll;
} Forms;

typedef struct {
    Arena *arena;
    const Forms *forms;
    Area area;
    size_t widths[COLUMN_COUNT];
} FormsDrawing;

static size_t form_of_row(const Forms *forms, size_t row) {
    return forms->reduces ? forms->derivation.forms.count - 1 - row : row;
}

static Text fitted_form(const FormsDrawing *drawing, size_t row) {
    const Forms *forms = drawing->forms;
    const size_t width = drawing->widths[COLUMN_FORM];
    for (size_t most = width / 2 + 1;; most -= larger(most / 8, 1)) {
        const Text text = (forms->reduces ? handle_text : form_text)(
            drawing->arena, &forms->derivation, form_of_row(forms, row), most);
        if (shown_width(drawing->area, text) <= width || most == 1) {
            return text;
        }
    }
}

static GridCell cell(const void *context, size_t row, size_t column) {
    const FormsDrawing *drawing = context;
    const Forms *forms = drawing->forms;
    if (row == NONE) {
        return heading_cell(drawing->arena,
                            column == COLUMN_RULE ? _("Rule") : _("Sentential form"));
    }
    if (column == COLUMN_FORM) {
        return (GridCell){.text = fitted_form(drawing, row)};
    }
    const Production *rule = forms->derivation.forms.items[form_of_row(forms, row)].rule;
    return (GridCell){rule == NULL ? (Text){0}
                                   : number_text(drawing->arena, production_number(rule)),
                      LIGHT_NONE, true};
}

static Overflow draw_forms(const Scene *scene, Forms *forms, Area area, size_t count,
                           size_t current) {
    const size_t rule_width =
        larger(string_width(_("Rule")), digit_count(scene->analysis->grammar->productions.count));
    const FormsDrawing drawing = {
        scene->arena, forms, area, {rule_width, minus(area.width, 1 + rule_width + GRID_GAP)}};
    const Grid grid = {.row_count = count,
                       .column_count = COLUMN_COUNT,
                       .fixed_columns = COLUMN_COUNT,
                       .widths = drawing.widths,
                       .cell = cell,
                       .context = &drawing,
                       .cursor = {current, NONE}};
    return draw_grid(area, &grid, &forms->scroll).overflow;
}

static Overflow draw_leftmost(const Scene *scene, void *state, Area area) {
    Forms *forms = state;
    Growth *growth = &forms->growth;
    if (refuse_large_tree(scene->app, area)) {
        return (Overflow){0};
    }
    if (update_growth(growth, scene->app, resting_step(scene->app))) {
        forms->derivation = derive(growth->arena, growth->tree, DERIVE_LEFTMOST);
    }
    size_t expanded = 0;
    for (size_t i = 0; i < smaller(growth->done, growth->tree.count); i++) {
        expanded += growth->tree.items[i].rule != NULL ? 1 : 0;
    }
    expanded = smaller(expanded, forms->derivation.forms.count - 1);
    return draw_forms(scene, forms, draw_input_row(scene, area), expanded + 1, expanded);
}

static void release(void *state) {
    Forms *forms = state;
    release_growth(&forms->growth);
}

static bool has_finished_tree(const App *app) {
    return parse_is_accepted(app) && has_drawable_tree(app);
}

static void prepare_rightmost(App *app, void *state, Arena *arena) {
    Forms *forms = state;
    forms->derivation = derive(arena, final_tree(arena, app->run.parse), DERIVE_RIGHTMOST);
    forms->player.count = forms->derivation.forms.count - 1;
}

static void prepare_reductions(App *app, void *state, Arena *arena) {
    Forms *forms = state;
    forms->reduces = true;
    prepare_rightmost(app, state, arena);
}

static Overflow draw_finished(const Scene *scene, void *state, Area area) {
    Forms *forms = state;
    return draw_forms(scene, forms, area, forms->derivation.forms.count, forms->player.position);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const Forms *forms = state;
    const size_t form = form_of_row(forms, forms->player.position);
    const Production *rule = forms->derivation.forms.items[form].rule;
    if (rule == NULL) {
        const char *pattern =
            forms->reduces
                ? _("Only {0} is left, so the input is a sentence. Read upwards, this is the "
                    "rightmost derivation.")
                : _("A rightmost derivation starts from {0}, and always rewrites the last "
                    "nonterminal.");
        return note_alone(arena, SAY(arena, pattern, app->analysis->grammar->start));
    }
    const char *pattern = forms->reduces
                              ? _("A bottom-up parser now reduces the marked {0} to {1}, by {2}.")
                              : _("The last nonterminal, {1}, became {0}, by {2}.");
    return spotlight_on(arena, rule_subject(rule), SAY(arena, pattern, rule->rhs, rule->lhs, rule));
}

const View LEFTMOST_VIEW = {
    .name = N_("Leftmost"),
    FOLLOWS_PARSE,
    .needs = NEEDS_HEIGHT,
    .state_size = sizeof(Forms),
    .release = release,
    .draw = draw_leftmost,
    .status = parse_status,
};

const View RIGHTMOST_VIEW = {
    .name = N_("Rightmost"),
    PLAYS_OWN_STEPS,
    .pane = PANE_TRACE,
    .needs = NEEDS_HEIGHT,
    .state_size = sizeof(Forms),
    .applies = has_finished_tree,
    .prepare = prepare_rightmost,
    .draw = draw_finished,
    .spotlight = spotlight,
};

const View REDUCTIONS_VIEW = {
    .name = N_("Reductions"),
    PLAYS_OWN_STEPS,
    .pane = PANE_TRACE,
    .needs = NEEDS_HEIGHT,
    .state_size = sizeof(Forms),
    .applies = has_finished_tree,
    .prepare = prepare_reductions,
    .draw = draw_finished,
    .spotlight = spotlight,
};
