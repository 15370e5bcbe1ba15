/* Five regions lie one inside the other, and so make six zones, from "ambiguous" to LR(0). LL(1)
 * lies inside LR(1) and cuts across the other three. The grammar is marked in its zone, or with a
 * question mark in each zone where it may be. */
#include "report/classes/regions.h"

#include "engine/base/string_builder.h"
#include "engine/methods/ll1/table_parser.h"
#include "engine/methods/lr/shift_reduce.h"
#include "report/classes/answers.h"
#include "report/model/display.h"
#include "report/model/say.h"

enum { NESTED_COUNT = 1 + LR_KIND_COUNT, EDGE_SPACING = 2, MARGIN = 2 };
/* The left edge of each nested region, from the outermost. */
static const size_t LEFT_EDGES[NESTED_COUNT] = {10, 19, 31, 40, 49};
enum { LL1_LEFT = 21, LL1_RIGHT = 58, LL1_TOP = NESTED_COUNT, LL1_ROW, LL1_BOTTOM };

enum { LINE_UP = 1, LINE_DOWN = 2, LINE_LEFT = 4, LINE_RIGHT = 8 };
static const char *const JOINTS[] = {" ", "│", "│", "│", "─", "┘", "┐", "┤",
                                     "─", "└", "┌", "├", "─", "┴", "┬", "┼"};

typedef struct {
    unsigned lines;
    Role role;
    const char *label; /* that starts here, and covers the lines */
} RegionCell;

typedef RegionCell RegionRow[REGIONS_WIDTH];

typedef struct {
    const char *name;
    Fit fit;
    size_t left;
    size_t top;
    size_t right;
    size_t bottom;
} ClassRegion;

/* Where lines are shared, that of a region which holds the grammar gives the colour. */
static void add_line(RegionCell *cell, unsigned lines, Role role) {
    cell->role = cell->lines == 0 || cell->role == ROLE_FAINT ? role : cell->role;
    cell->lines |= lines;
}

static void put_label(RegionCell *cell, const char *label, Role role) {
    *cell = (RegionCell){.role = role, .label = label};
}

static void draw_region(Arena *arena, RegionRow *rows, const Classification *classes,
                        ClassRegion region) {
    const Role role = region.fit == FIT_NO ? ROLE_FAINT : answer_role(classes, region.fit);
    for (size_t side = 0; side < 2; side++) {
        RegionCell *edge = rows[side == 0 ? region.top : region.bottom];
        for (size_t x = region.left; x < region.right; x++) {
            add_line(&edge[x], LINE_RIGHT, role);
            add_line(&edge[x + 1], LINE_LEFT, role);
        }
        const size_t x = side == 0 ? region.left : region.right;
        for (size_t y = region.top; y < region.bottom; y++) {
            add_line(&rows[y][x], LINE_DOWN, role);
            add_line(&rows[y + 1][x], LINE_UP, role);
        }
    }
    put_label(&rows[region.top][region.left + 1], string_format(arena, " %s ", region.name),
              region.fit == FIT_NO ? ROLE_PLAIN : role);
}

static ClassRegion nested_region(const Classification *classes, size_t depth, size_t height) {
    static const char *const LR_NAMES[] = {"LR(0)", "SLR(1)", "LALR(1)", "LR(1)"};
    const size_t kind = LR_KIND_COUNT - depth;
    return (ClassRegion){depth == 0 ? _("unambiguous") : LR_NAMES[kind],
                         depth == 0 ? unambiguous_fit(classes)
                                    : class_of_method(classes, &LR_METHODS[kind])->fit,
                         LEFT_EDGES[depth],
                         depth,
                         REGIONS_WIDTH - 1 - (EDGE_SPACING * depth),
                         larger(height - 1 - depth, LL1_BOTTOM + 1)};
}

/* The cell for a grammar that is in so many of the nested regions. */
static RegionCell *zone_cell(RegionRow *rows, size_t zone, bool is_ll1) {
    if (is_ll1) {
        return &rows[LL1_ROW][larger(LEFT_EDGES[zone - 1], LL1_LEFT) + MARGIN];
    }
    if (zone == NESTED_COUNT) {
        return &rows[LL1_ROW][LL1_RIGHT + MARGIN];
    }
    return &rows[LL1_TOP - 1][zone == 0 ? 0 : LEFT_EDGES[zone - 1] + MARGIN];
}

static void place_grammar(RegionRow *rows, const ClassRegion *nested, bool is_ll1) {
    size_t outermost = is_ll1 ? 2 : 0;
    size_t innermost = NESTED_COUNT;
    for (size_t depth = 0; depth < NESTED_COUNT; depth++) {
        outermost = nested[depth].fit == FIT_YES ? larger(outermost, depth + 1) : outermost;
        innermost = nested[depth].fit == FIT_NO ? smaller(innermost, depth) : innermost;
    }
    for (size_t zone = outermost; zone <= innermost; zone++) {
        put_label(zone_cell(rows, zone, is_ll1), outermost == innermost ? _("● here") : _("? here"),
                  ROLE_HEADING);
    }
}

static Text row_text(Arena *arena, const RegionCell *row) {
    Text text = {0};
    for (size_t x = 0; x < REGIONS_WIDTH;) {
        const RegionCell cell = row[x];
        text_add(arena, &text, cell.role, cell.label != NULL ? cell.label : JOINTS[cell.lines]);
        x += cell.label != NULL ? string_width(cell.label) : 1;
    }
    return text;
}

TextList draw_class_regions(Arena *arena, const Classification *classes, size_t height) {
    RegionRow *rows = NEW_ARRAY(arena, RegionRow, height);
    ClassRegion nested[NESTED_COUNT];
    for (size_t depth = 0; depth < NESTED_COUNT; depth++) {
        nested[depth] = nested_region(classes, depth, height);
        draw_region(arena, rows, classes, nested[depth]);
    }
    const Fit ll1 = class_of_method(classes, &LL1_METHOD)->fit;
    draw_region(arena, rows, classes,
                (ClassRegion){"LL(1)", ll1, LL1_LEFT, LL1_TOP, LL1_RIGHT, LL1_BOTTOM});
    put_label(&rows[0][0], _("ambiguous"), nested[0].fit == FIT_NO ? ROLE_ERROR : ROLE_PLAIN);
    place_grammar(rows, nested, ll1 == FIT_YES);
    TextList lines = {0};
    for (size_t y = 0; y < height; y++) {
        ARRAY_PUSH(arena, &lines, row_text(arena, rows[y]));
    }
    return lines;
}
