/* The table of relations: a row for the top terminal of the stack, and a column for the next. */
#include "tui/methods/operator/operator_screen.h"
#include "tui/views/views.h"

enum { WIDEST_HEADING = 20, MOST_PADDING = 3, MESSAGE_WIDTH = 40, MESSAGE_LINES = 3 };

typedef struct {
    GridPlace cursor; /* indexes of terminals */
    GridPlace scroll;
    size_t page;
    /* Of the rows' names, and then by terminal. */
    size_t *widths;
    size_t total_width;
} RelationGrid;

typedef struct {
    const Scene *scene;
    const size_t *widths;
} RelationDrawing;

static SymbolList terminals_of(const App *app) {
    return app->analysis->grammar->terminals;
}

static TerminalPair pair_at(const App *app, GridPlace place) {
    return (TerminalPair){terminals_of(app).items[place.row],
                          terminals_of(app).items[place.column]};
}

/* Reveal's steps are the rules, and last $ S $. */
static bool shows_whole_cell(const App *app, TerminalPair pair) {
    const RevealMask *mask = app->mask;
    return mask == NULL || mask->filling_steps > app->analysis->grammar->productions.count ||
           (pair.left->index * terminals_of(app).count) + pair.right->index < mask->known_cells ||
           was_pointed_at(mask, relation_subject(pair));
}

static RelationSet relations_entered(Arena *arena, const App *app, TerminalPair pair) {
    const RelationTable *table = shown_relations(app);
    RelationSet entered = 0;
    for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
        if (app->mask->filling_steps > 0 &&
            has_relation(derived_relations(table, pair), relation)) {
            const Production *rule = relation_sources(arena, table, pair, relation).items[0].rule;
            const bool is_entered = rule != NULL && rule->index < app->mask->filling_steps;
            entered |= is_entered ? only_relation(relation) : 0;
        }
    }
    return entered;
}

Text hidden_relation_name(Arena *arena, const App *app, Subject cell) {
    if (cell.kind != SUBJECT_RELATION) {
        return (Text){0};
    }
    const TerminalPair pair = subject_pair(shown_relations(app), cell);
    return shows_whole_cell(app, pair) ? (Text){0} : pair_name(arena, pair);
}

static size_t entry_width(const App *app, TableCell entry) {
    return measured_width(app, entry.text);
}

/* Only a cell in which several relations met is wider than a sign. */
static size_t entries_width(const App *app, const Symbol *right) {
    const RelationTable *table = shown_relations(app);
    size_t width = entry_width(app, relations_entry(app->scratch, only_relation(RELATION_YIELDS)));
    unsigned measured = 0; /* a bit for each RelationSet that a cell was left with */
    for (size_t i = 0; i < terminals_of(app).count; i++) {
        const TerminalPair pair = {terminals_of(app).items[i], right};
        const bool is_wide = has_several_relations(derived_relations(table, pair));
        const unsigned bit = is_wide ? 1U << relations_between(table, pair) : 0;
        if ((bit & ~measured) != 0 || is_accepting_pair(pair)) {
            measured |= bit;
            width =
                larger(width, entry_width(app, relation_table_entry(app->scratch, table, pair)));
        }
    }
    return width;
}

static void prepare(App *app, void *state, Arena *arena) {
    RelationGrid *grid = state;
    const SymbolList terminals = terminals_of(app);
    if (!shown_relations(app)->is_complete) {
        grid->total_width = MESSAGE_WIDTH;
        return;
    }
    grid->widths = NEW_ARRAY(arena, size_t, terminals.count + 1);
    grid->widths[0] = widest_name(app->scratch, terminals, app_spelling(app), WIDEST_HEADING);
    grid->total_width = 1 + grid->widths[0];
    for (size_t i = 0; i < terminals.count; i++) {
        const size_t name = name_width(app->scratch, terminals.items[i], app_spelling(app));
        grid->widths[i + 1] =
            larger(smaller(name, WIDEST_HEADING), entries_width(app, terminals.items[i]));
        grid->total_width += GRID_GAP + grid->widths[i + 1];
    }
}

size_t relations_width(App *app) {
    const RelationGrid *grid = view_state(app, &RELATIONS_VIEW);
    return grid->total_width;
}

size_t relations_height(const App *app) {
    return shown_relations(app)->is_complete ? 1 + terminals_of(app).count : MESSAGE_LINES;
}

/* While a lesson hides cells, no column may give a conflict away by its width. */
static const size_t *choose_widths(const Scene *scene, const RelationGrid *grid, Area area) {
    const App *app = scene->app;
    const RelationTable *table = shown_relations(app);
    const size_t count = terminals_of(app).count;
    const size_t padding = smaller(minus(area.width, grid->total_width) / count, MOST_PADDING);
    const RelationSet two = only_relation(RELATION_YIELDS) | only_relation(RELATION_TAKES);
    const size_t least = app->mask != NULL && table->conflicts.count + table->resolved_count > 0
                             ? entry_width(app, relations_entry(scene->arena, two))
                             : 0;
    size_t *widths = NEW_ARRAY(scene->arena, size_t, count + 1);
    widths[0] = grid->widths[0];
    for (size_t i = 1; i <= count; i++) {
        widths[i] = least > 0 ? larger(grid->widths[i], least) : grid->widths[i] + padding;
    }
    return widths;
}

