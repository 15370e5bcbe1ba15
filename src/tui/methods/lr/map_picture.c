#include "tui/methods/lr/map_picture.h"

#include "engine/methods/lr/trace.h"
#include "report/parse/brief.h"
#include "tui/views/views.h"

enum { SOURCES_HEIGHT = 4, LOWEST_WITH_SOURCE_BOXES = 11, LOWEST_WITH_PATH = 7 };
enum { LONGEST_PATH = 200, SHAFT = 4, SPARE_SHAFT = 2, NARROWEST_BOX = 9, MOST_WHOLE_TARGETS = 40 };

typedef struct {
    const Scene *scene;
    const LrAutomaton *automaton;
    MapWindow *window;
    ClickHandler *on_click;
    LrProgress visible;
    /* The states on the stack, from the top down. Empty before the parse begins. */
    IndexList path;
    bool shows_cursor;
    /* Rather than cut them short, the targets leave their lookaheads out. */
    bool omits_lookaheads;
} MapDrawing;

/* How the targets are stacked. */
typedef struct {
    size_t count;
    size_t shown;
    size_t most_lines;
    size_t overlap; /* 1 if neighbours share an edge */
    size_t arrow_width;
    size_t box_width;
} TargetColumn;

static const StackedTree *top_with_state(const App *app) {
    const StackPicture picture = lr_stack_picture(app);
    const StackedTree *top = (const StackedTree *)picture.top;
    return picture.lacks_top_state ? subtree_below(top) : top;
}

size_t state_on_top(const App *app) {
    return top_with_state(app)->state;
}

static IndexList stack_path(Arena *arena, const App *app) {
    IndexList path = {0};
    if (app->mask != NULL || !runs_on_table(app) || app->run.player.position == 0) {
        return path;
    }
    for (const StackedTree *node = top_with_state(app); node != NULL && path.count < LONGEST_PATH;
         node = subtree_below(node)) {
        ARRAY_PUSH(arena, &path, node->state);
    }
    return path;
}

/* With NONE for `from`, whether the state is on the stack at all. */
static bool is_on_path(const MapDrawing *drawing, size_t from, size_t to) {
    const IndexList path = drawing->path;
    for (size_t i = 0; i < path.count; i++) {
        if (path.items[i] == to &&
            (from == NONE || (i + 1 < path.count && path.items[i + 1] == from))) {
            return true;
        }
    }
    return false;
}

static bool is_selected(const MapDrawing *drawing, MapPart part, size_t index) {
    const MapPlace place = drawing->window->place;
    return drawing->shows_cursor && place.part == part && place.index == index;
}

static Light light_of(bool is_current, bool is_stacked) {
    return is_current ? LIGHT_CURRENT : is_stacked ? LIGHT_LINKED : LIGHT_NONE;
}

static Role line_role(Light light) {
    return light == LIGHT_CURRENT ? ROLE_STRONG : light == LIGHT_LINKED ? ROLE_GOOD : ROLE_FAINT;
}

/* A state with a conflict has the table's sign. */
static Text state_title(const MapDrawing *drawing, size_t state) {
    const App *app = drawing->scene->app;
    Arena *arena = drawing->scene->arena;
    const LrTable *table = shown_table(app)->table;
    const Symbol *first = app->analysis->grammar->terminals.items[0];
    const bool has_conflict =
        is_row_visible(app, state) && lr_conflicts_before(table, (LrPlace){state, first}) <
                                          lr_conflicts_before(table, (LrPlace){state + 1, first});
    return text_with_role(arena, SAY(arena, has_conflict ? "!{0}" : "{0}", state),
                          has_conflict ? ROLE_CONFLICT : ROLE_STRONG);
}

/* "0 ─T▶ 2 ─*▶ 7", as much of its top end as fits. */
static void draw_path(const MapDrawing *drawing, Area row) {
    Arena *arena = drawing->scene->arena;
    Text text = {0};
    for (size_t i = 0; i < drawing->path.count; i++) {
        const size_t state = drawing->path.items[i];
        const Symbol *symbol = drawing->automaton->states.items[state].symbol;
        Text link = text_with_mark(arena, number_text(arena, state), MARK_LINKED);
        if (symbol != NULL) {
            link = SAY(arena, " {0}{1}{2} {3}", text_of(arena, ROLE_GOOD, "─"),
                       brief_symbol(arena, symbol), text_of(arena, ROLE_GOOD, "─▶"), link);
        }
        const Text longer = SAY(arena, "{0}{1}", link, text);
        if (i > 0 && shown_width(row, longer) + (symbol == NULL ? 0 : sizeof "..") > row.width) {
            text = SAY(arena, "…{0}", text);
            break;
        }
        text = longer;
    }
    draw_text(row, text, LIGHT_NONE);
}

