#include "engine/read/import/importers.h"

#include <string.h>
#include <strings.h>

#include "engine/base/characters.h"
#include "engine/read/import/tool_lexer.h"

enum { MOST_EXTENSIONS = 4 };

typedef enum {
    EXTENSION_DECIDES,
    EXTENSION_DECIDES_UNLESS_PLAIN, /* as when a rewritten grammar still has its old name */
    EXTENSION_ONLY_SUGGESTS,
} ExtensionWeight;

typedef struct {
    const char *extensions[MOST_EXTENSIONS];
    ExtensionWeight weight;
    FormatRecogniser *recognises;
    FormatReader *read;
    const char *refused; /* the tool's name, if it has no reader */
} ImportedFormat;

const char *after_line_opener(const char *text, const char *opener) {
    for (const char *at = strstr(text, opener); at != NULL; at = strstr(at + 1, opener)) {
        if (begins_line(text, at)) {
            return at + strlen(opener);
        }
    }
    return NULL;
}

static bool has_line(const char *text, const char *opener) {
    return after_line_opener(text, opener) != NULL;
}

/* What follows the name that begins the line; the line itself if none does. */
static const char *after_left_side(const char *line) {
    const char *end = after_name(line, "-'");
    return end > line ? skip_blanks(end) : line;
}

static const char *next_line(const char *line) {
    const char *end = after_line(line);
    return *end == '\0' ? end : end + 1;
}

static bool has_plain_rule(const char *text) {
    for (const char *line = text; *line != '\0'; line = next_line(line)) {
        const char *arrow = after_left_side(line);
        if (arrow > line && (string_starts_with(arrow, "->") || string_starts_with(arrow, "→"))) {
            return true;
        }
    }
    return has_line(text, "%notation");
}

/* Read as yacc, its optional first bar would make an empty alternative. */
static bool looks_like_menhir(const Source *source) {
    const char *text = source->text;
    if (!has_line(text, "%%")) {
        return false;
    }
    const char *module = after_line_opener(text, "open ");
    return has_line(text, "%inline") || has_line(text, "%public") || has_line(text, "%start <") ||
           has_line(text, "%start<") || (module != NULL && is_capital(*module)) ||
           strstr(text, "%{ open ") != NULL;
}

static bool looks_like_lark(const Source *source) {
    const char *text = source->text;
    const char *inlined = after_line_opener(text, "?");
    return (has_line(text, "%import ") || has_line(text, "%ignore ") ||
            (inlined != NULL && is_letter(*inlined) && *after_left_side(inlined) == ':')) &&
           !has_plain_rule(text);
}

/* Its first rule has an arrow that points left, and its choices are not written with bars. */
static bool looks_like_peg(const Source *source) {
    const char *line = skip_blanks(source->text);
    while (*line == '\n' || *line == '#' || string_starts_with(line, "//")) {
        line = skip_blanks(next_line(line));
    }
    const char *arrow = after_left_side(line);
    return arrow > line && (string_starts_with(arrow, "<-") || string_starts_with(arrow, "←")) &&
           strstr(arrow, " | ") == NULL;
}

/* Contents are tried in this order. A file that no row takes is typed text. */
static const ImportedFormat FORMATS[FILE_KIND_COUNT] = {
    [FILE_GALS] = {{".gals"}, EXTENSION_DECIDES, looks_like_gals, .read = read_gals},
    [FILE_JFLAP] = {{".jff"}, EXTENSION_DECIDES, looks_like_jflap, .read = read_jflap},
    [FILE_ANTLR] = {{".g4"}, EXTENSION_DECIDES_UNLESS_PLAIN, looks_like_antlr, .read = read_antlr},
    [FILE_JAVACC] = {{".jj", ".jjt"},
                     EXTENSION_DECIDES_UNLESS_PLAIN,
                     looks_like_javacc,
                     .read = read_javacc},
    [FILE_COCO] = {{".atg"}, EXTENSION_DECIDES_UNLESS_PLAIN, looks_like_coco, .read = read_coco},
    [FILE_CUP] = {{".cup"}, EXTENSION_DECIDES_UNLESS_PLAIN, looks_like_cup, .read = read_cup},
    [FILE_PLY] = {{".py"}, EXTENSION_DECIDES_UNLESS_PLAIN, looks_like_ply, .read = read_ply},
    [FILE_MENHIR] = {{".mly"},
                     EXTENSION_DECIDES_UNLESS_PLAIN,
                     looks_like_menhir,
                     .refused = "Menhir"},
    [FILE_YACC] = {{".y", ".yy"}, EXTENSION_ONLY_SUGGESTS, looks_like_yacc, .read = read_yacc},
    [FILE_ABNF] = {{".abnf"}, EXTENSION_DECIDES_UNLESS_PLAIN, looks_like_abnf, .read = read_abnf},
    [FILE_LARK] = {{".lark"}, EXTENSION_DECIDES_UNLESS_PLAIN, looks_like_lark, .refused = "Lark"},
    [FILE_PEG] = {{".peg", ".pegjs", ".peggy", ".pest"},
                  EXTENSION_DECIDES_UNLESS_PLAIN,
                  looks_like_peg,
                  .refused = "PEG"},
};

FileKind file_kind_of_path(const char *path) {
    const char *extension = path != NULL ? strrchr(path, '.') : NULL;
    for (FileKind kind = 0; extension != NULL && kind < FILE_KIND_COUNT; kind++) {
        for (size_t i = 0; i < MOST_EXTENSIONS; i++) {
            const char *own = FORMATS[kind].extensions[i];
            if (own != NULL && strcasecmp(extension, own) == 0) {
                return kind;
            }
        }
    }
    return FILE_TEXT;
}

FileKind file_kind_of(const Source *source, const char *path) {
    const FileKind named = file_kind_of_path(path);
    const ExtensionWeight weight = FORMATS[named].weight;
    if (named != FILE_TEXT && weight != EXTENSION_ONLY_SUGGESTS &&
        (weight == EXTENSION_DECIDES || !has_plain_rule(source->text))) {
        return named;
    }
    for (FileKind kind = FILE_TEXT + 1; kind < FILE_KIND_COUNT; kind++) {
        if (FORMATS[kind].recognises(source)) {
            return kind;
        }
    }
    return FILE_TEXT;
}

void import_file(RawGrammar *raw, FileKind kind) {
    if (FORMATS[kind].read != NULL) {
        FORMATS[kind].read(raw);
        return;
    }
    const SourceRange first_line = range_of(raw, raw->text, line_length(raw->text));
    report_diagnostic(raw,
                      (Diagnostic){ERROR_OTHER_TOOL, first_line, .subject = FORMATS[kind].refused});
}
