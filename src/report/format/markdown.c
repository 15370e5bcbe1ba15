/* GitHub's Markdown. Symbols are code spans in prose; in tables, where a code span cannot hold
 * every character, they are escaped. */
#include <string.h>

#include "report/format/columns.h"
#include "report/format/writers.h"

enum { DEEPEST_HEADING = 6, FENCE_LENGTH = 3 };

static Escapes ESCAPES = {
    ['\\'] = "\\\\", ['`'] = "\\`",  ['*'] = "\\*",   ['_'] = "\\_", ['['] = "\\[",
    [']'] = "\\]",   ['|'] = "\\|",  ['~'] = "\\~",   ['#'] = "\\#", ['$'] = "\\$",
    ['<'] = "&lt;",  ['>'] = "&gt;", ['&'] = "&amp;",
};

typedef enum { IN_PROSE, IN_CELL, IN_BOLD_CELL } Setting;

typedef struct {
    bool is_code;
    const char *emphasis;
} Style;

static Style style_of(Span span, Setting setting) {
    const bool is_symbol = span.role == ROLE_NONTERMINAL || span.role == ROLE_TERMINAL ||
                           span.role == ROLE_SPECIAL || span.role == ROLE_CODE || span.rule != NULL;
    const bool is_bold = setting == IN_BOLD_CELL || span.mark != MARK_NONE ||
                         span.role == ROLE_STRONG || span.role == ROLE_CONFLICT ||
                         span.role == ROLE_GOOD || span.role == ROLE_ERROR;
    const char *bold = is_bold ? "**" : "";
    return (Style){is_symbol && setting == IN_PROSE, span.mark == MARK_REMOVED ? "~~" : bold};
}

static bool same_style(Style a, Style b) {
    return a.is_code == b.is_code && string_equals(a.emphasis, b.emphasis);
}

static bool is_blank(const char *string) {
    return string[strspn(string, " ")] == '\0';
}

static size_t most_backticks(const char *string) {
    size_t most = 0;
    while (*string != '\0') {
        string += strcspn(string, "`");
        const size_t run = strspn(string, "`");
        most = larger(most, run);
        string += run;
    }
    return most;
}

static void write_code(StringBuilder *out, const char *code) {
    const size_t ticks = most_backticks(code);
    string_append_repeated(out, "`", ticks + 1);
    string_append_format(out, ticks > 0 ? " %s " : "%s", code);
    string_append_repeated(out, "`", ticks + 1);
}

/* Emphasis takes effect only when no space lies just inside it. */
static void write_run(Arena *arena, StringBuilder *out, const char *string, Style style) {
    const size_t before = strspn(string, " ");
    size_t end = strlen(string);
    while (end > before && string[end - 1] == ' ') {
        end--;
    }
    string_append_bytes(out, string, before);
    if (before == end) {
        return;
    }
    const char *core = string_copy_bytes(arena, string + before, end - before);
    string_append(out, style.emphasis);
    if (style.is_code) {
        write_code(out, core);
    } else {
        append_escaped(out, core, ESCAPES);
    }
    string_append(out, style.emphasis);
    string_append(out, string + end);
}

static const char *inline_markdown(Arena *arena, Text text, Spelling spelling, Setting setting) {
    const Text shown = displayable_text(arena, text, spelling);
    StringBuilder out = {.arena = arena};
    for (size_t begin = 0, end = 0; begin < shown.count; begin = end) {
        const Style style = style_of(shown.items[begin], setting);
        while (end < shown.count && (is_blank(shown.items[end].string) ||
                                     same_style(style_of(shown.items[end], setting), style))) {
            end++;
        }
        write_run(arena, &out, text_string(arena, (Text){shown.items + begin, end - begin, 0}),
                  style);
    }
    return string_built(&out);
}

