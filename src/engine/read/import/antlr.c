/* ANTLR 4's grammars. A parser grammar may have its lexer grammar after it, in the same text. */
#include "engine/read/import/importers.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/import/antlr_lexer_rules.h"
#include "engine/read/import/antlr_precedence.h"
#include "engine/read/import/finishing.h"
#include "engine/read/import/start.h"

static const char *after_comments(const char *at) {
    for (;;) {
        at += strspn(at, " \t\n");
        const char *close = string_starts_with(at, "/*") ? strstr(at + 2, "*/") : NULL;
        if (close == NULL && !string_starts_with(at, "//")) {
            return at;
        }
        at = close != NULL ? close + 2 : after_line(at);
    }
}

static const char *after_keyword(const char *at, const char *keyword) {
    const bool is_there =
        string_starts_with(at, keyword) && after_name(at, "") == at + strlen(keyword);
    return is_there ? after_comments(at + strlen(keyword)) : at;
}

bool looks_like_antlr(const Source *source) {
    const char *at = after_comments(source->text);
    at = after_keyword(after_keyword(after_keyword(at, "lexer"), "parser"), "tree");
    const char *name = after_keyword(at, "grammar");
    return name > at && name_character_length(name) > 0 &&
           *after_comments(after_name(name, "")) == ';';
}

/* A set of characters, or the arguments of a rule. */
static const char *after_brackets(const char *at) {
    for (at++; *at != ']'; at += at[0] == '\\' && at[1] != '\0' ? 2 : 1) {
        if (*at == '\0') {
            return NULL;
        }
    }
    return at + 1;
}

static const ToolShape SHAPES[] = {
    {"/*", "*/", .is_dropped = true},
    {"//", .after = after_line, .is_dropped = true},
    {"{", "}", after_code, .kind = WORD_ACTION},
    {"<", ">", after_tag, .kind = WORD_ACTION},
    {"[", "]", after_brackets, .kind = WORD_PATTERN},
    {"'", "'", after_literal, .kind = WORD_QUOTED},
    {"->", .kind = WORD_SIGN},
    {"=>", .kind = WORD_SIGN},
    {"+=", .kind = WORD_SIGN},
    {"..", .kind = WORD_SIGN},
    {"::", .kind = WORD_SIGN},
    {"*?", .kind = WORD_SIGN},
    {"+?", .kind = WORD_SIGN},
    {"??", .kind = WORD_SIGN},
    {0},
};

static const ToolSyntax ANTLR = {SHAPES, "", "()*+?", .sample = "list : item (',' item)* ;"};

/* A . or a ~ in a parser rule. It gets its rules once every token is known. */
typedef struct {
    GrammarToken helper;
    ToolWordList excluded;
} AntlrWildcard;

typedef struct {
    ToolReader tool;
    ARRAY(AntlrWildcard) wildcards;
    IndexList right_marks;
    SourceRange other_file; /* where the tokens are said to be; empty if they are here */
    bool is_in_mode;
} AntlrReader;

static bool is_token_name(const Word *word) {
    return word->kind == WORD_NAME && begins_with_capital(word->text);
}

/* The value that a block of options gives to the name, with what follows it; "" if none. */
static const char *option_value(const Word *block, const char *name) {
    for (const char *at = strstr(block->text, name); at != NULL; at = strstr(at + 1, name)) {
        const char *sign = skip_blanks(at + strlen(name));
        if (*sign == '=' && !is_ascii_name_character(at[-1])) {
            return skip_blanks(sign + 1);
        }
    }
    return "";
}

static bool is_of_version_3(const GrammarToken *token, bool is_in_parser_rule) {
    const Word *next = token[1].word;
    if (is_word(token, "options") && next->kind == WORD_ACTION) {
        return *option_value(next, "output") != '\0' || *option_value(next, "backtrack") != '\0' ||
               *option_value(next, "k") != '\0' || *option_value(next, "greedy") != '\0';
    }
    if (is_word(token, "tokens") && next->kind == WORD_ACTION) {
        return strstr(next->text, "';") != NULL;
    }
    if (token->word->kind == WORD_ACTION) {
        return !is_in_parser_rule && *option_value(token->word, "$channel") != '\0';
    }
    return is_word(token, "=> ^ !") || (is_in_parser_rule && is_word(token, "->")) ||
           (is_word(token, "tree") && is_word(token + 1, "grammar"));
}

static bool refuses_version_3(const ToolReader *reader) {
    bool is_in_parser_rule = false;
    bool is_at_statement = true;
    for (const GrammarToken *token = reader->next; token != reader->end; token++) {
        if (is_at_statement && token->word->kind == WORD_NAME && !is_word(token, "fragment")) {
            is_in_parser_rule = !is_token_name(token->word);
            is_at_statement = false;
        }
        /* A name right before a colon begins a rule, whatever blocks came before it. */
        is_in_parser_rule &= !(is_token_name(token->word) && is_word(token + 1, ": options"));
        is_at_statement |= is_word(token, ";");
        if (is_of_version_3(token, is_in_parser_rule)) {
            report_diagnostic(reader->raw,
                              (Diagnostic){ERROR_OTHER_TOOL, token->range, .subject = "ANTLR 3"});
            return true;
        }
    }
    return false;
}

