#include "report/methods/operator/problems.h"

#include "report/methods/operator/why.h"
#include "report/model/say.h"
#include "report/parse/problems.h"

enum { MOST_NAMED = 4, SEARCH_SHARE = 8 };

typedef struct {
    RelationSet relations;
    ARRAY(TerminalPair) cells;
} ConflictGroup;

static size_t group_with(Problems problems, RelationSet relations) {
    const ConflictGroup *groups = problems.items;
    for (size_t i = 0; i < problems.count; i++) {
        if (groups[i].relations == relations) {
            return i;
        }
    }
    return NONE;
}

Problems find_operator_problems(Arena *arena, const Parser *parser) {
    const RelationTable *table = parser->table;
    if (parser->is_refused) {
        return (Problems){parser, table->offending_rules.count, NULL};
    }
    ConflictGroup *groups = NEW_ARRAY(arena, ConflictGroup, only_relation(RELATION_COUNT));
    Problems problems = {parser, 0, groups};
    for (size_t i = 0; i < table->conflicts.count; i++) {
        const RelationSet relations = relations_between(table, table->conflicts.items[i]);
        if (group_with(problems, relations) == NONE) {
            groups[problems.count++].relations = relations;
        }
        ConflictGroup *group = &groups[group_with(problems, relations)];
        ARRAY_PUSH(arena, &group->cells, table->conflicts.items[i]);
    }
    return problems;
}

static const ConflictGroup *group_at(Problems problems, size_t index) {
    return (const ConflictGroup *)problems.items + index;
}

static Text cells_series(Arena *arena, const ConflictGroup *group) {
    const size_t named = smaller(group->cells.count, MOST_NAMED);
    TextList names = {0};
    for (size_t i = 0; i < named; i++) {
        ARRAY_PUSH(arena, &names, pair_name(arena, group->cells.items[i]));
    }
    if (named < group->cells.count) {
        ARRAY_PUSH(arena, &names, SAY(arena, _("{0} more"), group->cells.count - named));
    }
    return say_all_of(arena, names);
}

ProblemSummary summarise_operator_problem(Arena *arena, Problems problems, size_t index) {
    const RelationTable *table = problems.parser->table;
    if (problems.parser->is_refused) {
        const Production *rule = table->offending_rules.items[index];
        return (ProblemSummary){
            .line = offence_text(arena, rule), .subject = rule_subject(rule), .rule = rule};
    }
    const ConflictGroup *group = group_at(problems, index);
    const TerminalPair first = group->cells.items[0];
    const Relation relation =
        has_relation(group->relations, RELATION_YIELDS) ? RELATION_YIELDS : RELATION_EQUALS;
    return (ProblemSummary){.line = SAY(arena, _("{0} meet in {1}"),
                                        signs_series(arena, group->relations),
                                        cells_series(arena, group)),
                            .subject = relation_subject(first),
                            .rule = relation_sources(arena, table, first, relation).items[0].rule};
}

size_t operator_problem_of(Problems problems, Subject subject) {
    const RelationTable *table = problems.parser->table;
    return subject.kind == SUBJECT_RELATION
               ? group_with(problems, relations_between(table, subject_pair(table, subject)))
               : NONE;
}

/* The first cell is worked out in full, and the next few get a line each. */
static void add_group(Document *document, const Parser *parser, const ConflictGroup *group,
                      Budget *budget) {
    add_relation_reasons(document, parser->table, group->cells.items[0]);
    for (size_t i = 1; i < smaller(group->cells.count, MOST_NAMED); i++) {
        add_item(document, 0, pair_reason(document->arena, parser->table, group->cells.items[i]));
        link_last_block(document, relation_subject(group->cells.items[i]));
    }
    Budget share = budget_share(budget, budget->limit / SEARCH_SHARE);
    add_conflict_advice(document, parser, group->cells.items[0], &share);
}

void add_operator_problems(Document *document, Problems problems, size_t first, size_t count,
                           ProblemStyle style, Budget *budget) {
    const size_t named = smaller(count, most_problems_named(problems, budget));
    for (size_t i = first; i < first + named; i++) {
        const ProblemSummary problem = summarise_operator_problem(document->arena, problems, i);
        add_problem_title(document, problem, style);
        if (problems.parser->is_refused) {
            add_offence_advice(document, problem.rule, i == first);
        } else {
            add_group(document, problems.parser, group_at(problems, i), budget);
        }
    }
    if (named < count) {
        SAY_PARAGRAPH(document, _("{0} more"), count - named);
    }
}
