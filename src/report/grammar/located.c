#include "report/grammar/located.h"

#include "engine/base/string_builder.h"
#include "report/model/display.h"
#include "report/model/say.h"

/* In characters: with the gutter and two ellipses, an excerpt fits 80 columns. */
enum { WINDOW = 66, WINDOW_BEFORE_RANGE = 40 };

static const struct {
    const char *name;
    Role role;
} LEVELS[] = {
    [LEVEL_NOTE] = {N_("note"), ROLE_NOTE},
    [LEVEL_WARNING] = {N_("warning"), ROLE_WARNING},
    [LEVEL_DOUBT] = {N_("doubt"), ROLE_WARNING},
    [LEVEL_ERROR] = {N_("error"), ROLE_ERROR},
};

Role level_role(Level level) {
    return LEVELS[level].role;
}

Text level_text(Arena *arena, Level level) {
    return text_of(arena, LEVELS[level].role, _(LEVELS[level].name));
}

/* The offset `count` characters from `offset` towards `bound`, or the bound if that is nearer. */
static size_t step_towards(const char *text, size_t offset, size_t bound, size_t count) {
    for (; count > 0 && offset != bound; count--) {
        do {
            offset = offset < bound ? offset + 1 : offset - 1;
        } while (offset != bound && continues_character(text[offset]));
    }
    return offset;
}

/* Tabs become spaces, so that the caret lines up wherever the tab stops are. */
static const char *piece(Arena *arena, const char *text, size_t begin, size_t end) {
    char *copy = string_copy_bytes(arena, text + begin, end - begin);
    for (char *byte = copy; *byte != '\0'; byte++) {
        if (*byte == '\t') {
            *byte = ' ';
        }
    }
    return copy;
}

static size_t shown_width(Arena *arena, const char *string) {
    return string_width(displayable(arena, string, (Spelling){0}));
}

static Text caret_line(Arena *arena, size_t number_width, const char *before, const char *within) {
    StringBuilder gutter = {.arena = arena};
    string_append_repeated(&gutter, " ", number_width);
    string_append(&gutter, " | ");
    string_append_repeated(&gutter, " ", shown_width(arena, before));
    StringBuilder caret = {.arena = arena};
    string_append(&caret, "^");
    string_append_repeated(&caret, "~", larger(shown_width(arena, within), 1) - 1);
    Text text = text_of(arena, ROLE_FAINT, string_built(&gutter));
    text_add(arena, &text, ROLE_STRONG, string_built(&caret));
    return text;
}

TextList excerpt_lines(Arena *arena, const Source *source, SourceRange range) {
    const char *text = source->text;
    const size_t line_number = source_line_at(source, range.offset);
    const SourceRange line = source_line(source, line_number);
    const size_t line_end = line.offset + line.length;
    const size_t at = smaller(range.offset, line_end);
    const size_t begin = smaller(step_towards(text, at, line.offset, WINDOW_BEFORE_RANGE),
                                 step_towards(text, line_end, line.offset, WINDOW));
    const size_t end = step_towards(text, begin, line_end, WINDOW);
    const size_t range_end = smaller(at + range.length, end);
    const char *before = string_format(arena, "%s%s", begin > line.offset ? "..." : "",
                                       piece(arena, text, begin, at));
    const char *within = piece(arena, text, at, range_end);
    const char *number = string_format(arena, "%5zu", line_number);

    Text quoted = text_of(arena, ROLE_FAINT, string_format(arena, "%s | ", number));
    text_add(arena, &quoted, ROLE_PLAIN, before);
    text_add(arena, &quoted, ROLE_STRONG, within);
    text_add(arena, &quoted, ROLE_PLAIN, piece(arena, text, range_end, end));
    text_add(arena, &quoted, ROLE_PLAIN, end < line_end ? "..." : "");
    TextList lines = {0};
    ARRAY_PUSH(arena, &lines, quoted);
    ARRAY_PUSH(arena, &lines, caret_line(arena, string_width(number), before, within));
    return lines;
}

static bool has_text(Place place) {
    return place.source != NULL && place.source->length > 0;
}

static const char *place_name(Arena *arena, Place place) {
    if (!has_text(place)) {
        return string_format(arena, "%s: ", place.file_name);
    }
    const SourcePosition position = source_position(place.source, place.range.offset);
    return string_format(arena, "%s:%zu:%zu: ", place.file_name, position.line, position.column);
}

TextList located_lines(Arena *arena, Place place, Level level, Text message) {
    Text first = text_of(arena, ROLE_STRONG, place_name(arena, place));
    text_append(arena, &first, level_text(arena, level));
    text_add(arena, &first, ROLE_PLAIN, ": ");
    text_append(arena, &first, message);
    TextList lines = {0};
    ARRAY_PUSH(arena, &lines, first);
    const TextList excerpt =
        has_text(place) ? excerpt_lines(arena, place.source, place.range) : (TextList){0};
    ARRAY_APPEND(arena, &lines, excerpt);
    return lines;
}
