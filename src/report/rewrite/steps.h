/* One rewriting step in words. */
#pragma once

#include "engine/rewrite/rewriting.h"
#include "engine/rewrite/splice/splice.h"
#include "report/model/document.h"

/* For a menu or a heading: "Remove the left recursion of E". */
Text rewrite_title(Arena *arena, RewriteStep step);
/* For one kind of step, taken once or on several nonterminals: "Inline A, and then B". */
Text rewriting_title(Arena *arena, const Rewriting *rewriting);
/* What the step does, as a pattern in α and β or in a sentence. */
Text rewrite_idea(Arena *arena, RewriteKind kind);
/* As --step takes it: "left-recursion:E". */
const char *rewrite_argument(Arena *arena, RewriteStep step);
/* Why a refused step changed nothing. */
Text rewrite_refusal_text(Arena *arena, RewriteStep step, Refusal refusal);
/* "Conflicts: 4 → 2" */
Text conflict_change_text(Arena *arena, size_t before, size_t after);
/* That for LL(1), and the same for left recursion if there was any; or, towards Chomsky normal
 * form, for the rules. Not for a refused step. */
Text rewrite_effect_text(Arena *arena, const Rewrite *rewrite);

/* A list with an item for each move; past a few dozen, a count of the rest. */
void add_moves(Document *document, const Rewrite *rewrite);
/* The warning of a move that changes the language or the meaning. Empty for any other move. */
Text move_warning(Arena *arena, const Move *move);

/* For a step that is made of others: "Stage 2 of 5: Remove the ε-rules"; and each stage's changes
 * under that heading. */
Text stage_title(Arena *arena, const Rewrite *whole, size_t stage);
void add_stages(Document *document, const Rewrite *whole, size_t level);

/* Without a heading: the pattern with its α and β, the changed rules before and after, and the
 * effect. For a refused step, the reason. */
void add_rewrite_preview(Document *document, const Rewrite *rewrite);

/* The same without the effect: for a step that was not refused, and for steps of one kind. */
void add_rewrite_explanation(Document *document, const Rewrite *rewrite);
void add_rewriting_changes(Document *document, const Rewriting *rewriting);

/* What to tell the user about a splice that could not keep their layout. Empty if it could. */
Text splice_warning(Arena *arena, SpliceKind kind);
