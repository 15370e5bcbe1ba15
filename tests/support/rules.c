#include "support/rules.h"

#include "engine/base/string_builder.h"
#include "report/model/text.h"

const char *rules_string(Arena *arena, const Grammar *grammar) {
    StringBuilder string = {.arena = arena};
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        const Symbol *nonterminal = grammar->nonterminals.items[i];
        string_append_format(&string, "%s%s ->", i == 0 ? "" : "; ", nonterminal->name);
        for (size_t j = 0; j < nonterminal->rules.count; j++) {
            const Text rhs = symbols_text(arena, nonterminal->rules.items[j]->rhs);
            string_append_format(&string, "%s %s", j == 0 ? "" : " |", text_string(arena, rhs));
        }
    }
    return string_built(&string);
}
