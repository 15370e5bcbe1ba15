#include "tui/methods/lr/state_rows.h"

#include "report/analysis/set_text.h"
#include "report/parse/brief.h"
#include "tui/methods/lr/masking.h"
#include "tui/views/views.h"

enum { COLUMN_ITEM, COLUMN_LOOKAHEADS, COLUMN_ACTION };
/* A longer series does not wrap: one line of it is shown, around what is selected. */
enum { MOST_WRAPPED = 8, WIDEST_SERIES = 100, ROOM_FOR_COUNTS = sizeof ". +000" };
enum { MOST_MEASURED_ITEMS = 60, DIVIDED_GAP = sizeof " | " - 1 };

typedef struct {
    const Scene *scene;
    const StateRows *rows;
    GridPlace cursor;
    size_t width;
    size_t lookaheads_width;
    bool is_tight;
} StateDrawing;

static size_t source_rows(const StateRows *rows) {
    return rows->sources.count > 0 ? 1 : 0;
}

size_t row_of_item(const StateRows *rows, size_t item) {
    return source_rows(rows) + item + (item >= rows->kernel_count ? 1 : 0);
}

size_t state_row_count(const StateRows *rows) {
    return row_of_item(rows, rows->items.count - 1) + 1;
}

size_t item_in_row(const StateRows *rows, size_t row) {
    if (row < source_rows(rows) || row == source_rows(rows) + rows->kernel_count) {
        return NONE;
    }
    const size_t place = row - source_rows(rows);
    return place < rows->kernel_count ? place : place - 1;
}

/* SLR(1) has no lookaheads of its own, so a complete item shows FOLLOW of its left side. */
static bool shows_follow(const StateRows *rows, LrItem item) {
    const LrAutomaton *automaton = rows->table->automaton;
    return automaton->kind == LR_SLR && item.dot == item.rule->rhs.count &&
           item.rule != automaton->items.start_rule;
}

static SymbolList lookaheads_of(Arena *arena, const StateRows *rows, LrItem item) {
    const LrAutomaton *automaton = rows->table->automaton;
    return grammar_terminals_in(arena, automaton->items.analysis->grammar,
                                shows_follow(rows, item)
                                    ? reducing_terminals(arena, automaton, rows->number, item.rule)
                                    : item.lookahead);
}

static Subject lookahead_subject(const StateRows *rows, LrItem item, const Symbol *terminal) {
    return shows_follow(rows, item) ? (Subject){.kind = SUBJECT_FOLLOW,
                                                .nonterminal = item.rule->lhs,
                                                .terminal = terminal}
                                    : item_subject(rows->number, item, terminal);
}

static Subject source_subject(const StateRows *rows, size_t index) {
    return lr_cell_subject(rows->sources.items[index],
                           rows->table->automaton->states.items[rows->number].symbol);
}

/* Its transition; or a cell in which it reduces, and for choice a conflict. */
static StateChoice action_of_item(Arena *arena, const StateRows *rows, LrItem item) {
    const LrAutomaton *automaton = rows->table->automaton;
    const Symbol *next = symbol_after_dot(item.rule, item.dot);
    if (next != NULL) {
        return (StateChoice){lr_cell_subject(rows->number, next),
                             lr_goto(automaton, rows->number, next)};
    }
    const SymbolList terminals =
        grammar_terminals_in(arena, automaton->items.analysis->grammar,
                             reducing_terminals(arena, automaton, rows->number, item.rule));
    for (size_t i = 0; i < terminals.count; i++) {
        if (is_lr_conflict(rows->table, (LrPlace){rows->number, terminals.items[i]})) {
            return (StateChoice){lr_cell_subject(rows->number, terminals.items[i]), NONE};
        }
    }
    return (StateChoice){terminals.count == 0 ? rule_subject(item.rule)
                                              : lr_cell_subject(rows->number, terminals.items[0]),
                         NONE};
}

