#include "report/methods/operator/notation.h"

#include "engine/base/string_builder.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"

static const char *const SIGNS[RELATION_COUNT] = {"⋖", "≐", "⋗"};
/* ⋗ cannot have the role of TRAILING, which is underlined: it would pass for ≥. */
static const Role ROLES[RELATION_COUNT] = {ROLE_FROM_FIRST, ROLE_PLAIN, ROLE_NOTE};

Text relation_sign(Arena *arena, Relation relation) {
    return text_of(arena, ROLES[relation], SIGNS[relation]);
}

Text relation_text(Arena *arena, TerminalPair pair, Relation relation) {
    return SAY(arena, "{0} {1} {2}", set_member(arena, pair.left), relation_sign(arena, relation),
               set_member(arena, pair.right));
}

static TextList signs_of(Arena *arena, RelationSet set) {
    TextList signs = {0};
    for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
        if (has_relation(set, relation)) {
            ARRAY_PUSH(arena, &signs, relation_sign(arena, relation));
        }
    }
    return signs;
}

Text signs_series(Arena *arena, RelationSet set) {
    return say_all_of(arena, signs_of(arena, set));
}

Text pair_name(Arena *arena, TerminalPair pair) {
    return SAY(arena, "[{0}, {1}]", set_member(arena, pair.left), set_member(arena, pair.right));
}

Text operator_set_name(Arena *arena, OperatorSetKind kind, const Symbol *nonterminal) {
    return SAY(arena, kind == LEADING ? "LEADING({0})" : "TRAILING({0})", nonterminal);
}

Text source_name(Arena *arena, const Grammar *grammar, const Production *rule) {
    return rule != NULL ? short_rule(arena, rule)
                        : SAY(arena, "{0} {1} {0}", grammar->end, grammar->start);
}

TableCell relations_entry(Arena *arena, RelationSet set) {
    if (set == 0) {
        return (TableCell){0};
    }
    const Text signs = text_join(arena, signs_of(arena, set), "/");
    const char *string = text_string(arena, signs);
    return has_several_relations(set)
               ? (TableCell){.text = SAY(arena, "!{0}", string), .tint = ROLE_CONFLICT}
               : (TableCell){.text = signs};
}

TableCell relation_table_entry(Arena *arena, const RelationTable *table, TerminalPair pair) {
    if (is_accepting_pair(pair)) {
        return (TableCell){.text = plain_text(arena, "acc"), .tint = ROLE_GOOD};
    }
    const RelationSet set = relations_between(table, pair);
    const TableCell entry = relations_entry(arena, set);
    if (set == derived_relations(table, pair) || has_several_relations(set)) {
        return entry;
    }
    const char *kept = set == 0 ? "err" : text_string(arena, entry.text);
    return (TableCell){.text = text_of(arena, ROLE_WARNING, string_format(arena, "(%s)", kept))};
}

void stream_relations(JsonStream *stream, const char *key, RelationSet set) {
    static const char *const NAMES[RELATION_COUNT] = {"<", "=", ">"};
    stream_array(stream, key);
    for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
        if (has_relation(set, relation)) {
            stream_value(stream, NULL, json_string(NAMES[relation]));
        }
    }
    stream_close(stream);
}
