/* A tree as lines of text: top-down with branches, or as an indented outline. The layout is
 * computed once, in linear time; a window of it then costs only what it shows. */
#pragma once

#include "report/model/display.h"
#include "report/model/document.h"

typedef struct TreeLayout TreeLayout;

typedef enum { TREE_TOP_DOWN, TREE_OUTLINE } TreeStyle;

/* In lines and terminal columns, from 0. */
typedef struct {
    size_t row;
    size_t column;
    size_t height;
    size_t width;
} TreeArea;

typedef struct {
    const TreeLayout *layout;
    TreeStyle style;
    /* NONE for the whole tree. Otherwise the tree is still growing, and this many nodes, in
     * preorder, are done. Only roots and children of those are drawn, top-down in their final
     * places. The next node is marked as current; it and later ones show only the first span of
     * their labels. */
    size_t done;
} TreeDrawing;

/* The tree is borrowed. It may be empty, or have several roots. */
const TreeLayout *lay_out_tree(Arena *arena, LabelledTree tree, Spelling spelling);
/* Narrower, since other nodes' branches may pass right under a leaf. */
const TreeLayout *lay_out_tree_tightly(Arena *arena, LabelledTree tree, Spelling spelling);

/* What the whole drawing takes. Its width, and top-down its height, do not depend on `done`. */
TreeArea tree_extent(TreeDrawing drawing);
/* Where the label of a node that is done or current stands. Past the last node, the last. */
TreeArea tree_node_area(TreeDrawing drawing, size_t node);
/* The window's rows, as far as the drawing goes: displayable, and without trailing spaces. */
TextList tree_lines(Arena *arena, TreeDrawing drawing, TreeArea window);
