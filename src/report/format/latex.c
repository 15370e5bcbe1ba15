/* A complete document for pdflatex. Trees are drawn by the forest package. */
#include "report/format/columns.h"
#include "report/format/layout.h"
#include "report/format/writers.h"
#include "report/model/display.h"

#include <string.h>
#include <utf8proc.h>

/* Styled text as LaTeX source that pdflatex accepts, whatever characters it holds. */

enum { LONGEST_TEXT = 3000, BREAK_EVERY = 14, LONG_WORD = 40, FIRST_GREEK = 0x3B1 };

/* Braces also keep characters from forming ligatures, and from being read as options. */
static Escapes ESCAPES = {
    ['\\'] = "\\textbackslash{}",
    ['^'] = "\\textasciicircum{}",
    ['~'] = "\\textasciitilde{}",
    ['`'] = "\\textasciigrave{}",
    ['\''] = "\\textquotesingle{}",
    ['"'] = "\\textquotedbl{}",
    ['<'] = "\\textless{}",
    ['>'] = "\\textgreater{}",
    ['|'] = "\\textbar{}",
    ['{'] = "\\{",
    ['}'] = "\\}",
    ['$'] = "\\$",
    ['&'] = "\\&",
    ['#'] = "\\#",
    ['%'] = "\\%",
    ['_'] = "\\_",
    ['['] = "{[}",
    [']'] = "{]}",
    ['*'] = "{*}",
};

static const struct {
    const char *signs;
    const char *math;
} MATH[] = {
    {"→⟶", "\\rightarrow"},
    {"←", "\\leftarrow"},
    {"⇒", "\\Rightarrow"},
    {"↔", "\\leftrightarrow"},
    {"⇔", "\\Leftrightarrow"},
    {"↑", "\\uparrow"},
    {"↓", "\\downarrow"},
    {"∈", "\\in"},
    {"∉", "\\notin"},
    {"⋖", "\\lessdot"},
    {"≐", "\\doteq"},
    {"⋗", "\\gtrdot"},
    {"∅", "\\emptyset"},
    {"∪", "\\cup"},
    {"∩", "\\cap"},
    {"⊆", "\\subseteq"},
    {"≤", "\\leq"},
    {"≥", "\\geq"},
    {"≠", "\\neq"},
    {"≡", "\\equiv"},
    {"∧", "\\wedge"},
    {"∨", "\\vee"},
    {"∀", "\\forall"},
    {"∃", "\\exists"},
    {"∞", "\\infty"},
    {"⊢", "\\vdash"},
    {"⊣", "\\dashv"},
    {"⊥", "\\bot"},
    {"⊤", "\\top"},
    {"⟨", "\\langle"},
    {"⟩", "\\rangle"},
    {"✓", "\\checkmark"},
    {"✗", "\\times"},
    {"●", "\\bullet"},
    {"▸▶", "\\blacktriangleright"},
    {"◂◀", "\\blacktriangleleft"},
    {"ϵ", "\\epsilon"},
    {"Γ", "\\Gamma"},
    {"Δ", "\\Delta"},
    {"Θ", "\\Theta"},
    {"Λ", "\\Lambda"},
    {"Π", "\\Pi"},
    {"Σ", "\\Sigma"},
    {"Φ", "\\Phi"},
    {"Ψ", "\\Psi"},
    {"Ω", "\\Omega"},
    {"₀", "{}_0"},
    {"₁", "{}_1"},
    {"₂", "{}_2"},
    {"₃", "{}_3"},
    {"₄", "{}_4"},
    {"₅", "{}_5"},
    {"₆", "{}_6"},
    {"₇", "{}_7"},
    {"₈", "{}_8"},
    {"₉", "{}_9"},
    {"⁺", "{}^+"},
};

static const char *const SMALL_GREEK[] = {
    "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
    "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
    "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
    "\\varphi", "\\chi",  "\\psi",   "\\omega"};

static const char *const FACE_COMMANDS[] = {[FACE_PROSE] = "",
                                            [FACE_BOLD] = "\\bfseries",
                                            [FACE_ITALIC] = "\\itshape",
                                            [FACE_MONO] = "\\ttfamily"};

static const char *const MARK_COMMANDS[] = {[MARK_CURRENT] = "\\llmarked{",
                                            [MARK_LINKED] = "\\llmarked{",
                                            [MARK_ADDED] = "\\llmarked{",
                                            [MARK_REMOVED] = "\\llremoved{"};

/* Defines the commands and colours that the text uses; a colour has the name of its role. */
static void write_latex_styles(StringBuilder *out) {
    for (const RoleStyle *look = ROLE_STYLES + 1; look < ROLE_STYLES + ROLE_COUNT; look++) {
        if (look->light != NULL) {
            string_append_format(out, "\\definecolor{%s}{HTML}{%s}\n", look->name, look->light);
        }
        string_append_format(out, "\\newcommand{\\ll%s}[1]{{%s", look->name,
                             FACE_COMMANDS[look->face]);
        if (look->light != NULL) {
            string_append_format(out, "\\textcolor{%s}", look->name);
        }
        string_append(out, look->face == FACE_ITALIC ? "{#1\\/}}}\n" : "{#1}}}\n");
    }
    string_append(out, "\\newcommand{\\llmarked}[1]{\\underline{\\smash{#1}\\vphantom{x}}}\n"
                       "\\newcommand{\\llremoved}[1]{{\\sbox0{#1}"
                       "\\rlap{\\rule[.5ex]{\\wd0}{.4pt}}\\usebox0}}\n");
}

