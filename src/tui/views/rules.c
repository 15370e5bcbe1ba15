/* The grammar as it was understood. A line holds all of a nonterminal's rules, or as many as fit,
 * or else one. */
#include "report/grammar/located.h"
#include "tui/draw/flow.h"
#include "tui/views/views.h"

enum { MOST_PACKED_RULES = 80, MOST_MEASURED_RULES = 300, BAR_WIDTH = sizeof " | " - 1 };
/* In a narrower pane too few rules share a line to make up for the ranges of numbers. */
enum { NARROWEST_PARTLY_PACKED = 52 };

/* The rules on one line. */
typedef struct {
    size_t begin;
    size_t end;
} RuleRange;

typedef ARRAY(RuleRange) RuleRanges;

typedef struct {
    /* The grammar's, after rule 0 if the method adds one. Ranges and cursors are places here. */
    ProductionList all;
    size_t rule; /* the cursor */
    size_t top_rule;
    size_t page;
    /* The last frame's room for the right sides on a line; 0 if it had a line per rule. */
    size_t packing_room;
    /* Of the first rules' right sides. */
    IndexList widths;
    size_t name_width;
    size_t widest_symbol;
    size_t numbers_width;
    size_t packed_width; /* of the right sides, with a line per nonterminal */
} Rules;

typedef struct {
    const Scene *scene;
    const Rules *rules;
    size_t packing_room;
    /* Empty for a line per rule, with none left out. */
    RuleRanges lines;
    /* The right sides have a column of their own. Otherwise each follows its left side. */
    bool is_aligned;
    size_t top;
} RulesDrawing;

static size_t place_of(const Rules *rules, const Production *rule) {
    return production_number(rule) - production_number(rules->all.items[0]);
}

static const char *range_numbers(Arena *arena, const Rules *rules, RuleRange range) {
    const size_t first = production_number(rules->all.items[range.begin]);
    const size_t count = range.end - range.begin;
    if (count == 1) {
        return string_format(arena, "%zu", first);
    }
    return string_format(arena, "%zu%s%zu", first, count == 2 ? "," : "–", first + count - 1);
}

/* The measured rules, with those of one left side together as far as the room allows. */
static RuleRanges pack(Arena *arena, const Rules *rules, size_t room) {
    const ProductionList all = rules->all;
    RuleRanges lines = {0};
    size_t used = 0;
    for (size_t i = 0; room > 0 && i < rules->widths.count; i++) {
        used += BAR_WIDTH + rules->widths.items[i];
        if (i == 0 || all.items[i]->lhs != all.items[i - 1]->lhs || used > room) {
            ARRAY_PUSH(arena, &lines, (RuleRange){i, i});
            used = rules->widths.items[i];
        }
        ARRAY_LAST(&lines).end++;
    }
    return lines;
}

static RuleRange line_at(RuleRanges lines, size_t line) {
    return lines.count == 0 ? (RuleRange){line, line + 1} : lines.items[line];
}

static size_t line_of(RuleRanges lines, size_t rule) {
    size_t line = 0;
    while (line + 1 < lines.count && lines.items[line].end <= rule) {
        line++;
    }
    return lines.count == 0 ? rule : line;
}

static ProductionList rules_to_show(Arena *arena, const App *app) {
    const ProductionList own = app->analysis->grammar->productions;
    if (app->method->table->added_rule == NULL) {
        return own;
    }
    ProductionList all = {0};
    ARRAY_PUSH(arena, &all, app->method->table->added_rule(shown_table(app)));
    for (size_t i = 0; i < own.count; i++) {
        ARRAY_PUSH(arena, &all, own.items[i]);
    }
    return all;
}

static void prepare(App *app, void *state, Arena *arena) {
    Rules *rules = state;
    const Grammar *grammar = app->analysis->grammar;
    const ProductionList all = rules->all = rules_to_show(arena, app);
    for (size_t i = 0; i < smaller(all.count, MOST_MEASURED_RULES); i++) {
        ARRAY_PUSH(arena, &rules->widths,
                   measured_width(app, right_side_text(app->scratch, all.items[i])));
    }
    const RuleRanges lines = pack(app->scratch, rules, NONE);
    for (size_t line = 0; line < lines.count; line++) {
        size_t used = 0;
        for (size_t i = lines.items[line].begin; i < lines.items[line].end; i++) {
            used += rules->widths.items[i] + BAR_WIDTH;
        }
        rules->packed_width = larger(rules->packed_width, used - BAR_WIDTH);
        rules->numbers_width =
            larger(rules->numbers_width,
                   string_width(range_numbers(app->scratch, rules, lines.items[line])));
    }
    rules->name_width = larger(widest_name(arena, grammar->nonterminals, app_spelling(app), NONE),
                               name_width(arena, all.items[0]->lhs, app_spelling(app)));
    rules->widest_symbol =
        larger(rules->name_width, widest_name(arena, grammar->terminals, app_spelling(app), NONE));
}

