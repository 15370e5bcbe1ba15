/* Rules that were copied from LaTeX or Markdown source. The markup is replaced by the plain signs
 * that it stands for, and only in a file that shows a command or a mark of that language. */
#include "engine/read/text/stages.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/read/common/normalise.h"

typedef struct {
    RawGrammar *raw;
    /* Some command that spells an arrow, a bar or ε stands outside quotes and comments. */
    bool is_present;
    /* An arrow or an environment does too, so $, &, ~ and % are LaTeX's and not the grammar's. */
    bool is_source;
    bool has_paired_dollars;
    const char *argument;       /* where the last command's opening brace would stand */
    ARRAY(bool) brace_is_latex; /* for each open brace */
} Latex;

typedef enum {
    COMMAND_PLAIN,
    COMMAND_ARROW,       /* shows that the file is LaTeX source */
    COMMAND_TELLING,     /* shows that the file has LaTeX commands */
    COMMAND_STYLE,       /* its argument stays, without the braces */
    COMMAND_LAYOUT,      /* its arguments go with it */
    COMMAND_ENVIRONMENT, /* the same, and it shows that the file is LaTeX source */
} LatexCommandKind;

typedef struct {
    const char *names;
    const char *plain;
    LatexCommandKind kind;
} LatexCommand;

static const LatexCommand LATEX_COMMANDS[] = {
    {"to rightarrow longrightarrow Rightarrow Longrightarrow mapsto textrightarrow", " -> ",
     COMMAND_ARROW},
    {"Coloneqq Coloneq", " ::= ", COMMAND_ARROW},
    {"mid vert textbar alt", " | ", COMMAND_TELLING},
    {"epsilon varepsilon eps empty", " ε ", COMMAND_TELLING},
    {"e", " ε ", COMMAND_PLAIN},
    {"lambda", " λ ", COMMAND_TELLING},
    {"emptyset varnothing", " ∅ ", COMMAND_TELLING},
    {"langle", "<", COMMAND_TELLING},
    {"rangle", ">", COMMAND_TELLING},
    {"lt textless", "<", COMMAND_PLAIN},
    {"gt textgreater", ">", COMMAND_PLAIN},
    {"le leq", " ≤ ", COMMAND_PLAIN},
    {"ge geq", " ≥ ", COMMAND_PLAIN},
    {"ne neq", " ≠ ", COMMAND_PLAIN},
    {"times", " × ", COMMAND_PLAIN},
    {"div", " ÷ ", COMMAND_PLAIN},
    {"cdot", " · ", COMMAND_PLAIN},
    {"ast star", " * ", COMMAND_PLAIN},
    {"land wedge", " ∧ ", COMMAND_PLAIN},
    {"lor vee", " ∨ ", COMMAND_PLAIN},
    {"neg lnot", " ¬ ", COMMAND_PLAIN},
    {"uparrow", " ↑ ", COMMAND_PLAIN},
    {"lbrace", "{", COMMAND_PLAIN},
    {"rbrace", "}", COMMAND_PLAIN},
    {"prime", "'", COMMAND_PLAIN},
    {"newline cr par item", "\n", COMMAND_PLAIN},
    {"quad qquad enspace space left right big Big bigl bigr displaystyle nonumber notag hline "
     "noindent centering bf it tt rm em",
     " ", COMMAND_PLAIN},
    {"text textbf textit texttt textrm textsf textsc textnormal emph mbox underline mathbf mathit "
     "mathtt mathrm mathsf mathcal mathrel mathbin boldsymbol bm operatorname",
     "", COMMAND_STYLE},
    {"label tag hspace vspace phantom documentclass usepackage", " ", COMMAND_LAYOUT},
    {"begin end", "\n", COMMAND_ENVIRONMENT},
};

/* What follows a backslash when it is not a letter. */
static const struct {
    const char *signs;
    const char *plain; /* NULL for the sign itself */
} ESCAPES[] = {
    {"{}$&#%_", NULL}, {",;:!> \n", " "}, {"()", " "}, {"[]", "\n"}, {"|", " || "},
};

static size_t command_length(const char *backslash) {
    size_t length = 1;
    while (is_letter(backslash[length])) {
        length++;
    }
    return length;
}

