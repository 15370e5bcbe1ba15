/* An input of several lines as it was written, with the next token lit and the errors marked. */
#include "tui/edit/text_area.h"
#include "tui/state/run.h"
#include "tui/views/pieces.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

enum { MOST_COLUMNS = 100000 };

typedef struct {
    size_t top;
} InputLines;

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
    InputLines *lines = state;
    const Source *source = scene->app->run.parse->input->source;
    const SourcePosition place = source_position(source, next_token(scene->app).range.offset);
    const size_t count = source->line_starts.count;
    lines->top = scroll_to_show(lines->top, area.height, count, smaller(place.line, count - 1));
    lines->top = smaller(lines->top, place.line - 1);
    const SourceView view = {source, NULL,
                             accents_of(scene, lines->top + 1, lines->top + area.height),
                             app_spelling(scene->app)};
    Overflow overflow = rows_overflow(lines->top, area.height, count);
    for (size_t line = lines->top + 1; line <= smaller(lines->top + area.height, count); line++) {
        const Area whole = area_row(area, line - 1 - lines->top);
        const Area row = draw_line_margin(whole, line, count, NULL);
        const size_t left = smaller(minus(place.column, row.width * 3 / 4), MOST_COLUMNS);
        const Text text = source_line_text(scene->arena, &view, line, left + row.width + 1);
        draw_window(row, text, left, LIGHT_NONE);
        if (line == place.line) {
            draw_row_mark(whole);
        }
        overflow.past[SIDE_LEFT] = left > 0 ? BEYOND_MORE : BEYOND_NOTHING;
        if (text_width(text) > left + row.width) {
            overflow.past[SIDE_RIGHT] = BEYOND_MORE;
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
    .pane = PANE_TRACE,
    .needs = NEEDS_HEIGHT,
    .hints = PARSE_HINTS,
    .state_size = sizeof(InputLines),
    .applies = applies,
    .draw = draw,
    .status = status,
    .spotlight = parse_spotlight,
};
