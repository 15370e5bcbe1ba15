#include "report/format/layout.h"
#include "report/format/columns.h"
#include "report/model/language.h"
#include "report/tree/drawing.h"

enum { ITEM_INDENT = 2, DEEPEST_ITEM = 8, NARROWEST_PROSE = 8, WIDEST_PROSE = 100 };

static void put_line(const LineSink *sink, Text line) {
    sink->take_line(sink->context, line, sink->block);
}

static const char *repeated(Arena *arena, const char *sign, size_t count) {
    StringBuilder signs = {.arena = arena};
    string_append_repeated(&signs, sign, count);
    return string_built(&signs);
}

static void add_spaces(Arena *arena, Text *line, size_t count) {
    if (count > 0) {
        text_add(arena, line, ROLE_PLAIN, repeated(arena, " ", count));
    }
}

static Text ruler(Arena *arena, const LineSink *sink, const char *sign, size_t width) {
    return text_of(arena, ROLE_FAINT,
                   repeated(arena, displayable(arena, sign, sink->spelling), width));
}

typedef struct {
    const LineSink *sink;
    const Table *table;
    const PlannedColumn *columns;
    IndexList shown;
} Band;

static Text styled_cell(Arena *arena, const Band *band, TableCell cell, bool is_header) {
    if (cell.blank_width > 0) {
        return ruler(arena, band->sink, "_", cell.blank_width);
    }
    const Text text = displayable_text(arena, cell.text, band->sink->spelling);
    for (size_t i = 0; i < text.count; i++) {
        Span *span = &text.items[i];
        if (cell.tint != ROLE_PLAIN) {
            span->role = cell.tint;
        } else if (is_header && span->role == ROLE_PLAIN) {
            span->role = ROLE_STRONG;
        }
    }
    return text;
}

static TextList cell_lines(Arena *arena, const Band *band, size_t row, size_t column) {
    const Text text = styled_cell(arena, band, cell_at(band->table, row, column), row == 0);
    if (band->columns[column].is_shrunk) {
        return text_wrapped(arena, text, band->columns[column].width);
    }
    Text *only = NEW(arena, Text);
    *only = text;
    return (TextList){only, 1, 0};
}

/* Spaces are owed until something follows them, so that no line ends in any. */
static Text row_line(Arena *arena, const Band *band, size_t row, const TextList *cells,
                     size_t index) {
    Text line = {0};
    size_t owed = 0;
    for (size_t i = 0; i < band->shown.count; i++) {
        const size_t column = band->shown.items[i];
        const Text part = index < cells[i].count ? cells[i].items[index] : (Text){0};
        const size_t width = text_width(part);
        const size_t padding = larger(band->columns[column].width, width) - width;
        const size_t before = cell_at(band->table, row, column).aligns_right ? padding : 0;
        if (width > 0) {
            add_spaces(arena, &line, owed + before);
            text_append(arena, &line, part);
        }
        owed = (width > 0 ? padding - before : owed + padding) + COLUMN_GAP;
    }
    return line;
}

static void lay_out_row(const Band *band, size_t row) {
    Arena *scratch = arena_create();
    TextList *cells = NEW_ARRAY(scratch, TextList, band->shown.count);
    size_t height = 0;
    for (size_t i = 0; i < band->shown.count; i++) {
        cells[i] = cell_lines(scratch, band, row, band->shown.items[i]);
        height = larger(height, cells[i].count);
    }
    for (size_t index = 0; index < height; index++) {
        put_line(band->sink, row_line(scratch, band, row, cells, index));
    }
    arena_destroy(scratch);
}

static void underline_header(Arena *arena, const Band *band) {
    Text line = {0};
    for (size_t i = 0; i < band->shown.count; i++) {
        add_spaces(arena, &line, i > 0 ? COLUMN_GAP : 0);
        text_append(arena, &line,
                    ruler(arena, band->sink, "─", band->columns[band->shown.items[i]].width));
    }
    put_line(band->sink, line);
}

/* A title wider than its columns pushes the next one on. */
static void lay_out_groups(Arena *arena, const Band *band) {
    const GroupSpanList spans = group_spans(arena, band->table, band->shown);
    Text line = {0};
    size_t place = 0;
    size_t start = 0;
    for (size_t i = 0; i < spans.count; i++) {
        const size_t used = text_width(line);
        add_spaces(arena, &line, larger(start, used + (used > 0 ? 1 : 0)) - used);
        text_add(arena, &line, ROLE_HEADING,
                 displayable(arena, spans.items[i].title, band->sink->spelling));
        for (const size_t end = place + spans.items[i].count; place < end; place++) {
            start += band->columns[band->shown.items[place]].width + COLUMN_GAP;
        }
    }
    if (spans.count > 0) {
        put_line(band->sink, line);
    }
}

