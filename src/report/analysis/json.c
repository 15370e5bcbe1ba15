#include "report/analysis/json.h"

#include "report/grammar/listing.h"

json_t *terminal_names_json(const Grammar *grammar) {
    return symbols_json(grammar->terminals);
}

json_t *members_json(json_t *terminal_names, Members members) {
    const Bitset set = members.terminals;
    json_t *array = json_array();
    for (size_t i = bitset_next(set, 0); i != NONE; i = bitset_next(set, i + 1)) {
        json_array_append(array, json_array_get(terminal_names, i));
    }
    if (members.has_epsilon) {
        json_array_append_new(array, json_string("ε"));
    }
    return array;
}

json_t *flagged_json(const Grammar *grammar, const bool *flags, bool value) {
    Arena *scratch = arena_create();
    json_t *array = symbols_json(nonterminals_where(scratch, grammar, flags, value));
    arena_destroy(scratch);
    return array;
}

json_t *count_json(size_t count) {
    return json_integer((json_int_t)count);
}