static const char *math_for(int32_t codepoint, const char *character) {
    const size_t greek = (size_t)(codepoint - FIRST_GREEK);
    if (greek < COUNT_OF(SMALL_GREEK)) {
        return SMALL_GREEK[greek];
    }
    for (size_t i = 0; i < COUNT_OF(MATH); i++) {
        if (strstr(MATH[i].signs, character) != NULL) {
            return MATH[i].math;
        }
    }
    return NULL;
}

/* Latin letters and punctuation, less the few that the T1 fonts lack. */
static bool fonts_have(int32_t codepoint, const char *character) {
    const bool is_latin = codepoint > 0xA0 && codepoint <= 0x17E;
    return (is_latin && strstr("ĦħĸĿŀŉŊŋŦŧ", character) == NULL) ||
           strstr("–—‘’“”•…€‹›", character) != NULL;
}

static void write_beyond_ascii(Arena *arena, StringBuilder *out, int32_t codepoint,
                               const char *character) {
    const char *math = math_for(codepoint, character);
    StringBuilder form = {.arena = arena};
    if (math != NULL) {
        string_append_format(out, "\\ensuremath{%s}", math);
    } else if (fonts_have(codepoint, character)) {
        string_append(out, character);
    } else if (append_ascii_form(&form, codepoint)) {
        append_escaped(out, string_built(&form), ESCAPES);
        /* Or else the pieces of a drawn line would join into dashes. */
        string_append(out, string_equals(string_built(&form), "-") ? "\\kern0pt{}" : "");
    } else {
        string_append_format(out, "{\\scriptsize[U+%04X]}", (unsigned)codepoint);
    }
}

static void write_ascii(StringBuilder *out, const char *rest, Role role) {
    const char *escape = escape_of(ESCAPES, rest[0]);
    if (rest[0] == '\'' && role == ROLE_NONTERMINAL) {
        string_append(out, "\\ensuremath{'}");
    } else if (rest[0] == ' ' && rest[1] == ' ') {
        string_append(out, "\\ {}");
    } else if (rest[0] == rest[1] && strchr("-,", rest[0]) != NULL) {
        string_append_format(out, "%c\\kern0pt{}", rest[0]);
    } else {
        string_append_bytes(out, escape == NULL ? rest : escape,
                            escape == NULL ? 1 : strlen(escape));
    }
}

/* A very long word may break, in the source and on the page. */
static void write_characters(Arena *arena, StringBuilder *out, Span run) {
    size_t word = 0;
    for (const char *rest = run.string; *rest != '\0';) {
        int32_t codepoint = 0;
        const size_t length = (size_t)utf8proc_iterate((const uint8_t *)rest, -1, &codepoint);
        word = *rest == ' ' ? 0 : word + 1;
        if (word >= LONG_WORD && word % BREAK_EVERY == 0) {
            string_append(out, "\\allowbreak%\n");
        }
        if (length == 1) {
            write_ascii(out, rest, run.role);
        } else {
            write_beyond_ascii(arena, out, codepoint, string_copy_bytes(arena, rest, length));
        }
        rest += length;
    }
}

static void write_run(Arena *arena, StringBuilder *out, Span run) {
    /* A mark makes a box, which cannot break across lines. */
    const bool is_marked = run.mark != MARK_NONE && string_width(run.string) <= LONG_WORD;
    string_append(out, is_marked ? MARK_COMMANDS[run.mark] : "");
    if (run.role != ROLE_PLAIN) {
        string_append_format(out, "\\ll%s{", ROLE_STYLES[run.role].name);
    }
    write_characters(arena, out, run);
    string_append(out, run.role != ROLE_PLAIN ? "}" : "");
    string_append(out, is_marked ? "}" : "");
}

/* Text that would overflow TeX's limits, far beyond a page, ends in an ellipsis. */
void write_latex_text(Markup markup, Text text) {
    Arena *scratch = arena_create();
    const Text runs = text_shortened(scratch, styled_runs(scratch, text, markup.spelling),
                                     LONGEST_TEXT, markup.spelling);
    for (size_t i = 0; i < runs.count; i++) {
        write_run(scratch, markup.out, runs.items[i]);
    }
    arena_destroy(scratch);
}

/* In characters and lines. A short table may be wider than the page, since it can be scaled. */
enum { SHORT_TABLE_WIDTH = 120, SHORT_TABLE_HEIGHT = 45, LONG_TABLE_WIDTH = 92 };
/* In points. */
enum { LINE_WIDTH = 483, CHARACTER_WIDTH = 5, COLUMN_SLACK = 6, COLUMN_MARGINS = 9 };

typedef struct {
    Markup markup;
    const Table *table;
    const PlannedColumn *columns;
    IndexList shown;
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
    return lines <= SHORT_TABLE_HEIGHT;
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
        const Band band = {markup, table, plan.columns.items, plan.bands.items[i]};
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
    case BLOCK_ITEM:
        string_append_format(markup.out, "\\llitem{%zu}", smaller(block->level, DEEPEST_ITEM) + 1);
        write_command(markup, "{", block->text);
        break;
    case BLOCK_TABLE:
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
