#include "report/model/document.h"

static void add_block(Document *document, Block block) {
    ARRAY_PUSH(document->arena, &document->blocks, block);
}

void add_heading(Document *document, size_t level, Text text) {
    add_block(document, (Block){.kind = BLOCK_HEADING, .level = level, .text = text});
}

void add_paragraph(Document *document, Text text) {
    add_block(document, (Block){.kind = BLOCK_PARAGRAPH, .text = text});
}

void add_plain_heading(Document *document, size_t level, const char *string) {
    add_heading(document, level, text_of(document->arena, ROLE_PLAIN, string));
}

void add_plain_paragraph(Document *document, const char *string) {
    add_paragraph(document, text_of(document->arena, ROLE_PLAIN, string));
}

void add_item(Document *document, size_t level, Text text) {
    add_block(document, (Block){.kind = BLOCK_ITEM, .level = level, .text = text});
}

void add_lines(Document *document, TextList lines) {
    add_block(document, (Block){.kind = BLOCK_LINES, .lines = lines});
}

void add_trees(Document *document, const LabelledTree *trees, size_t count) {
    Block block = {.kind = BLOCK_TREES};
    for (size_t i = 0; i < count; i++) {
        ARRAY_PUSH(document->arena, &block.trees, trees[i]);
    }
    add_block(document, block);
}

void add_narrow_trees(Document *document, const LabelledTree *trees) {
    Block *block = &ARRAY_LAST(&document->blocks);
    for (size_t i = 0; i < block->trees.count; i++) {
        ARRAY_PUSH(document->arena, &block->narrow_trees, trees[i]);
    }
}

void add_diagram(Document *document, const Diagram *diagram, Text caption) {
    add_block(document, (Block){.kind = BLOCK_DIAGRAM, .diagram = diagram, .text = caption});
}

void add_room(Document *document, size_t lines) {
    add_block(document, (Block){.kind = BLOCK_ROOM, .level = lines});
}

void add_page_break(Document *document) {
    add_block(document, (Block){.kind = BLOCK_PAGE_BREAK});
}

void link_last_block(Document *document, Subject link) {
    ARRAY_LAST(&document->blocks).link = link;
}

Table *add_table(Document *document, size_t header_columns) {
    Table *table = NEW(document->arena, Table);
    *table = (Table){.arena = document->arena, .header_columns = header_columns};
    add_block(document, (Block){.kind = BLOCK_TABLE, .table = table});
    return table;
}

Table *add_titled_table(Document *document, const char *const *titles) {
    Table *table = add_table(document, 1);
    table_row(table);
    for (; *titles != NULL; titles++) {
        table_cell(table, text_of(document->arena, ROLE_PLAIN, *titles));
    }
    return table;
}

void table_row(Table *table) {
    ARRAY_PUSH(table->arena, &table->rows, (TableRow){0});
}

TableCell *table_cell(Table *table, Text text) {
    TableRow *row = &ARRAY_LAST(&table->rows);
    ARRAY_PUSH(table->arena, row, (TableCell){.text = text});
    return &ARRAY_LAST(row);
}
