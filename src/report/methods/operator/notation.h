/* The sets, relations and cells of operator precedence in writing, and as subjects. */
#pragma once

#include "engine/explain/passes.h"
#include "engine/methods/operator/precedence_parser.h"
#include "report/format/json.h"
#include "report/model/document.h"

/* "⋖", and "+ ⋖ *" */
Text relation_sign(Arena *arena, Relation relation);
Text relation_text(Arena *arena, TerminalPair pair, Relation relation);
/* "⋖ and ⋗" */
Text signs_series(Arena *arena, RelationSet set);
/* "[+, *]" */
Text pair_name(Arena *arena, TerminalPair pair);
/* LEADING(A) */
Text operator_set_name(Arena *arena, OperatorSetKind kind, const Symbol *nonterminal);
/* The rule, or $ S $ for NULL. */
Text source_name(Arena *arena, const Grammar *grammar, const Production *rule);

/* A conflict starts with "!", and what precedence settled is in brackets, so that both show without
 * colour. An empty cell has no text. */
TableCell relations_entry(Arena *arena, RelationSet set);
TableCell relation_table_entry(Arena *arena, const RelationTable *table, TerminalPair pair);
/* An array of "<", "=" and ">". */
void stream_relations(JsonStream *stream, const char *key, RelationSet set);

/* Of $ and $. */
static inline bool is_accepting_pair(TerminalPair pair) {
    return pair.left->is_end && pair.right->is_end;
}

static inline Members operator_members(const RelationTable *table, OperatorSetKind kind,
                                       const Symbol *nonterminal) {
    return (Members){table->sets[kind].members[nonterminal->index], false};
}

static inline Subject relation_subject(TerminalPair pair) {
    return (Subject){.kind = SUBJECT_RELATION, .terminal = pair.right, .state = pair.left->index};
}

static inline TerminalPair subject_pair(const RelationTable *table, Subject subject) {
    return (TerminalPair){table->grammar->terminals.items[subject.state], subject.terminal};
}

static inline Subject operator_set_subject(OperatorSetKind kind, const Symbol *nonterminal,
                                           const Symbol *member) {
    return (Subject){.kind = kind == LEADING ? SUBJECT_LEADING : SUBJECT_TRAILING,
                     .nonterminal = nonterminal,
                     .terminal = member};
}

static inline bool is_operator_set(Subject subject) {
    return subject.kind == SUBJECT_LEADING || subject.kind == SUBJECT_TRAILING;
}

static inline OperatorSetKind subject_set_kind(Subject subject) {
    return subject.kind == SUBJECT_LEADING ? LEADING : TRAILING;
}
