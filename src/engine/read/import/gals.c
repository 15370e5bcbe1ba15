/* GALS's .gals files: the grammar, and the tokens as patterns. */
#include "engine/read/import/importers.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/read/common/lexer.h"
#include "engine/read/common/normalise.h"
#include "engine/read/import/gals_pattern.h"
#include "engine/scan/pattern.h"

/* Bounds the memory that expanded definitions can take. */
enum { MOST_PATTERNS = 2000 };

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
    RawGrammar *raw;
    bool ignores_case;
    GalsDefinitions definitions;
    ARRAY(TokenPattern) general; /* to follow the keywords, which win a tie */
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

static size_t length_of_name(const char *at) {
    LexerCursor cursor = {.text = at, .at = at};
    return match_name(&cursor);
}

static void read_option(GalsReader *reader, const char *line) {
    const char *text = string_copy_bytes(reader->raw->arena, line, line_length(line));
    reader->ignores_case |=
        string_equals(folded(reader->raw->arena, text), "scannercasesensitivefalse");
}

static void read_definition(GalsReader *reader, const char *line) {
    GalsDefinitions *definitions = &reader->definitions;
    const size_t length = length_of_name(line);
    const char *colon = skip_blanks(line + length);
    if (*colon == ':' && definitions->patterns.count < MOST_PATTERNS) {
        const char *pattern = translate_gals_pattern(definitions, colon + 1);
        *map_slot(&definitions->by_name, line, length) = definitions->patterns.count;
        ARRAY_PUSH(reader->raw->arena, &definitions->patterns, pattern);
    }
}

static const char *token_pattern(const GalsReader *reader, const char *colon) {
    Arena *arena = reader->raw->arena;
    if (*colon != ':' || reader->general.count + reader->raw->patterns.count >= MOST_PATTERNS) {
        return NULL;
    }
    const char *pattern =
        translate_gals_pattern(&reader->definitions, colon + (colon[1] == '!' ? 2 : 1));
    size_t offset = 0;
    if (pattern == NULL || pattern_fault(arena, pattern, &offset) != NULL) {
        return NULL;
    }
    return reader->ignores_case ? string_format(arena, "(?i)%s", pattern) : pattern;
}

/* "literal", name, name : expression, : expression to skip, or name = other : "keyword". */
static void read_token(GalsReader *reader, const char *line) {
    RawGrammar *raw = reader->raw;
    const size_t length = length_of_name(line);
    Word *name = length > 0 ? intern_word(raw, WORD_NAME, line, length) : NULL;
    const char *rest = skip_blanks(line + length);
    if (name != NULL) {
        name->declaration = DECLARED_TERMINAL;
    }
    if (ends_line(*rest) || *rest == '"' || string_starts_with(rest, "//")) {
        return;
    }
    const bool is_keyword = *rest == '=';
    const TokenPattern token = {
        name != NULL ? name->text : NULL,
        token_pattern(reader, is_keyword ? rest + strcspn(rest, ":\n") : rest),
        range_of(raw, line, line_length(line))};
    if (token.pattern == NULL) {
        report_at(raw, WARNING_TOKEN_NOT_IMPORTED, token.range);
    } else if (is_keyword) {
        ARRAY_PUSH(raw->arena, &raw->patterns, token);
    } else {
        ARRAY_PUSH(raw->arena, &reader->general, token);
    }
}

static void read_nonterminal(GalsReader *reader, const char *line) {
    RawGrammar *raw = reader->raw;
    LexerCursor cursor = {.text = line, .at = line};
    const size_t length = match_bracketed(&cursor);
    if (length > 0) {
        const GrammarToken name = {intern_word(raw, WORD_BRACKETED, line, length),
                                   range_of(raw, line, length)};
        name.word->declaration = DECLARED_NONTERMINAL;
        raw->start = raw->start.word == NULL ? name : raw->start;
    }
}