/* Those whose arrows have been drawn. The one to keep in view is selected, or on the stack. */
static Stretch sources_in_view(const MapDrawing *drawing, size_t most, size_t *count) {
    const MapWindow *window = drawing->window;
    const RevealMask *mask = drawing->scene->app->mask;
    size_t focus = 0;
    *count = 0;
    for (size_t i = 0; i < window->sources.count; i++) {
        const size_t source = window->sources.items[i];
        *count += mask == NULL || source < mask->built.state ? 1 : 0;
        focus = is_on_path(drawing, source, window->place.state) ? i : focus;
    }
    return stretch_around(window->place.part == MAP_SOURCE ? window->place.index : focus, *count,
                          most);
}

/* In an area of two rows they have no boxes. */
static void draw_sources(const MapDrawing *drawing, Area area) {
    const MapWindow *window = drawing->window;
    Arena *arena = drawing->scene->arena;
    const size_t state = window->place.state;
    const bool has_boxes = area.height == SOURCES_HEIGHT;
    const size_t pitch = digit_count(drawing->automaton->states.count - 1) + BOX_MARGINS - 1;
    size_t count = 0;
    const Stretch part = sources_in_view(drawing, larger(minus(area.width, 1) / pitch, 1), &count);
    bool is_stacked = false;
    for (size_t i = part.begin; i < part.end; i++) {
        const size_t source = window->sources.items[i];
        const Area box = area_part(area, (i - part.begin) * pitch, 0, pitch + 1, area.height - 1);
        const bool is_below = is_on_path(drawing, source, state);
        draw_box(box, ROLE_FAINT);
        draw_text(area_part(box, 2, has_boxes ? 1 : 0, pitch - 1, 1), state_title(drawing, source),
                  light_of(is_selected(drawing, MAP_SOURCE, i), is_below));
        add_target(box, drawing->on_click, MAP_SOURCE, i);
        is_stacked = is_stacked || is_below;
    }
    const Light light = light_of(false, is_stacked);
    const Symbol *symbol = drawing->automaton->states.items[state].symbol;
    Text label =
        symbol == NULL ? text_of(arena, ROLE_FAINT, _("start")) : brief_symbol(arena, symbol);
    if (part.end - part.begin < count) {
        label = SAY(arena, "{0} {1}", label,
                    text_with_role(arena, SAY(arena, _("({0} states)"), count), ROLE_FAINT));
    }
    if (has_boxes && count > 0) {
        draw_line(area_part(area, 2, 2, 1, 2), ROLE_FAINT);
    }
    draw_string(area_part(area, 2, area.height - 1, 1, 1), "▼", line_role(light));
    draw_text(area_part(area, BOX_MARGINS, area.height - 1, area.width, 1), label, light);
}

/* The selected arrow lights the items whose dot it moves. */
static Light item_light(const MapDrawing *drawing, size_t index) {
    const MapWindow *window = drawing->window;
    const Spotlight *on = &drawing->scene->spotlight;
    const LrItem item = window->items.items[index];
    if (!drawing->shows_cursor || on->is_secret) {
        return LIGHT_NONE;
    }
    if (window->place.part == MAP_TARGET) {
        const Symbol *symbol = window->symbols.items[window->place.index];
        return light_of(false, symbol_after_dot(item.rule, item.dot) == symbol);
    }
    return light_for(drawing->scene, item_subject(window->place.state, item, NULL));
}

