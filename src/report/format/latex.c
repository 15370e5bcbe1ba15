/* A complete document for pdflatex. Trees are drawn by the forest package. */
#include "report/format/columns.h"
#include "report/format/layout.h"
#include "report/format/writers.h"
#include "report/model/display.h"

#include <string.h>

/* In characters and lines. A short table may be wider than the page, since it can be scaled. */
enum { SHORT_TABLE_WIDTH = 120, SHORT_TABLE_HEIGHT = 45, LONG_TABLE_WIDTH = 92 };
/* In points. */
enum { LINE_WIDTH = 483, CHARACTER_WIDTH = 5, COLUMN_SLACK = 6, COLUMN_MARGINS = 9 };
enum { WRITTEN_LINE_HEIGHT = 18, WRITTEN_CHARACTER_WIDTH = 6, MOST_WRITTEN_LINES = 36 };

typedef struct {
    Markup markup;
    const Table *table;
    const PlannedColumn *columns;
    IndexList shown;
    bool has_fixed_widths;
} Band;

static void write_row(const Band *band, size_t row) {
    StringBuilder *out = band->markup.out;
    string_append(out, row == 0 ? "\\rowcolor{black!7}" : "");
    for (size_t i = 0; i < band->shown.count; i++) {
        const TableCell cell = cell_at(band->table, row, band->shown.items[i]);
        string_append(out, i > 0 ? " & " : "");
        if (ROLE_STYLES[cell.tint].light != NULL) {
            string_append_format(out, "\\cellcolor{%s!%d}", ROLE_STYLES[cell.tint].name,
                                 cell.tint == ROLE_CONFLICT ? 25 : 12);
        }
        string_append(out, cell.aligns_right ? "\\hfill " : "");
        if (cell.blank_width > 0) {
            string_append_format(
                out, "\\rule[-5pt]{0pt}{%dpt}\\hspace*{%zupt}", WRITTEN_LINE_HEIGHT,
                band->has_fixed_widths ? 0 : cell.blank_width * WRITTEN_CHARACTER_WIDTH);
        }
        write_latex_text(band->markup, cell.text);
    }
    string_append(out, " \\\\ \\hline\n");
}

static void write_groups(const Band *band) {
    StringBuilder *out = band->markup.out;
    const GroupSpanList spans = group_spans(out->arena, band->table, band->shown);
    for (size_t i = 0; i < spans.count; i++) {
        string_append_format(out, "\\multicolumn{%zu}{%s}{", spans.items[i].count,
                             i == 0 ? "|c|" : "c|");
        write_latex_text(band->markup, text_of(out->arena, ROLE_HEADING, spans.items[i].title));
        string_append(out, i + 1 < spans.count ? "} & " : "} \\\\ \\hline\n");
    }
}

static void write_rows(const Band *band, const char *after_header) {
    string_append(band->markup.out, "}\n\\hline\n");
    write_groups(band);
    write_row(band, 0);
    string_append(band->markup.out, after_header);
    for (size_t row = 1; row < band->table->rows.count; row++) {
        if (band_shows_row(band->table, band->shown, row)) {
            write_row(band, row);
        }
    }
}

static void write_short_band(const Band *band) {
    StringBuilder *out = band->markup.out;
    string_append(out, "\\begin{llfit}\\small\\begin{tabular}{|");
    for (size_t i = 0; i < band->shown.count; i++) {
        const PlannedColumn column = band->columns[band->shown.items[i]];
        if (column.is_shrunk) {
            string_append_format(out, "P{%zupt}|", column.width * CHARACTER_WIDTH);
        } else {
            string_append(out, column.aligns_right ? "r|" : "l|");
        }
    }
    write_rows(band, "");
    string_append(out, "\\end{tabular}\\end{llfit}\n\n");
}

/* A column that is alone under a title, in bold capitals, has to hold that too. */
static size_t wanted_points(const Band *band, size_t index) {
    const GroupSpanList spans = group_spans(band->markup.out->arena, band->table, band->shown);
    size_t width = band->columns[band->shown.items[index]].width;
    for (size_t i = 0, first = 0; i < spans.count; first += spans.items[i++].count) {
        if (first == index && spans.items[i].count == 1) {
            width = larger(width, strlen(spans.items[i].title) * 3 / 2);
        }
    }
    return width * CHARACTER_WIDTH + COLUMN_SLACK;
}

/* With natural widths, longtable would line its header up only in a second run. */
static void write_long_band(const Band *band) {
    StringBuilder *out = band->markup.out;
    const size_t room = LINE_WIDTH - band->shown.count * COLUMN_MARGINS;
    size_t wanted = 0;
    for (size_t i = 0; i < band->shown.count; i++) {
        wanted += wanted_points(band, i);
    }
    string_append(out, "{\\small\\begin{longtable}{|");
    for (size_t i = 0; i < band->shown.count; i++) {
        string_append_format(out, "P{%zupt}|",
                             wanted_points(band, i) * room / larger(wanted, room));
    }
    write_rows(band, "\\endhead\n");
    string_append(out, "\\end{longtable}}\n\n");
}

