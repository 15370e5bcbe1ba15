#include "engine/read/write.h"

#include "engine/base/string_builder.h"

const char *write_grammar(Arena *arena, const Grammar *grammar) {
    StringBuilder text = {.arena = arena};
    if (grammar->start->index != 0) {
        string_append_format(&text, "%%start %s\n", grammar->start->name);
    }
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        string_append_format(&text, "%s ->", rule->lhs->name);
        for (size_t position = 0; position < rule->rhs.count; position++) {
            string_append_format(&text, " %s", rule->rhs.items[position]->name);
        }
        string_append(&text, rule->rhs.count == 0 ? " ε\n" : "\n");
    }
    return string_built(&text);
}
