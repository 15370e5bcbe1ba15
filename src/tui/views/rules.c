/* The grammar as it was understood: a line per nonterminal if all of it then fits the pane, and
 * otherwise a line per rule. */
#include "report/grammar/located.h"
#include "tui/draw/flow.h"
#include "tui/views/views.h"

enum { MOST_PACKED_RULES = 80, MOST_MEASURED_RULES = 300 };

typedef struct {
    size_t rule; /* the cursor */
    size_t scroll;
    size_t page;
    bool is_packed;
    /* The first rule of each run that shares a left side, and then the count of rules. */
    IndexList runs;
    size_t name_width;
    size_t widest_symbol;
    size_t numbers_width;
    size_t packed_width; /* of the right sides */
} Rules;

typedef struct {
    const Scene *scene;
    const Rules *rules;
    bool is_packed;
    /* The right sides have a column of their own. Otherwise each follows its left side. */
    bool is_aligned;
    size_t top;
} RulesDrawing;

static const char *run_numbers(Arena *arena, size_t begin, size_t end) {
    if (end - begin == 1) {
        return string_format(arena, "%zu", end);
    }
    return string_format(arena, "%zu%s%zu", begin + 1, end - begin == 2 ? "," : "–", end);
}

static void measure_run(const App *app, Rules *rules, size_t run) {
    const ProductionList all = app->analysis->grammar->productions;
    const size_t begin = rules->runs.items[run];
    const size_t end = smaller(rules->runs.items[run + 1], MOST_MEASURED_RULES);
    size_t width = 0;
    for (size_t i = begin; i < end; i++) {
        const size_t one = measured_width(app, right_side_text(app->scratch, all.items[i]));
        width += one + (i > begin ? sizeof " | " - 1 : 0);
    }
    rules->packed_width = larger(rules->packed_width, width);
    rules->numbers_width =
        larger(rules->numbers_width, string_width(run_numbers(app->scratch, begin, end)));
}

static void prepare(App *app, void *state, Arena *arena) {
    Rules *rules = state;
    const Grammar *grammar = app->analysis->grammar;
    const ProductionList all = grammar->productions;
    for (size_t i = 0; i <= all.count; i++) {
        if (i == 0 || i == all.count || all.items[i]->lhs != all.items[i - 1]->lhs) {
            ARRAY_PUSH(arena, &rules->runs, i);
        }
    }
    for (size_t run = 0; rules->runs.items[run] < smaller(all.count, MOST_MEASURED_RULES); run++) {
        measure_run(app, rules, run);
    }
    rules->name_width = widest_name(arena, grammar->nonterminals, app_spelling(app), NONE);
    rules->widest_symbol =
        larger(rules->name_width, widest_name(arena, grammar->terminals, app_spelling(app), NONE));
}

static size_t arrow_width(Spelling spelling) {
    return spelling.ascii ? sizeof " ->" - 1 : sizeof " >" - 1;
}

static size_t packed_width(const App *app, const Rules *rules) {
    return 1 + rules->numbers_width + GRID_GAP + rules->name_width +
           arrow_width(app_spelling(app)) + 1 + rules->packed_width;
}

size_t rules_width(App *app) {
    return packed_width(app, view_state(app, &RULES_VIEW));
}

static bool can_pack(const App *app, const Rules *rules, Area area) {
    return app->analysis->grammar->productions.count <= MOST_PACKED_RULES &&
           rules->runs.count - 1 <= area.height && packed_width(app, rules) <= area.width;
}

static size_t run_of(const Rules *rules, size_t rule) {
    size_t run = 0;
    while (rules->runs.items[run + 1] <= rule) {
        run++;
    }
    return run;
}

/* The left side and the arrow; or, under a rule of the same nonterminal, just a bar. */
static Text head_text(Arena *arena, const RulesDrawing *drawing, const Production *rule) {
    const Spelling spelling = app_spelling(drawing->scene->app);
    const ProductionList all = drawing->scene->analysis->grammar->productions;
    const bool continues = !drawing->is_packed && rule->index > drawing->top &&
                           all.items[rule->index - 1]->lhs == rule->lhs;
    Text head = continues ? (Text){0} : symbol_text(arena, rule->lhs);
    const size_t used = continues ? 0 : name_width(arena, rule->lhs, spelling);
    const size_t padding =
        drawing->is_aligned ? drawing->rules->name_width - used + (continues && spelling.ascii) : 0;
    text_add(arena, &head, ROLE_PLAIN,
             string_format(arena, "%*s %s", (int)padding, "", continues ? "|" : "→"));
    return head;
}

static FlowRow row_of(Arena *arena, const void *context, size_t row) {
    const RulesDrawing *drawing = context;
    const Scene *scene = drawing->scene;
    const ProductionList all = scene->analysis->grammar->productions;
    const size_t begin = drawing->is_packed ? drawing->rules->runs.items[row] : row;
    const size_t end = drawing->is_packed ? drawing->rules->runs.items[row + 1] : row + 1;
    const int digits = drawing->is_packed ? 0 : (int)digit_count(all.count);
    const char *numbers = string_format(arena, "%*s", digits, run_numbers(arena, begin, end));
    FlowRow items = {0};
    flow_add(arena, &items, 0, text_of(arena, ROLE_FAINT, numbers));
    flow_add(arena, &items, 1, head_text(arena, drawing, all.items[begin]));
    for (size_t i = begin; i < end; i++) {
        if (i > begin) {
            flow_add(arena, &items, 2, plain_text(arena, "|"));
        }
        const Light light = light_for(scene, rule_subject(all.items[i]));
        ARRAY_PUSH(arena, &items,
                   (FlowItem){right_side_text(arena, all.items[i]), drawing->is_aligned ? 2 : 1,
                              light, i, false});
    }
    return items;
}

