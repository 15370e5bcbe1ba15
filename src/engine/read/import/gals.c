/* GALS's .gals files: the grammar, and the tokens as patterns. */
#include "engine/read/import/importers.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/import/finishing.h"
#include "engine/read/import/gals_pattern.h"

typedef enum {
    GALS_OPTIONS,
    GALS_DEFINITIONS,
    GALS_TOKENS,
    GALS_NONTERMINALS,
    GALS_GRAMMAR,
    GALS_SECTIONS,
} GalsSection;

static const char *const HEADINGS[GALS_SECTIONS] = {"#Options", "#RegularDefinitions", "#Tokens",
                                                    "#NonTerminals", "#Grammar"};

typedef struct {
    ToolReader tool;
    bool keywords_ignore_case;
} GalsReader;

static GalsSection heading_at(const char *line) {
    GalsSection section = 0;
    while (section < GALS_SECTIONS &&
           !(*line == '#' && string_starts_with(line, HEADINGS[section]) &&
             ends_line(*skip_blanks(line + strlen(HEADINGS[section]))))) {
        section++;
    }
    return section;
}

bool looks_like_gals(const Source *source) {
    bool has[GALS_SECTIONS + 1] = {false};
    for (const char *at = strchr(source->text, '#'); at != NULL; at = strchr(at + 1, '#')) {
        has[begins_line(source->text, at) ? heading_at(at) : GALS_SECTIONS] = true;
    }
    return has[GALS_TOKENS] &&
           (has[GALS_OPTIONS] || has[GALS_DEFINITIONS] || has[GALS_NONTERMINALS]);
}

/* Two quotes stand for one, and a backslash for itself. */
static const char *after_string(const char *at) {
    for (at++; at[0] != '"' || at[1] == '"'; at += *at == '"' ? 2 : 1) {
        if (ends_line(*at)) {
            return NULL;
        }
    }
    return at + 1;
}

static const char *unescape(Arena *arena, const char *begin, const char *end) {
    StringBuilder text = {.arena = arena};
    for (const char *at = begin; at < end; at += *at == '"' ? 2 : 1) {
        string_append_bytes(&text, at, 1);
    }
    return string_built(&text);
}

static const char *after_action(const char *at) {
    return after_digits(at + 1);
}

static const char *after_nonterminal(const char *at) {
    const char *close = at + 1 + strcspn(at + 1, "<>\n");
    return *close == '>' ? close + 1 : NULL;
}

static const ToolShape SHAPES[] = {
    {"/*", "*/", .is_dropped = true},
    {"//", .after = after_line, .is_dropped = true},
    {"\"", "\"", after_string, .kind = WORD_QUOTED},
    {"<", ">", after_nonterminal, .kind = WORD_BRACKETED},
    {"#", .after = after_action, .kind = WORD_ACTION},
    {"::=", .kind = WORD_SIGN},
    /* What an editor leaves of î when it takes the file for UTF-8. */
    {"\xEF\xBF\xBD", .kind = WORD_NAME},
    {0},
};

static const ToolSyntax GALS = {SHAPES, "-", "", "<list> ::= id \",\" <list> | î ;",
                                .unescape = unescape};

/* Reads the name or the string at the front of a line's rest. It has no word if there is none. */
static GrammarToken read_name(RawGrammar *raw, const char **at) {
    const char *begin = skip_blanks(*at);
    const char *end = *begin == '"' ? after_string(begin) : after_name(begin, "-");
    end = end != NULL ? end : begin;
    GrammarToken token = {.range = range_of(raw, begin, (size_t)(end - begin))};
    if (end > begin) {
        token.word = *begin == '"' ? literal_word(raw, unescape(raw->arena, begin + 1, end - 1))
                                   : name_word(raw, range_text(raw, token.range));
    }
    *at = skip_blanks(end);
    return token;
}

static void read_option(GalsReader *reader, const char *line) {
    Arena *arena = reader->tool.raw->arena;
    const char *text = string_copy_bytes(arena, line, line_length(line));
    reader->keywords_ignore_case |= string_equals(folded(arena, text), "scannercasesensitivefalse");
}

