#include "tui/draw/page.h"

#include "tui/draw/grid.h"

enum { SIDEWAYS_STEP = 8 };

Page page_create(Arena *arena) {
    return (Page){.document = {.arena = arena}, .block = NONE};
}

static bool is_link(const Page *page, size_t line) {
    return !page->ignores_links && page->lines.items[line].link.kind != SUBJECT_NONE;
}

/* The nearest link in view, past the selected one in that direction; or NONE. */
static size_t next_link(const Page *page, bool downward) {
    const size_t end = smaller(page->top + page->height, page->lines.count);
    for (size_t i = page->top; i < end; i++) {
        const size_t line = downward ? i : end - 1 - (i - page->top);
        const size_t block = page->lines.items[line].block;
        if (is_link(page, line) &&
            (page->block == NONE || (downward ? block > page->block : block < page->block))) {
            return block;
        }
    }
    return NONE;
}

static void keep_selection_in_view(Page *page) {
    const size_t end = smaller(page->top + page->height, page->lines.count);
    for (size_t line = page->top; line < end; line++) {
        if (page->lines.items[line].block == page->block && is_link(page, line)) {
            return;
        }
    }
    page->block = NONE;
    page->block = next_link(page, true);
}

static void lift_title(Page *page) {
    Document *document = &page->document;
    if (page->lifts_title && document->blocks.count > 0 &&
        document->blocks.items[0].kind == BLOCK_HEADING) {
        page->title = document->blocks.items[0].text;
        document->blocks.items++;
        document->blocks.count--;
        document->blocks.capacity = 0;
    }
    page->lifts_title = false;
}

size_t page_length(Page *page, Area area) {
    const Spelling spelling = area.surface->spelling;
    const size_t width = larger(minus(area.width, 1), 1);
    if (width != page->width || spelling.lambda != page->spelling.lambda) {
        lift_title(page);
        page->lines = lay_out(page->document.arena, &page->document, width, spelling);
        page->width = width;
        page->spelling = spelling;
        page->widest = 0;
        for (size_t i = 0; i < page->lines.count; i++) {
            page->widest = larger(page->widest, text_width(page->lines.items[i].text));
        }
    }
    return page->lines.count;
}

Overflow draw_page(Area area, Page *page, ClickHandler *on_link) {
    const size_t length = page_length(page, area);
    page->height = area.height;
    page->top = smaller(page->top, minus(length, area.height));
    page->left = smaller(page->left, minus(page->widest, page->width));
    keep_selection_in_view(page);

    Overflow overflow = rows_overflow(page->top, area.height, length);
    for (size_t y = 0; y < area.height && page->top + y < length; y++) {
        const LaidLine *line = &page->lines.items[page->top + y];
        const Area row = area_row(area, y);
        const bool is_selected = page->block != NONE && line->block == page->block;
        draw_scrolled_line(area_right_of(row, 1), line->text, page->left, LIGHT_NONE, &overflow);
        if (is_selected && (y == 0 || line[-1].block != line->block)) {
            draw_row_mark(row);
        }
        if (is_link(page, page->top + y)) {
            add_target(row, on_link, line->block, 0);
        }
    }
    return overflow;
}

static void move_by_line(Page *page, bool downward) {
    if (next_link(page, downward) == NONE) {
        const size_t last_top = minus(page->lines.count, page->height);
        page->top = downward ? smaller(page->top + 1, last_top) : minus(page->top, 1);
    }
    const size_t link = next_link(page, downward);
    page->block = link == NONE ? page->block : link;
}

bool pan_window(size_t *top, size_t *left, size_t rows, Action action) {
    if (action == ACTION_UP || action == ACTION_DOWN) {
        *top = action == ACTION_UP ? minus(*top, rows) : *top + rows;
    } else if (action == ACTION_LEFT || action == ACTION_RIGHT) {
        *left = action == ACTION_LEFT ? minus(*left, SIDEWAYS_STEP) : *left + SIDEWAYS_STEP;
    } else {
        return false;
    }
    return true;
}

bool page_act(Page *page, Action action) {
    const size_t screenful = larger(minus(page->height, 1), 1);
    switch (action) {
    case ACTION_UP:
    case ACTION_DOWN:
        move_by_line(page, action == ACTION_DOWN);
        return true;
    case ACTION_PAGE_UP:
    case ACTION_PAGE_DOWN:
        page->top = action == ACTION_PAGE_UP ? minus(page->top, screenful) : page->top + screenful;
        return true;
    case ACTION_HOME:
    case ACTION_END:
        page->top = action == ACTION_HOME ? 0 : page->lines.count;
        return true;
    default:
        return pan_window(&page->top, &page->left, 1, action);
    }
}

const Block *page_selection(const Page *page) {
    return page->block == NONE ? NULL : &page->document.blocks.items[page->block];
}
