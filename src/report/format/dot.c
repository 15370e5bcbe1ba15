/* The document's trees, side by side in one graph for Graphviz. */
#include "report/format/writers.h"

/* Graphviz refuses very long strings, and could not draw them. */
enum { WIDEST_LABEL = 1000 };

static Escapes ESCAPES = {['"'] = "\\\"", ['\\'] = "\\\\", ['&'] = "&amp;"};

static void write_node(Markup markup, size_t id, Text label) {
    Arena *scratch = arena_create();
    const Text shown = text_shortened(scratch, displayable_text(scratch, label, markup.spelling),
                                      WIDEST_LABEL, markup.spelling);
    const Span first = shown.count > 0 ? shown.items[0] : (Span){0};
    const RoleStyle *look = &ROLE_STYLES[first.role];
    string_append_format(markup.out, "    n%zu [label=\"", id);
    append_escaped(markup.out, text_string(scratch, shown), ESCAPES);
    string_append(markup.out, look->face == FACE_MONO ? "\", fontname=\"Courier-Bold\"" : "\"");
    if (look->light != NULL) {
        string_append_format(markup.out, ", fontcolor=\"#%s\"", look->light);
    }
    string_append(markup.out, first.mark == MARK_NONE ? "];\n" : ", style=filled];\n");
    arena_destroy(scratch);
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

void write_dot(StringBuilder *out, const Document *document, Appearance appearance) {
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