static size_t head_width(const App *app, const Rules *rules) {
    return rules->name_width + (app->ascii ? sizeof " ->" - 1 : sizeof " >" - 1);
}

/* All that comes before the right sides. */
static size_t packed_margin(const App *app, const Rules *rules) {
    return 1 + rules->numbers_width + GRID_GAP + head_width(app, rules) + 1;
}

static size_t width(App *app) {
    const Rules *rules = view_state(app, &RULES_VIEW);
    return packed_margin(app, rules) + rules->packed_width;
}

/* Packed rules show more of the grammar, and single ones make a cell's number easier to find. */
static size_t choose_packing_room(const Scene *scene, const Rules *rules, Area area) {
    const App *app = scene->app;
    const size_t room = minus(area.width, packed_margin(app, rules));
    if (app->analysis->grammar->productions.count > MOST_PACKED_RULES) {
        return 0;
    }
    if (room >= rules->packed_width && pack(scene->arena, rules, room).count <= area.height) {
        return room;
    }
    const bool reads_table = focused_view(app) == app->method->table->table_view;
    const bool has_room = area.width >= NARROWEST_PARTLY_PACKED &&
                          room >= larger(rules->widest_symbol, area.width / 2);
    return has_room && !reads_table ? room : 0;
}

/* The left side and the arrow; or, under a rule of the same nonterminal, just a bar. */
static Text head_text(Arena *arena, const RulesDrawing *drawing, size_t line) {
    const Spelling spelling = app_spelling(drawing->scene->app);
    const ProductionList all = drawing->rules->all;
    const Symbol *name = all.items[line_at(drawing->lines, line).begin]->lhs;
    const bool continues =
        line > drawing->top && all.items[line_at(drawing->lines, line - 1).begin]->lhs == name;
    Text head = continues ? (Text){0} : symbol_text(arena, name);
    const size_t used = continues ? 0 : name_width(arena, name, spelling);
    const size_t padding =
        drawing->is_aligned ? drawing->rules->name_width - used + (continues && spelling.ascii) : 0;
    text_add(arena, &head, ROLE_PLAIN,
             string_format(arena, "%*s %s", (int)padding, "", continues ? "|" : "→"));
    return head;
}

static FlowRow row_of(Arena *arena, const void *context, size_t line) {
    const RulesDrawing *drawing = context;
    const Scene *scene = drawing->scene;
    const ProductionList all = drawing->rules->all;
    const RuleRange range = line_at(drawing->lines, line);
    const int digits =
        drawing->packing_room > 0 ? 0 : (int)digit_count(production_number(ARRAY_LAST(&all)));
    const char *numbers =
        string_format(arena, "%*s", digits, range_numbers(arena, drawing->rules, range));
    FlowRow items = {0};
    flow_add(arena, &items, 0, text_of(arena, ROLE_FAINT, numbers));
    flow_add(arena, &items, 1, head_text(arena, drawing, line));
    for (size_t i = range.begin; i < range.end; i++) {
        if (i > range.begin) {
            flow_add(arena, &items, 2, plain_text(arena, "|"));
        }
        const Light light = light_for(scene, rule_subject(all.items[i]));
        ARRAY_PUSH(arena, &items,
                   (FlowItem){right_side_text(arena, all.items[i]), drawing->is_aligned ? 2 : 1,
                              light, i, false});
    }
    return items;
}

static void click(App *app, size_t line, size_t choice) {
    Rules *rules = view_state(app, &RULES_VIEW);
    const RuleRanges lines = pack(app->scratch, rules, rules->packing_room);
    rules->rule = choice == NONE ? line_at(lines, line).begin : choice;
}

/* A state, a span or an empty ACTION cell has no rule of its own. */
static bool names_rule(const Spotlight *on) {
    return has_state(on->subject)
               ? on->subject.rule != NULL || on->cited.count > 0
               : on->subject.kind != SUBJECT_NONE && on->subject.kind != SUBJECT_SPAN;
}