static void lay_out_table(const LineSink *sink, const Table *table) {
    Arena *scratch = arena_create();
    const ColumnPlan plan = plan_columns(scratch, table, sink->width, sink->spelling);
    for (size_t i = 0; i < plan.bands.count; i++) {
        const Band band = {sink, table, plan.columns.items, plan.bands.items[i]};
        if (i > 0) {
            put_line(sink, (Text){0});
        }
        lay_out_groups(scratch, &band);
        lay_out_row(&band, 0);
        underline_header(scratch, &band);
        for (size_t row = 1; row < table->rows.count; row++) {
            if (band_shows_row(table, band.shown, row)) {
                lay_out_row(&band, row);
            }
        }
    }
    arena_destroy(scratch);
}

/* Even where no width is set, a wider tree reads better as an outline. */
enum { TREE_GAP = 6, WIDEST_TOP_DOWN = 200 };

typedef struct {
    TextList lines;
    size_t width;
} Picture;

static Picture draw(Arena *arena, const LineSink *sink, LabelledTree tree, size_t room) {
    TreeDrawing drawing = {lay_out_tree(arena, tree, sink->spelling), TREE_TOP_DOWN, NONE};
    if (tree_extent(drawing).width > room) {
        drawing.style = TREE_OUTLINE;
    }
    const TreeArea extent = tree_extent(drawing);
    return (Picture){tree_lines(arena, drawing, extent), extent.width};
}

static void place_beside(Arena *arena, Picture *left, Picture right) {
    while (left->lines.count < right.lines.count) {
        ARRAY_PUSH(arena, &left->lines, (Text){0});
    }
    for (size_t row = 0; row < right.lines.count; row++) {
        Text *line = &left->lines.items[row];
        add_spaces(arena, line, left->width + TREE_GAP - text_width(*line));
        text_append(arena, line, right.lines.items[row]);
    }
    left->width += TREE_GAP + right.width;
}

static void put_picture(const LineSink *sink, Picture picture) {
    for (size_t row = 0; row < picture.lines.count; row++) {
        put_line(sink, picture.lines.items[row]);
    }
}

typedef ARRAY(Picture) PictureList;

/* Trees share a shelf for as long as they fit the room. */
static PictureList shelve(Arena *arena, const LineSink *sink, TreeList trees) {
    const size_t room = sink->width == NONE ? WIDEST_TOP_DOWN : sink->width;
    PictureList shelves = {0};
    for (size_t i = 0; i < trees.count; i++) {
        const Picture picture = draw(arena, sink, trees.items[i], room);
        if (i > 0 && ARRAY_LAST(&shelves).width + TREE_GAP + picture.width <= room) {
            place_beside(arena, &ARRAY_LAST(&shelves), picture);
        } else {
            ARRAY_PUSH(arena, &shelves, picture);
        }
    }
    return shelves;
}

static void lay_out_trees(const LineSink *sink, const Block *block) {
    Arena *scratch = arena_create();
    const PictureList shelves = shelve(scratch, sink, block->trees);
    const PictureList narrow = shelve(scratch, sink, block->narrow_trees);
    if (shelves.count > 1 && narrow.count == 1) {
        put_picture(sink, narrow.items[0]);
        put_line(sink, (Text){0});
        put_line(sink, displayable_text(scratch, text_of(scratch, ROLE_FAINT, _("In full:")),
                                        sink->spelling));
    }
    for (size_t i = 0; i < shelves.count; i++) {
        if (i > 0) {
            put_line(sink, (Text){0});
        }
        put_picture(sink, shelves.items[i]);
    }
    arena_destroy(scratch);
}

static TextList wrapped(Arena *arena, const LineSink *sink, Text text, size_t indent) {
    const size_t width = sink->width == NONE ? NONE : smaller(sink->width, WIDEST_PROSE);
    return text_wrapped(arena, displayable_text(arena, text, sink->spelling),
                        larger(width, indent + NARROWEST_PROSE) - indent);
}

static void lay_out_paragraph(Arena *arena, const LineSink *sink, const Block *block) {
    const TextList lines = wrapped(arena, sink, block->text, 0);
    for (size_t i = 0; i < lines.count; i++) {
        put_line(sink, lines.items[i]);
    }
}

