#include "tui/dialogs/popup.h"

#include "tui/frame/frame.h"
#include "tui/state/mode.h"

enum { BUTTON_WIDTH = 3, SHORTEST_WITH_MARGIN = 9 };

void close_on_click_outside(const Scene *scene, Area box) {
    add_action_target(scene->arrangement.body, ACTION_BACK);
    add_action_target(box, ACTION_NONE);
}

void draw_popup_title(const Scene *scene, Area box, Text title) {
    Area edge = title_edge(scene, box);
    const Area button = area_part(edge, minus(edge.width, BUTTON_WIDTH + 1), 0, BUTTON_WIDTH, 1);
    edge.width = minus(edge.width, BUTTON_WIDTH);
    draw_box_label(edge, 1, title, LIGHT_FOCUS);
    draw_string(button, " × ", ROLE_STRONG);
    add_action_target(button, ACTION_BACK);
}

void draw_popup(const Scene *scene, Area box, Text title) {
    fill_area(box, (Style){0});
    draw_box(box, ROLE_NONTERMINAL);
    close_on_click_outside(scene, box);
    draw_popup_title(scene, box, title);
    box.surface->shows_caret = false;
}

Area popup_area(const Scene *scene, size_t width, size_t height) {
    const Area body = scene->arrangement.body;
    const Area room = area_below(body, body.height >= SHORTEST_WITH_MARGIN ? 1 : 0);
    return area_part(room, minus(room.width, width) / 2, minus(room.height, height) / 2, width,
                     height);
}

void draw_page_buttons(Area box, Overflow overflow) {
    const Area edge = area_right_of(box, minus(box.width, 2));
    draw_overflow(box, overflow);
    if (overflow.past[SIDE_UP] != BEYOND_NOTHING) {
        add_action_target(area_row(edge, 1), ACTION_PAGE_UP);
    }
    if (overflow.past[SIDE_DOWN] != BEYOND_NOTHING) {
        add_action_target(area_row(edge, minus(box.height, 2)), ACTION_PAGE_DOWN);
    }
}
