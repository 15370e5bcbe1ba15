/* A grammar's text, with the rules of changed nonterminals written anew in its own style. */
#pragma once

#include "engine/rewrite/splice/source_layout.h"

/* NULL if the changes do not fall on whole statements. The text has not been read back. */
const char *revise_text(Arena *arena, const SourceLayout *layout, const Grammar *old,
                        const Grammar *grammar);