static Flow flow_for(RulesDrawing *drawing, Area area) {
    const Scene *scene = drawing->scene;
    const Rules *rules = drawing->rules;
    const size_t count = rules->all.count;
    drawing->packing_room = choose_packing_room(scene, rules, area);
    drawing->lines = pack(scene->arena, rules, drawing->packing_room);
    const bool is_packed = drawing->packing_room > 0;
    size_t numbers = is_packed ? rules->numbers_width : digit_count(count);
    for (size_t line = 0; line < drawing->lines.count; line++) {
        numbers = larger(
            numbers, string_width(range_numbers(scene->arena, rules, drawing->lines.items[line])));
    }
    const size_t room = minus(area.width, 1 + numbers + GRID_GAP);
    const size_t head = head_width(scene->app, rules);
    const size_t rest = minus(room, head + 1);
    drawing->is_aligned = is_packed || (rest >= rules->widest_symbol && rest >= room / 2);
    return (Flow){.row_count = is_packed ? drawing->lines.count : count,
                  .widths = {numbers, drawing->is_aligned ? head : room, rest},
                  .gaps = {GRID_GAP, 1},
                  .row = row_of,
                  .context = drawing,
                  .cursor = {line_of(drawing->lines, rules->rule), rules->rule},
                  .marks_cursor = names_rule(&scene->spotlight),
                  .on_click = click};
}

static size_t height(const Scene *scene, void *state, Area area) {
    RulesDrawing drawing = {.scene = scene, .rules = state};
    const Flow flow = flow_for(&drawing, area);
    return flow_height(area, &flow, area.height);
}

/* The lines that hold the rules of the selected cell. */
static RuleRanges lines_of_cell(const RulesDrawing *drawing) {
    const Scene *scene = drawing->scene;
    const Subject cell = scene->spotlight.subject;
    RuleRanges lit = {0};
    if (cell.kind != SUBJECT_CELL || scene->app->focus == PANE_GRAMMAR) {
        return lit;
    }
    for (size_t i = 0; i < cell.nonterminal->rules.count && lit.count < MOST_PACKED_RULES; i++) {
        const Production *rule = cell.nonterminal->rules.items[i];
        const bool is_on_last_line = lit.count > 0 && rule->index < ARRAY_LAST(&lit).end;
        if (!is_on_last_line && light_for(scene, rule_subject(rule)) != LIGHT_NONE) {
            ARRAY_PUSH(scene->arena, &lit,
                       line_at(drawing->lines, line_of(drawing->lines, rule->index)));
        }
    }
    return lit;
}

static void click_among_gaps(App *app, size_t line, size_t choice) {
    (void)line;
    Rules *rules = view_state(app, &RULES_VIEW);
    rules->rule = choice == NONE ? rules->rule : choice;
}

/* For a cell whose rules are too far apart to be seen together: leaves out all other lines. */
static Overflow draw_only(RulesDrawing *drawing, Flow flow, RuleRanges lines, Area area) {
    size_t scroll = drawing->top = 0;
    drawing->lines = lines;
    flow.row_count = lines.count;
    flow.cursor.row = 0;
    flow.on_click = click_among_gaps;
    Overflow overflow = draw_flow(area, &flow, &scroll);
    overflow.past[SIDE_UP] = overflow.past[SIDE_DOWN] = BEYOND_MORE;
    return overflow;
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    Rules *rules = state;
    RulesDrawing drawing = {.scene = scene, .rules = rules};
    const Flow flow = flow_for(&drawing, area);
    rules->packing_room = drawing.packing_room;
    rules->page = area.height;
    size_t scroll = line_of(drawing.lines, rules->top_rule);
    const RuleRanges lit = lines_of_cell(&drawing);
    if (lit.count > 1) {
        Flow to_last = flow;
        to_last.cursor.row = line_of(drawing.lines, ARRAY_LAST(&lit).begin);
        const size_t first = line_of(drawing.lines, lit.items[0].begin);
        scroll = flow_first_row(area, &to_last, smaller(scroll, first));
        if (scroll > first) {
            return draw_only(&drawing, flow, lit, area);
        }
    }
    drawing.top = scroll = flow_first_row(area, &flow, scroll);
    rules->top_rule = line_at(drawing.lines, scroll).begin;
    return draw_flow(area, &flow, &scroll);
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
    const size_t count = rules->all.count;
    if (move_in_row(&rules->rule, count, action)) {
        return true;
    }
    const RuleRanges lines = pack(app->scratch, rules, rules->packing_room);
    const size_t row = move_in_list(line_of(lines, rules->rule),
                                    lines.count == 0 ? count : lines.count, rules->page, action);
    if (row != NONE) {
        click(app, row, NONE);
    }
    return row != NONE;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const Rules *rules = state;
    const Production *rule = rules->all.items[rules->rule];
    return explained(arena, app, rule_subject(rule));
}

static void aim(const App *app, void *state, const Spotlight *on) {
    Rules *rules = state;
    const Production *rule = on->subject.rule != NULL ? on->subject.rule : leading_rule(app, on);
    rules->rule = rule == NULL ? rules->rule : place_of(rules, rule);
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
    .width = width,
    .height = height,
    .status = status,
    .act = act,
    .spotlight = spotlight,
    .aim = aim,
};
