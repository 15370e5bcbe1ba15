/* The grammar as it was written, beside the rules that each line was understood as. */
#include "report/grammar/diagnostics.h"
#include "report/grammar/located.h"
#include "tui/draw/flow.h"
#include "tui/edit/source_text.h"
#include "tui/views/views.h"

enum { MOST_RULES_OF_LINE = 200, MOST_COLUMNS = 2000 };

typedef struct {
    RowList rows;
    ProductionList *rules; /* by line */
} SourceLines;

static const Reading *reading_of(const App *app) {
    return app->workspace->good->reading;
}

static size_t line_count(const Source *source) {
    const size_t count = source->line_starts.count;
    return count > 1 && source_line(source, count).length == 0 ? count - 1 : count;
}

static size_t line_of_rule(const App *app, const Production *rule) {
    const Source *source = reading_of(app)->source;
    return smaller(source_line_at(source, rule->range.offset), line_count(source)) - 1;
}

static void prepare(App *app, void *state, Arena *arena) {
    SourceLines *lines = state;
    const ProductionList all = app->analysis->grammar->productions;
    lines->rows.count = line_count(reading_of(app)->source);
    lines->rules = NEW_ARRAY(arena, ProductionList, lines->rows.count);
    for (size_t i = 0; i < all.count; i++) {
        ProductionList *rules = &lines->rules[line_of_rule(app, all.items[i])];
        ARRAY_PUSH(arena, rules, all.items[i]);
    }
}

static void add_rules_of_line(Arena *arena, FlowRow *row, const Scene *scene,
                              ProductionList rules) {
    for (size_t i = 0; i < smaller(rules.count, MOST_RULES_OF_LINE); i++) {
        const Production *rule = rules.items[i];
        const Text text = SAY(arena, "{0} {1}", faint_number(arena, production_number(rule)),
                              short_rule_text(arena, rule));
        const Light light = light_for(scene, rule_subject(rule));
        ARRAY_PUSH(arena, row, (FlowItem){text, 2, light, NONE, true});
    }
    if (rules.count > MOST_RULES_OF_LINE) {
        flow_add(arena, row, 2, text_of(arena, ROLE_FAINT, "…"));
    }
}

static void add_diagnostics_of_line(Arena *arena, FlowRow *row, const Reading *reading,
                                    size_t line) {
    for (size_t i = 0; i < reading->diagnostics.count; i++) {
        const Diagnostic *diagnostic = &reading->diagnostics.items[i];
        if (source_line_at(reading->source, diagnostic->range.offset) == line) {
            const Text text =
                SAY(arena, "{0}: {1}", level_text(arena, diagnostic_level(diagnostic)),
                    diagnostic_message(arena, diagnostic));
            ARRAY_PUSH(arena, row, (FlowItem){text, 2, LIGHT_NONE, NONE, true});
        }
    }
}

static FlowRow row_of(Arena *arena, const void *context, size_t index) {
    const Scene *scene = context;
    App *app = scene->app;
    const SourceLines *lines = view_state(app, &SOURCE_VIEW);
    const Reading *reading = reading_of(app);
    const size_t line = index + 1;
    const SourceView view = {reading->source, reading->grammar,
                             diagnostic_accents(arena, reading, line, line), app_spelling(app)};
    FlowRow row = {0};
    flow_add(arena, &row, 0, faint_number(arena, line));
    flow_add(arena, &row, 1, source_line_text(arena, &view, line, MOST_COLUMNS));
    add_rules_of_line(arena, &row, scene, lines->rules[index]);
    add_diagnostics_of_line(arena, &row, reading, line);
    return row;
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    SourceLines *lines = state;
    const size_t count = lines->rows.count;
    const size_t margin = 1 + digit_count(count) + GRID_GAP;
    const size_t half = minus(area.width, margin + GRID_GAP) / 2;
    draw_string(area_part(area, margin, 0, half, 1), _("As written"), ROLE_FAINT);
    draw_string(area_part(area, margin + half + GRID_GAP, 0, half, 1), _("As understood"),
                ROLE_FAINT);
    const Flow flow = {.row_count = count,
                       .widths = {digit_count(count), half, half},
                       .gaps = {GRID_GAP, GRID_GAP},
                       .row = row_of,
                       .context = scene,
                       .cursor = {lines->rows.cursor, NONE},
                       .marks_cursor = true,
                       .on_click = click_on_row};
    lines->rows.page = area.height / 2;
    return draw_flow(area_below(area, 1), &flow, &lines->rows.scroll);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const SourceLines *lines = state;
    const ProductionList rules = lines->rules[lines->rows.cursor];
    const Subject subject = rules.count == 0 ? (Subject){0} : rule_subject(rules.items[0]);
    if (app->analysis->grammar->is_doubtful) {
        return spotlight_on(
            arena, subject,
            plain_text(arena, _("Press d to answer the doubt about how the text was read.")));
    }
    const size_t count = reading_of(app)->diagnostics.count;
    const Text note =
        count == 0
            ? plain_text(arena, _("The text was read as it stands, with no guesses."))
            : SAY(arena,
                  PLURAL("There is {0} remark on how the text was read, beside its line.",
                         "There are {0} remarks on how the text was read, each beside its line.",
                         count),
                  count);
    return spotlight_on(arena, subject, note);
}

static void aim(const App *app, void *state, const Spotlight *on) {
    SourceLines *lines = state;
    const Production *rule = leading_rule(app, on);
    lines->rows.cursor = rule == NULL ? lines->rows.cursor : line_of_rule(app, rule);
}

const View SOURCE_VIEW = {
    .name = N_("Source"),
    .pane = PANE_GRAMMAR,
    .needs = NEEDS_HEIGHT | NEEDS_WIDTH,
    .hints = (const Hint[]){{N_("edit"), ACTION_EDIT, 0}, {0}},
    .state_size = sizeof(SourceLines),
    .prepare = prepare,
    .draw = draw,
    .act = act_on_rows,
    .spotlight = spotlight,
    .aim = aim,
};
