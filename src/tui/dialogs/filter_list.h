/* A list under headings that narrows as one types: the actions, the examples, a folder's files. */
#pragma once

#include "tui/draw/box.h"
#include "tui/edit/buffer.h"
#include "tui/keys/keys.h"

typedef struct {
    const char *heading; /* shared by neighbours; or NULL */
    /* Its three columns. The first and the last may be empty. */
    Text key;
    Text label;
    Text detail;
    const char *alias; /* another name that finds it; or NULL */
    size_t value;      /* the caller's own */
} ListEntry;

typedef struct {
    Arena *arena;
    Buffer filter;
    ARRAY(ListEntry) entries;
    /* The entries that have every word of the filter, and the place of the cursor among them. */
    IndexList matches;
    size_t cursor;
    bool hides_cursor;
    size_t scroll;
    size_t page;
} FilterList;

FilterList filter_list_create(Arena *arena);
void add_entry(FilterList *list, ListEntry entry);
/* Finds the matches again, and puts the cursor on the one whose name is nearest to the filter. */
void apply_filter(FilterList *list);
void type_in_filter(FilterList *list, const char *text);
/* Moving the cursor; and that or editing the filter. False for any other action. */
bool move_in_entries(FilterList *list, Action action);
bool filter_list_act(FilterList *list, Action action);
/* NULL if nothing matches. */
const ListEntry *selected_entry(const FilterList *list);

/* The filter on one row; or, while it is empty, the invitation to type. */
void draw_filter(Area row, const FilterList *list, const char *invitation);
/* A click reports the place among the matches as its row. */
Overflow draw_entries(Area area, FilterList *list, ClickHandler *on_click);
/* The columns that draw_entries needs to cut nothing. */
size_t entries_width(Area area, const FilterList *list);

/* Without capitals and accents, which no search minds. */
const char *search_form(Arena *arena, const char *string);
