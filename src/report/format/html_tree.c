/* A tree as SVG, with its nodes in the columns that they have in a terminal. */
#include "report/format/html.h"
#include "report/tree/drawing.h"

/* In pixels. A label's box is measured from its top. */
enum { COLUMN_WIDTH = 10, LEVEL_HEIGHT = 48, LABEL_HEIGHT = 22, BASELINE = 16, MARGIN = 4 };

typedef struct {
    size_t middle;
    size_t top;
    size_t width;
} LabelBox;

static LabelBox label_box(TreeDrawing drawing, LabelledTree tree, size_t node) {
    const TreeArea area = tree_node_area(drawing, node);
    return (LabelBox){MARGIN + area.column * COLUMN_WIDTH + area.width * COLUMN_WIDTH / 2,
                      tree.items[node].depth * LEVEL_HEIGHT, area.width * COLUMN_WIDTH + MARGIN};
}

static void write_label(Markup markup, Text label, LabelBox box) {
    if (label.count > 0 && label.items[0].mark != MARK_NONE) {
        string_append_format(markup.out,
                             "<rect x=\"%zu\" y=\"%zu\" width=\"%zu\" height=\"%d\" rx=\"4\"/>",
                             box.middle - box.width / 2, box.top, box.width, LABEL_HEIGHT);
    }
    string_append_format(markup.out, "<text x=\"%zu\" y=\"%zu\">", box.middle, box.top + BASELINE);
    write_html_text(markup, label, "tspan");
    string_append(markup.out, "</text>\n");
}

static size_t drawing_height(LabelledTree tree) {
    size_t depth = 0;
    for (size_t node = 0; node < tree.count; node++) {
        depth = larger(depth, tree.items[node].depth);
    }
    return depth * LEVEL_HEIGHT + LABEL_HEIGHT;
}

void write_html_tree(Markup markup, LabelledTree tree) {
    Arena *scratch = arena_create();
    const TreeDrawing drawing = {lay_out_tree(scratch, tree, markup.spelling), TREE_TOP_DOWN, NONE};
    const size_t *parents = tree_parents(scratch, tree);
    string_append_format(markup.out, "<svg width=\"%zu\" height=\"%zu\">\n",
                         MARGIN + tree_extent(drawing).width * COLUMN_WIDTH + MARGIN,
                         drawing_height(tree));
    for (size_t node = 0; node < tree.count; node++) {
        const LabelBox box = label_box(drawing, tree, node);
        if (parents[node] != NONE) {
            const LabelBox parent = label_box(drawing, tree, parents[node]);
            string_append_format(markup.out, "<path d=\"M%zu %zuL%zu %zu\"/>", parent.middle,
                                 parent.top + LABEL_HEIGHT, box.middle, box.top);
        }
        write_label(markup, tree.items[node].label, box);
    }
    string_append(markup.out, "</svg>\n");
    arena_destroy(scratch);
}
