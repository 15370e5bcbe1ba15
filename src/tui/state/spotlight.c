#include "tui/state/spotlight.h"

#include "engine/analyse/sets.h"

static bool subjects_equal(Subject a, Subject b) {
    return a.kind == b.kind && a.nonterminal == b.nonterminal && a.terminal == b.terminal &&
           a.rule == b.rule;
}

Subject cell_subject(Cell cell) {
    return (Subject){SUBJECT_CELL, cell.nonterminal, cell.terminal, NULL};
}

bool is_conflict_subject(const Analysis *analysis, Subject subject) {
    return subject.kind == SUBJECT_CELL &&
           is_conflict(analysis, (Cell){subject.nonterminal, subject.terminal});
}

Spotlight spotlight_on(Arena *arena, Subject subject, Text note) {
    Spotlight spotlight = {.subject = subject};
    ARRAY_PUSH(arena, &spotlight.note, note);
    return spotlight;
}

void cite_rules_of(Arena *arena, Spotlight *spotlight, Text text) {
    ProductionList *cited = &spotlight->cited;
    for (size_t i = 0; i < text.count; i++) {
        const Production *rule = text.items[i].rule;
        if (rule != NULL && (cited->count == 0 || ARRAY_LAST(cited) != rule)) {
            ARRAY_PUSH(arena, cited, rule);
        }
    }
}

/* Whether a rule of the subject's nonterminal has a part in it. */
static bool bears_on(const Analysis *analysis, const Production *rule, Subject subject) {
    if (subject.rule != NULL) {
        return rule == subject.rule;
    }
    if (subject.kind == SUBJECT_NULLABLE) {
        return all_nullable(analysis, rule->rhs);
    }
    if (subject.terminal == NULL) {
        return subject.kind == SUBJECT_FIRST;
    }
    const EntryOrigin origin = entry_origin(analysis, rule, subject.terminal);
    return subject.kind == SUBJECT_CELL
               ? origin != ENTRY_ABSENT
               : subject.kind == SUBJECT_FIRST && origin == ENTRY_FROM_FIRST;
}

/* Whether a rule that bears on the subject enters the terminal's column for this reason. */
static bool enters(const Analysis *analysis, Subject subject, const Symbol *terminal,
                   EntryOrigin origin) {
    if (terminal == NULL || (subject.terminal != NULL && subject.terminal != terminal)) {
        return false;
    }
    if (subject.rule != NULL) {
        return entry_origin(analysis, subject.rule, terminal) == origin;
    }
    const ProductionList rules = subject.nonterminal->rules;
    for (size_t i = 0; i < rules.count; i++) {
        if (entry_origin(analysis, rules.items[i], terminal) == origin) {
            return true;
        }
    }
    return false;
}

static bool feeds_cell(const Analysis *analysis, Subject subject, const Symbol *column) {
    const bool by_first = subject.kind != SUBJECT_FOLLOW && subject.kind != SUBJECT_NULLABLE;
    const bool by_follow = subject.kind != SUBJECT_FIRST;
    return (by_first && enters(analysis, subject, column, ENTRY_FROM_FIRST)) ||
           (by_follow && enters(analysis, subject, column, ENTRY_FROM_FOLLOW));
}

static bool rests_on_member(const Analysis *analysis, Subject subject, Subject member) {
    if (subject.kind != SUBJECT_CELL && subject.rule == NULL) {
        return false;
    }
    if (member.kind == SUBJECT_NULLABLE) {
        return subject.terminal == NULL
                   ? all_nullable(analysis, subject.rule->rhs)
                   : enters(analysis, subject, subject.terminal, ENTRY_FROM_FOLLOW);
    }
    return enters(analysis, subject, member.terminal,
                  member.kind == SUBJECT_FIRST ? ENTRY_FROM_FIRST : ENTRY_FROM_FOLLOW);
}

static bool is_linked(const Analysis *analysis, Subject subject, Subject item) {
    switch (item.kind) {
    case SUBJECT_RULE:
        return bears_on(analysis, item.rule, subject);
    case SUBJECT_CELL:
        return feeds_cell(analysis, subject, item.terminal);
    case SUBJECT_LOOKAHEAD:
        return bears_on(analysis, item.rule, subject) &&
               (subject.terminal == NULL || subject.terminal == item.terminal);
    default:
        return rests_on_member(analysis, subject, item);
    }
}

static bool is_cited(const Spotlight *spotlight, const Production *rule) {
    for (size_t i = 0; i < spotlight->cited.count; i++) {
        if (spotlight->cited.items[i] == rule) {
            return true;
        }
    }
    return false;
}

static bool is_part_of(Subject subject, Subject item) {
    if (subject.kind == SUBJECT_CELL) {
        return item.kind == SUBJECT_CELL && item.terminal == subject.terminal;
    }
    const bool is_whole_set = subject.terminal == NULL && subject.rule == NULL;
    const SubjectKind set = item.kind == SUBJECT_NULLABLE ? SUBJECT_FIRST : item.kind;
    return subjects_equal(subject, item) || (is_whole_set && subject.kind == set);
}

Light light_for(const Analysis *analysis, const Spotlight *spotlight, Subject item) {
    const Subject subject = spotlight->subject;
    const bool is_in_row = subject.kind != SUBJECT_NONE && subject.nonterminal == item.nonterminal;
    if (is_in_row && is_part_of(subject, item)) {
        return LIGHT_CURRENT;
    }
    if (item.kind == SUBJECT_RULE && is_cited(spotlight, item.rule)) {
        return LIGHT_LINKED;
    }
    const bool links = is_in_row && !spotlight->is_secret && is_linked(analysis, subject, item);
    return links ? LIGHT_LINKED : LIGHT_NONE;
}

const Production *leading_rule(const Analysis *analysis, const Spotlight *spotlight) {
    const Subject subject = spotlight->subject;
    if (subject.rule != NULL) {
        return subject.rule;
    }
    if (spotlight->cited.count > 0) {
        return spotlight->cited.items[0];
    }
    if (subject.kind == SUBJECT_NONE || subject.nonterminal->rules.count == 0) {
        return NULL;
    }
    const ProductionList rules = subject.nonterminal->rules;
    for (size_t i = 0; i < rules.count && !spotlight->is_secret; i++) {
        if (bears_on(analysis, rules.items[i], subject)) {
            return rules.items[i];
        }
    }
    return rules.items[0];
}
