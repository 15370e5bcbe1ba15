/* The parser's stack, standing up, as it is at this moment of the animation. */
#include "tui/views/views.h"

enum { NARROWEST_NAME = 3, WIDEST_NAME = 18, AROUND_NAME = 9 };

size_t stack_width(const App *app, size_t screen_width) {
    const size_t most = smaller(screen_width / 7, WIDEST_NAME);
    const Grammar *grammar = app->analysis->grammar;
    const Spelling spelling = app_spelling(app);
    const size_t name = larger(widest_name(app->scratch, grammar->nonterminals, spelling, most),
                               widest_name(app->scratch, grammar->terminals, spelling, most));
    return larger(name, NARROWEST_NAME + 1) + AROUND_NAME;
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

/* The trace's row and the note tell of the stack before the step, so this says that it is after. */
static void draw_caption(const App *app, Area row) {
    const Player *player = &app->run.player;
    if (player->position == 0 || player->position == player->count || player_is_animating(player)) {
        return;
    }
    Arena *arena = row.surface->arena;
    const Text caption = SAY(arena, _("after #{0}"), player->position);
    if (shown_width(row, caption) <= row.width) {
        draw_text(row, text_with_role(arena, caption, ROLE_FAINT), LIGHT_NONE);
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
    const size_t shown_count = height <= floor ? height : floor - 1;
    const size_t top = floor - smaller(height, floor);
    draw_floor(area_row(column, floor));
    if (top > 1) {
        draw_caption(scene->app, area_right_of(area_row(inside, 0), 1));
    }
    draw_slot(area_row(column, minus(top, 1)), (Text){0}, LIGHT_NONE);
    const StackNode *node = picture.top;
    for (size_t i = 0; i < shown_count; i++, node = node->below) {
        draw_slot(area_row(column, top + i),
                  short_name(scene->arena, node->symbol, minus(column.width, 4),
                             app_spelling(scene->app)),
                  i < picture.lit_count ? picture.light : LIGHT_NONE);
    }
    if (shown_count < height) {
        const Text more = SAY(scene->arena, "+{0}", height - shown_count);
        draw_slot(area_row(column, floor - 1), text_with_role(scene->arena, more, ROLE_FAINT),
                  LIGHT_NONE);
    }
    draw_string(area_part(inside, 1 + column.width, top, 1, 1), "◂", ROLE_STRONG);
}