static void read_wildcard(AntlrReader *antlr) {
    ToolReader *reader = &antlr->tool;
    RawGrammar *raw = reader->raw;
    const GrammarToken sign = take_next(reader);
    AntlrWildcard wildcard = {0};
    if (is_word(&sign, "~")) {
        const bool is_grouped = skip_word(reader, "(");
        do {
            const bool is_literal = reader->next->word->kind == WORD_QUOTED;
            Word *token = (is_literal ? take_next(reader) : require_name(reader)).word;
            ARRAY_PUSH(raw->arena, &wildcard.excluded, token);
        } while (is_grouped && skip_word(reader, "|"));
        if (is_grouped) {
            require_word(reader, ")");
        }
    }
    const char *name = NULL;
    for (size_t number = antlr->wildcards.count + 1; name == NULL || find_word(raw, name) != NULL;
         number++) {
        name = string_format(raw->arena, "%s%zu", is_word(&sign, "~") ? "other_token" : "any_token",
                             number);
    }
    wildcard.helper =
        (GrammarToken){name_word(raw, name), range_between(sign.range, reader->next[-1].range)};
    define(wildcard.helper)->is_helper = true;
    add_symbol(reader, wildcard.helper.word, wildcard.helper.range);
    ARRAY_PUSH(raw->arena, &antlr->wildcards, wildcard);
}

/* An action, a predicate or an <option>. */
static void skip_code(AntlrReader *antlr) {
    ToolReader *reader = &antlr->tool;
    const GrammarToken code = take_next(reader);
    if (*code.word->text != '<') {
        skip_word(reader, "?");
    } else if (string_starts_with(option_value(code.word, "assoc"), "right")) {
        ARRAY_PUSH(reader->raw->arena, &antlr->right_marks, code.range.offset);
    }
}

static void read_parser_item(AntlrReader *antlr) {
    ToolReader *reader = &antlr->tool;
    const GrammarToken token = *reader->next;
    if (is_name(token.word) && is_word(reader->next + 1, "= +=")) {
        reader->next += 2;
    } else if (skip_word(reader, "#")) {
        require_name(reader);
    } else if (skip_word(reader, "options")) {
        skip_past(reader, ":");
    } else if (token.word->kind == WORD_ACTION) {
        skip_code(antlr);
    } else if (token.word->kind == WORD_PATTERN && is_name(reader->next[-1].word) &&
               !is_token_name(reader->next[-1].word)) {
        if (strchr(take_next(reader).word->text + 1, '[') != NULL) {
            skip_past(reader, "]");
        }
    } else if (is_next(reader, ". ~")) {
        read_wildcard(antlr);
    } else if (skip_word(reader, "*? +? ??")) {
        add_sign(reader, (const char[]){token.word->text[0], '\0'}, token.range);
    } else {
        read_item(reader);
    }
}

static void read_rule(AntlrReader *antlr) {
    ToolReader *reader = &antlr->tool;
    const bool is_fragment = skip_word(reader, "fragment");
    const GrammarToken left = require_name(reader);
    bool ignores_case = reader->ignores_case;
    while (is_before(reader, ": ;")) {
        const Word *word = take_next(reader).word;
        const char *value = word->kind == WORD_ACTION ? option_value(word, "caseInsensitive") : "";
        ignores_case = *value != '\0' ? *value == 't' : ignores_case;
    }
    const SourceRange sign = reader->next->range;
    require_word(reader, ":");
    if (is_token_name(left.word)) {
        read_antlr_lexer_rule(
            reader, (TokenDefinition){left.word, is_fragment ? NULL : left.word, left.range,
                                      .ignores_case = ignores_case,
                                      .is_untranslatable = antlr->is_in_mode && !is_fragment});
    } else {
        while (is_before(reader, ";")) {
            read_parser_item(antlr);
        }
        add_rule(reader, left, sign);
    }
    require_word(reader, ";");
}

static void read_options(AntlrReader *antlr) {
    const GrammarToken block = take_next(&antlr->tool);
    if (block.word->kind == WORD_ACTION) {
        antlr->tool.ignores_case |= *option_value(block.word, "caseInsensitive") == 't';
    }
}

