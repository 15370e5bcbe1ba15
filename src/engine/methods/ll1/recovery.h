/* The table parser's error recovery. */
#pragma once

#include "engine/methods/ll1/table_parser.h"

/* Zeroed before the first error. Positions are of tokens. */
typedef struct {
    size_t resumed_at; /* after the last move */
    size_t move_count; /* since the last match */
    /* Some error was a cascade or took more than one move, so the stack may be wrong from now on.
     */
    bool is_in_doubt;
    /* Up to here, the tokens after the last reported error are known to fit in some sentence. */
    size_t clear_until;
    /* What could go on with those tokens, if the next one cannot: the parser's `certain_error`. */
    Bitset could_come;
    /* A repair of one token at the last reported error would remove any error before this position.
     */
    size_t explained_until;
    uint64_t work;
} Recovery;

/* Reports the error that the parser has met, or recovers from it. Tells whether it goes on. */
bool handle_error(Recovery *recovery, TableParser *parser);