static GridCell heading(const RelationDrawing *drawing, size_t row, size_t column) {
    const Scene *scene = drawing->scene;
    const Subject subject = scene->spotlight.subject;
    const Symbol *terminal = terminals_of(scene->app).items[row == NONE ? column - 1 : row];
    const bool is_lit = subject.kind == SUBJECT_RELATION &&
                        (row == NONE ? subject.terminal == terminal : subject.state == row);
    return (GridCell){
        short_name(scene->arena, terminal, drawing->widths[column], app_spelling(scene->app)),
        is_lit ? LIGHT_LINKED : LIGHT_NONE, false};
}

static GridCell grid_cell(const void *context, size_t row, size_t column) {
    const RelationDrawing *drawing = context;
    const Scene *scene = drawing->scene;
    Arena *arena = scene->arena;
    if (row == NONE || column == 0) {
        return row == NONE && column == 0 ? (GridCell){0} : heading(drawing, row, column);
    }
    const TerminalPair pair = pair_at(scene->app, (GridPlace){row, column - 1});
    const Light light = light_for(scene, relation_subject(pair));
    const bool is_whole = shows_whole_cell(scene->app, pair);
    const TableCell entry =
        is_whole ? relation_table_entry(arena, shown_relations(scene->app), pair)
                 : relations_entry(arena, relations_entered(arena, scene->app, pair));
    if (entry.text.count == 0) {
        return (GridCell){text_of(arena, ROLE_FAINT, is_whole ? "·" : "?"),
                          light == LIGHT_CURRENT ? light : LIGHT_NONE, false};
    }
    return (GridCell){entry.tint == ROLE_PLAIN ? entry.text
                                               : text_with_role(arena, entry.text, entry.tint),
                      light, false};
}

static void point_to_conflicts(const RelationTable *table, GridWindow *window) {
    Beyond *past = window->overflow.past;
    for (size_t i = 0; i < table->conflicts.count; i++) {
        const size_t row = table->conflicts.items[i].left->index;
        const size_t column = table->conflicts.items[i].right->index + 1;
        if (row < window->first.row || row >= window->end.row) {
            past[row < window->first.row ? SIDE_UP : SIDE_DOWN] = BEYOND_CONFLICT;
        } else if (column < window->first.column || column >= window->end.column) {
            past[column < window->first.column ? SIDE_LEFT : SIDE_RIGHT] = BEYOND_CONFLICT;
        }
    }
}

static void click(App *app, size_t row, size_t column) {
    RelationGrid *grid = view_state(app, &RELATIONS_VIEW);
    grid->cursor = (GridPlace){row, column == 0 ? grid->cursor.column : column - 1};
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    RelationGrid *grid = state;
    const App *app = scene->app;
    if (!shown_relations(app)->is_complete) {
        draw_wrapped(area_right_of(area, 1), table_verdict_reason(scene->arena, app));
        return (Overflow){0};
    }
    const RelationDrawing drawing = {scene, choose_widths(scene, grid, area)};
    const Grid shown = {.row_count = terminals_of(app).count,
                        .column_count = terminals_of(app).count + 1,
                        .fixed_columns = 1,
                        .widths = drawing.widths,
                        .cell = grid_cell,
                        .context = &drawing,
                        .cursor = {grid->cursor.row, grid->cursor.column + 1},
                        .on_click = click,
                        .hides_row_mark = scene->spotlight.subject.kind != SUBJECT_RELATION};
    grid->page = minus(area.height, 2);
    GridWindow window = draw_grid(area, &shown, &grid->scroll);
    if (app->mask == NULL) {
        point_to_conflicts(shown_relations(app), &window);
    }
    return window.overflow;
}

static bool act(App *app, void *state, Action action) {
    RelationGrid *grid = state;
    const size_t count = terminals_of(app).count;
    return move_in_grid(&grid->cursor, (GridPlace){count, count}, grid->page, action);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const RelationGrid *grid = state;
    const RelationTable *table = shown_relations(app);
    if (table->offending_rules.count > 0) {
        return explained(arena, app, rule_subject(table->offending_rules.items[0]));
    }
    return table->is_complete ? explained(arena, app, relation_subject(pair_at(app, grid->cursor)))
                              : (Spotlight){0};
}

/* A member of LEADING shows in its column, and one of TRAILING in its row. */
static void aim(const App *app, void *state, const Spotlight *on) {
    RelationGrid *grid = state;
    const Subject subject = on->subject;
    const size_t last = terminals_of(app).count - 1;
    if (subject.kind == SUBJECT_RELATION) {
        grid->cursor.row = smaller(subject.state, last);
    }
    if (subject.terminal != NULL) {
        *(subject.kind == SUBJECT_TRAILING ? &grid->cursor.row : &grid->cursor.column) =
            smaller(subject.terminal->index, last);
    }
}

const View RELATIONS_VIEW = {
    .name = N_("Table"),
    .pane = PANE_TABLE,
    .hints = (const Hint[]){{N_("why"), ACTION_ENTER, 0}, {N_("zoom"), ACTION_ZOOM, 0}, {0}},
    .state_size = sizeof(RelationGrid),
    .prepare = prepare,
    .draw = draw,
    .act = act,
    .spotlight = spotlight,
    .aim = aim,
};
