/* The one document model. Commands, handouts and the screen's explanations all build a Document;
 * src/report/format writes it in each output format. */
#pragma once

#include "report/model/subject.h"
#include "report/model/text.h"

typedef struct {
    Text text;
    /* ROLE_PLAIN, or what tints the whole cell: ROLE_FROM_FIRST, ROLE_FROM_FOLLOW, ROLE_CONFLICT,
     * ROLE_GOOD or ROLE_ERROR. */
    Role tint;
    bool aligns_right;
    /* If not 0, it has no text but room to write this many characters. */
    size_t blank_width;
} TableCell;

typedef ARRAY(TableCell) TableRow;

/* A title over the columns from `first` up to the next group's. */
typedef struct {
    const char *title;
    size_t first;
} ColumnGroup;

/* The first row is the header. A short row ends in empty cells. */
typedef struct {
    Arena *arena;
    ARRAY(TableRow) rows;
    /* How many columns at the left name the rows. */
    size_t header_columns;
    /* From left to right, or none. Markdown and CSV have no place for them. */
    ARRAY(ColumnGroup) groups;
    /* It has cells to fill in by hand, so its rows are tall. */
    bool is_form;
} Table;

typedef struct {
    Text label;
    size_t depth; /* 0 for the root */
} TreeLabel;

/* A tree's nodes in preorder. */
typedef ARRAY(TreeLabel) LabelledTree;
typedef ARRAY(LabelledTree) TreeList;

typedef struct {
    Text title;
    TextList lines;
    size_t shaded_from; /* the lines from this one on are set apart */
    Role tint;          /* of its frame */
} DiagramBox;

typedef struct {
    size_t from;
    size_t to;
    Text label;
} DiagramArrow;

/* A directed graph. A box is known by its index, and all can be reached from the first. The arrows
 * are in the order of the boxes that they leave. */
typedef struct {
    ARRAY(DiagramBox) boxes;
    ARRAY(DiagramArrow) arrows;
} Diagram;

typedef enum {
    BLOCK_HEADING,   /* text; level 1 is the title */
    BLOCK_PARAGRAPH, /* text */
    BLOCK_ITEM,      /* text; level 0 is the outermost. Neighbouring items form a list */
    BLOCK_LINES,     /* lines, whose spaces and breaks are kept */
    BLOCK_TABLE,     /* table */
    BLOCK_TREES,     /* trees, side by side where there is room */
    BLOCK_DIAGRAM,   /* diagram, and text as its caption. Text and Markdown leave both out */
    BLOCK_ROOM,      /* level is how many lines are left empty, to write in */
    BLOCK_PAGE_BREAK,
} BlockKind;

typedef struct {
    BlockKind kind;
    size_t level;
    Text text;
    TextList lines;
    const Table *table;
    const Diagram *diagram;
    TreeList trees;
    /* Abridged forms of the trees, or none. A page too narrow to set the trees side by side shows
     * these first. */
    TreeList narrow_trees;
    /* What the screen explains if the reader follows this block. */
    Subject link;
} Block;

/* Start one as `Document document = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    ARRAY(Block) blocks;
} Document;

void add_heading(Document *document, size_t level, Text text);
void add_paragraph(Document *document, Text text);
void add_plain_heading(Document *document, size_t level, const char *string);
void add_plain_paragraph(Document *document, const char *string);
void add_item(Document *document, size_t level, Text text);
void add_lines(Document *document, TextList lines);
void add_trees(Document *document, const LabelledTree *trees, size_t count);
/* Gives the last block, of trees, an abridged form for each. */
void add_narrow_trees(Document *document, const LabelledTree *trees);
void add_diagram(Document *document, const Diagram *diagram, Text caption);
void add_room(Document *document, size_t lines);
void add_page_break(Document *document);
/* Gives the last block a link. */
void link_last_block(Document *document, Subject link);

/* Adds an empty table, to be filled with table_row and table_cell. */
Table *add_table(Document *document, size_t header_columns);
/* The same with its first row, of these titles; the first column names the rows. */
#define ADD_TITLED_TABLE(document, ...)                                                            \
    add_titled_table(document, (const char *const[]){__VA_ARGS__, NULL})
Table *add_titled_table(Document *document, const char *const *titles);
void table_row(Table *table);
/* Adds a cell to the last row. The result is valid until the next cell is added. */
TableCell *table_cell(Table *table, Text text);