/* Unlike in typed text, # never begins a comment. */
static size_t match_gals_comment(LexerCursor *cursor) {
    return string_starts_with(cursor->at, "//") ? line_length(cursor->at) : 0;
}

static size_t match_gals_action(LexerCursor *cursor) {
    return *cursor->at == '#' ? 1 + strspn(cursor->at + 1, "0123456789") : 0;
}

static const WordShape GALS_SHAPES[] = {
    {match_name, .kind = WORD_NAME},          {match_bar, .kind = WORD_BAR},
    {match_gals_comment, .is_comment = true}, {match_block_comment, .is_comment = true},
    {match_quoted, .kind = WORD_QUOTED},      {match_bracketed, .kind = WORD_BRACKETED},
    {match_gals_action, .kind = WORD_ACTION}, {match_sign, .kind = WORD_SIGN},
};

static bool is_arrow(const GrammarToken *token) {
    return token->word->arrow == ARROW_STRONG;
}

/* Returns the token after the rule's semicolon. */
static GrammarToken *read_rule(RawGrammar *raw, TokenSpan rest) {
    GrammarToken *end = rest.begin;
    const GrammarToken *fault = rest.begin->word->kind != WORD_BRACKETED ? rest.begin : NULL;
    for (; end != rest.end && !is_sign_in(end->word, ";"); end++) {
        const bool fits = end == rest.begin + 1
                              ? is_arrow(end)
                              : end->word->kind != WORD_SIGN || !is_ascii(*end->word->text);
        fault = fault == NULL && !fits ? end : fault;
    }
    if (fault == NULL && end - rest.begin >= 2) {
        ARRAY_PUSH(
            raw->arena, &raw->rules,
            (RawRule){define(*rest.begin), {rest.begin + 2, end}, .range = rest.begin[1].range});
    } else {
        fault = fault != NULL ? fault : rest.begin;
        report_diagnostic(raw, (Diagnostic){ERROR_UNEXPECTED, fault->range, fault->word->text,
                                            .detail = "<list> ::= id \",\" <list> | î ;"});
    }
    return end == rest.end ? end : end + 1;
}

static void read_rules(RawGrammar *raw, const char *begin) {
    const LexedText lexed =
        split_into_lines(raw, begin, begin + strlen(begin), (LexicalRules){.shapes = GALS_SHAPES});
    if (lexed.lines.count > 0) {
        TokenSpan rest = {lexed.lines.items[0].tokens.begin, ARRAY_LAST(&lexed.lines).tokens.end};
        while (rest.begin != rest.end) {
            rest.begin = read_rule(raw, rest);
        }
    }
    count_uses(raw);
    drop_actions(raw);
    split_alternatives(raw);
    /* The last is what an editor leaves of î when it takes the file for UTF-8. */
    for (size_t i = 0; i < raw->words.count; i++) {
        Word *word = raw->words.items[i];
        word->is_epsilon = word->kind == WORD_QUOTED ? *word->text == '\0'
                                                     : is_listed(word->text, "î ε \xEF\xBF\xBD");
    }
}

typedef void GalsLineReader(GalsReader *reader, const char *line);

void read_gals(RawGrammar *raw) {
    static GalsLineReader *const LINE_READERS[GALS_GRAMMAR] = {read_option, read_definition,
                                                               read_token, read_nonterminal};
    GalsReader reader = {raw, .definitions = {.by_name = {.arena = raw->arena}}};
    GalsSection section = GALS_OPTIONS;
    normalise_invisible(raw);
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
    for (size_t i = 0; i < reader.general.count; i++) {
        ARRAY_PUSH(raw->arena, &raw->patterns, reader.general.items[i]);
    }
    raw->lists_terminals = true;
    read_rules(raw, line);
    if (raw->rules.count == 0 && !raw->failed) {
        report_diagnostic(raw, (Diagnostic){ERROR_NO_GRAMMAR_INSIDE, .subject = "GALS"});
    }
}
