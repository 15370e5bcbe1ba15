#include "tui/methods/lr/state_box.h"

#include "report/analysis/set_text.h"
#include "report/parse/brief.h"
#include "tui/views/views.h"

enum { MOST_LOOKAHEADS = 8, FEWEST_SYMBOLS = 1 };

static Text lookaheads_text(Arena *arena, const App *app, Bitset terminals) {
    Text text = {0};
    size_t next = bitset_next(terminals, 0);
    for (size_t count = 0; next != NONE && count < MOST_LOOKAHEADS; count++) {
        add_word(arena, &text, set_member(arena, app->analysis->grammar->terminals.items[next]));
        next = bitset_next(terminals, next + 1);
    }
    add_ellipsis_if(arena, &text, next != NONE);
    return text;
}

Text item_line(Arena *arena, const App *app, LrItem item, bool with_lookaheads) {
    const Text text = lr_item_text(arena, item.rule, item.dot);
    return !with_lookaheads || bitset_is_empty(item.lookahead)
               ? text
               : SAY(arena, "{0}{1} {2}", text, text_of(arena, ROLE_FAINT, ","),
                     lookaheads_text(arena, app, item.lookahead));
}

/* An item that is too long keeps what is around its dot, and at last loses its left side. */
static Text fitted_line(const Scene *scene, LrItem item, bool with_lookaheads, size_t width) {
    Arena *arena = scene->arena;
    if (measured_width(scene->app, lr_item_text(arena, item.rule, item.dot)) <= width) {
        return item_line(arena, scene->app, item, with_lookaheads);
    }
    const SymbolList rhs = item.rule->rhs;
    for (size_t most = smaller(rhs.count, width / 2); most > FEWEST_SYMBOLS; most--) {
        const Text text = item_text(arena, item.rule, item.dot, most);
        if (measured_width(scene->app, text) <= width) {
            return text;
        }
    }
    const SymbolList rest = symbols_from(rhs, item.dot);
    const Text dot = text_of(arena, ROLE_STRONG, "•");
    return rest.count > 0 ? SAY(arena, "… {0} {1}", dot, brief_symbols(arena, rest))
                          : SAY(arena, "{0} → … {1}",
                                short_name(arena, item.rule->lhs, minus(width, sizeof " > . *"),
                                           app_spelling(scene->app)),
                                dot);
}

size_t state_box_width(const Scene *scene, const StateBox *box, size_t most) {
    size_t width = measured_width(scene->app, box->title);
    for (size_t i = 0; i < smaller(box->items.count, most); i++) {
        const Text line =
            item_line(scene->arena, scene->app, box->items.items[i], i < box->lookaheads);
        width = larger(width, measured_width(scene->app, line));
    }
    return width + BOX_MARGINS;
}

void draw_state_box(const Scene *scene, Area area, const StateBox *box) {
    const Area inside = area_inset(area, BOX_MARGINS / 2, 1);
    const size_t count = smaller(box->items.count, inside.height);
    const size_t first = scroll_to_show(0, count, box->items.count, box->focus);
    draw_box(area, box->border);
    const size_t x = draw_box_label(area, 1, box->title, box->title_light);
    for (size_t i = first; i < first + count; i++) {
        draw_text(area_row(inside, i - first),
                  fitted_line(scene, box->items.items[i], i < box->lookaheads, inside.width),
                  box->lights == NULL ? LIGHT_NONE : box->lights[i]);
    }
    if (count < box->items.count) {
        const Text more = text_with_role(
            scene->arena, SAY(scene->arena, "+{0}", box->items.count - count), ROLE_FAINT);
        const size_t at = minus(area.width, text_width(more) + BOX_MARGINS);
        draw_box_label(count > 1 ? area_below(area, area.height - 1) : area, larger(x, at), more,
                       LIGHT_NONE);
    }
}

void draw_arrow(Area area, Text label, Light light, Role role) {
    draw_line(area_row(area, 0), role);
    const size_t margin = shown_width(area, label) + BOX_MARGINS <= area.width ? 2 : 1;
    draw_text(area_part(area, margin, 0, minus(area.width, 2 * margin), 1), label, light);
    draw_string(area_part(area, minus(area.width, 1), 0, 1, 1), "▶", role);
}
