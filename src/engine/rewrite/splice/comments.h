/* Which rule a comment describes, and where it goes when that rule is rewritten. */
#pragma once

#include "engine/base/string_builder.h"
#include "engine/rewrite/splice/source_layout.h"

/* The alternative of the statement that a comment inside it stands after, or else above. NULL if it
 * is about the whole statement, as one that ends a statement of one line is. */
const Production *described_alternative(const Grammar *old, const SourceLayout *layout,
                                        const RuleStatement *statement, SourceComment comment);

/* Among the rules of `heirs`, which are the new grammar's: the one that is spelt like the old
 * alternative, or else the only one that has most of the symbols that set it apart; or NULL. */
const Production *successor_of(const Production *alternative, SymbolList heirs);

/* Each line that is not blank, as a # comment. */
void append_as_comment(StringBuilder *text, const char *lines);

/* `plain` is the grammar as write_grammar gives it. Each old comment goes above the rules of its
 * nonterminal; those at the head and the foot of the text stay there. */
const char *with_comments_above_rules(Arena *arena, const Reading *old, const SourceLayout *layout,
                                      const char *plain);
