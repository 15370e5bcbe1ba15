/* An input of several lines as it was written, with the next token lit and the errors marked. */
#include "tui/edit/typing.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

enum { MOST_COLUMNS = 100000 };

static bool applies(const App *app) {
    return app->run.parse->input->source->line_starts.count > 1;
}

static Token next_token(const App *app) {
    return app->run.parse->input->tokens.items[cursor_token(app)];
}

static AccentList accents_of(const Scene *scene, size_t first_line, size_t last_line) {
    const Run *run = &scene->app->run;
    const Token token = next_token(scene->app);
    AccentList accents = {0};
    ARRAY_PUSH(scene->arena, &accents, (Accent){{0, token.range.offset}, ROLE_FAINT, MARK_NONE});
    ARRAY_PUSH(scene->arena, &accents, (Accent){token.range, ROLE_PLAIN, MARK_CURRENT});
    for (size_t i = 0; i < run->parse->errors.count; i++) {
        const ParseError *error = &run->parse->errors.items[i];
        if (error->step < run->player.position && error->place.line >= first_line &&
            error->place.line <= last_line) {
            ARRAY_PUSH(scene->arena, &accents, (Accent){error->found.range, ROLE_CONFLICT, 0});
        }
    }
    return accents;
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    size_t *top = state;
    const Source *source = scene->app->run.parse->input->source;
    const SourcePosition place = source_position(source, next_token(scene->app).range.offset);
    const size_t count = source->line_starts.count;
    *top = scroll_to_show(*top, area.height, count, smaller(place.line, count - 1));
    *top = smaller(*top, place.line - 1);
    const SourceView view = {source, NULL, accents_of(scene, *top + 1, *top + area.height),
                             app_spelling(scene->app)};
    Overflow overflow = rows_overflow(*top, area.height, count);
    for (size_t line = *top + 1; line <= smaller(*top + area.height, count); line++) {
        const Area whole = area_row(area, line - 1 - *top);
        const Area row = draw_line_margin(whole, line, count, NULL);
        const size_t left = smaller(minus(place.column, row.width * 3 / 4), MOST_COLUMNS);
        const Text text = source_line_text(scene->arena, &view, line, left + row.width + 1);
        draw_scrolled_line(row, text, left, LIGHT_NONE, &overflow);
        if (line == place.line) {
            draw_row_mark(whole);
        }
    }
    return overflow;
}

static Text status(const Scene *scene, const void *state) {
    const Source *source = scene->app->run.parse->input->source;
    const SourcePosition place = source_position(source, next_token(scene->app).range.offset);
    return SAY(scene->arena, "{0} · {1}:{2}", parse_status(scene, state), place.line, place.column);
}

const View INPUT_VIEW = {
    .name = N_("Input"),
    FOLLOWS_PARSE,
    .needs = NEEDS_HEIGHT,
    .state_size = sizeof(size_t), /* the first line in view */
    .applies = applies,
    .draw = draw,
    .status = status,
};
