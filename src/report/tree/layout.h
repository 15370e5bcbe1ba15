/* Where each node of a tree stands. Only drawing.c looks inside. */
#pragma once

#include "report/tree/drawing.h"

enum { OUTLINE_INDENT = 3 };

typedef struct {
    size_t parent; /* NONE for a root */
    size_t end;    /* the first node after its subtree */
    size_t width;  /* of the label */
    size_t centre; /* the column of its branches, top-down */
} PlacedNode;

struct TreeLayout {
    LabelledTree tree;
    Spelling spelling;
    PlacedNode *nodes;
    /* By depth: the nodes there, from left to right. */
    ARRAY(IndexList) levels;
    size_t top_down_width;
    size_t outline_width;
};

/* How many of a label's columns lie left of its centre. */
static inline size_t left_half(size_t width) {
    return width == 0 ? 0 : (width - 1) / 2;
}