StateChoiceList state_choices(Arena *arena, const StateRows *rows, size_t row) {
    StateChoiceList choices = {0};
    const size_t place = item_in_row(rows, row);
    if (place != NONE) {
        const LrItem item = rows->items.items[place];
        ARRAY_PUSH(arena, &choices, (StateChoice){item_subject(rows->number, item, NULL), NONE});
        const SymbolList terminals = lookaheads_of(arena, rows, item);
        for (size_t i = 0; i < terminals.count; i++) {
            ARRAY_PUSH(arena, &choices,
                       (StateChoice){lookahead_subject(rows, item, terminals.items[i]), NONE});
        }
        ARRAY_PUSH(arena, &choices, action_of_item(arena, rows, item));
    }
    for (size_t i = 0; row == 0 && i < rows->sources.count; i++) {
        ARRAY_PUSH(arena, &choices, (StateChoice){source_subject(rows, i), rows->sources.items[i]});
    }
    return choices;
}

static bool is_in_conflict(const StateRows *rows, Subject cell) {
    return cell.kind == SUBJECT_ACTION && is_lr_conflict(rows->table, subject_place(cell));
}

/* All that is known of an action before a lesson has come to its row. */
static Text arrow_text(Arena *arena, StateChoice action, bool is_tight) {
    return action.leads_to == NONE
               ? text_of(arena, ROLE_FAINT, "?")
               : text_with_role(arena, SAY(arena, is_tight ? "→{0}" : "→ {0}", action.leads_to),
                                action.subject.kind == SUBJECT_ACTION ? ROLE_FROM_FIRST
                                                                      : ROLE_NONTERMINAL);
}

/* "→ 7", "r2" or "acc", in the table's colours and with its signs. A tight arrow has no space. */
static Text action_text(Arena *arena, const StateRows *rows, LrItem item, StateChoice action,
                        bool is_tight) {
    const bool accepts = item.rule == rows->table->automaton->items.start_rule;
    Text text = accepts ? text_of(arena, ROLE_GOOD, "acc")
                        : text_with_role(arena, SAY(arena, "r{0}", production_number(item.rule)),
                                         ROLE_FROM_FOLLOW);
    const bool shifts = action.leads_to != NONE && action.subject.kind == SUBJECT_ACTION;
    if (action.leads_to != NONE) {
        text = arrow_text(arena, action, is_tight);
    }
    const LrCell cell =
        shifts ? lr_cell(arena, rows->table, subject_place(action.subject)) : (LrCell){0};
    if (shifts && (cell.actions.count == 0 || cell.actions.items[0].kind != LR_SHIFT)) {
        return text_with_role(arena, SAY(arena, "({0})", text), ROLE_WARNING);
    }
    return is_in_conflict(rows, action.subject)
               ? text_with_role(arena, SAY(arena, "!{0}", text), ROLE_CONFLICT)
               : text;
}

static void measure_item(const App *app, StateRows *rows, LrItem item) {
    Arena *arena = app->scratch;
    const StateChoice action = action_of_item(arena, rows, item);
    const SymbolList terminals = lookaheads_of(arena, rows, item);
    size_t widths[FLOW_MOST_COLUMNS] = {
        [COLUMN_ITEM] = measured_width(app, lr_item_text(arena, item.rule, item.dot)),
        [COLUMN_ACTION] = measured_width(app, action_text(arena, rows, item, action, false))};
    for (size_t i = 0; i < terminals.count && widths[COLUMN_LOOKAHEADS] < WIDEST_SERIES; i++) {
        widths[COLUMN_LOOKAHEADS] +=
            (i > 0 ? 1 : 0) + measured_width(app, set_member(arena, terminals.items[i]));
    }
    for (size_t column = 0; column < FLOW_MOST_COLUMNS; column++) {
        rows->widths[column] = larger(rows->widths[column], widths[column]);
    }
    rows->tight_action_width =
        larger(rows->tight_action_width,
               measured_width(app, action_text(arena, rows, item, action, true)));
}

StateRows state_rows(Arena *arena, const App *app, size_t number, IndexList sources) {
    const LrTable *table = shown_table(app)->table;
    StateRows rows = {.table = table,
                      .number = number,
                      .sources = sources,
                      .items = lr_state_items(arena, table->automaton, number),
                      .kernel_count = table->automaton->states.items[number].kernel.count};
    for (size_t i = 0; i < smaller(rows.items.count, MOST_MEASURED_ITEMS); i++) {
        measure_item(app, &rows, rows.items.items[i]);
    }
    if (rows.items.count > MOST_MEASURED_ITEMS) {
        rows.tight_action_width = rows.widths[COLUMN_ACTION] =
            digit_count(table->automaton->states.count) + sizeof "(->)";
    }
    return rows;
}

