#include "tui/dialogs/filter_list.h"

#include <ctype.h>
#include <string.h>

#include "tui/draw/grid.h"
#include "tui/edit/typing.h"
#include "tui/state/view.h"

typedef enum { NAME_EXACT, NAME_WHOLE, NAME_BEGINS, NAME_HOLDS, NAME_LACKS } NameMatch;

enum { INDENT = 2 };

const char *search_form(Arena *arena, const char *string) {
    char *copy = string_copy(arena, displayable(arena, string, (Spelling){.ascii = true}));
    for (char *letter = copy; *letter != '\0'; letter++) {
        *letter = (char)tolower((unsigned char)*letter);
    }
    return copy;
}

FilterList filter_list_create(Arena *arena) {
    return (FilterList){.arena = arena, .filter = buffer_create(arena, "")};
}

void add_entry(FilterList *list, ListEntry entry) {
    ARRAY_PUSH(list->arena, &list->matches, list->entries.count);
    ARRAY_PUSH(list->arena, &list->entries, entry);
}

static bool has_every_word(Arena *arena, const ListEntry *entry, const char *words) {
    const char *all =
        search_form(arena, string_format(arena, "%s %s %s %s", text_string(arena, entry->label),
                                         text_string(arena, entry->detail),
                                         entry->heading == NULL ? "" : entry->heading,
                                         entry->alias == NULL ? "" : entry->alias));
    while (*words != '\0') {
        const size_t length = strcspn(words, " ");
        if (strstr(all, string_copy_bytes(arena, words, length)) == NULL) {
            return false;
        }
        words += length + strspn(words + length, " ");
    }
    return true;
}

static NameMatch match_name(Arena *arena, const char *name, const char *typed) {
    const char *plain = search_form(arena, name);
    const char *wanted = search_form(arena, typed);
    const char *place = strstr(plain, wanted);
    if (string_equals(plain, wanted)) {
        return string_equals(name, typed) ? NAME_EXACT : NAME_WHOLE;
    }
    return place == NULL ? NAME_LACKS : place == plain ? NAME_BEGINS : NAME_HOLDS;
}

void apply_filter(FilterList *list) {
    Arena *scratch = arena_create();
    const char *typed = buffer_text(&list->filter);
    const char *words = search_form(scratch, typed);
    size_t best = NAME_LACKS;
    list->matches.count = list->cursor = list->scroll = 0;
    for (size_t i = 0; i < list->entries.count; i++) {
        const ListEntry *entry = &list->entries.items[i];
        if (!has_every_word(scratch, entry, words)) {
            continue;
        }
        const size_t match =
            smaller(match_name(scratch, text_string(scratch, entry->label), typed),
                    entry->alias == NULL ? NAME_LACKS : match_name(scratch, entry->alias, typed));
        if (match < best) {
            best = match;
            list->cursor = list->matches.count;
        }
        ARRAY_PUSH(list->arena, &list->matches, i);
    }
    arena_destroy(scratch);
}

void type_in_filter(FilterList *list, const char *text) {
    insert_in_line(&list->filter, text);
    apply_filter(list);
}

bool move_in_entries(FilterList *list, Action action) {
    /* A page key turns the page, wherever on it the cursor is. */
    if (action == ACTION_PAGE_DOWN || action == ACTION_PAGE_UP) {
        list->scroll =
            action == ACTION_PAGE_UP ? minus(list->scroll, list->page) : list->scroll + list->page;
    }
    return move_cursor(&list->cursor, list->matches.count, list->page, action);
}

bool filter_list_act(FilterList *list, Action action) {
    const size_t revision = list->filter.revision;
    const bool has_acted = move_in_entries(list, action) || typing_act(&list->filter, action);
    if (list->filter.revision != revision) {
        apply_filter(list);
    }
    return has_acted;
}

static const ListEntry *match_at(const FilterList *list, size_t place) {
    return &list->entries.items[list->matches.items[place]];
}

