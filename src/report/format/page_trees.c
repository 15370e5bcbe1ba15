#include "report/format/page.h"
#include "report/model/language.h"
#include "report/tree/drawing.h"

/* Even where no width is set, a wider tree reads better as an outline. */
enum { TREE_GAP = 6, WIDEST_TOP_DOWN = 200 };

typedef struct {
    TextList lines;
    size_t width;
} Picture;

static Picture draw(Arena *arena, const Page *page, LabelledTree tree, size_t room) {
    TreeDrawing drawing = {lay_out_tree(arena, tree, page->spelling), TREE_TOP_DOWN, NONE};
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

static void put_picture(const Page *page, Picture picture) {
    for (size_t row = 0; row < picture.lines.count; row++) {
        put_line(page, picture.lines.items[row]);
    }
}

typedef ARRAY(Picture) PictureList;

/* Trees share a shelf for as long as they fit the room. */
static PictureList shelve(Arena *arena, const Page *page, TreeList trees) {
    const size_t room = page->width == NONE ? WIDEST_TOP_DOWN : page->width;
    PictureList shelves = {0};
    for (size_t i = 0; i < trees.count; i++) {
        const Picture picture = draw(arena, page, trees.items[i], room);
        if (i > 0 && ARRAY_LAST(&shelves).width + TREE_GAP + picture.width <= room) {
            place_beside(arena, &ARRAY_LAST(&shelves), picture);
        } else {
            ARRAY_PUSH(arena, &shelves, picture);
        }
    }
    return shelves;
}

void lay_out_trees(const Page *page, const Block *block) {
    Arena *scratch = arena_create();
    const PictureList shelves = shelve(scratch, page, block->trees);
    const PictureList narrow = shelve(scratch, page, block->narrow_trees);
    if (shelves.count > 1 && narrow.count == 1) {
        put_picture(page, narrow.items[0]);
        put_line(page, (Text){0});
        put_line(page, displayable_text(scratch, text_of(scratch, ROLE_FAINT, _("In full:")),
                                        page->spelling));
    }
    for (size_t i = 0; i < shelves.count; i++) {
        if (i > 0) {
            put_line(page, (Text){0});
        }
        put_picture(page, shelves.items[i]);
    }
    arena_destroy(scratch);
}
