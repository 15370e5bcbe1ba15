/* The reasons for LEADING, TRAILING and the relations. */
#pragma once

#include "report/methods/operator/notation.h"

/* For the method's TableReport. */
Text operator_brief_reason(Arena *arena, const Parser *parser, Subject subject);
void add_operator_explanation(Document *document, const Parser *parser, Subject subject,
                              Budget *budget);

/* How a rule keeps the grammar from being an operator grammar, as a clause. */
Text offence_text(Arena *arena, const Production *rule);
void add_offence_advice(Document *document, const Production *rule, bool with_definition);

/* Why the table is not complete. */
Text missing_table_text(Arena *arena, const Parser *parser);

/* These need a complete table. */

/* Where the members of a set come from, rule by rule. */
Text whole_operator_set_reason(Arena *arena, const RelationTable *table, OperatorSetKind kind,
                               const Symbol *nonterminal);
/* The relations that a rule gives; or, for NULL, that $ S $ does. */
Text rule_relations_text(Arena *arena, const Grammar *grammar, const Production *rule);
Text pair_reason(Arena *arena, const RelationTable *table, TerminalPair pair);
/* An item for each rule behind each relation of the cell, with its chain under it. */
void add_relation_reasons(Document *document, const RelationTable *table, TerminalPair pair);
/* An input that reaches the conflict, if one is found, and what can be done about it. */
void add_conflict_advice(Document *document, const Parser *parser, TerminalPair pair,
                         Budget *budget);

/* For a wrong answer, without giving the right one away. Each is empty if the answer is right. */
Text operator_set_hint(Arena *arena, const RelationTable *table, OperatorSetKind kind,
                       const Symbol *nonterminal, Members answer);
Text relation_hint(Arena *arena, const RelationTable *table, TerminalPair pair, RelationSet answer);
