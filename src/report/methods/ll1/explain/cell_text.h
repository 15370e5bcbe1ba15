/* Cells in plain words: why a rule is in one, and the cause of a conflict or of left recursion. */
#pragma once

#include "engine/analyse/recursion.h"
#include "engine/methods/ll1/conflicts/problems.h"
#include "engine/methods/ll1/table.h"
#include "report/explain/set_reasons.h"
#include "report/model/text.h"

/* M[A, a] */
Text cell_name(Arena *arena, Cell cell);
/* "FIRST/FOLLOW" */
const char *conflict_kind_name(ConflictKind kind);

/* A clause that can follow "because": "a ∈ FIRST(α)", or "it can vanish and a ∈ FOLLOW(A)". */
Text entry_reason(Arena *arena, const Analysis *analysis, const Production *rule,
                  const Symbol *terminal);
/* The chain behind entry_reason. It is empty where the rule itself begins with the terminal. */
void add_entry_chain(Document *document, const Analysis *analysis, const Production *rule,
                     const Symbol *terminal, ChainStyle style);

/* A conflict's kind, rules and colliding sets. */
Text conflict_brief(Arena *arena, const Analysis *analysis, Cell cell);

/* A few sentences. `useful` is the useful_part of the analysis. */
Text cause_text(Arena *arena, const Analysis *analysis, const Analysis *useful,
                const Ll1Conflict *conflict);
/* What kind of left recursion it is, by which rules, and why that defeats a top-down parser. */
Text left_recursion_text(Arena *arena, LeftCycle cycle);
/* The rules of the cycle, as a series. */
Text cycle_rules_text(Arena *arena, LeftCycle cycle, size_t most);

static inline Subject cell_subject(Cell cell) {
    return (Subject){
        .kind = SUBJECT_CELL, .nonterminal = cell.nonterminal, .terminal = cell.terminal};
}

static inline Cell subject_cell(Subject subject) {
    return (Cell){subject.nonterminal, subject.terminal};
}
