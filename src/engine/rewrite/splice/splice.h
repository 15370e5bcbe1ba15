/* Putting a rewritten grammar back into the text that the old one was read from. */
#pragma once

#include "engine/read/read.h"

typedef enum {
    /* Only the rules of changed nonterminals were replaced. Read it with the same options. */
    SPLICE_IN_PLACE,
    /* The dialect did not allow that, so all is in the plain notation, to be read with no options.
     * The old comments, if there were any, are above their rules. */
    SPLICE_PLAIN,
    /* The same, without the old comments, as those of another tool's file. */
    SPLICE_PLAIN_WITHOUT_COMMENTS,
} SpliceKind;

typedef struct {
    SpliceKind kind;
    /* UTF-8 with LF. It has been read back, and gives each nonterminal the new grammar's rules.
     * Their numbers may differ where the user wrote one nonterminal's rules in several places. */
    const char *text;
} Splice;

/* The reading must have a grammar, and have been made with these options. */
Splice splice_grammar(Arena *arena, const Reading *old, ReadOptions options,
                      const Grammar *grammar);
/* The same for a text that must stand alone: whatever its kind, it ends in a line break, and reads
 * back with no options and no new doubt. `empty` is as for write_grammar_spelling. */
Splice splice_for_export(Arena *arena, const Reading *old, ReadOptions options,
                         const Grammar *grammar, const char *empty);