static void read_definition(GalsReader *reader, const char *line) {
    RawGrammar *raw = reader->tool.raw;
    const GrammarToken name = read_name(raw, &line);
    if (name.word != NULL && *line == ':') {
        Word *braced = name_word(raw, string_format(raw->arena, "{%s}", name.word->text));
        define_gals_expression(&reader->tool, (TokenDefinition){braced, .range = name.range},
                               line + 1);
    }
}

/* The rest of a line such as: end = id : "fim". */
static const Word *special_case(RawGrammar *raw, const char *rest) {
    if (read_name(raw, &rest).word == NULL || *rest != ':' || *skip_blanks(rest + 1) != '"') {
        return NULL;
    }
    rest++;
    return read_name(raw, &rest).word;
}

/* A name or a string: alone, with ": expression", or as a special case. With neither, the
 * expression is of text to skip. */
static void read_token(GalsReader *reader, const char *line) {
    RawGrammar *raw = reader->tool.raw;
    const char *rest = line;
    const GrammarToken name = read_name(raw, &rest);
    TokenDefinition token = {.terminal = name.word, .range = name.range};
    if (name.word != NULL) {
        name.word->declaration = DECLARED_TERMINAL;
    } else {
        token =
            (TokenDefinition){.range = range_of(raw, line, line_length(line)), .is_skipped = true};
    }
    if (*rest == ':') {
        define_gals_expression(&reader->tool, token, rest + (rest[1] == '!' ? 2 : 1));
        return;
    }
    const bool is_alone = ends_line(*rest) || string_starts_with(rest, "//");
    const Word *spelling = is_alone ? name.word : NULL;
    if (*rest == '=') {
        spelling = special_case(raw, rest + 1);
        token.ignores_case = reader->keywords_ignore_case;
        token.wins_ties = true;
    }
    add_pattern(&reader->tool, spelling != NULL ? pattern_of_text(raw->arena, spelling->text) : "");
    add_definition(&reader->tool, token);
}

static void read_nonterminal(GalsReader *reader, const char *line) {
    RawGrammar *raw = reader->tool.raw;
    const char *end = *line == '<' ? after_nonterminal(line) : NULL;
    if (end != NULL) {
        const size_t length = (size_t)(end - line);
        const GrammarToken name = {intern_word(raw, WORD_BRACKETED, line, length),
                                   range_of(raw, line, length)};
        name.word->declaration = DECLARED_NONTERMINAL;
        raw->start = raw->start.word == NULL ? name : raw->start;
    }
}

static void read_rule(ToolReader *reader) {
    if (reader->next->word->kind != WORD_BRACKETED || !is_word(reader->next + 1, "::=")) {
        reader->next += reader->next->word->kind == WORD_BRACKETED ? 1 : 0;
        refuse_next(reader);
        skip_past(reader, ";");
        return;
    }
    const GrammarToken left = take_next(reader);
    const SourceRange sign = take_next(reader).range;
    while (is_before(reader, ";")) {
        if (reader->next->word->kind == WORD_ACTION) {
            report_once(reader->raw, NOTE_ACTIONS_DROPPED, take_next(reader).range);
        } else {
            reader->next->word->is_epsilon |= is_next(reader, "î ε \xEF\xBF\xBD");
            read_item(reader);
        }
    }
    skip_word(reader, ";");
    add_rule(reader, left, sign);
}

typedef void GalsLineReader(GalsReader *reader, const char *line);

void read_gals(RawGrammar *raw) {
    static GalsLineReader *const LINE_READERS[GALS_GRAMMAR] = {read_option, read_definition,
                                                               read_token, read_nonterminal};
    GalsReader reader = {.tool = open_tool_reader(raw, NULL)};
    GalsSection section = GALS_OPTIONS;
    const char *line = raw->text;
    for (; *line != '\0' && section != GALS_GRAMMAR; line += line[0] == '\n' ? 1 : 0) {
        const char *text = skip_blanks(line);
        if (heading_at(text) != GALS_SECTIONS) {
            section = heading_at(text);
        } else if (!ends_line(*text) && !string_starts_with(text, "//")) {
            LINE_READERS[section](&reader, text);
        }
        line += line_length(line);
    }
    raw->lists_terminals = true;
    read_part(&reader.tool, &GALS, line, line + strlen(line));
    while (!is_at_end(&reader.tool)) {
        read_rule(&reader.tool);
    }
    finish_import(&reader.tool, "GALS");
}
