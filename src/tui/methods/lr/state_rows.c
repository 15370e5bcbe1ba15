#include "tui/methods/lr/state_rows.h"

#include "report/analysis/set_text.h"
#include "report/parse/brief.h"
#include "tui/views/views.h"

enum { COLUMN_ITEM, COLUMN_LOOKAHEADS, COLUMN_ACTION };
/* A longer series does not wrap: one line of it is shown, around what is selected. */
enum { MOST_WRAPPED = 8, MOST_MEASURED_ITEMS = 60, ROOM_FOR_COUNTS = sizeof "… +000" };

typedef struct {
    const Scene *scene;
    const StateRows *rows;
    GridPlace cursor;
    size_t width;
    size_t lookaheads_width;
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
static void add_lookaheads(Arena *arena, StateChoiceList *choices, const StateRows *rows,
                           LrItem item) {
    const LrAutomaton *automaton = rows->table->automaton;
    const bool shows_follow = automaton->kind == LR_SLR && item.dot == item.rule->rhs.count &&
                              item.rule != automaton->items.start_rule;
    const Bitset set = shows_follow ? reducing_terminals(arena, automaton, rows->number, item.rule)
                                    : item.lookahead;
    const SymbolList terminals =
        grammar_terminals_in(arena, automaton->items.analysis->grammar, set);
    for (size_t i = 0; i < terminals.count; i++) {
        const Subject member = {
            .kind = SUBJECT_FOLLOW, .nonterminal = item.rule->lhs, .terminal = terminals.items[i]};
        ARRAY_PUSH(arena, choices,
                   (StateChoice){
                       shows_follow ? member : item_subject(rows->number, item, terminals.items[i]),
                       NONE});
    }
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
        add_lookaheads(arena, &choices, rows, item);
        ARRAY_PUSH(arena, &choices, action_of_item(arena, rows, item));
    }
    const Symbol *symbol = rows->table->automaton->states.items[rows->number].symbol;
    for (size_t i = 0; row == 0 && i < rows->sources.count; i++) {
        const size_t source = rows->sources.items[i];
        ARRAY_PUSH(arena, &choices, (StateChoice){lr_cell_subject(source, symbol), source});
    }
    return choices;
}

static bool is_in_conflict(const StateRows *rows, Subject cell) {
    return cell.kind == SUBJECT_ACTION && is_lr_conflict(rows->table, subject_place(cell));
}

