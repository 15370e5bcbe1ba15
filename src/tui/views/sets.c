/* FIRST and FOLLOW, or the method's own two sets, by nonterminal; and LOOKAHEAD by rule. Each
 * member can be selected. */
#include "engine/analyse/sets.h"
#include "report/analysis/set_text.h"
#include "tui/draw/flow.h"
#include "tui/views/views.h"

enum { MOST_MEASURED_ROWS = 60, NARROWEST_SET = 8 };

typedef ARRAY(Subject) SubjectList;

typedef struct {
    bool is_by_rule;
    GridPlace cursor; /* a row, and a member of it */
    size_t scroll;
    size_t page;
    /* What the three columns would like to have: name, FIRST and FOLLOW; or number, rule and
     * LOOKAHEAD. */
    size_t widths[FLOW_MOST_COLUMNS];
    size_t widest_member;
} Sets;

typedef struct {
    const Scene *scene;
    const Sets *sets;
    size_t name_width;
} SetsDrawing;

static size_t row_count(const App *app, const Sets *sets) {
    const Grammar *grammar = app->analysis->grammar;
    return sets->is_by_rule ? grammar->productions.count : grammar->nonterminals.count;
}

static Members first_or_follow(const Parser *parser, size_t column, const Symbol *nonterminal) {
    return final_members(parser->analysis, (SetKind)column, nonterminal);
}

static const SetColumns *set_columns(const App *app) {
    static const SetColumns USUAL = {
        {"FIRST", "FOLLOW"}, {SUBJECT_FIRST, SUBJECT_FOLLOW}, first_or_follow};
    const TableScreen *table = app->method->table;
    const SetColumns *own = table->own_sets == NULL ? NULL : table->own_sets(shown_table(app));
    return own != NULL ? own : &USUAL;
}

static size_t column_of_member(const App *app, Subject member) {
    return member.kind == set_columns(app)->kinds[1] || member.kind == SUBJECT_LOOKAHEAD ? 2 : 1;
}

static bool is_hidden(const App *app, Subject set) {
    return mask_hides_set(app->mask, (SetKind)(column_of_member(app, set) - 1), set.nonterminal);
}

/* A set that is hidden or empty is a single item, with no terminal. */
static void add_members(Arena *arena, SubjectList *items, const App *app, Subject set,
                        Members members) {
    const size_t before = items->count;
    if (!is_hidden(app, set)) {
        const SymbolList terminals =
            grammar_terminals_in(arena, app->analysis->grammar, members.terminals);
        for (size_t i = 0; i < terminals.count; i++) {
            ARRAY_PUSH(arena, items,
                       (Subject){.kind = set.kind,
                                 .nonterminal = set.nonterminal,
                                 .terminal = terminals.items[i],
                                 .rule = set.rule});
        }
        if (members.has_epsilon) {
            ARRAY_PUSH(arena, items,
                       (Subject){.kind = SUBJECT_NULLABLE, .nonterminal = set.nonterminal});
        }
    }
    if (items->count == before) {
        ARRAY_PUSH(arena, items, set);
    }
}

static SubjectList members_of_row(Arena *arena, const App *app, const Sets *sets, size_t row) {
    const Analysis *analysis = app->analysis;
    SubjectList items = {0};
    if (sets->is_by_rule) {
        const Production *rule = analysis->grammar->productions.items[row];
        const Members members = {terminal_set(arena, analysis->grammar), false};
        assign_lookahead(analysis, rule, members.terminals);
        add_members(arena, &items, app,
                    (Subject){.kind = SUBJECT_LOOKAHEAD, .nonterminal = rule->lhs, .rule = rule},
                    members);
        return items;
    }
    const Symbol *name = analysis->grammar->nonterminals.items[row];
    const SetColumns *columns = set_columns(app);
    for (size_t i = 0; i < COUNT_OF(columns->kinds); i++) {
        add_members(arena, &items, app, (Subject){.kind = columns->kinds[i], .nonterminal = name},
                    columns->members(shown_table(app), i, name));
    }
    return items;
}

static Text member_text(Arena *arena, const App *app, Subject member) {
    if (member.kind == SUBJECT_NULLABLE) {
        return epsilon_text(arena);
    }
    if (member.terminal != NULL) {
        return set_member(arena, member.terminal);
    }
    return text_of(arena, ROLE_FAINT, is_hidden(app, member) ? "?" : "∅");
}

