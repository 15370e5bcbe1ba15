/* Command lines that an explanation suggests, quoted so that they can be pasted into a shell. */
#pragma once

#include "engine/rewrite/rewriting.h"
#include "report/model/text.h"

/* How the command line names the grammar: a path, or "--example" and a name, and the options that
 * say how to read it. It may be empty. */
typedef StringList GrammarWords;

/* `llscope rewrite`, with one step, or choosing its own if `step` is NULL. */
Text rewrite_command(Arena *arena, GrammarWords grammar, const RewriteStep *step);
/* The same with each of these steps. */
Text rewriting_command(Arena *arena, GrammarWords grammar, const Rewriting *rewriting);
