#include "report/analysis/json.h"

const char *set_key(SetKind set) {
    return set == SET_FIRST ? "first" : "follow";
}

void stream_members(JsonStream *stream, const char *key, const Grammar *grammar, Members members) {
    const Bitset set = members.terminals;
    stream_array(stream, key);
    for (size_t i = bitset_next(set, 0); i != NONE; i = bitset_next(set, i + 1)) {
        stream_symbol(stream, NULL, grammar->terminals.items[i]);
    }
    if (members.has_epsilon) {
        stream_value(stream, NULL, json_string("ε"));
    }
    stream_close(stream);
}

void stream_flagged(JsonStream *stream, const char *key, const Grammar *grammar, const bool *flags,
                    bool value) {
    Arena *scratch = arena_create();
    stream_symbols(stream, key, nonterminals_where(scratch, grammar, flags, value));
    arena_destroy(scratch);
}
