/* Symbols, rules and tables cut to a bounded size, since a trace can have millions of rows. */
#pragma once

#include "engine/grammar/grammar.h"
#include "engine/scan/input.h"
#include "report/model/document.h"
#include "report/model/text.h"

Text brief_symbol(Arena *arena, const Symbol *symbol);
Text brief_symbols(Arena *arena, SymbolList symbols);
Text brief_rule(Arena *arena, const Production *rule);
/* "E → E • + T", with at most `most` symbols around the dot. */
Text item_text(Arena *arena, const Production *rule, size_t dot, size_t most);

/* These put a space between what they add and what is there. */
void add_word(Arena *arena, Text *text, Text word);
void add_ellipsis_if(Arena *arena, Text *text, bool is_cut);

/* The indexes from `begin` up to `end`. */
typedef struct {
    size_t begin;
    size_t end;
} Stretch;

/* At most `most` of `count` indexes, with about a third of them before `focus`. */
Stretch stretch_around(size_t focus, size_t count, size_t most);

/* Tables with a numbered row for each step, of which there may be millions. A long one keeps its
 * first rows and its last. */

enum { MOST_SYMBOLS = 32 };

/* Takes a table that has only its titles, the first of which stands over the numbers. */
Table *numbered_table(Table *table);
void start_row(Table *table, Text number);
/* The row to show after this one. Where that passes over some, it adds an ellipsis for them. */
size_t next_row(Table *table, size_t row, size_t count);
/* To follow the table. */
void note_rows_left_out(Document *document, size_t count);
void add_note(Document *document, Text note);

/* An exercise is shown whole, and a program in part. */
size_t symbols_per_cell(size_t tokens, size_t rows);

/* Input in writing. Where a function takes `most`, it shows at most that many tokens, with an
 * ellipsis for the rest, and its cost does not grow with the input. */

/* The token's terminal; for text that is no token, that text as an error. */
Text token_text(Arena *arena, const Input *input, Token token);
/* The same, with the lexeme where it differs: "id:x". */
Text token_with_lexeme(Arena *arena, const Input *input, Token token);
void add_tokens(Arena *arena, Text *text, const Input *input, Stretch stretch);
/* The terminals still to be read. */
Text remaining_text(Arena *arena, const Input *input, size_t position, size_t most);
/* The terminals around the position, with ↑ before the next one. */
Text pointer_text(Arena *arena, const Input *input, size_t position, size_t most);
