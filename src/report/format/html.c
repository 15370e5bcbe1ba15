/* One self-contained page, with no script. */
#include "report/format/html.h"

#include "report/format/columns.h"
#include "report/format/palette.h"
#include "report/model/language.h"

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
            string_append_format(markup.out, "<%s class=\"%s%s\">", element, LOOKS[run.role].name,
                                 MARK_CLASSES[run.mark]);
        }
        append_escaped(markup.out, run.string, ESCAPES);
        if (is_styled) {
            string_append_format(markup.out, "</%s>", element);
        }
    }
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
        string_append_format(markup.out, " class=\"%s%s%s\"", LOOKS[cell.tint].name,
                             is_long ? " long" : "", cell.aligns_right ? " right" : "");
    }
    string_append(markup.out, ">");
    write_html_text(markup, cell.text, "span");
    string_append_format(markup.out, "</%s>", name);
}

static void write_table(Markup markup, const Table *table) {
    const size_t columns = column_count(table);
    string_append(markup.out, "<div class=\"wide\"><table>\n");
    for (size_t row = 0; row < table->rows.count; row++) {
        string_append(markup.out, row == 0 ? "<thead><tr>" : "<tr>");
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
