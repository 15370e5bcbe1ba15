/* Reading what the command line names. Everything read stays in the arena that is passed. */
#pragma once

#include "cli/command.h"
#include "engine/read/read.h"
#include "report/rewrite/command_text.h"

/* What messages call the grammar: its path, "<stdin>" or the example's name. */
const char *grammar_name(const Invocation *invocation, size_t index);
/* From --start, --encoding, --epsilon and --notation. */
ReadOptions read_options(const Invocation *invocation);
/* The grammar and those options, as another command would be given them. */
GrammarWords grammar_words(Arena *arena, const Invocation *invocation, size_t index);

/* Reads one of the invocation's grammars. Never NULL. */
const Reading *read_argument(Arena *arena, const Invocation *invocation, size_t index);
void print_diagnostics(const Invocation *invocation, size_t index, const Reading *reading);
/* Both of these: if the reading has no grammar, the reason has been printed. */
const Reading *load_reading(Arena *arena, const Invocation *invocation, size_t index);
/* The same into the invocation's arena, for a command that needs only the grammar. After NULL it
 * should return STATUS_FAILED. */
const Grammar *load_grammar(const Invocation *invocation, size_t index);

/* What messages call the input: its path, "<stdin>" or "<input>". */
const char *input_name(const Invocation *invocation);
/* INPUT or the file of --input-file, decoded; one of them must have been given. After NULL the
 * reason has been printed. */
const Source *load_input(const Invocation *invocation);
/* For a command whose input is optional: if none was given, an example's sample or else NULL.
 * After a failure the reason has been printed. */
bool load_input_or_sample(const Invocation *invocation, const Source **input);
