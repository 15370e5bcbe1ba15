#include "tui/state/scene.h"

bool is_conflict_subject(const App *app, Subject subject) {
    const TableScreen *table = app->method->table;
    return table->is_conflict != NULL && table->is_conflict(shown_table(app), subject);
}

Subject conflict_from(const App *app, Subject from, bool forward) {
    const TableScreen *table = app->method->table;
    return table->seek_conflict == NULL ? (Subject){0}
                                        : table->seek_conflict(shown_table(app), from, forward);
}

Spotlight spotlight_on(Arena *arena, Subject subject, Text note) {
    Spotlight spotlight = {.subject = subject};
    ARRAY_PUSH(arena, &spotlight.note, note);
    return spotlight;
}

Spotlight note_alone(Arena *arena, Text note) {
    return spotlight_on(arena, (Subject){0}, note);
}

Spotlight plain_note(Arena *arena, const char *note) {
    return note_alone(arena, plain_text(arena, note));
}

bool holds_rule(ProductionList rules, const Production *rule) {
    for (size_t i = 0; i < rules.count; i++) {
        if (rules.items[i] == rule) {
            return true;
        }
    }
    return false;
}

bool grammar_has_rule(const Grammar *grammar, const Production *rule) {
    return rule->index < grammar->productions.count &&
           grammar->productions.items[rule->index] == rule;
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

static bool is_linked(const App *app, Subject subject, Subject item) {
    return subject.kind != SUBJECT_NONE && app->method->table->is_linked != NULL &&
           app->method->table->is_linked(shown_table(app), subject, item);
}

static bool is_part_of(Subject subject, Subject item) {
    if (is_cell_subject(subject)) {
        return item.kind == subject.kind && item.terminal == subject.terminal &&
               item.state == subject.state;
    }
    const bool is_whole_set =
        subject.terminal == NULL && subject.rule == NULL && !has_state(subject);
    const SubjectKind set = item.kind == SUBJECT_NULLABLE ? SUBJECT_FIRST : item.kind;
    return subjects_equal(subject, item) || (is_whole_set && subject.kind == set);
}

Light light_for(const Scene *scene, Subject item) {
    const Spotlight *spotlight = &scene->spotlight;
    const Subject subject = spotlight->subject;
    const bool is_in_row = subject.kind != SUBJECT_NONE && subject.nonterminal == item.nonterminal;
    if (is_in_row && is_part_of(subject, item)) {
        return LIGHT_CURRENT;
    }
    if (item.kind == SUBJECT_RULE && holds_rule(spotlight->cited, item.rule)) {
        return LIGHT_LINKED;
    }
    const bool links = !spotlight->is_secret && is_linked(scene->app, subject, item);
    return links ? LIGHT_LINKED : LIGHT_NONE;
}

const Production *leading_rule(const App *app, const Spotlight *spotlight) {
    const Subject subject = spotlight->subject;
    if (subject.rule != NULL) {
        return production_number(subject.rule) == 0 ? NULL : subject.rule;
    }
    if (spotlight->cited.count > 0) {
        const Production *cited = spotlight->cited.items[0];
        return grammar_has_rule(app->analysis->grammar, cited) ? cited : NULL;
    }
    if (subject.nonterminal == NULL || subject.nonterminal->rules.count == 0) {
        return NULL;
    }
    const ProductionList rules = subject.nonterminal->rules;
    for (size_t i = 0; i < rules.count && !spotlight->is_secret; i++) {
        if (is_linked(app, subject, rule_subject(rules.items[i]))) {
            return rules.items[i];
        }
    }
    return rules.items[0];
}
