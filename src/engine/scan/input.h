/* The text to be parsed, split into the grammar's terminals. */
#pragma once

#include "engine/grammar/grammar.h"

enum { MAX_KEPT_TOKENS = 4000000 };

typedef struct {
    /* NULL for text that is no token. The parsers report it when they get there. */
    const Symbol *terminal;
    SourceRange range;
} Token;

typedef ARRAY(Token) TokenList;

typedef struct {
    const Source *source;
    /* Never empty. If `is_whole`, the last one, and only it, is the end marker. Otherwise these
     * are the first tokens of a long text, and the table parser scans the rest as it goes. */
    TokenList tokens;
    bool is_whole;
    /* The name of a token such as num, which its own patterns do not match, is ordinary text. */
    bool is_program;
} Input;

/* Keeps up to MAX_KEPT_TOKENS. The source is borrowed, and must be valid UTF-8. */
const Input *scan_input(Arena *arena, const Grammar *grammar, const Source *source);
/* Keeps one token, for a table parse that records nothing. */
const Input *stream_input(Arena *arena, const Grammar *grammar, const Source *source);
/* The same input, scanned again if it is streamed. It is still not whole if it is too long. */
const Input *whole_input(Arena *arena, const Grammar *grammar, const Input *input);
/* The input read again with `is_program`; or NULL, unless it has both a token written as such a
 * name and a token written as a real lexeme. */
const Input *input_as_program(Arena *arena, const Grammar *grammar, const Input *input);
/* Whether this is no token only because a pattern passed its limits. */
bool is_past_pattern_limit(const Grammar *grammar, const Input *input, Token token);
/* Exactly these terminals and the end marker, over a source that spells them. */
const Input *input_of_sentence(Arena *arena, const Grammar *grammar, SymbolList sentence);
/* Text that scans back to the sentence. */
const char *sentence_as_input(Arena *arena, const Grammar *grammar, SymbolList sentence);