static bool is_short(const Table *table, ColumnPlan plan) {
    size_t lines = 0;
    for (size_t row = 0; row < table->rows.count && lines <= SHORT_TABLE_HEIGHT; row++) {
        size_t height = 1;
        for (size_t i = 0; i < table->rows.items[row].count; i++) {
            const size_t width = text_width(cell_at(table, row, i).text);
            height = larger(height, width / (plan.columns.items[i].width + 1) + 1);
        }
        lines += height;
    }
    return lines <= (table->is_form ? MOST_WRITTEN_LINES : SHORT_TABLE_HEIGHT);
}

/* Right after one run of pdflatex. It uses the column type P and the environment llfit. */
static void write_latex_table(Markup markup, const Table *table) {
    Arena *scratch = arena_create();
    ColumnPlan plan = plan_columns(scratch, table, SHORT_TABLE_WIDTH, markup.spelling);
    const bool fits_a_page = is_short(table, plan);
    if (!fits_a_page) {
        plan = plan_columns(scratch, table, LONG_TABLE_WIDTH, markup.spelling);
    }
    for (size_t i = 0; i < plan.bands.count; i++) {
        const Band band = {markup, table, plan.columns.items, plan.bands.items[i], !fits_a_page};
        (fits_a_page ? write_short_band : write_long_band)(&band);
    }
    arena_destroy(scratch);
}

enum {
    PAGE_COLUMNS = 100, /* characters of \small that fit a line */
    DEEPEST_ITEM = 8,
    /* Past these a drawing is too small to read, and then too large for TeX's arithmetic. */
    MOST_DRAWN_NODES = 300,
    MOST_DRAWN_LEVELS = 40,
    MOST_DRAWN_COLUMNS = 1200,
};

static const char PREAMBLE[] =
    "\\documentclass[a4paper]{article}\n"
    "\\usepackage[T1]{fontenc}\n"
    "\\usepackage[utf8]{inputenc}\n"
    "\\usepackage[margin=2cm]{geometry}\n"
    "\\usepackage[table]{xcolor}\n"
    "\\usepackage{lmodern,textcomp,amssymb,graphicx,array,longtable}\n"
    "\\raggedright\\frenchspacing\n"
    "\\setlength{\\parskip}{.6em}\n"
    "\\setlength{\\tabcolsep}{4pt}\n"
    "\\setlength{\\LTleft}{0pt}\\setlength{\\LTpre}{.6em}\\setlength{\\LTpost}{.2em}\n"
    "\\renewcommand{\\arraystretch}{1.25}\n"
    "\\arrayrulecolor{black!30}\n"
    "\\newcolumntype{P}[1]{>{\\raggedright\\arraybackslash}p{#1}}\n"
    "\\newcommand{\\llitem}[2]{{\\parskip=.2em\\leftskip=1.5em\\multiply\\leftskip by #1\n"
    "  \\noindent\\llap{\\textbullet\\ }#2\\par}}\n"
    "\\newsavebox{\\llbox}\n"
    "\\newenvironment{llfit}{\\begin{lrbox}{\\llbox}}{\\end{lrbox}%\n"
    "  \\ifdim\\wd\\llbox>\\linewidth\n"
    "    \\sbox{\\llbox}{\\resizebox{\\linewidth}{!}{\\usebox{\\llbox}}}\\fi\n"
    "  \\ifdim\\dimexpr\\ht\\llbox+\\dp\\llbox>.9\\textheight\n"
    "    \\sbox{\\llbox}{\\resizebox*{!}{.9\\textheight}{\\usebox{\\llbox}}}\\fi\n"
    "  \\noindent\\usebox{\\llbox}\\par\\smallskip}\n"
    "\\newenvironment{lllines}{\\par\\addvspace{.6em}\\parskip=0pt\\small\\ttfamily}{"
    "\\par\\medskip}\n"
    "\\newcommand{\\llline}[1]{\\noindent\\hangindent=3em\\strut#1\\par}\n";

static const char *const HEADINGS[] = {"\\section*{\\LARGE ", "\\section*{", "\\subsection*{",
                                       "\\subsubsection*{"};

static void write_command(Markup markup, const char *opening, Text text) {
    string_append(markup.out, opening);
    write_latex_text(markup, text);
    string_append(markup.out, "}\n");
}

static void write_line(void *markup, Text line, size_t block) {
    (void)block;
    write_command(*(const Markup *)markup, "\\llline{", line);
}

