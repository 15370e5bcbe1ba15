/* One self-contained page, with no script. */
#include "report/format/columns.h"
#include "report/format/writers.h"
#include "report/model/language.h"
#include "report/tree/drawing.h"

enum { DEEPEST_HEADING = 6, WIDEST_UNBROKEN_CELL = 32 };

static Escapes ESCAPES = {['<'] = "&lt;", ['>'] = "&gt;", ['&'] = "&amp;"};

static const char *const MARK_CLASSES[] = {[MARK_NONE] = "",
                                           [MARK_CURRENT] = " current",
                                           [MARK_LINKED] = " current",
                                           [MARK_ADDED] = " added",
                                           [MARK_REMOVED] = " removed"};

void write_html_text(Markup markup, Text text, const char *element) {
    Arena *scratch = arena_create();
    const Text runs = styled_runs(scratch, text, markup.spelling);
    for (size_t i = 0; i < runs.count; i++) {
        const Span run = runs.items[i];
        const bool is_styled = run.role != ROLE_PLAIN || run.mark != MARK_NONE;
        if (is_styled) {
            string_append_format(markup.out, "<%s class=\"%s%s\">", element,
                                 ROLE_STYLES[run.role].name, MARK_CLASSES[run.mark]);
        }
        append_escaped(markup.out, run.string, ESCAPES);
        if (is_styled) {
            string_append_format(markup.out, "</%s>", element);
        }
    }
    arena_destroy(scratch);
}

static const char PAGE_STYLE[] =
    ":root { color-scheme: light dark; --ink: #1C2128; --paper: #FFFFFF; --panel: #F4F6F8;\n"
    "  --rule: #D3D9E0; --lit: #FFE9A8; --mono: ui-monospace, Menlo, Consolas, monospace }\n"
    "body { max-width: 66rem; margin: 2.5rem auto; padding: 0 1.5rem; color: var(--ink);\n"
    "  background: var(--paper); font: 16px/1.55 system-ui, sans-serif;\n"
    "  overflow-wrap: break-word; font-variant-ligatures: none; print-color-adjust: exact }\n"
    "h1, h2, h3, h4 { line-height: 1.25; margin: 1.6em 0 .5em; break-after: avoid }\n"
    "h1 { margin-top: 0 }\n"
    "h2 { padding-bottom: .25em; border-bottom: 1px solid var(--rule) }\n"
    "p, body > ul { margin: .6em 0 }\n"
    "pre { padding: .8em 1em; border-radius: 6px; background: var(--panel); overflow-x: auto;\n"
    "  font: .95em/1.5 var(--mono) }\n"
    ".wide { margin: 1em 0; overflow-x: auto }\n"
    "table { border-collapse: collapse; font-size: .95em }\n"
    "th, td { padding: .25em .7em; border: 1px solid var(--rule); text-align: left;\n"
    "  vertical-align: top; white-space: nowrap; word-spacing: .15em }\n"
    ".nonterminal, .terminal { white-space: pre }\n"
    "th { background: var(--panel); font-weight: 600 }\n"
    "tbody th { font-weight: normal }\n"
    "tr > th:first-child { position: sticky; left: 0 }\n"
    ".long { white-space: normal; min-width: 14em }\n"
    ".right { text-align: right }\n"
    ".trees { display: flex; flex-wrap: wrap; gap: 1em 4em; align-items: flex-start }\n"
    "svg { flex: none; font: 15px var(--mono); fill: currentColor; text-anchor: middle }\n"
    "svg path { fill: none; stroke: currentColor; opacity: .5 }\n"
    "svg rect { fill: var(--lit) }\n"
    ".diagram { display: block; margin: 1em 0; max-width: 100%; height: auto;\n"
    "  text-anchor: start }\n"
    ".diagram text { white-space: pre }\n"
    ".diagram .centred { text-anchor: middle }\n"
    ".diagram rect { fill: none; stroke: currentColor }\n"
    ".diagram rect.conflict { stroke-width: 2.5 }\n"
    ".diagram .shade { fill: var(--rule); stroke: none; opacity: .45 }\n"
    ".diagram path { opacity: 1 }\n"
    "span.current, span.added { background: var(--lit); border-radius: 3px }\n"
    ".current, .added { font-weight: bold }\n"
    "span.current, span.added { text-decoration: underline; text-underline-offset: .2em }\n"
    ".removed { text-decoration: line-through }\n"
    "td.conflict { outline: 2px solid; outline-offset: -2px }\n"
    "@media print { body { margin: 0; font-size: 11pt } tr, svg { break-inside: avoid } }\n";

static const char DARK_PAGE_STYLE[] = ":root { --ink: #E3E7EC; --paper: #15191E; --panel: #20262D; "
                                      "--rule: #3A434E; --lit: #57460F }\n";

