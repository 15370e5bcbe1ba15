/* CYK as a method. It fits every grammar, since it converts it first. It takes a step for each of
 * the triangle's `entries`, and a last one for the verdict. Its trees are in the user's grammar. */
#pragma once

#include "engine/methods/cyk/triangle.h"
#include "engine/parse/method.h"
#include "engine/rewrite/step.h"

extern const Method CYK_METHOD;

/* A parser's `table`. */
typedef struct {
    /* It has no stages if there was nothing to do, and may have been refused. */
    const Rewrite *conversion;
    /* What CYK runs on; NULL if the conversion passed a limit. For an empty language, S → S S. */
    const Grammar *grammar;
} NormalForm;

typedef struct {
    const CykTriangle *triangle; /* NULL if the parse is undecided */
    /* Of an accepted input: the entries of its tree in preorder, that tree, and the same in the
     * user's grammar. The last is empty if it was too large to make. */
    CykWayList tree_entries;
    ParseTree normal_tree;
    ParseTree tree;
} CykTrace;

static inline const NormalForm *normal_form_of(const Parser *parser) {
    return parser->table;
}

static inline const CykTrace *cyk_trace(const Parse *parse) {
    return parse->trace;
}

/* What a step enters; NULL for the last step. */
const CykWay *cyk_step(const Parse *parse, size_t step);
