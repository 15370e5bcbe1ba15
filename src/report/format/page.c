#include "report/format/page.h"

#include "engine/base/string_builder.h"
#include "report/model/wrap.h"

enum { ITEM_INDENT = 2, DEEPEST_ITEM = 8, NARROWEST_PROSE = 8, WIDEST_PROSE = 100 };

void put_line(const Page *page, Text line) {
    page->take_line(page->context, line, page->block);
}

static const char *repeated(Arena *arena, const char *sign, size_t count) {
    StringBuilder signs = {.arena = arena};
    string_append_repeated(&signs, sign, count);
    return string_built(&signs);
}

void add_spaces(Arena *arena, Text *line, size_t count) {
    if (count > 0) {
        text_add(arena, line, ROLE_PLAIN, repeated(arena, " ", count));
    }
}

Text ruler(Arena *arena, const Page *page, const char *sign, size_t width) {
    return text_of(arena, ROLE_FAINT,
                   repeated(arena, displayable(arena, sign, page->spelling), width));
}

static TextList wrapped(Arena *arena, const Page *page, Text text, size_t indent) {
    const size_t width = page->width == NONE ? NONE : smaller(page->width, WIDEST_PROSE);
    return text_wrapped(arena, displayable_text(arena, text, page->spelling),
                        larger(width, indent + NARROWEST_PROSE) - indent);
}

static void lay_out_paragraph(Arena *arena, const Page *page, const Block *block) {
    const TextList lines = wrapped(arena, page, block->text, 0);
    for (size_t i = 0; i < lines.count; i++) {
        put_line(page, lines.items[i]);
    }
}

static void lay_out_heading(Arena *arena, const Page *page, const Block *block) {
    const TextList lines = wrapped(arena, page, block->text, 0);
    size_t width = 0;
    for (size_t i = 0; i < lines.count; i++) {
        const Text line = lines.items[i];
        for (Span *span = line.items; span < line.items + line.count; span++) {
            span->role = span->role == ROLE_PLAIN ? ROLE_HEADING : span->role;
        }
        width = larger(width, text_width(line));
        put_line(page, line);
    }
    const char *const underlines[] = {page->spelling.ascii ? "=" : "━", "─", "╌"};
    if (block->level - 1 < COUNT_OF(underlines)) {
        put_line(page,
                 ruler(arena, page, underlines[block->level - 1], smaller(width, WIDEST_PROSE)));
    }
}

static void lay_out_item(Arena *arena, const Page *page, const Block *block) {
    const size_t indent = (smaller(block->level, DEEPEST_ITEM) + 1) * ITEM_INDENT;
    const TextList lines = wrapped(arena, page, block->text, indent);
    for (size_t i = 0; i < lines.count; i++) {
        Text line = {0};
        add_spaces(arena, &line, i == 0 ? indent - ITEM_INDENT : indent);
        if (i == 0) {
            const char *bullet = block->level == 0 ? "• " : "– ";
            text_add(arena, &line, ROLE_FAINT, displayable(arena, bullet, page->spelling));
        }
        text_append(arena, &line, lines.items[i]);
        put_line(page, line);
    }
}

static void lay_out_lines(const Page *page, TextList lines) {
    for (size_t i = 0; i < lines.count; i++) {
        Arena *scratch = arena_create();
        put_line(page, displayable_text(scratch, lines.items[i], page->spelling));
        arena_destroy(scratch);
    }
}

static void lay_out_block(const Page *page, const Block *block) {
    Arena *scratch = arena_create();
    switch (block->kind) {
    case BLOCK_HEADING:
        lay_out_heading(scratch, page, block);
        break;
    case BLOCK_PARAGRAPH:
        lay_out_paragraph(scratch, page, block);
        break;
    case BLOCK_ITEM:
        lay_out_item(scratch, page, block);
        break;
    case BLOCK_LINES:
        lay_out_lines(page, block->lines);
        break;
    case BLOCK_TABLE:
        lay_out_table(page, block->table);
        break;
    case BLOCK_TREES:
        lay_out_trees(page, block);
        break;
    }
    arena_destroy(scratch);
}

static bool is_figure(BlockKind kind) {
    return kind == BLOCK_TABLE || kind == BLOCK_TREES;
}

/* A list hangs from the sentence that leads into it, and all but a figure from its heading. */
static bool needs_gap(BlockKind above, BlockKind below) {
    if (above == BLOCK_HEADING) {
        return below == BLOCK_HEADING || is_figure(below);
    }
    return below != BLOCK_ITEM || above == BLOCK_LINES || is_figure(above);
}

void lay_out_page(Page page, const Document *document) {
    const Block *blocks = document->blocks.items;
    for (page.block = 0; page.block < document->blocks.count; page.block++) {
        if (page.block > 0 && needs_gap(blocks[page.block - 1].kind, blocks[page.block].kind)) {
            page.take_line(page.context, (Text){0}, NONE);
        }
        lay_out_block(&page, &blocks[page.block]);
    }
}