static void click(App *app, size_t row, size_t choice) {
    Rules *rules = view_state(app, &RULES_VIEW);
    const size_t first_of_row = rules->is_packed ? rules->runs.items[row] : row;
    rules->rule = choice == NONE ? first_of_row : choice;
}

static Flow flow_for(RulesDrawing *drawing, Area area) {
    const App *app = drawing->scene->app;
    const Rules *rules = drawing->rules;
    const size_t count = app->analysis->grammar->productions.count;
    drawing->is_packed = can_pack(app, rules, area);
    const size_t numbers = drawing->is_packed ? rules->numbers_width : digit_count(count);
    const size_t room = minus(area.width, 1 + numbers + GRID_GAP);
    const size_t head = rules->name_width + arrow_width(app_spelling(app));
    const size_t rest = minus(room, head + 1);
    drawing->is_aligned = drawing->is_packed || (rest >= rules->widest_symbol && rest >= room / 2);
    return (Flow){
        .row_count = drawing->is_packed ? rules->runs.count - 1 : count,
        .widths = {numbers, drawing->is_aligned ? head : room, rest},
        .gaps = {GRID_GAP, 1},
        .row = row_of,
        .context = drawing,
        .cursor = {drawing->is_packed ? run_of(rules, rules->rule) : rules->rule, rules->rule},
        .marks_cursor = drawing->scene->spotlight.subject.kind != SUBJECT_NONE,
        .on_click = click};
}

size_t rules_height(const Scene *scene, Area area) {
    RulesDrawing drawing = {.scene = scene, .rules = view_state(scene->app, &RULES_VIEW)};
    const Flow flow = flow_for(&drawing, area);
    return flow_height(area, &flow, area.height);
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    Rules *rules = state;
    RulesDrawing drawing = {.scene = scene, .rules = rules};
    const Flow flow = flow_for(&drawing, area);
    rules->is_packed = drawing.is_packed;
    rules->page = area.height;
    drawing.top = rules->scroll = flow_first_row(area, &flow, rules->scroll);
    return draw_flow(area, &flow, &rules->scroll);
}

static Text status(const Scene *scene, const void *state) {
    (void)state;
    const Workspace *workspace = scene->app->workspace;
    const DiagnosticList diagnostics = workspace->good->reading->diagnostics;
    const size_t warnings =
        diagnostics_count(diagnostics, LEVEL_WARNING) + diagnostics_count(diagnostics, LEVEL_DOUBT);
    const size_t count = warnings > 0 ? warnings : diagnostics.count;
    const Text text = workspace_title(scene->arena, workspace);
    if (count == 0) {
        return text;
    }
    const char *pattern = warnings > 0 ? PLURAL("{0} warning", "{0} warnings", count)
                                       : PLURAL("{0} note", "{0} notes", count);
    const Role role = level_role(warnings > 0 ? LEVEL_WARNING : LEVEL_NOTE);
    return SAY(scene->arena, "{0} · {1}",
               text_with_role(scene->arena, SAY(scene->arena, pattern, count), role), text);
}

static bool act(App *app, void *state, Action action) {
    Rules *rules = state;
    const size_t count = app->analysis->grammar->productions.count;
    if (move_in_row(&rules->rule, count, action)) {
        return true;
    }
    const size_t row = rules->is_packed ? move_in_list(run_of(rules, rules->rule),
                                                       rules->runs.count - 1, rules->page, action)
                                        : move_in_list(rules->rule, count, rules->page, action);
    if (row != NONE) {
        click(app, row, NONE);
    }
    return row != NONE;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const Rules *rules = state;
    const Production *rule = app->analysis->grammar->productions.items[rules->rule];
    return explained(arena, app, rule_subject(rule));
}

static void aim(const App *app, void *state, const Spotlight *on) {
    Rules *rules = state;
    const Production *rule = leading_rule(app, on);
    rules->rule = rule == NULL ? rules->rule : rule->index;
}

const View RULES_VIEW = {
    .name = N_("Grammar"),
    .pane = PANE_GRAMMAR,
    .hints = (const Hint[]){{N_("edit"), ACTION_EDIT, 0},
                            {N_("rewrite"), ACTION_REWRITE, 0},
                            {N_("open"), ACTION_OPEN, 0},
                            {N_("export"), ACTION_EXPORT, 0},
                            {"$EDITOR", ACTION_EDIT_ELSEWHERE, 0},
                            {0}},
    .state_size = sizeof(Rules),
    .prepare = prepare,
    .draw = draw,
    .status = status,
    .act = act,
    .spotlight = spotlight,
    .aim = aim,
};