/* "→ 7", "r2" or "acc", in the table's colours and with its signs. */
static Text action_text(Arena *arena, const StateRows *rows, LrItem item, StateChoice action) {
    const bool accepts = item.rule == rows->table->automaton->items.start_rule;
    Text text = accepts ? text_of(arena, ROLE_GOOD, "acc")
                        : text_with_role(arena, SAY(arena, "r{0}", production_number(item.rule)),
                                         ROLE_FROM_FOLLOW);
    const bool shifts = action.leads_to != NONE && action.subject.kind == SUBJECT_ACTION;
    if (action.leads_to != NONE) {
        text = text_with_role(arena, SAY(arena, "→ {0}", action.leads_to),
                              shifts ? ROLE_FROM_FIRST : ROLE_NONTERMINAL);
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

static Text lookahead_text(Arena *arena, const StateRows *rows, LrItem item,
                           const Symbol *terminal) {
    const bool clashes = item.dot == item.rule->rhs.count &&
                         is_in_conflict(rows, lr_cell_subject(rows->number, terminal));
    const Text text = set_member(arena, terminal);
    return clashes ? text_with_role(arena, text, ROLE_CONFLICT) : text;
}

static void measure_item(const App *app, StateRows *rows, size_t place) {
    Arena *arena = app->scratch;
    const LrItem item = rows->items.items[place];
    const StateChoiceList choices = state_choices(arena, rows, row_of_item(rows, place));
    size_t widths[FLOW_MOST_COLUMNS] = {
        [COLUMN_ITEM] = measured_width(app, lr_item_text(arena, item.rule, item.dot)),
        [COLUMN_ACTION] =
            measured_width(app, action_text(arena, rows, item, ARRAY_LAST(&choices)))};
    for (size_t i = 1; i + 1 < choices.count && i <= MOST_MEASURED_ITEMS / 2; i++) {
        widths[COLUMN_LOOKAHEADS] +=
            (i > 1 ? 1 : 0) +
            measured_width(app, set_member(arena, choices.items[i].subject.terminal));
    }
    for (size_t column = 0; column < FLOW_MOST_COLUMNS; column++) {
        rows->widths[column] = larger(rows->widths[column], widths[column]);
    }
}

StateRows state_rows(Arena *arena, const App *app, size_t number, IndexList sources) {
    const LrTable *table = shown_table(app)->table;
    StateRows rows = {.table = table,
                      .number = number,
                      .sources = sources,
                      .items = lr_state_items(arena, table->automaton, number),
                      .kernel_count = table->automaton->states.items[number].kernel.count};
    for (size_t i = 0; i < smaller(rows.items.count, MOST_MEASURED_ITEMS); i++) {
        measure_item(app, &rows, i);
    }
    if (rows.items.count > MOST_MEASURED_ITEMS) {
        rows.widths[COLUMN_ACTION] = digit_count(table->automaton->states.count) + sizeof "(->)";
    }
    return rows;
}

size_t state_rows_width(const StateRows *rows) {
    const size_t lookaheads = rows->widths[COLUMN_LOOKAHEADS];
    return 1 + rows->widths[COLUMN_ITEM] + GRID_GAP + (lookaheads > 0 ? lookaheads + GRID_GAP : 0) +
           rows->widths[COLUMN_ACTION];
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

/* The part of a long series that fits the width, with the first of it that is lit the most. */
static Stretch fitting_part(const App *app, FlowRow series, size_t width) {
    size_t focus = 0;
    for (size_t i = 0; i < series.count; i++) {
        focus = series.items[i].light > series.items[focus].light ? i : focus;
    }
    Stretch part = {focus, focus + 1};
    size_t used = ROOM_FOR_COUNTS + measured_width(app, series.items[focus].text);
    for (; part.begin > 0; part.begin--) {
        const size_t more = 1 + measured_width(app, series.items[part.begin - 1].text);
        if (used + more > width) {
            break;
        }
        used += more;
    }
    for (; part.end < series.count; part.end++) {
        used += 1 + measured_width(app, series.items[part.end].text);
        if (used > width) {
            break;
        }
    }
    return part;
}

static void add_series(const Scene *scene, FlowRow *row, FlowRow series, size_t width) {
    Arena *arena = scene->arena;
    const Stretch part = series.count <= MOST_WRAPPED ? (Stretch){0, series.count}
                                                      : fitting_part(scene->app, series, width);
    if (part.begin > 0) {
        flow_add(arena, row, series.items[0].column, text_of(arena, ROLE_FAINT, "…"));
    }
    for (size_t i = part.begin; i < part.end; i++) {
        ARRAY_PUSH(arena, row, series.items[i]);
    }
    if (part.end < series.count) {
        flow_add(arena, row, series.items[0].column,
                 text_with_role(arena, SAY(arena, "+{0}", series.count - part.end), ROLE_FAINT));
    }
}

/* "by T from 0 4" */
static FlowRow sources_row(Arena *arena, const StateDrawing *drawing) {
    const StateRows *rows = drawing->rows;
    const StateChoiceList choices = state_choices(arena, rows, 0);
    const Symbol *symbol = rows->table->automaton->states.items[rows->number].symbol;
    const Text label = text_with_role(
        arena, SAY(arena, _("by {0} from"), brief_symbol(arena, symbol)), ROLE_FAINT);
    FlowRow row = {0};
    FlowRow series = {0};
    flow_add(arena, &row, FLOW_WHOLE_ROW, label);
    for (size_t i = 0; i < choices.count; i++) {
        ARRAY_PUSH(arena, &series,
                   (FlowItem){number_text(arena, choices.items[i].leads_to), FLOW_WHOLE_ROW,
                              light_of(drawing, 0, i, choices.items[i].subject), i, false});
    }
    add_series(drawing->scene, &row, series,
               minus(drawing->width, 2 + measured_width(drawing->scene->app, label)));
    return row;
}

static FlowRow item_row(Arena *arena, const StateDrawing *drawing, size_t row, LrItem item) {
    const StateRows *rows = drawing->rows;
    const StateChoiceList choices = state_choices(arena, rows, row);
    const size_t last = choices.count - 1;
    FlowRow items = {0};
    FlowRow lookaheads = {0};
    ARRAY_PUSH(arena, &items,
               (FlowItem){lr_item_text(arena, item.rule, item.dot), COLUMN_ITEM,
                          light_of(drawing, row, 0, choices.items[0].subject), 0, false});
    for (size_t i = 1; i < last; i++) {
        const Subject subject = choices.items[i].subject;
        ARRAY_PUSH(arena, &lookaheads,
                   (FlowItem){lookahead_text(arena, rows, item, subject.terminal),
                              COLUMN_LOOKAHEADS, light_of(drawing, row, i, subject), i, false});
    }
    add_series(drawing->scene, &items, lookaheads, drawing->lookaheads_width);
    /* The item is lit already, so its action is lit only under the cursor. */
    ARRAY_PUSH(arena, &items,
               (FlowItem){action_text(arena, rows, item, choices.items[last]), COLUMN_ACTION,
                          light_of(drawing, row, last, (Subject){0}), last, false});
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
    const size_t gap = state_rows_width(rows) <= area.width ? GRID_GAP : 1;
    const size_t second_gap = wanted[COLUMN_LOOKAHEADS] > 0 ? gap : 0;
    const size_t room = minus(area.width, 1 + gap + second_gap + wanted[COLUMN_ACTION]);
    const size_t lookaheads =
        smaller(wanted[COLUMN_LOOKAHEADS], larger(minus(room, wanted[COLUMN_ITEM]), room / 3));
    const size_t item = smaller(wanted[COLUMN_ITEM], room - lookaheads);
    StateDrawing *drawing = NEW(scene->arena, StateDrawing);
    *drawing = (StateDrawing){scene, rows, cursor, area.width, lookaheads};
    return (Flow){.row_count = state_row_count(rows),
                  .widths = {item, lookaheads, wanted[COLUMN_ACTION]},
                  .gaps = {gap, second_gap},
                  .row = row_of,
                  .context = drawing,
                  .cursor = cursor,
                  .marks_cursor = scene->spotlight.subject.kind != SUBJECT_NONE};
}
