/* The parser's stack, standing up, as it is at this moment of the animation. */
#include "tui/views/views.h"

enum { NARROWEST_NAME = 3, WIDEST_NAME = 18, AROUND_NAME = 9, FEWEST_SLOTS = 3 };

static size_t state_width(const App *app) {
    const TableScreen *table = app->method->table;
    return table->has_states ? digit_count(minus(table->height(app), 2)) : 0;
}

size_t stack_width(const App *app, size_t screen_width) {
    const size_t most = smaller(screen_width / 5, WIDEST_NAME);
    const Grammar *grammar = app->analysis->grammar;
    const Spelling spelling = app_spelling(app);
    const size_t name = larger(widest_name(app->scratch, grammar->nonterminals, spelling, most),
                               widest_name(app->scratch, grammar->terminals, spelling, most));
    const size_t state = state_width(app);
    return larger(name + (state > 0 ? 1 + state : 0), NARROWEST_NAME + 1) + AROUND_NAME;
}

static void draw_slot(Area row, Text text, Light light) {
    const Area inside = area_part(row, 1, 0, minus(row.width, 2), 1);
    draw_string(row, "│", ROLE_FAINT);
    draw_string(area_right_of(row, minus(row.width, 1)), "│", ROLE_FAINT);
    fill_area(inside, (Style){ROLE_PLAIN, light});
    draw_text(area_inset(inside, 1, 0), text, light);
}

static void draw_floor(Area row) {
    StringBuilder floor = {.arena = row.surface->arena};
    string_append(&floor, "└");
    string_append_repeated(&floor, "─", minus(row.width, 2));
    string_append(&floor, "┘");
    draw_string(row, string_built(&floor), ROLE_FAINT);
}

/* What the step took off floats over the stack, top first. */
static void draw_popped(const Scene *scene, Area column, StackPicture picture, size_t name_room) {
    const size_t count = smaller(picture.popped_count, column.height);
    const size_t first = column.height - count;
    const StackNode *node = picture.popped;
    if (count > 0 && first > 0) {
        draw_string(area_right_of(area_row(column, first - 1), 1), _("popped"), ROLE_FAINT);
    }
    for (size_t i = 0; i < count; i++, node = node->below) {
        const Area row = area_row(column, first + i);
        draw_string(row, "−", ROLE_ERROR);
        draw_text(area_right_of(row, 3),
                  short_name(scene->arena, node->symbol, name_room, app_spelling(scene->app)),
                  LIGHT_REMOVED);
    }
}

/* The bottom of a stack of states has no symbol. */
static void draw_entry(const Scene *scene, Area row, const StackPicture *picture,
                       const StackNode *node, Light light) {
    Arena *arena = scene->arena;
    const Spelling spelling = app_spelling(scene->app);
    if (picture->state_of == NULL) {
        draw_slot(row, short_name(arena, node->symbol, minus(row.width, 4), spelling), light);
        return;
    }
    const size_t name_room = minus(row.width, 5 + state_width(scene->app));
    const Text state = node == picture->top && picture->lacks_top_state
                           ? plain_text(arena, "?")
                           : number_text(arena, picture->state_of(node));
    draw_slot(
        row, node->below == NULL ? (Text){0} : short_name(arena, node->symbol, name_room, spelling),
        light);
    draw_text(area_right_of(row, minus(row.width, 2 + text_width(state))), state, light);
}

/* `above` is the room over the stack's top. */
static void draw_arriving(const Scene *scene, Area above, const StackPicture *picture) {
    if (picture->arriving != NULL && above.height > 0) {
        const Area row = area_row(above, minus(above.height - 1, picture->arriving_lift));
        draw_text(area_inset(row, 2, 0),
                  short_name(scene->arena, picture->arriving, minus(row.width, 4),
                             app_spelling(scene->app)),
                  LIGHT_CURRENT);
    }
}

void draw_stack(const Scene *scene, Area box) {
    const Area inside = area_inset(box, 1, 1);
    if (inside.height < 3) {
        return;
    }
    const Area column = area_part(inside, 1, 0, minus(inside.width, 3), inside.height);
    const StackPicture picture = scene->app->method->stack(scene->app);
    const size_t floor = column.height - 1;
    const size_t height = picture.top->height;
    const size_t kept_free = smaller(picture.popped_count + 1, minus(floor, FEWEST_SLOTS));
    const size_t slots = floor - (picture.popped_count > 0 ? kept_free : 0);
    const size_t shown_count = height <= slots ? height : slots - 1;
    const size_t top = floor - smaller(height, slots);
    const size_t name_room = minus(column.width, 4);
    draw_floor(area_row(column, floor));
    const bool has_rim = top > (picture.popped_count > 0 ? picture.popped_count + 1 : 0);
    if (has_rim) {
        draw_slot(area_row(column, top - 1), (Text){0}, LIGHT_NONE);
    }
    draw_popped(scene, area_part(inside, 0, 0, inside.width, top - (has_rim ? 1 : 0)), picture,
                name_room);
    draw_arriving(scene, area_part(column, 0, 0, column.width, top), &picture);
    const StackNode *node = picture.top;
    for (size_t i = 0; i < shown_count; i++, node = node->below) {
        draw_entry(scene, area_row(column, top + i), &picture, node,
                   i < picture.lit_count ? picture.light : LIGHT_NONE);
        if (i < picture.pushed_count) {
            draw_string(area_row(inside, top + i), "+", ROLE_GOOD);
        }
    }
    if (shown_count < height) {
        const Text more = SAY(scene->arena, "… {0}", height - shown_count);
        draw_slot(area_row(column, floor - 1), text_with_role(scene->arena, more, ROLE_FAINT),
                  LIGHT_NONE);
    }
    draw_string(area_part(inside, 1 + column.width, top, 1, 1), "◂", ROLE_STRONG);
}
