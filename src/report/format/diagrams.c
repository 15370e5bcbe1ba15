/* The figures of a diagram, as SVG and as TikZ. */
#include "report/diagram/figures.h"
#include "report/format/writers.h"

enum { FRAME_RADIUS = 4, CONNECTOR_RADIUS = 10 };

static void write_svg_rectangle(StringBuilder *out, const FigureShape *shape) {
    const FigurePoint *corners = shape->points;
    string_append_format(
        out, "<rect class=\"%s\" x=\"%zu\" y=\"%zu\" width=\"%zu\" height=\"%zu\" rx=\"%d\"/>\n",
        shape->kind == SHAPE_SHADE ? "shade" : ROLE_STYLES[shape->tint].name, corners[0].x,
        corners[0].y, corners[1].x - corners[0].x, corners[1].y - corners[0].y,
        shape->kind == SHAPE_CONNECTOR ? CONNECTOR_RADIUS : FRAME_RADIUS);
}

/* An arrow arrives from the left or from below. */
static void write_svg_arrow(StringBuilder *out, const FigureShape *shape) {
    const FigurePoint *end = &shape->points[shape->point_count - 1];
    string_append(out, "<path d=\"");
    for (const FigurePoint *point = shape->points; point <= end; point++) {
        string_append_format(out, "%c%zu %zu", point == shape->points ? 'M' : 'L', point->x,
                             point->y);
    }
    string_append(out, end[-1].y == end->y ? "m-8 -4l8 4l-8 4\"/>\n" : "m-4 8l4 -8l4 8\"/>\n");
}

static void write_svg_shape(Markup markup, const FigureShape *shape) {
    if (shape->kind == SHAPE_ARROW) {
        write_svg_arrow(markup.out, shape);
    } else if (shape->kind == SHAPE_TEXT || shape->kind == SHAPE_CENTRED_TEXT) {
        string_append_format(markup.out, "<text%s x=\"%zu\" y=\"%zu\">",
                             shape->kind == SHAPE_TEXT ? "" : " class=\"centred\"",
                             shape->points[0].x, shape->points[0].y);
        write_html_text(markup, shape->text, "tspan");
        string_append(markup.out, "</text>\n");
    } else {
        write_svg_rectangle(markup.out, shape);
    }
}

void write_svg_diagram(Markup markup, const Diagram *diagram) {
    Arena *scratch = arena_create();
    const FigureList figures = diagram_figures(scratch, diagram, markup.spelling);
    for (const Figure *figure = figures.items; figure < figures.items + figures.count; figure++) {
        string_append_format(
            markup.out,
            "<svg class=\"diagram\" width=\"%zu\" height=\"%zu\" viewBox=\"0 0 %zu %zu\">\n",
            figure->size.x, figure->size.y, figure->size.x, figure->size.y);
        for (size_t i = 0; i < figure->shapes.count; i++) {
            write_svg_shape(markup, &figure->shapes.items[i]);
        }
        string_append(markup.out, "</svg>\n");
    }
    arena_destroy(scratch);
}

static const char *const TIKZ_COMMANDS[] = {
    [SHAPE_SHADE] = "\\fill[black!8, rounded corners=2pt",
    [SHAPE_FRAME] = "\\draw[rounded corners=2pt",
    [SHAPE_CONNECTOR] = "\\draw[rounded corners=4.9pt",
    [SHAPE_ARROW] = "\\draw[-stealth",
    [SHAPE_TEXT] = "\\path[anchor=base west",
    [SHAPE_CENTRED_TEXT] = "\\path[anchor=base",
};

static void write_tikz_shape(Markup markup, const FigureShape *shape) {
    string_append(markup.out, TIKZ_COMMANDS[shape->kind]);
    if (ROLE_STYLES[shape->tint].light != NULL) {
        string_append_format(markup.out, ", very thick, draw=%s", ROLE_STYLES[shape->tint].name);
    }
    const char *link = shape->kind == SHAPE_ARROW ? " --" : " rectangle";
    for (size_t i = 0; i < shape->point_count; i++) {
        string_append_format(markup.out, "%s (%zu,%zu)", i == 0 ? "]" : link, shape->points[i].x,
                             shape->points[i].y);
    }
    if (shape->text.count > 0) {
        string_append(markup.out, " node {");
        write_latex_text(markup, shape->text);
        string_append(markup.out, "}");
    }
    string_append(markup.out, ";\n");
}

/* At this scale the widest figure fills a line, and a character is one of \footnotesize. */
void write_tikz_diagram(Markup markup, const Diagram *diagram) {
    Arena *scratch = arena_create();
    const FigureList figures = diagram_figures(scratch, diagram, markup.spelling);
    for (const Figure *figure = figures.items; figure < figures.items + figures.count; figure++) {
        string_append(markup.out, "\\begin{llfit}\\begin{tikzpicture}[x=.49pt, y=-.5pt, "
                                  "inner sep=0pt, font=\\footnotesize\\ttfamily]\n");
        for (size_t i = 0; i < figure->shapes.count; i++) {
            write_tikz_shape(markup, &figure->shapes.items[i]);
        }
        string_append(markup.out, "\\end{tikzpicture}\\end{llfit}\n\n");
    }
    arena_destroy(scratch);
}