static void write_as_lines(Markup markup, Block block) {
    const Document alone = {.blocks = {&block, 1, 0}};
    string_append(markup.out, "\\begin{lllines}\n");
    lay_out_document((LineSink){PAGE_COLUMNS, markup.spelling, write_line, &markup, 0}, &alone);
    string_append(markup.out, "\\end{lllines}\n\n");
}

static bool suits_forest(LabelledTree tree) {
    size_t columns = 0;
    for (size_t node = 0; node < tree.count; node++) {
        columns += text_width(tree.items[node].label);
        if (tree.items[node].depth >= MOST_DRAWN_LEVELS) {
            return false;
        }
    }
    return tree.count > 0 && tree.count <= MOST_DRAWN_NODES && columns <= MOST_DRAWN_COLUMNS;
}

static bool is_drawn(const Block *block) {
    bool all_suit = block->kind == BLOCK_TREES;
    for (size_t i = 0; i < block->trees.count; i++) {
        all_suit = all_suit && suits_forest(block->trees.items[i]);
    }
    return all_suit;
}

/* The package draws one root at a time. */
static void write_forest(Markup markup, LabelledTree tree) {
    for (size_t node = 0; node < tree.count; node++) {
        const size_t depth = tree.items[node].depth;
        const size_t next_depth = node + 1 < tree.count ? tree.items[node + 1].depth : 0;
        if (depth == 0) {
            string_append(markup.out,
                          "\\begin{forest} baseline, for tree={inner sep=2pt, l=2.6em, l sep=1em, "
                          "s sep=.8em, parent anchor=south, child anchor=north}\n");
        }
        string_append_repeated(markup.out, "  ", depth);
        string_append(markup.out, "[{");
        write_latex_text(markup, tree.items[node].label);
        string_append(markup.out, "}");
        string_append_repeated(markup.out, "]", depth + 1 - next_depth);
        string_append(markup.out, next_depth == 0 ? "\n\\end{forest}\n" : "\n");
    }
}

static void write_trees(Markup markup, const Block *block) {
    string_append(markup.out, "\\begin{llfit}\n");
    for (size_t i = 0; i < block->trees.count; i++) {
        string_append(markup.out, i > 0 ? "\\hspace{3em}\n" : "");
        write_forest(markup, block->trees.items[i]);
    }
    string_append(markup.out, "\\end{llfit}\n\n");
}

/* It stays with its question, and gives up to a quarter to stay on the page. */
static void write_room(StringBuilder *out, size_t lines) {
    const size_t height = smaller(lines, MOST_WRITTEN_LINES) * WRITTEN_LINE_HEIGHT;
    string_append_format(out, "\\nopagebreak\\vskip %zupt minus %zupt\\nopagebreak\\null\n\n",
                         height, height / 4);
}

static void write_block(Markup markup, const Block *block) {
    switch (block->kind) {
    case BLOCK_HEADING:
        write_command(markup, HEADINGS[smaller(block->level - 1, COUNT_OF(HEADINGS) - 1)],
                      block->text);
        break;
    case BLOCK_PARAGRAPH:
        write_latex_text(markup, block->text);
        string_append(markup.out, "\n\n");
        break;
    case BLOCK_ROOM:
        write_room(markup.out, block->level);
        break;
    case BLOCK_PAGE_BREAK:
        string_append(markup.out, "\\clearpage\\setcounter{page}{1}\n");
        break;
    case BLOCK_ITEM:
        string_append_format(markup.out, "\\llitem{%zu}", smaller(block->level, DEEPEST_ITEM) + 1);
        write_command(markup, "{", block->text);
        break;
    case BLOCK_TABLE:
        string_append(markup.out, block->table->is_form ? "\\nopagebreak\n" : "");
        write_latex_table(markup, block->table);
        break;
    case BLOCK_LINES:
    case BLOCK_TREES:
        if (is_drawn(block)) {
            write_trees(markup, block);
        } else {
            write_as_lines(markup, *block);
        }
        break;
    case BLOCK_DIAGRAM:
        write_tikz_diagram(markup, block->diagram);
        write_latex_text(markup, block->text);
        string_append(markup.out, "\n\n");
        break;
    }
}

void write_latex(StringBuilder *out, const Document *document, Appearance appearance) {
    string_append(out, PREAMBLE);
    string_append(out, has_block(document, BLOCK_TREES) ? "\\usepackage{forest}\n" : "");
    string_append(out, has_block(document, BLOCK_DIAGRAM) ? "\\usepackage{tikz}\n" : "");
    write_latex_styles(out);
    string_append(out, "\\begin{document}\n");
    for (size_t i = 0; i < document->blocks.count; i++) {
        write_block((Markup){out, appearance.spelling}, &document->blocks.items[i]);
    }
    string_append(out, "\\end{document}\n");
}