static const char *const FACE_STYLES[] = {
    [FACE_PROSE] = "",
    [FACE_BOLD] = "font-weight: 600; ",
    [FACE_ITALIC] = "font-family: var(--mono); font-style: italic; ",
    [FACE_MONO] = "font-family: var(--mono); ",
};

static void write_colours(StringBuilder *out, bool on_dark) {
    for (const RoleStyle *look = ROLE_STYLES; look < ROLE_STYLES + ROLE_COUNT; look++) {
        const char *colour = on_dark ? look->dark : look->light;
        if (colour != NULL) {
            string_append_format(out, ".%s { color: #%s } td.%s { background: #%s22 }\n",
                                 look->name, colour, look->name, colour);
        }
    }
}

static void write_html_style(StringBuilder *out) {
    string_append(out, PAGE_STYLE);
    for (const RoleStyle *look = ROLE_STYLES; look < ROLE_STYLES + ROLE_COUNT; look++) {
        if (look->face != FACE_PROSE) {
            string_append_format(out, ".%s { %s}\n", look->name, FACE_STYLES[look->face]);
        }
    }
    write_colours(out, false);
    string_append_format(out, "@media screen and (prefers-color-scheme: dark) {\n%s",
                         DARK_PAGE_STYLE);
    write_colours(out, true);
    string_append(out, "}\n");
}

/* In pixels. A label's box is measured from its top. */
enum { COLUMN_WIDTH = 10, LEVEL_HEIGHT = 48, LABEL_HEIGHT = 22, BASELINE = 16, MARGIN = 4 };

typedef struct {
    size_t middle;
    size_t top;
    size_t width;
} LabelBox;

static LabelBox label_box(TreeDrawing drawing, LabelledTree tree, size_t node) {
    const TreeArea area = tree_node_area(drawing, node);
    return (LabelBox){MARGIN + area.column * COLUMN_WIDTH + area.width * COLUMN_WIDTH / 2,
                      tree.items[node].depth * LEVEL_HEIGHT, area.width * COLUMN_WIDTH + MARGIN};
}

static void write_label(Markup markup, Text label, LabelBox box) {
    if (label.count > 0 && label.items[0].mark != MARK_NONE) {
        string_append_format(markup.out,
                             "<rect x=\"%zu\" y=\"%zu\" width=\"%zu\" height=\"%d\" rx=\"4\"/>",
                             box.middle - box.width / 2, box.top, box.width, LABEL_HEIGHT);
    }
    string_append_format(markup.out, "<text x=\"%zu\" y=\"%zu\">", box.middle, box.top + BASELINE);
    write_html_text(markup, label, "tspan");
    string_append(markup.out, "</text>\n");
}

static size_t drawing_height(LabelledTree tree) {
    size_t depth = 0;
    for (size_t node = 0; node < tree.count; node++) {
        depth = larger(depth, tree.items[node].depth);
    }
    return depth * LEVEL_HEIGHT + LABEL_HEIGHT;
}

/* As SVG, with its nodes in the columns that they have in a terminal. */
static void write_html_tree(Markup markup, LabelledTree tree) {
    Arena *scratch = arena_create();
    const TreeDrawing drawing = {lay_out_tree(scratch, tree, markup.spelling), TREE_TOP_DOWN, NONE};
    const size_t *parents = tree_parents(scratch, tree);
    string_append_format(markup.out, "<svg width=\"%zu\" height=\"%zu\">\n",
                         MARGIN + tree_extent(drawing).width * COLUMN_WIDTH + MARGIN,
                         drawing_height(tree));
    for (size_t node = 0; node < tree.count; node++) {
        const LabelBox box = label_box(drawing, tree, node);
        if (parents[node] != NONE) {
            const LabelBox parent = label_box(drawing, tree, parents[node]);
            string_append_format(markup.out, "<path d=\"M%zu %zuL%zu %zu\"/>", parent.middle,
                                 parent.top + LABEL_HEIGHT, box.middle, box.top);
        }
        write_label(markup, tree.items[node].label, box);
    }
    string_append(markup.out, "</svg>\n");
    arena_destroy(scratch);
}

static void write_element(Markup markup, const char *name, Text text) {
    string_append_format(markup.out, "<%s>", name);
    write_html_text(markup, text, "span");
    string_append_format(markup.out, "</%s>\n", name);
}

static void write_cell(Markup markup, TableCell cell, const char *name) {
    const bool is_tinted = cell.tint != ROLE_PLAIN;
    const bool is_long = text_width(cell.text) > WIDEST_UNBROKEN_CELL;
    string_append_format(markup.out, "<%s", name);
    if (is_tinted || is_long || cell.aligns_right) {
        string_append_format(markup.out, " class=\"%s%s%s\"", ROLE_STYLES[cell.tint].name,
                             is_long ? " long" : "", cell.aligns_right ? " right" : "");
    }
    if (cell.blank_width > 0) {
        string_append_format(markup.out, " style=\"min-width: %zuch; height: 1.6em\"",
                             cell.blank_width);
    }
    string_append(markup.out, ">");
    write_html_text(markup, cell.text, "span");
    string_append_format(markup.out, "</%s>", name);
}