static StateBox centre_box(const MapDrawing *drawing) {
    const MapWindow *window = drawing->window;
    const size_t state = window->place.state;
    const bool is_stacked = is_on_path(drawing, NONE, state);
    const bool is_current = is_selected(drawing, MAP_STATE, 0) &&
                            drawing->scene->spotlight.subject.kind == SUBJECT_STATE;
    StateBox box = {.title = state_title(drawing, state),
                    .title_light = light_of(is_current, is_stacked),
                    .border = is_stacked ? ROLE_GOOD : ROLE_PLAIN,
                    .items = window->items,
                    .lookaheads = drawing->visible.lookaheads};
    box.items.count = smaller(box.items.count, drawing->visible.items);
    Light *lights = NEW_ARRAY(drawing->scene->arena, Light, box.items.count);
    Light brightest = LIGHT_NONE;
    for (size_t i = 0; i < box.items.count; i++) {
        lights[i] = item_light(drawing, i);
        box.focus = lights[i] > brightest ? i : box.focus;
        brightest = lights[i] > brightest ? lights[i] : brightest;
    }
    box.lights = lights;
    return box;
}

static size_t target_of(const MapDrawing *drawing, size_t index) {
    const MapWindow *window = drawing->window;
    return lr_goto(drawing->automaton, window->place.state, window->symbols.items[index]);
}

/* The one that a lesson is asking for holds nothing. */
static StateBox target_box(const MapDrawing *drawing, size_t index) {
    Arena *arena = drawing->scene->arena;
    const App *app = drawing->scene->app;
    const size_t from = drawing->window->place.state;
    const size_t target = target_of(drawing, index);
    const Light light =
        light_of(is_selected(drawing, MAP_TARGET, index), is_on_path(drawing, from, target));
    StateBox box = {
        .title = plain_text(arena, "?"), .title_light = light, .border = line_role(light)};
    if (index >= drawing->visible.gotos) {
        return box;
    }
    box.title = state_title(drawing, target);
    if (app->mask != NULL && drawing->automaton->states.items[target].parent == from) {
        box.title = text_with_role(arena, SAY(arena, _("{0} new"), box.title), ROLE_GOOD);
    }
    box.items = lr_kernel_items(arena, drawing->automaton, target);
    box.lookaheads = drawing->omits_lookaheads ? 0 : visible_part(app, target).lookaheads;
    return box;
}

static size_t target_height(const MapDrawing *drawing, const TargetColumn *column, size_t index) {
    const size_t lines = drawing->automaton->states.items[target_of(drawing, index)].kernel.count;
    return BOX_EDGES + (index >= drawing->visible.gotos ? 1 : smaller(lines, column->most_lines));
}

/* Whole kernels in boxes that stand apart, if they fit; else the boxes touch; else each has one
 * line, and they scroll. */
static TargetColumn stack_targets(const MapDrawing *drawing, size_t height) {
    MapWindow *window = drawing->window;
    const size_t cursor = window->place.part == MAP_TARGET ? window->place.index : 0;
    const size_t asked = is_selected(drawing, MAP_TARGET, cursor) ? cursor + 1 : 0;
    const size_t count = smaller(window->symbols.count, larger(drawing->visible.gotos, asked));
    TargetColumn column = {.count = count, .shown = count, .most_lines = NONE};
    size_t apart = 0;
    for (size_t i = 0; i < smaller(count, MOST_WHOLE_TARGETS); i++) {
        apart += target_height(drawing, &column, i);
    }
    column.overlap = apart > height ? 1 : 0;
    if (apart + 1 > height + count || count > MOST_WHOLE_TARGETS) {
        column.most_lines = 1;
        column.shown = smaller(count, larger(minus(height, 1) / 2, 1));
    }
    window->first_target = scroll_to_show(window->first_target, column.shown, count, cursor);
    for (size_t i = window->first_target; i < window->first_target + column.shown; i++) {
        const StateBox box = target_box(drawing, i);
        const size_t label = measured_width(
            drawing->scene->app, brief_symbol(drawing->scene->arena, window->symbols.items[i]));
        column.arrow_width = larger(column.arrow_width, label + SHAFT);
        column.box_width =
            larger(column.box_width,
                   larger(NARROWEST_BOX, state_box_width(drawing->scene, &box, column.most_lines)));
    }
    return column;
}

/* The area begins at the centre's right edge, which the arrows leave at row `exit`. What is lit is
 * drawn last, so that the lines which it shares are lit too. */
