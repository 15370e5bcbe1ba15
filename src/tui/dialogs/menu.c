#include "tui/dialogs/menu.h"

#include "tui/dialogs/popup.h"
#include "tui/draw/flow.h"
#include "tui/state/mode.h"
#include "tui/state/view.h"

enum { NARROWEST_MENU = 34, QUESTION_WIDTH = 58, PAGE = 8, NUMBERED_CHOICES = 9, PADDING = 7 };

void add_choice(Menu *menu, Text label, Text detail) {
    ARRAY_PUSH(menu->arena, &menu->choices, (Choice){label, detail});
}

void add_answer(Menu *menu, const char *label) {
    add_choice(menu, plain_text(menu->arena, label), (Text){0});
}

void choose_from_menu(App *app) {
    const Menu *menu = mode_state(app);
    if (!menu->stays_open) {
        close_mode(app);
    }
    menu->chosen(app, menu->context, menu->cursor);
}

static void click(App *app, size_t row, size_t column) {
    (void)column;
    Menu *menu = mode_state(app);
    menu->cursor = row;
    choose_from_menu(app);
}

static bool act(App *app, void *state, Action action) {
    Menu *menu = state;
    if (menu->act != NULL && menu->act(app, action)) {
        return true;
    }
    if (action_number(action) < menu->choices.count) {
        click(app, action_number(action), 0);
    } else if (action == ACTION_ENTER) {
        choose_from_menu(app);
    } else if (action == ACTION_BACK) {
        close_mode(app);
    } else {
        return move_cursor(&menu->cursor, menu->choices.count, PAGE, action);
    }
    return true;
}

static FlowRow row_of(Arena *arena, const void *context, size_t index) {
    const Menu *menu = context;
    const Choice choice = menu->choices.items[index];
    const Text number = index < NUMBERED_CHOICES ? number_text(arena, index + 1) : (Text){0};
    FlowRow row = {0};
    flow_add(arena, &row, 0, text_with_role(arena, number, ROLE_FAINT));
    ARRAY_PUSH(
        arena, &row,
        (FlowItem){choice.label, 1, index == menu->cursor ? LIGHT_CURRENT : LIGHT_NONE, 0, false});
    flow_add(arena, &row, 2,
             menu->details_are_verdicts ? choice.detail
                                        : text_with_role(arena, choice.detail, ROLE_FAINT));
    return row;
}

static Flow flow_for(const Menu *menu, Area body) {
    size_t label = 0;
    size_t detail = 0;
    for (size_t i = 0; i < menu->choices.count; i++) {
        label = larger(label, shown_width(body, menu->choices.items[i].label));
        detail = larger(detail, shown_width(body, menu->choices.items[i].detail));
    }
    detail = smaller(detail, body.width / 3);
    return (Flow){
        .row_count = menu->choices.count,
        .widths = {1, smaller(label, minus(body.width, PADDING + GRID_GAP + detail)), detail},
        .gaps = {GRID_GAP, GRID_GAP},
        .row = row_of,
        .context = menu,
        .cursor = {menu->cursor, 0},
        .marks_cursor = true,
        .on_click = click};
}

static void draw(const Scene *scene, void *state) {
    Menu *menu = state;
    if (mode_state(scene->app) != menu) {
        return;
    }
    const Area room = area_below(scene->arrangement.body, scene->arrangement.body.height > PAGE);
    const Flow flow = flow_for(menu, room);
    const size_t asking = smaller(shown_width(room, menu->question), QUESTION_WIDTH);
    const size_t wanted = larger(flow.widths[1] + GRID_GAP + flow.widths[2],
                                 larger(shown_width(room, menu->title) + GRID_GAP, asking));
    const size_t width = clamp(wanted + PADDING, NARROWEST_MENU, room.width);
    const size_t question_lines =
        asking == 0
            ? 0
            : 1 + text_wrapped(scene->arena, shown(room, menu->question), minus(width, 4)).count;
    const size_t height =
        smaller(2 + question_lines + flow_height(room, &flow, room.height), room.height);
    const Area box =
        menu->keeps_trace_in_view
            ? area_part(room, minus(room.width, width + 2), 0, width, height)
            : area_part(room, (room.width - width) / 2, (room.height - height) / 2, width, height);
    draw_popup(scene, box, menu->title);
    const Area inside = box_interior(box);
    draw_wrapped(area_part(inside, 1, 0, inside.width, minus(question_lines, 1)), menu->question);
    draw_page_buttons(box, draw_flow(area_below(inside, question_lines), &flow, &menu->scroll));
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)app;
    (void)arena;
    const Menu *menu = state;
    return menu->spotlight;
}

static const ModeType MENU = {
    .state_size = sizeof(Menu),
    .hints = (const Hint[]){{N_("move"), ACTION_UP, ACTION_DOWN},
                            {N_("choose"), ACTION_ENTER, 0},
                            {N_("back"), ACTION_BACK, 0},
                            {0}},
    .act = act,
    .spotlight = spotlight,
    .draw = draw,
};

Menu *open_menu(App *app, const char *title, Chosen *chosen) {
    Menu *menu = open_mode(app, &MENU);
    menu->arena = mode_arena(app);
    menu->title = plain_text(menu->arena, title);
    menu->chosen = chosen;
    return menu;
}