static void write_groups(Markup markup, const Table *table) {
    Arena *scratch = arena_create();
    const ColumnPlan plan = plan_columns(scratch, table, NONE, markup.spelling);
    const GroupSpanList spans = group_spans(scratch, table, plan.bands.items[0]);
    string_append(markup.out, "<tr>");
    for (size_t i = 0; i < spans.count; i++) {
        string_append_format(markup.out, "<th colspan=\"%zu\">", spans.items[i].count);
        write_html_text(markup, text_of(scratch, ROLE_PLAIN, spans.items[i].title), "span");
        string_append(markup.out, "</th>");
    }
    string_append(markup.out, "</tr>\n");
    arena_destroy(scratch);
}

static void write_table(Markup markup, const Table *table) {
    const size_t columns = column_count(table);
    string_append(markup.out, "<div class=\"wide\"><table>\n");
    for (size_t row = 0; row < table->rows.count; row++) {
        string_append(markup.out, row == 0 ? "<thead>" : "");
        if (row == 0 && table->groups.count > 0) {
            write_groups(markup, table);
        }
        string_append(markup.out, "<tr>");
        for (size_t column = 0; column < columns; column++) {
            write_cell(markup, cell_at(table, row, column),
                       row == 0 || column < table->header_columns ? "th" : "td");
        }
        string_append(markup.out, row == 0 ? "</tr></thead>\n" : "</tr>\n");
    }
    string_append(markup.out, "</table></div>\n");
}

static void write_lines(Markup markup, TextList lines) {
    string_append(markup.out, "<pre>\n");
    for (size_t i = 0; i < lines.count; i++) {
        write_html_text(markup, lines.items[i], "span");
        string_append(markup.out, "\n");
    }
    string_append(markup.out, "</pre>\n");
}

static void write_trees(Markup markup, const Block *block) {
    string_append(markup.out, "<div class=\"wide trees\">\n");
    for (size_t i = 0; i < block->trees.count; i++) {
        write_html_tree(markup, block->trees.items[i]);
    }
    string_append(markup.out, "</div>\n");
}

static void write_block(Markup markup, const Block *block) {
    switch (block->kind) {
    case BLOCK_HEADING:
        write_element(
            markup,
            string_format(markup.out->arena, "h%zu", smaller(block->level, DEEPEST_HEADING)),
            block->text);
        break;
    case BLOCK_PARAGRAPH:
        write_element(markup, "p", block->text);
        break;
    case BLOCK_ITEM:
        string_append(markup.out, "<li>"); /* left open, for a list inside it */
        write_html_text(markup, block->text, "span");
        string_append(markup.out, "\n");
        break;
    case BLOCK_LINES:
        write_lines(markup, block->lines);
        break;
    case BLOCK_TABLE:
        write_table(markup, block->table);
        break;
    case BLOCK_TREES:
        write_trees(markup, block);
        break;
    case BLOCK_ROOM:
        string_append_format(markup.out, "<div style=\"height: %zuem\"></div>\n", 2 * block->level);
        break;
    case BLOCK_PAGE_BREAK:
        string_append(markup.out, "<div style=\"break-before: page; height: 2em\"></div>\n");
        break;
    case BLOCK_DIAGRAM:
        write_svg_diagram(markup, block->diagram);
        write_element(markup, "p", block->text);
        break;
    }
}

static void nest_lists(StringBuilder *out, size_t *open, size_t wanted) {
    const bool deepens = wanted > *open;
    string_append_repeated(out, deepens ? "<ul>\n" : "</ul>\n",
                           deepens ? wanted - *open : *open - wanted);
    *open = wanted;
}

static void write_head(Markup markup, const Document *document) {
    const Block *first = document->blocks.items;
    const bool has_title = document->blocks.count > 0 && first->kind == BLOCK_HEADING;
    string_append_format(markup.out,
                         "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
                         "<meta name=\"viewport\" content=\"width=device-width\">\n<title>",
                         current_language());
    append_escaped(markup.out,
                   has_title ? bare_string(markup.out->arena, first->text, markup.spelling)
                             : "llscope",
                   ESCAPES);
    string_append(markup.out, "</title>\n<style>\n");
    write_html_style(markup.out);
    string_append(markup.out, "</style>\n</head>\n");
}

void write_html(StringBuilder *out, const Document *document, Appearance appearance) {
    const Markup markup = {out, appearance.spelling};
    write_head(markup, document);
    string_append(out, "<body>\n");
    size_t open_lists = 0;
    for (size_t i = 0; i < document->blocks.count; i++) {
        const Block *block = &document->blocks.items[i];
        nest_lists(out, &open_lists, block->kind == BLOCK_ITEM ? block->level + 1 : 0);
        write_block(markup, block);
    }
    nest_lists(out, &open_lists, 0);
    string_append(out, "</body>\n</html>\n");
}