/* At the start of a line, spaces would open a code block, and "- " or "1. " a list. */
static void write_prose(Markup markup, Text text) {
    Arena *scratch = arena_create();
    const char *prose = inline_markdown(scratch, text, markup.spelling, IN_PROSE);
    prose += strspn(prose, " ");
    const size_t digits = strspn(prose, "0123456789");
    const bool opens_list = strspn(prose + digits, digits > 0 ? ".)" : "-+") > 0;
    string_append_bytes(markup.out, prose, digits);
    string_append_format(markup.out, "%s%s\n", opens_list ? "\\" : "", prose + digits);
    arena_destroy(scratch);
}

static void write_row(Markup markup, const Table *table, size_t row, size_t columns) {
    Arena *scratch = arena_create();
    for (size_t column = 0; column < columns; column++) {
        const TableCell cell = cell_at(table, row, column);
        if (cell.blank_width > 0) {
            string_append(markup.out, "| ");
            string_append_repeated(markup.out, "&emsp;", (cell.blank_width + 1) / 2);
            string_append(markup.out, " ");
            continue;
        }
        const bool is_bold = cell.tint == ROLE_CONFLICT || cell.tint == ROLE_ERROR;
        string_append_format(
            markup.out, "| %s ",
            inline_markdown(scratch, cell.text, markup.spelling, is_bold ? IN_BOLD_CELL : IN_CELL));
    }
    string_append(markup.out, "|\n");
    arena_destroy(scratch);
}

static void write_table(Markup markup, const Table *table) {
    const size_t columns = column_count(table);
    if (columns == 0) {
        return;
    }
    write_row(markup, table, 0, columns);
    for (size_t column = 0; column < columns; column++) {
        const TableCell sample = cell_at(table, smaller(1, table->rows.count - 1), column);
        string_append(markup.out, sample.aligns_right ? "| --: " : "| --- ");
    }
    string_append(markup.out, "|\n");
    for (size_t row = 1; row < table->rows.count; row++) {
        write_row(markup, table, row, columns);
    }
}

static void write_fenced(Markup markup, Block block) {
    Arena *scratch = arena_create();
    const Document alone = {scratch, {&block, 1, 0}};
    const char *text =
        format_document(scratch, FORMAT_TEXT, &alone, (Appearance){.spelling = markup.spelling});
    const size_t fence = larger(most_backticks(text) + 1, FENCE_LENGTH);
    string_append_repeated(markup.out, "`", fence);
    string_append_format(markup.out, "text\n%s", text);
    string_append_repeated(markup.out, "`", fence);
    string_append(markup.out, "\n");
    arena_destroy(scratch);
}

static void write_block(Markup markup, const Block *block) {
    switch (block->kind) {
    case BLOCK_HEADING:
        string_append_repeated(markup.out, "#", smaller(block->level, DEEPEST_HEADING));
        string_append(markup.out, " ");
        write_prose(markup, block->text);
        break;
    case BLOCK_PARAGRAPH:
        write_prose(markup, block->text);
        break;
    case BLOCK_ITEM:
        string_append_repeated(markup.out, "  ", block->level);
        string_append(markup.out, "- ");
        write_prose(markup, block->text);
        break;
    case BLOCK_TABLE:
        write_table(markup, block->table);
        break;
    case BLOCK_LINES:
    case BLOCK_TREES:
        write_fenced(markup, *block);
        break;
    case BLOCK_ROOM:
        string_append_repeated(markup.out, "<br>", block->level);
        string_append(markup.out, "\n");
        break;
    case BLOCK_PAGE_BREAK:
        string_append(markup.out, "<div style=\"break-before: page\"></div>\n");
        break;
    case BLOCK_DIAGRAM:
        break;
    }
}

void write_markdown(StringBuilder *out, const Document *document, Appearance appearance) {
    const Block *blocks = document->blocks.items;
    for (size_t i = 0; i < document->blocks.count; i++) {
        const bool continues_list =
            i > 0 && blocks[i].kind == BLOCK_ITEM && blocks[i - 1].kind == BLOCK_ITEM;
        if (out->length > 0 && !continues_list && blocks[i].kind != BLOCK_DIAGRAM) {
            string_append(out, "\n");
        }
        write_block((Markup){out, appearance.spelling}, &blocks[i]);
    }
}