static void read_header(AntlrReader *antlr) {
    ToolReader *reader = &antlr->tool;
    const GrammarToken *first = reader->next;
    skip_past(reader, ";");
    const SourceRange range = range_between(first->range, reader->next[-1].range);
    if (is_word(first, "parser import")) {
        antlr->other_file = range;
    } else if (is_word(first, "lexer")) {
        antlr->other_file = (SourceRange){0};
    }
    if (is_word(first, "grammar parser")) {
        report_once(reader->raw, NOTE_ADAPTIVE_LOOKAHEAD, range);
    }
    antlr->is_in_mode = is_word(first, "mode") && !is_word(first + 1, "DEFAULT_MODE");
}

static void read_statement(AntlrReader *antlr) {
    ToolReader *reader = &antlr->tool;
    if (is_next(reader, "lexer parser grammar import mode")) {
        read_header(antlr);
    } else if (skip_word(reader, "options")) {
        read_options(antlr);
    } else if (skip_word(reader, "@ tokens channels catch finally")) {
        while (!is_at_end(reader) && take_next(reader).word->kind != WORD_ACTION) {
        }
    } else if (!skip_word(reader, "public private protected")) {
        read_rule(antlr);
    }
}

/* The tokens that the parser can be given. One stands for all that only another file knows. */
static ToolWordList vocabulary_of(const AntlrReader *antlr) {
    const ToolReader *reader = &antlr->tool;
    RawGrammar *raw = reader->raw;
    Map defined = {.arena = raw->arena};
    for (size_t i = 0; i < reader->definitions.count; i++) {
        *word_slot(&defined, reader->definitions.items[i].terminal) = i;
    }
    if (antlr->other_file.length > 0) {
        *word_slot(&defined, terminal_word(raw, "UNNAMED_TOKEN")) = 0;
    }
    ToolWordList tokens = {0};
    for (size_t i = 0; i < raw->words.count; i++) {
        Word *word = raw->words.items[i];
        if ((is_token_name(word) || word->kind == WORD_QUOTED) && word != reader->end_marker &&
            !word->is_epsilon && (word->uses > 0 || word_place(&defined, word) != NONE)) {
            ARRAY_PUSH(raw->arena, &tokens, word);
        }
    }
    return tokens;
}

static bool is_excluded(const ToolReader *reader, const AntlrWildcard *wildcard,
                        const Word *token) {
    for (size_t i = 0; i < wildcard->excluded.count; i++) {
        if (unaliased(reader, wildcard->excluded.items[i]) == token) {
            return true;
        }
    }
    return false;
}

static void add_wildcard_rules(AntlrReader *antlr) {
    ToolReader *reader = &antlr->tool;
    const ToolWordList tokens =
        antlr->wildcards.count > 0 ? vocabulary_of(antlr) : (ToolWordList){0};
    for (size_t i = 0; i < antlr->wildcards.count && reader->raw->rules.count <= MAX_PRODUCTIONS;
         i++) {
        const AntlrWildcard *wildcard = &antlr->wildcards.items[i];
        for (size_t j = 0; j < tokens.count; j++) {
            if (!is_excluded(reader, wildcard, tokens.items[j])) {
                add_symbol(reader, tokens.items[j], wildcard->helper.range);
                add_rule(reader, wildcard->helper, wildcard->helper.range);
            }
        }
    }
}

/* Only the lexer knows whether '+' and PLUS are one token. */
static void doubt_unseen_lexer(const AntlrReader *antlr) {
    RawGrammar *raw = antlr->tool.raw;
    Map defined = {.arena = raw->arena};
    for (size_t i = 0; i < antlr->tool.definitions.count; i++) {
        *word_slot(&defined, antlr->tool.definitions.items[i].terminal) = i;
    }
    bool has_literal = false;
    bool has_name = false;
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (word->uses > 0 && word != antlr->tool.end_marker &&
            word_place(&defined, word) == NONE) {
            has_literal |= word->kind == WORD_QUOTED;
            has_name |= is_token_name(word);
        }
    }
    if (antlr->other_file.length > 0 && has_literal && has_name) {
        report_at(raw, DOUBT_LEXER_ELSEWHERE, antlr->other_file);
    }
}

void read_antlr(RawGrammar *raw) {
    AntlrReader antlr = {.tool = open_tool_reader(raw, &ANTLR)};
    ToolReader *reader = &antlr.tool;
    reader->end_marker = name_word(raw, "EOF");
    if (refuses_version_3(reader)) {
        return;
    }
    while (!is_at_end(reader)) {
        read_statement(&antlr);
    }
    for (size_t i = 0; i < raw->words.count; i++) {
        Word *word = raw->words.items[i];
        const bool is_rule = word->kind == WORD_NAME && !is_token_name(word);
        word->declaration = is_rule ? DECLARED_NONTERMINAL : DECLARED_TERMINAL;
    }
    choose_start(reader);
    settle_rules(reader);
    doubt_unseen_lexer(&antlr);
    add_antlr_precedence(reader, antlr.right_marks);
    add_wildcard_rules(&antlr);
    settle_tokens(reader, "ANTLR");
}
