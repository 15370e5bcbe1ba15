#include "report/format/page.h"

void lay_out_trees(const Page *page, const Block *block) {
    Arena *scratch = arena_create();
    for (size_t i = 0; i < block->trees.count; i++) {
        const LabelledTree tree = block->trees.items[i];
        for (size_t node = 0; node < tree.count; node++) {
            Text line = {0};
            add_spaces(scratch, &line, tree.items[node].depth * 2);
            text_append(scratch, &line,
                        displayable_text(scratch, tree.items[node].label, page->spelling));
            put_line(page, line);
        }
    }
    arena_destroy(scratch);
}