static void draw_targets(const MapDrawing *drawing, const TargetColumn *column, Area area,
                         size_t exit) {
    const MapWindow *window = drawing->window;
    const size_t end = window->first_target + column->shown;
    size_t height = column->overlap;
    for (size_t i = window->first_target; i < end; i++) {
        height += target_height(drawing, column, i) - column->overlap;
    }
    const size_t top = smaller(exit - 1, minus(area.height, height));
    for (Light pass = LIGHT_NONE; pass <= LIGHT_CURRENT; pass++) {
        size_t y = top;
        for (size_t i = window->first_target; i < end; i++) {
            const StateBox box = target_box(drawing, i);
            const Area row = area_part(area, 2, y, column->arrow_width + column->box_width,
                                       target_height(drawing, column, i));
            if (box.title_light == pass) {
                draw_line(area_part(area, 0, exit, 3, 1), box.border);
                draw_line(area_part(area, 2, smaller(exit, y + 1), 1,
                                    larger(exit, y + 1) - smaller(exit, y + 1) + 1),
                          box.border);
                draw_arrow(area_part(row, 0, 1, column->arrow_width, 1),
                           brief_symbol(drawing->scene->arena, window->symbols.items[i]), pass,
                           box.border);
                add_target(area_part(row, 0, 0, row.width, row.height - column->overlap),
                           drawing->on_click, MAP_TARGET, i);
            }
            /* A box's title is on the edge that it shares with the one above. */
            if (pass == LIGHT_CURRENT) {
                draw_state_box(drawing->scene, area_right_of(row, column->arrow_width), &box);
            }
            y += row.height - column->overlap;
        }
    }
}

/* What the arrows and their boxes take if the arrows are just as long as their labels. */
static size_t least_width(const TargetColumn *column) {
    return 1 + minus(column->arrow_width, SPARE_SHAFT) + column->box_width;
}

/* The width for the state itself. Where the three do not fit, each keeps at least its share. */
static size_t share_width(TargetColumn *column, size_t centre, size_t width) {
    const size_t room = minus(width, 1);
    const size_t least_arrow = smaller(minus(column->arrow_width, SPARE_SHAFT), room / 4);
    column->arrow_width =
        clamp(minus(room, centre + column->box_width), least_arrow, column->arrow_width);
    const size_t rest = room - column->arrow_width;
    centre = smaller(centre, larger(minus(rest, column->box_width), (rest + 1) / 2));
    column->box_width = smaller(column->box_width, rest - centre);
    return centre;
}

Overflow draw_map(const Scene *scene, MapWindow *window, Area area, ClickHandler *on_click) {
    const App *app = scene->app;
    MapDrawing drawing = {scene,
                          shown_automaton(app),
                          window,
                          on_click,
                          visible_part(app, window->place.state),
                          stack_path(scene->arena, app),
                          app->focus != PANE_TRACE,
                          false};
    area = area_right_of(area, 1);
    if (drawing.path.count > 0 && area.height >= LOWEST_WITH_PATH) {
        draw_path(&drawing, area_row(area, 0));
        area = area_below(area, 1);
    }
    const StateBox box = centre_box(&drawing);
    TargetColumn column = stack_targets(&drawing, area.height);
    const size_t top = area.height >= LOWEST_WITH_SOURCE_BOXES ? SOURCES_HEIGHT : 2;
    /* It is as wide as it will be when it is closed, so that it keeps still while it grows. */
    StateBox closed = box;
    closed.items = window->items;
    const size_t wanted = larger(state_box_width(scene, &closed, box.focus + area.height),
                                 NARROWEST_BOX + digit_count(drawing.automaton->states.count));
    if (wanted + least_width(&column) > area.width) {
        drawing.omits_lookaheads = true;
        column = stack_targets(&drawing, area.height);
    }
    const size_t width = share_width(&column, wanted, area.width);
    const Area centre = area_part(area, 0, top, width, box.items.count + BOX_EDGES);
    draw_sources(&drawing, area_part(area, 0, 0, column.count > 0 ? width + 1 : area.width, top));
    draw_state_box(scene, centre, &box);
    add_target(centre, on_click, MAP_STATE, 0);
    draw_targets(&drawing, &column, area_right_of(area, minus(width, 1)), top + 1);
    return rows_overflow(window->first_target, column.shown, column.count);
}