size_t state_rows_width(const StateRows *rows) {
    const size_t lookaheads = rows->widths[COLUMN_LOOKAHEADS];
    return 1 + rows->widths[COLUMN_ITEM] + GRID_GAP +
           (lookaheads > 0 ? DIVIDED_GAP + lookaheads : 0) + rows->widths[COLUMN_ACTION];
}

static Light light_of(const StateDrawing *drawing, size_t row, size_t choice, Subject subject) {
    const Scene *scene = drawing->scene;
    if (scene->app->focus == PANE_SETS && scene->spotlight.subject.kind != SUBJECT_NONE &&
        row == drawing->cursor.row && choice == drawing->cursor.column) {
        return LIGHT_CURRENT;
    }
    /* Several rows may show one cell, or one member of FOLLOW. */
    const Light light = light_for(scene, subject);
    return light == LIGHT_CURRENT && subject.kind != SUBJECT_ITEM ? LIGHT_LINKED : light;
}

/* The sources, or an item's lookaheads. There may be thousands, so each is made only if needed. */
typedef struct Series Series;
struct Series {
    const StateDrawing *drawing;
    size_t row;
    size_t count;
    size_t focus; /* the one to keep in view */
    FlowItem (*member)(const Series *series, size_t index);
    LrItem item;
    SymbolList terminals;
};

static size_t member_width(const Series *series, size_t index) {
    return 1 + measured_width(series->drawing->scene->app, series->member(series, index).text);
}

static Stretch fitting_part(const Series *series, size_t width) {
    Stretch part = {series->focus, series->focus + 1};
    size_t used = ROOM_FOR_COUNTS + member_width(series, series->focus) - 1;
    while (part.begin > 0 && used + member_width(series, part.begin - 1) <= width) {
        used += member_width(series, --part.begin);
    }
    while (part.end < series->count && used + member_width(series, part.end) <= width) {
        used += member_width(series, part.end++);
    }
    return part;
}

static void add_series(Arena *arena, FlowRow *row, const Series *series, size_t column,
                       size_t width) {
    const Stretch part =
        series->count <= MOST_WRAPPED ? (Stretch){0, series->count} : fitting_part(series, width);
    if (part.begin > 0) {
        flow_add(arena, row, column, text_of(arena, ROLE_FAINT, "…"));
    }
    for (size_t i = part.begin; i < part.end; i++) {
        ARRAY_PUSH(arena, row, series->member(series, i));
    }
    if (part.end < series->count) {
        flow_add(arena, row, column,
                 text_with_role(arena, SAY(arena, "+{0}", series->count - part.end), ROLE_FAINT));
    }
}

static FlowItem source_member(const Series *series, size_t index) {
    const StateDrawing *drawing = series->drawing;
    return (FlowItem){
        number_text(drawing->scene->arena, drawing->rows->sources.items[index]), FLOW_WHOLE_ROW,
        light_of(drawing, 0, index, source_subject(drawing->rows, index)), index, false};
}

/* "by T from 0 4" */
static FlowRow sources_row(Arena *arena, const StateDrawing *drawing) {
    const StateRows *rows = drawing->rows;
    const Symbol *symbol = rows->table->automaton->states.items[rows->number].symbol;
    const Text label = text_with_role(
        arena, SAY(arena, _("by {0} from"), brief_symbol(arena, symbol)), ROLE_FAINT);
    const Series series = {.drawing = drawing,
                           .count = rows->sources.count,
                           .focus = drawing->cursor.row == 0 ? drawing->cursor.column : 0,
                           .member = source_member};
    FlowRow row = {0};
    flow_add(arena, &row, FLOW_WHOLE_ROW, label);
    add_series(arena, &row, &series, FLOW_WHOLE_ROW,
               minus(drawing->width, 2 + measured_width(drawing->scene->app, label)));
    return row;
}

static bool clashes(const Series *lookaheads, size_t index) {
    const StateRows *rows = lookaheads->drawing->rows;
    return is_row_visible(lookaheads->drawing->scene->app, rows->number) &&
           lookaheads->item.dot == lookaheads->item.rule->rhs.count &&
           is_lr_conflict(rows->table, (LrPlace){rows->number, lookaheads->terminals.items[index]});
}