static const LatexCommand *find_command(Arena *arena, const char *backslash) {
    const char *name = string_copy_bytes(arena, backslash + 1, command_length(backslash) - 1);
    for (size_t i = 0; i < COUNT_OF(LATEX_COMMANDS); i++) {
        if (is_listed(name, LATEX_COMMANDS[i].names)) {
            return &LATEX_COMMANDS[i];
        }
    }
    return NULL;
}

static void look_for_commands(Latex *latex, const char *line) {
    RawGrammar *raw = latex->raw;
    for (const char *at = line; !ends_line(*at); at++) {
        const bool is_quoted =
            at > line && is_one_of(at[-1], "'\"") && (at - 1 == line || is_blank(at[-2]));
        const LatexCommand *command =
            *at == '\\' && !is_quoted ? find_command(raw->arena, at) : NULL;
        const LatexCommandKind kind = command == NULL ? COMMAND_PLAIN : command->kind;
        const bool shows_source =
            kind == COMMAND_ARROW || (kind == COMMAND_ENVIRONMENT && at[command_length(at)] == '{');
        if (shows_source || kind == COMMAND_TELLING) {
            latex->is_present = true;
            latex->is_source = latex->is_source || shows_source;
            report_once(raw, NOTE_LATEX, range_of(raw, at, command_length(at)));
        }
    }
}

static Latex latex_in(RawGrammar *raw) {
    Latex latex = {.raw = raw};
    if (strchr(raw->text, '\\') == NULL) {
        return latex;
    }
    for (size_t i = 0; i < raw->source->line_starts.count; i++) {
        const char *line = skip_blanks(raw->text + raw->source->line_starts.items[i]);
        if (!is_one_of(*line, "%#/")) {
            look_for_commands(&latex, line);
        }
    }
    latex.has_paired_dollars = strchr(raw->text, '$') != strrchr(raw->text, '$');
    return latex;
}

/* Of the {…} and […] that follow. None holds a command or an opening brace. */
static size_t arguments_length(const char *at) {
    size_t length = 0;
    while (is_one_of(at[length], "{[")) {
        const size_t close = length + 1 + strcspn(at + length + 1, "{}[]\\\n");
        if (!is_one_of(at[close], "}]")) {
            break;
        }
        length = close + 1;
    }
    return length;
}

static Replacement escape_replacement(Arena *arena, const char *at) {
    if (at[1] == '\\') {
        return (Replacement){2 + (at[2] == '[' ? arguments_length(at + 2) : 0), "\n"};
    }
    for (size_t i = 0; i < COUNT_OF(ESCAPES); i++) {
        if (is_one_of(at[1], ESCAPES[i].signs)) {
            const char *plain = ESCAPES[i].plain;
            return (Replacement){2, plain != NULL ? plain : string_copy_bytes(arena, at + 1, 1)};
        }
    }
    return (Replacement){0};
}

static Replacement command_replacement(Latex *latex, const char *at) {
    RawGrammar *raw = latex->raw;
    const size_t length = command_length(at);
    if (length == 1) {
        return latex->is_source ? escape_replacement(raw->arena, at) : (Replacement){0};
    }
    const LatexCommand *command = find_command(raw->arena, at);
    if (command == NULL) {
        if (latex->is_source) {
            report_at(raw, DOUBT_UNKNOWN_LATEX, range_of(raw, at, length));
        }
        return (Replacement){0};
    }
    latex->argument = command->kind == COMMAND_STYLE ? skip_blanks(at + length) : NULL;
    const bool drops_arguments = command->kind >= COMMAND_LAYOUT;
    return (Replacement){length + (drops_arguments ? arguments_length(at + length) : 0),
                         command->plain};
}

/* A brace that no command accounts for is a terminal that was not escaped. */
static Replacement opening_brace(Latex *latex, const char *at) {
    const bool is_script = at > latex->raw->text && is_one_of(at[-1], "_^");
    const bool is_latex = at == latex->argument || is_script || is_one_of(at[1], "\\}");
    ARRAY_PUSH(latex->raw->arena, &latex->brace_is_latex, is_latex);
    return (Replacement){is_latex ? 1 : 0, is_script ? "" : " "};
}

static Replacement closing_brace(Latex *latex, const char *at) {
    const bool is_latex = latex->brace_is_latex.count > 0 && ARRAY_POP(&latex->brace_is_latex);
    return (Replacement){is_latex ? 1 : 0, is_one_of(at[1], "'_^") ? "" : " "};
}

