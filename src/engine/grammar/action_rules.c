/* Mid-rule actions as rules. A bottom-up parser runs code only when it reduces, so yacc reads
 *
 *     A -> x { code } y        as        $@1 -> ε        A -> x $@1 y
 *
 * and the new rule can have conflicts that the grammar without its code has not. */
#include "engine/base/string_builder.h"
#include "engine/grammar/builder.h"

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    GrammarBuilder *builder;
    size_t last_number;
} ActionRules;

static const Symbol *add_action_rule(ActionRules *rules, SourceRange range) {
    const char *name = NULL;
    do {
        name = string_format(rules->arena, "$@%zu", ++rules->last_number);
    } while (grammar_nonterminal(rules->grammar, name) != NULL);
    const Symbol *action = builder_action(rules->builder, name);
    builder_add_rule(rules->builder, action, (SymbolList){0})->range = range;
    return action;
}

static void add_with_actions(ActionRules *rules, const Production *rule) {
    SymbolList rhs = {0};
    size_t next = 0;
    for (size_t position = 0; position <= rule->rhs.count; position++) {
        for (; next < rule->actions.count && rule->actions.items[next] == position; next++) {
            ARRAY_PUSH(rules->arena, &rhs, add_action_rule(rules, rule->range));
        }
        if (position < rule->rhs.count) {
            ARRAY_PUSH(rules->arena, &rhs,
                       builder_import(rules->builder, rule->rhs.items[position]));
        }
    }
    Production *twin =
        builder_add_rule(rules->builder, builder_import(rules->builder, rule->lhs), rhs);
    twin->range = rule->range;
    twin->precedence =
        rule->precedence != NULL ? string_copy(rules->arena, rule->precedence) : NULL;
}

static void copy_declarations(GrammarBuilder *builder, const Grammar *grammar) {
    for (size_t i = 0; i < grammar->patterns.count; i++) {
        builder_add_pattern(builder, grammar->patterns.items[i]);
    }
    for (size_t i = 0; i < grammar->precedence.count; i++) {
        builder_add_precedence(builder, grammar->precedence.items[i]);
    }
    builder_expect_conflicts(builder, grammar->expected_shift_reduce,
                             grammar->expected_reduce_reduce);
    if (grammar->error_token != NULL) {
        builder_set_error_token(builder, builder_import(builder, grammar->error_token));
    }
}

static bool has_actions(const Grammar *grammar) {
    for (size_t i = 0; i < grammar->productions.count; i++) {
        if (grammar->productions.items[i]->actions.count > 0) {
            return true;
        }
    }
    return false;
}

const Grammar *grammar_with_action_rules(Arena *arena, const Grammar *grammar) {
    if (!has_actions(grammar)) {
        return grammar;
    }
    ActionRules rules = {arena, grammar, .builder = builder_create(arena)};
    for (size_t i = 0; i < grammar->productions.count; i++) {
        add_with_actions(&rules, grammar->productions.items[i]);
    }
    copy_declarations(rules.builder, grammar);
    return builder_finish_from(rules.builder, grammar);
}