static FlowItem lookahead_member(const Series *series, size_t index) {
    const StateDrawing *drawing = series->drawing;
    Arena *arena = drawing->scene->arena;
    const Symbol *terminal = series->terminals.items[index];
    const Text text = set_member(arena, terminal);
    const Subject subject = lookahead_subject(drawing->rows, series->item, terminal);
    return (FlowItem){clashes(series, index) ? text_with_role(arena, text, ROLE_CONFLICT) : text,
                      COLUMN_LOOKAHEADS, light_of(drawing, series->row, index + 1, subject),
                      index + 1, false};
}

/* The selected terminal, where it matters to this item; or else one with a conflict. */
static size_t lookahead_in_view(const Series *series) {
    const StateDrawing *drawing = series->drawing;
    const bool matters =
        series->row == drawing->cursor.row || series->item.dot == series->item.rule->rhs.count;
    size_t clash = 0;
    for (size_t i = series->count; matters && i-- > 0;) {
        if (series->terminals.items[i] == drawing->scene->spotlight.subject.terminal) {
            return i;
        }
        clash = clashes(series, i) ? i : clash;
    }
    return clash;
}

static FlowRow item_row(Arena *arena, const StateDrawing *drawing, size_t row, LrItem item) {
    const StateRows *rows = drawing->rows;
    const SymbolList terminals = lookaheads_of(arena, rows, item);
    Series lookaheads = {drawing, row, terminals.count, 0, lookahead_member, item, terminals};
    lookaheads.focus = lookahead_in_view(&lookaheads);
    FlowRow items = {0};
    ARRAY_PUSH(arena, &items,
               (FlowItem){lr_item_text(arena, item.rule, item.dot), COLUMN_ITEM,
                          light_of(drawing, row, 0, item_subject(rows->number, item, NULL)), 0,
                          false});
    add_series(arena, &items, &lookaheads, COLUMN_LOOKAHEADS, drawing->lookaheads_width);
    /* The item is lit already, so its action is lit only under the cursor. */
    const size_t last = terminals.count + 1;
    const StateChoice choice = action_of_item(arena, rows, item);
    const Text action = is_row_visible(drawing->scene->app, rows->number)
                            ? action_text(arena, rows, item, choice, drawing->is_tight)
                            : arrow_text(arena, choice, drawing->is_tight);
    ARRAY_PUSH(
        arena, &items,
        (FlowItem){action, COLUMN_ACTION, light_of(drawing, row, last, (Subject){0}), last, false});
    return items;
}

static FlowRow row_of(Arena *arena, const void *context, size_t row) {
    const StateDrawing *drawing = context;
    const size_t place = item_in_row(drawing->rows, row);
    if (place != NONE) {
        return item_row(arena, drawing, row, drawing->rows->items.items[place]);
    }
    if (row == 0) {
        return sources_row(arena, drawing);
    }
    FlowRow heading = {0};
    flow_add(arena, &heading, FLOW_WHOLE_ROW, text_of(arena, ROLE_FAINT, _("the closure adds")));
    return heading;
}

/* Where the room is short the gaps shrink first, and then the lookaheads, down to a third. */
Flow state_flow(const Scene *scene, const StateRows *rows, GridPlace cursor, Area area) {
    const size_t *wanted = rows->widths;
    const bool has_lookaheads = wanted[COLUMN_LOOKAHEADS] > 0;
    const bool is_tight = state_rows_width(rows) > area.width;
    const size_t gap = !has_lookaheads ? 0 : is_tight ? 1 : DIVIDED_GAP;
    const size_t second_gap = is_tight ? 1 : GRID_GAP;
    const size_t action = is_tight ? rows->tight_action_width : wanted[COLUMN_ACTION];
    const size_t room = minus(area.width, 1 + gap + second_gap + action);
    const size_t lookaheads =
        smaller(wanted[COLUMN_LOOKAHEADS], larger(minus(room, wanted[COLUMN_ITEM]), room / 3));
    const size_t item = smaller(wanted[COLUMN_ITEM], room - lookaheads);
    StateDrawing *drawing = NEW(scene->arena, StateDrawing);
    *drawing = (StateDrawing){scene, rows, cursor, area.width, lookaheads, is_tight};
    return (Flow){.row_count = state_row_count(rows),
                  .widths = {item, lookaheads, action},
                  .gaps = {gap, second_gap},
                  .has_divider = true,
                  .row = row_of,
                  .context = drawing,
                  .cursor = cursor,
                  .marks_cursor = scene->spotlight.subject.kind != SUBJECT_NONE};
}