static void measure_row(const App *app, Sets *sets, size_t row) {
    Arena *arena = app->scratch;
    const SubjectList members = members_of_row(arena, app, sets, row);
    size_t widths[FLOW_MOST_COLUMNS] = {0};
    if (sets->is_by_rule) {
        widths[1] = measured_width(app, short_rule_text(arena, members.items[0].rule));
    }
    for (size_t i = 0; i < smaller(members.count, MOST_MEASURED_ROWS); i++) {
        const size_t used = measured_width(app, member_text(arena, app, members.items[i]));
        widths[column_of_member(app, members.items[i])] += used + 1;
        sets->widest_member = larger(sets->widest_member, used);
    }
    for (size_t column = 0; column < FLOW_MOST_COLUMNS; column++) {
        sets->widths[column] = larger(sets->widths[column], widths[column]);
    }
}

static void prepare(App *app, void *state, Arena *arena) {
    Sets *sets = state;
    /* The widths outlast a lesson, so they are those of the uncovered sets. */
    App unmasked = *app;
    unmasked.mask = NULL;
    for (size_t row = 0; row < smaller(row_count(app, sets), MOST_MEASURED_ROWS); row++) {
        measure_row(&unmasked, sets, row);
    }
    const Grammar *grammar = app->analysis->grammar;
    sets->widths[0] = sets->is_by_rule
                          ? digit_count(grammar->productions.count)
                          : widest_name(arena, grammar->nonterminals, app_spelling(app), NONE);
}

static void prepare_lookahead(App *app, void *state, Arena *arena) {
    Sets *sets = state;
    sets->is_by_rule = true;
    prepare(app, sets, arena);
}

static FlowRow row_of(Arena *arena, const void *context, size_t row) {
    const SetsDrawing *drawing = context;
    const Scene *scene = drawing->scene;
    const Spelling spelling = app_spelling(scene->app);
    const SubjectList members = members_of_row(arena, scene->app, drawing->sets, row);
    FlowRow items = {0};
    if (drawing->sets->is_by_rule) {
        const char *number = string_format(arena, "%*zu", (int)drawing->name_width, row + 1);
        flow_add(arena, &items, 0, text_of(arena, ROLE_FAINT, number));
        flow_add(arena, &items, 1, short_rule_text(arena, members.items[0].rule));
    } else {
        flow_add(arena, &items, 0,
                 short_name(arena, members.items[0].nonterminal, drawing->name_width, spelling));
    }
    for (size_t i = 0; i < members.count; i++) {
        const Subject member = members.items[i];
        ARRAY_PUSH(arena, &items,
                   (FlowItem){member_text(arena, scene->app, member),
                              column_of_member(scene->app, member), light_for(scene, member), i,
                              false});
    }
    return items;
}

static void click(App *app, size_t row, size_t choice) {
    Sets *sets = view_state(app, shown_view(app, PANE_SETS));
    sets->cursor = (GridPlace){row, choice == NONE ? 0 : choice};
}

/* Spare room is shared evenly; too little is shared by need. */
static size_t first_set_width(const Sets *sets, size_t room) {
    const size_t first = larger(sets->widths[1], NARROWEST_SET);
    const size_t follow = larger(sets->widths[2], NARROWEST_SET);
    if (first + follow <= room) {
        return first + smaller((room - first - follow) / 2, NARROWEST_SET);
    }
    return smaller(first, larger(room / 2, minus(room, follow)));
}

static Flow flow_for(SetsDrawing *drawing, Area area) {
    const Sets *sets = drawing->sets;
    const App *app = drawing->scene->app;
    /* A name is shortened only if the sets would be left no room for their widest member. */
    const size_t spare =
        minus(area.width, 1 + (2 * (GRID_GAP + larger(sets->widest_member, NARROWEST_SET))));
    drawing->name_width = smaller(sets->widths[0], larger(spare, area.width / 3));
    const size_t room = minus(area.width, 1 + drawing->name_width + GRID_GAP);
    const size_t shared = minus(room, GRID_GAP);
    const size_t first = app->mask != NULL ? shared / 2 : first_set_width(sets, shared);
    return (Flow){.row_count = row_count(app, sets),
                  .widths = {drawing->name_width, first, shared - first},
                  .gaps = {GRID_GAP, GRID_GAP},
                  .row = row_of,
                  .context = drawing,
                  .cursor = sets->cursor,
                  .marks_cursor = drawing->scene->spotlight.subject.kind != SUBJECT_NONE,
                  .on_click = click};
}