const ListEntry *selected_entry(const FilterList *list) {
    return list->matches.count == 0 ? NULL : match_at(list, list->cursor);
}

void draw_filter(Area row, const FilterList *list, const char *invitation) {
    const Area field = area_right_of(row, 1 + INDENT);
    draw_string(area_right_of(row, 1), "›", ROLE_NONTERMINAL);
    draw_field(field, &list->filter, NULL);
    if (list->filter.text.length == 0) {
        draw_string(area_right_of(field, 1), invitation, ROLE_FAINT);
    }
}

/* Each with the gap that follows it. They do not change with the filter. */
typedef struct {
    size_t key;
    size_t label;
    size_t detail;
} ListColumns;

static ListColumns measure_columns(Area area, const FilterList *list) {
    ListColumns columns = {0};
    for (size_t i = 0; i < list->entries.count; i++) {
        const ListEntry *entry = &list->entries.items[i];
        if (entry->key.count > 0) {
            columns.key = larger(columns.key, shown_width(area, entry->key) + GRID_GAP);
        }
        if (entry->detail.count > 0) {
            columns.label = larger(columns.label, shown_width(area, entry->label) + GRID_GAP);
            columns.detail = larger(columns.detail, shown_width(area, entry->detail));
        }
    }
    return columns;
}

size_t entries_width(Area area, const FilterList *list) {
    const ListColumns columns = measure_columns(area, list);
    size_t width = columns.label + columns.detail;
    for (size_t i = 0; i < list->entries.count; i++) {
        width = larger(width, shown_width(area, list->entries.items[i].label));
    }
    return INDENT + columns.key + width;
}

static void draw_entry(Area row, const ListEntry *entry, ListColumns columns, bool is_selected) {
    const Area rest = area_right_of(row, INDENT + columns.key);
    draw_text(area_right_of(row, INDENT), entry->key, LIGHT_NONE);
    draw_text(rest, entry->label, is_selected ? LIGHT_CURRENT : LIGHT_NONE);
    draw_text(area_right_of(rest, columns.label), entry->detail, LIGHT_NONE);
    if (is_selected) {
        draw_row_mark(row);
    }
}

static bool begins_group(const FilterList *list, size_t place) {
    const char *heading = match_at(list, place)->heading;
    return heading != NULL && (place == 0 || heading != match_at(list, place - 1)->heading);
}

Overflow draw_entries(Area area, FilterList *list, ClickHandler *on_click) {
    /* The match on each line; NONE for the heading of the next. */
    IndexList lines = {0};
    size_t cursor_line = 0;
    for (size_t place = 0; place < list->matches.count; place++) {
        if (begins_group(list, place)) {
            ARRAY_PUSH(area.surface->arena, &lines, NONE);
        }
        cursor_line = place == list->cursor ? lines.count : cursor_line;
        ARRAY_PUSH(area.surface->arena, &lines, place);
    }
    if (lines.count == 0) {
        draw_string(area_right_of(area, INDENT), _("Nothing matches."), ROLE_WARNING);
    }
    list->page = minus(area.height, 3);
    list->scroll = scroll_to_show(smaller(list->scroll, minus(cursor_line, 1)), area.height,
                                  lines.count, cursor_line);
    const ListColumns columns = measure_columns(area, list);
    for (size_t line = list->scroll; line < smaller(list->scroll + area.height, lines.count);
         line++) {
        const Area row = area_row(area, line - list->scroll);
        const size_t place = lines.items[line];
        if (place == NONE) {
            draw_string(area_right_of(row, 1), match_at(list, lines.items[line + 1])->heading,
                        ROLE_NONTERMINAL);
        } else {
            draw_entry(row, match_at(list, place), columns,
                       place == list->cursor && !list->hides_cursor);
            add_target(row, on_click, place, 0);
        }
    }
    return rows_overflow(list->scroll, area.height, lines.count);
}