static Replacement source_replacement(const Latex *latex, const char *at) {
    const bool starts_line = at == latex->raw->text || at[-1] == '\n';
    if (*at == '%' && !(starts_line && is_letter(at[1]))) {
        return (Replacement){line_length(at), ""};
    }
    if (*at == '^') {
        const char *raised = at + (at[1] == '{' ? 2 : 1);
        const bool is_prime = *raised == '\'' || string_starts_with(raised, "\\prime");
        return (Replacement){is_prime || is_one_of(*raised, "*+") ? 1 : 0, ""};
    }
    const bool is_spacing = is_one_of(*at, "&~") || (*at == '$' && latex->has_paired_dollars);
    return (Replacement){is_spacing ? 1 : 0, *at == '$' && at[1] == '\'' ? "" : " "};
}

static Replacement latex_replacement(Latex *latex, const char *at) {
    switch (*at) {
    case '\\':
        return command_replacement(latex, at);
    case '{':
        return opening_brace(latex, at);
    case '}':
        return closing_brace(latex, at);
    default:
        return latex->is_source ? source_replacement(latex, at) : (Replacement){0};
    }
}

/* Markdown's source has **bold** terminals, and `whole rules` as code. */
typedef struct {
    RawGrammar *raw;
    bool is_possible;
    const char *closing_mark; /* of the span that is open */
} Markdown;

enum { LONGEST_SPAN = 400 };

static Markdown markdown_in(RawGrammar *raw) {
    const bool has_marks = strstr(raw->text, "**") != NULL || strchr(raw->text, '`') != NULL;
    return (Markdown){.raw = raw, .is_possible = has_marks};
}

/* The same mark again, on this line and right after some text. */
static const char *closing_mark(const char *at, const char *mark) {
    const char *inside = at + strlen(mark);
    if (!string_starts_with(at, mark) || is_space(*inside) || is_one_of(*inside, "*`|")) {
        return NULL;
    }
    for (const char *end = inside; end - inside < LONGEST_SPAN && !ends_line(*end); end++) {
        if (string_starts_with(end, mark)) {
            return is_blank(end[-1]) ? NULL : end;
        }
    }
    return NULL;
}

/* Backquotes around less than a rule are quotes. */
static const char *end_of_code(Arena *arena, const char *at) {
    const char *end = closing_mark(at, "`");
    if (end == NULL || end - at <= (ptrdiff_t)strlen("`::=`")) {
        return NULL;
    }
    const char *code = string_copy_bytes(arena, at, (size_t)(end - at));
    return strstr(code, "->") || strstr(code, "→") || strstr(code, "::=") ? end : NULL;
}

static Replacement markdown_replacement(Markdown *markdown, const char *at) {
    RawGrammar *raw = markdown->raw;
    const Replacement mark = {*at == '*' ? 2 : 1, ""};
    if (at == markdown->closing_mark) {
        return mark;
    }
    if (at[0] == '\\' && raw->reported[NOTE_MARKDOWN] > 0 && is_one_of(at[1], "*_<>[]#")) {
        return mark;
    }
    const bool is_open = markdown->closing_mark != NULL && markdown->closing_mark > at;
    if (is_open || !is_one_of(*at, "*`") || (at > raw->text && !is_space(at[-1]))) {
        return (Replacement){0};
    }
    markdown->closing_mark = *at == '*' ? closing_mark(at, "**") : end_of_code(raw->arena, at);
    if (markdown->closing_mark == NULL) {
        return (Replacement){0};
    }
    report_once(raw, NOTE_MARKDOWN, range_of(raw, at, mark.length));
    return mark;
}

typedef struct {
    Latex latex;
    Markdown markdown;
} Markup;

static Replacement markup_replacement(void *context, const char *at) {
    Markup *markup = context;
    const Replacement latex =
        markup->latex.is_present ? latex_replacement(&markup->latex, at) : (Replacement){0};
    return latex.length == 0 && markup->markdown.is_possible
               ? markdown_replacement(&markup->markdown, at)
               : latex;
}

void normalise_with_markup(RawGrammar *raw) {
    Markup markup = {latex_in(raw), markdown_in(raw)};
    const bool has_markup = markup.latex.is_present || markup.markdown.is_possible;
    normalise(raw, has_markup ? markup_replacement : NULL, &markup);
}