static size_t width(App *app) {
    const Sets *sets = view_state(app, &SETS_VIEW);
    return 1 + sets->widths[0] + GRID_GAP + larger(sets->widths[1], NARROWEST_SET) + GRID_GAP +
           larger(sets->widths[2], NARROWEST_SET);
}

static size_t height(const Scene *scene, void *state, Area area) {
    SetsDrawing drawing = {.scene = scene, .sets = state};
    const Flow flow = flow_for(&drawing, area);
    return 1 + flow_height(area, &flow, area.height);
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    Sets *sets = state;
    SetsDrawing drawing = {.scene = scene, .sets = sets};
    const Flow flow = flow_for(&drawing, area);
    const Area heading = area_right_of(area_row(area, 0), 1 + flow.widths[0] + GRID_GAP);
    const Area last_heading = area_right_of(heading, flow.widths[1] + GRID_GAP);
    if (sets->is_by_rule) {
        draw_string(last_heading, "LOOKAHEAD", ROLE_HEADING);
    } else {
        draw_string(heading, set_columns(scene->app)->titles[0], ROLE_FROM_FIRST);
        draw_string(last_heading, set_columns(scene->app)->titles[1], ROLE_FROM_FOLLOW);
    }
    sets->page = minus(area.height, 2);
    return draw_flow(area_below(area, 1), &flow, &sets->scroll);
}

static Subject selected(Arena *arena, const App *app, const Sets *sets) {
    const SubjectList members = members_of_row(arena, app, sets, sets->cursor.row);
    return members.items[smaller(sets->cursor.column, members.count - 1)];
}

/* Selects in a row the member that is most like the subject. */
static void select_near(const App *app, Sets *sets, size_t row, Subject subject) {
    const SubjectList members = members_of_row(app->scratch, app, sets, row);
    size_t best_score = 0;
    sets->cursor = (GridPlace){row, 0};
    for (size_t i = 0; i < members.count; i++) {
        const Subject member = members.items[i];
        const bool same_column = column_of_member(app, member) == column_of_member(app, subject);
        const size_t score = (!is_cell_subject(subject) && same_column ? 2U : 0U) +
                             (member.terminal == subject.terminal ? 1U : 0U);
        if (score > best_score) {
            best_score = score;
            sets->cursor.column = i;
        }
    }
}

static bool act(App *app, void *state, Action action) {
    Sets *sets = state;
    const size_t count = members_of_row(app->scratch, app, sets, sets->cursor.row).count;
    if (move_in_row(&sets->cursor.column, count, action)) {
        return true;
    }
    const size_t row = move_in_list(sets->cursor.row, row_count(app, sets), sets->page, action);
    if (row != NONE) {
        select_near(app, sets, row, selected(app->scratch, app, sets));
    }
    return row != NONE;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    return explained(arena, app, selected(arena, app, state));
}

static void aim(const App *app, void *state, const Spotlight *on) {
    Sets *sets = state;
    const Production *rule = leading_rule(app, on);
    if (on->subject.kind != SUBJECT_NONE && rule != NULL) {
        const Symbol *name = on->subject.nonterminal != NULL ? on->subject.nonterminal : rule->lhs;
        select_near(app, sets, sets->is_by_rule ? rule->index : name->index, on->subject);
    }
}

static const Hint HINTS[] = {{N_("why"), ACTION_ENTER, 0},
                             {N_("find"), ACTION_FIND, 0},
                             {N_("reveal"), ACTION_REVEAL, 0},
                             {N_("practise"), ACTION_PRACTISE, 0},
                             {0}};

const View SETS_VIEW = {
    .name = N_("Sets"),
    .pane = PANE_SETS,
    .hints = HINTS,
    .state_size = sizeof(Sets),
    .prepare = prepare,
    .draw = draw,
    .obeys_mask = true,
    .width = width,
    .height = height,
    .act = act,
    .spotlight = spotlight,
    .aim = aim,
};

const View LOOKAHEAD_VIEW = {
    .name = N_("Lookahead"),
    .pane = PANE_SETS,
    .needs = NEEDS_HEIGHT | NEEDS_WIDTH,
    .hints = HINTS,
    .state_size = sizeof(Sets),
    .prepare = prepare_lookahead,
    .draw = draw,
    .act = act,
    .spotlight = spotlight,
    .aim = aim,
};
