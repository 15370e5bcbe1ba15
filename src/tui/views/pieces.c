#include "tui/views/views.h"

#include <string.h>

enum { MOST_SYMBOLS_IN_RULE = 200, HANGING_INDENT = 2 };

size_t name_width(Arena *arena, const Symbol *symbol, Spelling spelling) {
    return string_width(displayable(arena, symbol->name, spelling));
}

size_t widest_name(Arena *arena, SymbolList symbols, Spelling spelling, size_t most) {
    size_t width = 1;
    for (size_t i = 0; i < symbols.count && width < most; i++) {
        width = larger(width, name_width(arena, symbols.items[i], spelling));
    }
    return smaller(width, most);
}

Text short_name(Arena *arena, const Symbol *symbol, size_t width, Spelling spelling) {
    const Text name = displayable_text(arena, symbol_text(arena, symbol), spelling);
    const size_t whole = text_width(name);
    if (whole <= width) {
        return name;
    }
    const size_t tail = width * 2 / 5;
    Text text = text_shortened(arena, name, width - tail, spelling);
    text_append(arena, &text, text_columns(arena, name, whole - tail, whole));
    return text;
}

TextList hanging_lines(Area area, Text text, size_t width, size_t most) {
    Arena *arena = area.surface->arena;
    TextList lines = {0};
    Text rest = shown(area, text);
    for (;;) {
        const size_t indent = lines.count == 0 ? 0 : HANGING_INDENT;
        const size_t room = larger(minus(width, indent), 1);
        const bool is_last = text_width(rest) <= room || lines.count + 1 >= most;
        const Text head = text_columns(arena, rest, 0, 2 * room);
        const Text line = is_last ? rest : text_wrapped(arena, head, room).items[0];
        const Role role = line.count == 0 ? ROLE_PLAIN : line.items[0].role;
        Text indented = indent == 0 ? (Text){0} : text_of(arena, role, "  ");
        text_append(arena, &indented, line);
        ARRAY_PUSH(arena, &lines, indented);
        if (is_last) {
            return lines;
        }
        rest = text_columns(arena, rest, text_width(line), text_width(rest));
        const size_t gap = strspn(text_string(arena, rest), " ");
        rest = text_columns(arena, rest, gap, text_width(rest));
    }
}

size_t measured_width(const App *app, Text text) {
    return text_width(displayable_text(app->scratch, text, app_spelling(app)));
}

size_t digit_count(size_t number) {
    size_t digits = 1;
    for (; number >= 10; number /= 10) {
        digits++;
    }
    return digits;
}

Text right_side_text(Arena *arena, const Production *rule) {
    const size_t count = smaller(rule->rhs.count, MOST_SYMBOLS_IN_RULE);
    Text text = symbols_text(arena, symbols_between(rule->rhs, 0, count));
    if (count < rule->rhs.count) {
        text_add(arena, &text, ROLE_FAINT, " …");
    }
    return text;
}

Text short_rule_text(Arena *arena, const Production *rule) {
    return SAY(arena, "{0} → {1}", rule->lhs, right_side_text(arena, rule));
}

Text faint_number(Arena *arena, size_t number) {
    return text_with_role(arena, number_text(arena, number), ROLE_FAINT);
}

GridCell heading_cell(Arena *arena, const char *heading) {
    return (GridCell){.text = text_of(arena, ROLE_FAINT, heading)};
}

Text workspace_title(Arena *arena, const Workspace *workspace) {
    const char *star = workspace_is_modified(workspace) ? "*" : "";
    return SAY(arena, "{0}{1}", text_of(arena, ROLE_WARNING, star), workspace->name);
}

Text player_status(const Scene *scene, const void *state) {
    Arena *arena = scene->arena;
    const Player *player = state;
    if (player->position == 0) {
        return SAY(arena, PLURAL("{0} step", "{0} steps", player->count), player->count);
    }
    const Text step = SAY(arena, _("step {0} of {1}"), player->position, player->count);
    return player->is_playing ? SAY(arena, "{0} ▶", step) : step;
}

Spotlight explained(Arena *arena, const App *app, Subject subject) {
    return spotlight_on(arena, subject,
                        table_report(app)->table->brief_reason(arena, shown_table(app), subject));
}

const Hint PLAYING_HINTS[] = {{N_("play"), ACTION_PLAY, 0},
                              {N_("step"), ACTION_FORWARD, ACTION_BACKWARD},
                              {N_("ends"), ACTION_HOME, ACTION_END},
                              {0}};
