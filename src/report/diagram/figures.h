/* A diagram as shapes on a page, for the formats that draw. */
#pragma once

#include "report/model/display.h"
#include "report/model/document.h"

/* In units of which a character is 9 wide and 15 high. The origin is at the top left. */
typedef struct {
    size_t x;
    size_t y;
} FigurePoint;

typedef enum {
    SHAPE_SHADE,        /* a rectangle between two corners */
    SHAPE_FRAME,        /* the same, as an outline in the colour of `tint` */
    SHAPE_CONNECTOR,    /* the same, with round ends */
    SHAPE_ARROW,        /* through its points, with a head at the last */
    SHAPE_TEXT,         /* its baseline starts at the point */
    SHAPE_CENTRED_TEXT, /* its baseline has the point as its middle */
} ShapeKind;

enum { MOST_SHAPE_POINTS = 4 };

typedef struct {
    ShapeKind kind;
    size_t point_count;
    FigurePoint points[MOST_SHAPE_POINTS];
    Text text;
    Role tint;
} FigureShape;

typedef struct {
    ARRAY(FigureShape) shapes; /* in the order of painting */
    FigurePoint size;
} Figure;

typedef ARRAY(Figure) FigureList;

/* Each figure is about a page at most, and no two of its lines cross. */
FigureList diagram_figures(Arena *arena, const Diagram *diagram, Spelling spelling);
