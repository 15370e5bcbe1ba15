/* A parse tree folded to fit a window. A folded node stands with the input that it covers. */
#pragma once

#include "report/parse/indexed_tree.h"
#include "report/tree/drawing.h"

/* A node that the user folded or unfolded, named so that it is found again at other steps. */
typedef struct {
    size_t postorder;
    const Symbol *symbol;
    bool is_folded;
} FoldChoice;

typedef ARRAY(FoldChoice) FoldChoices;

void choose_fold(Arena *arena, FoldChoices *choices, const IndexedTree *tree, size_t node,
                 bool is_folded);

typedef struct {
    TreeStyle style;
    bool is_compact;
    Spelling spelling;
    size_t width;
    size_t height;
    /* The node to keep in view, unfolded. NONE for the current one, or else the last root. */
    size_t anchor;
    FoldChoices choices;
} FoldRequest;

typedef enum {
    SHOWN_LEAF,
    SHOWN_OPEN,
    SHOWN_FOLDED,
    SHOWN_GAP, /* an ellipsis for siblings that are left out, of which the node is the nearest */
} ShownKind;

typedef struct {
    size_t node;
    size_t depth; /* in the drawing */
    ShownKind kind;
    TreeArea label;
    /* Of a folded node, top-down: the place of its input, from two rows below the label. If there
     * are `cover_rows`, which are displayable, they are to be drawn there in place of what the
     * drawing has. */
    TreeArea cover;
    TextList cover_rows;
} ShownNode;

typedef struct {
    /* It is larger than the window only if the anchor's own family is, or if the user unfolded that
     * much of an outline. */
    TreeDrawing drawing;
    ARRAY(ShownNode) shown; /* in preorder */
    /* The anchor's ancestors that lie above the drawing, from the root down. They need a row. */
    IndexList path_above;
} FoldedTree;

/* The cost goes with the window and the anchor's depth, not with the size of the tree. */
FoldedTree fold_tree(Arena *arena, const IndexedTree *tree, FoldRequest request);
/* The place in `shown` of the node, or else of its nearest ancestor there; or NONE. */
size_t shown_place(const FoldedTree *folded, const IndexedTree *tree, size_t node);
