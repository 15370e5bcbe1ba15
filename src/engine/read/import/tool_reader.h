/* What the readers of the tools' files share: a place among the tokens, and the parser of right
 * sides.
 *
 * A reader walks its file, and puts each right side into one common form: symbols, bars, brackets
 * and postfix operators. It deals with what only its tool has, such as labels and code, and leaves
 * the rest to read_item. That form then becomes either a rule or the definition of a token. */
#pragma once

#include "engine/read/import/token_patterns.h"
#include "engine/read/import/tool_lexer.h"

typedef ARRAY(Word *) ToolWordList;

typedef struct {
    Associativity associativity;
    ToolWordList operators;
} ToolLevel;

typedef struct {
    RawGrammar *raw;
    const ToolSyntax *syntax;
    const GrammarToken *next;
    const GrammarToken *end;

    /* The right side in hand, and its %prec. */
    GrammarTokenList body;
    Word *precedence;

    TokenDefinitionList definitions;
    ARRAY(ToolLevel) levels; /* loosest first */
    Map alias_places;        /* by the address of a word, in `aliased` */
    ToolWordList aliased;
    Word *end_marker; /* may be NULL */
    bool ignores_case;
    bool has_operators;
} ToolReader;

/* Tidies the text, and scans all of it unless the syntax is NULL. */
ToolReader open_tool_reader(RawGrammar *raw, const ToolSyntax *syntax);
/* Turns to a part of the text. */
void read_part(ToolReader *reader, const ToolSyntax *syntax, const char *begin, const char *end);

Word *name_word(RawGrammar *raw, const char *text);
Word *terminal_word(RawGrammar *raw, const char *text);

/* Whether it is one of these words, separated by spaces. A literal or code never is. */
bool is_word(const GrammarToken *token, const char *words);
bool is_next(const ToolReader *reader, const char *words);
/* Whether the file goes on, with none of these words. */
bool is_before(const ToolReader *reader, const char *words);
bool is_at_end(const ToolReader *reader);

GrammarToken take_next(ToolReader *reader);
/* Passes the next token if it is one of the words. */
bool skip_word(ToolReader *reader, const char *words);
void skip_past(ToolReader *reader, const char *words);
/* If an opening bracket is next, passes everything up to its partner, and that too. */
void skip_brackets(ToolReader *reader);
/* Reports the next token as an error, and passes it. */
void refuse_next(ToolReader *reader);
/* These two give up on the file, with an error, if something else is next. */
void require_word(ToolReader *reader, const char *words);
GrammarToken require_name(ToolReader *reader);

/* A name, a literal, a bar or one of the syntax's operators. Anything else is refused. */
void read_item(ToolReader *reader);
/* Passes a %prec and its symbol, if those are next. */
bool read_prec(ToolReader *reader);
/* These add to the right side in hand. A pattern is one atom of PCRE2's. */
void add_symbol(ToolReader *reader, Word *word, SourceRange range);
void add_sign(ToolReader *reader, const char *sign, SourceRange range);
void add_pattern(ToolReader *reader, const char *pattern);

/* These use up the right side in hand. An empty alternative lies at the sign before it, and an
 * action that ends a rule is dropped. */
void add_rule(ToolReader *reader, GrammarToken left, SourceRange sign);
void add_definition(ToolReader *reader, TokenDefinition definition);

void add_level(ToolReader *reader, Associativity associativity);
/* To the last level. */
void add_operator(ToolReader *reader, Word *terminal);

/* Makes the two words one token, wherever in the file they stand. */
void add_alias(ToolReader *reader, const Word *alias, Word *token);
Word *unaliased(const ToolReader *reader, Word *word);
