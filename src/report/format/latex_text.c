/* Styled text as LaTeX source that pdflatex accepts, whatever characters it holds. */
#include <string.h>
#include <utf8proc.h>

#include "report/format/writers.h"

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

void write_latex_styles(StringBuilder *out) {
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
