/* For Graphviz: a graph for each of the document's diagrams, and one for all its trees. */
#include "report/format/writers.h"

/* Graphviz refuses very long strings, and could not draw them. */
enum { WIDEST_LABEL = 1000 };

static Escapes ESCAPES = {['"'] = "\\\"", ['\\'] = "\\\\", ['&'] = "&amp;"};

/* In a record's label, these signs would start a field or name a port. */
static Escapes RECORD_ESCAPES = {['"'] = "\\\"", ['\\'] = "\\\\", ['&'] = "&amp;", ['|'] = "\\|",
                                 ['{'] = "\\{",  ['}'] = "\\}",   ['<'] = "\\<",   ['>'] = "\\>"};

static void write_string(Markup markup, Text text, Escapes escapes) {
    Arena *scratch = arena_create();
    const Text shown = text_shortened(scratch, displayable_text(scratch, text, markup.spelling),
                                      WIDEST_LABEL, markup.spelling);
    append_escaped(markup.out, text_string(scratch, shown), escapes);
    arena_destroy(scratch);
}

static void write_node(Markup markup, size_t id, Text label) {
    const Span first = label.count > 0 ? label.items[0] : (Span){0};
    const RoleStyle *look = &ROLE_STYLES[first.role];
    string_append_format(markup.out, "    n%zu [label=\"", id);
    write_string(markup, label, ESCAPES);
    string_append(markup.out, look->face == FACE_MONO ? "\", fontname=\"Courier-Bold\"" : "\"");
    if (look->light != NULL) {
        string_append_format(markup.out, ", fontcolor=\"#%s\"", look->light);
    }
    string_append(markup.out, first.mark == MARK_NONE ? "];\n" : ", style=filled];\n");
}

static void write_tree(Markup markup, LabelledTree tree, size_t first_id) {
    const size_t *parents = tree_parents(markup.out->arena, tree);
    string_append_format(markup.out, "subgraph cluster%zu {\n    margin=20;\n", first_id);
    for (size_t node = 0; node < tree.count; node++) {
        write_node(markup, first_id + node, tree.items[node].label);
        if (parents[node] != NONE) {
            string_append_format(markup.out, "    n%zu -> n%zu;\n", first_id + parents[node],
                                 first_id + node);
        }
    }
    string_append(markup.out, "}\n");
}

static void write_trees(StringBuilder *out, const Document *document, Appearance appearance) {
    string_append(out, "digraph trees {\n"
                       "    graph [ordering=out, ranksep=0.3, nodesep=0.2, splines=line,\n"
                       "           peripheries=0, pad=0.1];\n"
                       "    node [shape=plaintext, fontname=\"Times-Italic\", fontsize=16,\n"
                       "          width=0.3, height=0.3, margin=0.03, fillcolor=\"#FFE9A8\"];\n"
                       "    edge [dir=none, color=\"#6B7280\", tailport=s, headport=n];\n");
    size_t nodes = 0;
    for (size_t i = 0; i < document->blocks.count; i++) {
        const Block *block = &document->blocks.items[i];
        for (size_t tree = 0; tree < block->trees.count; tree++) {
            write_tree((Markup){out, appearance.spelling}, block->trees.items[tree], nodes);
            nodes += block->trees.items[tree].count;
        }
    }
    string_append(out, "}\n");
}

/* Graphviz has a limit on each quoted string, but not on several joined by +. */
static void write_box(Markup markup, size_t id, const DiagramBox *box) {
    string_append_format(markup.out, "    s%zu [label=\"", id);
    write_string(markup, box->title, RECORD_ESCAPES);
    string_append(markup.out, "\"");
    for (size_t i = 0; i < box->lines.count; i++) {
        string_append(markup.out,
                      i == 0 || i == box->shaded_from ? "\n        + \"|" : "\n        + \"");
        write_string(markup, box->lines.items[i], RECORD_ESCAPES);
        string_append(markup.out, "\\l\"");
    }
    if (ROLE_STYLES[box->tint].light != NULL) {
        string_append_format(markup.out, ", color=\"#%s\", penwidth=2",
                             ROLE_STYLES[box->tint].light);
    }
    string_append(markup.out, "];\n");
}

static void write_diagram(Markup markup, const Diagram *diagram) {
    string_append(markup.out, "digraph diagram {\n"
                              "    graph [rankdir=LR, ranksep=0.4, nodesep=0.3, pad=0.1];\n"
                              "    node [shape=Mrecord, fontname=\"Courier\"];\n"
                              "    edge [fontname=\"Courier-Bold\", color=\"#6B7280\"];\n");
    for (size_t i = 0; i < diagram->boxes.count; i++) {
        write_box(markup, i, &diagram->boxes.items[i]);
    }
    for (size_t i = 0; i < diagram->arrows.count; i++) {
        const DiagramArrow arrow = diagram->arrows.items[i];
        string_append_format(markup.out, "    s%zu -> s%zu [label=\"", arrow.from, arrow.to);
        write_string(markup, arrow.label, ESCAPES);
        string_append(markup.out, "\"];\n");
    }
    string_append(markup.out, "}\n");
}

void write_dot(StringBuilder *out, const Document *document, Appearance appearance) {
    for (size_t i = 0; i < document->blocks.count; i++) {
        if (document->blocks.items[i].kind == BLOCK_DIAGRAM) {
            write_diagram((Markup){out, appearance.spelling}, document->blocks.items[i].diagram);
        }
    }
    if (has_block(document, BLOCK_TREES)) {
        write_trees(out, document, appearance);
    }
}