static void lay_out_heading(Arena *arena, const LineSink *sink, const Block *block) {
    const TextList lines = wrapped(arena, sink, block->text, 0);
    size_t width = 0;
    for (size_t i = 0; i < lines.count; i++) {
        const Text line = lines.items[i];
        for (Span *span = line.items; span < line.items + line.count; span++) {
            span->role = span->role == ROLE_PLAIN ? ROLE_HEADING : span->role;
        }
        width = larger(width, text_width(line));
        put_line(sink, line);
    }
    const char *const underlines[] = {sink->spelling.ascii ? "=" : "━", "─", "╌"};
    if (block->level - 1 < COUNT_OF(underlines)) {
        put_line(sink,
                 ruler(arena, sink, underlines[block->level - 1], smaller(width, WIDEST_PROSE)));
    }
}

static void lay_out_item(Arena *arena, const LineSink *sink, const Block *block) {
    const size_t indent = (smaller(block->level, DEEPEST_ITEM) + 1) * ITEM_INDENT;
    const TextList lines = wrapped(arena, sink, block->text, indent);
    for (size_t i = 0; i < lines.count; i++) {
        Text line = {0};
        add_spaces(arena, &line, i == 0 ? indent - ITEM_INDENT : indent);
        if (i == 0) {
            const char *bullet = block->level == 0 ? "• " : "– ";
            text_add(arena, &line, ROLE_FAINT, displayable(arena, bullet, sink->spelling));
        }
        text_append(arena, &line, lines.items[i]);
        put_line(sink, line);
    }
}

static void lay_out_lines(const LineSink *sink, TextList lines) {
    for (size_t i = 0; i < lines.count; i++) {
        Arena *scratch = arena_create();
        put_line(sink, displayable_text(scratch, lines.items[i], sink->spelling));
        arena_destroy(scratch);
    }
}

static void lay_out_block(const LineSink *sink, const Block *block) {
    Arena *scratch = arena_create();
    switch (block->kind) {
    case BLOCK_HEADING:
        lay_out_heading(scratch, sink, block);
        break;
    case BLOCK_PARAGRAPH:
        lay_out_paragraph(scratch, sink, block);
        break;
    case BLOCK_ITEM:
        lay_out_item(scratch, sink, block);
        break;
    case BLOCK_LINES:
        lay_out_lines(sink, block->lines);
        break;
    case BLOCK_TABLE:
        lay_out_table(sink, block->table);
        break;
    case BLOCK_TREES:
        lay_out_trees(sink, block);
        break;
    case BLOCK_ROOM:
        for (size_t line = 0; line < block->level; line++) {
            put_line(sink, (Text){0});
        }
        break;
    case BLOCK_PAGE_BREAK:
        put_line(sink, text_of(scratch, ROLE_PLAIN, "\f"));
        break;
    case BLOCK_DIAGRAM:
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

void lay_out_document(LineSink sink, const Document *document) {
    const Block *blocks = document->blocks.items;
    const Block *above = NULL;
    for (sink.block = 0; sink.block < document->blocks.count; sink.block++) {
        const Block *block = &blocks[sink.block];
        if (block->kind == BLOCK_DIAGRAM) {
            continue;
        }
        if (above != NULL && needs_gap(above->kind, block->kind)) {
            sink.take_line(sink.context, (Text){0}, NONE);
        }
        lay_out_block(&sink, block);
        above = block;
    }
}

typedef struct {
    Arena *arena;
    const Document *document;
    LaidLines lines;
} Collector;

static void collect(void *context, Text line, size_t block) {
    Collector *collector = context;
    Arena *arena = collector->arena;
    LaidLine laid = {.text = {NEW_ARRAY(arena, Span, line.count), line.count, 0}, .block = block};
    for (size_t i = 0; i < line.count; i++) {
        laid.text.items[i] = line.items[i];
        laid.text.items[i].string = string_copy(arena, line.items[i].string);
    }
    if (block != NONE) {
        laid.link = collector->document->blocks.items[block].link;
    }
    ARRAY_PUSH(arena, &collector->lines, laid);
}

LaidLines lay_out(Arena *arena, const Document *document, size_t width, Spelling spelling) {
    Collector collector = {.arena = arena, .document = document};
    lay_out_document((LineSink){larger(width, 1), spelling, collect, &collector, 0}, document);
    return collector.lines;
}
