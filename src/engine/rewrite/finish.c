/* From a draft to a grammar. */
#include "engine/rewrite/draft.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/grammar/builder.h"

enum { WORK_PER_NONTERMINAL = 16, WORK_PER_RULE = 10, WORK_PER_SYMBOL = 4 };

typedef struct {
    Draft *draft;
    GrammarBuilder *builder;
    /* The old rules that have a %prec, by where their symbols are: an unchanged rule keeps it. */
    Map annotated;
    /* The texts of the terminals and %prec names that the rules use. */
    Map operators;
    SymbolList rhs;
} Finishing;

/* What was unreachable before the step is the user's to keep, with all that it uses. */
static void drop_orphans(Draft *draft) {
    bool *is_used = NEW_ARRAY(draft->scratch, bool, draft->entries.count);
    for (size_t i = 0; i < draft->grammar->nonterminals.count; i++) {
        is_used[i] = !draft->analysis->reachable[i] || i == draft->grammar->start->index;
    }
    const Graph uses = draft_graph(draft, POSITION_ANY);
    mark_reachable(&uses, is_used);
    for (size_t i = 0; i < draft->entries.count; i++) {
        const DraftEntry *entry = &draft->entries.items[i];
        if (!is_used[i] && entry->rules.count > 0) {
            draft_note(draft, (Move){MOVE_DROP_UNUSED, .nonterminal = entry->symbol});
            draft_set_rules(draft, entry->symbol, (Alternatives){0});
        }
    }
}

static size_t work_to_build(const Draft *draft) {
    const size_t set_words = draft->grammar->terminals.count / BITSET_WORD_BITS;
    size_t work = draft->entries.count * (WORK_PER_NONTERMINAL + set_words);
    for (size_t i = 0; i < draft->entries.count; i++) {
        const Alternatives rules = draft->entries.items[i].rules;
        for (size_t j = 0; j < rules.count; j++) {
            work += WORK_PER_RULE + WORK_PER_SYMBOL * rules.items[j].count;
        }
    }
    return work;
}

static Map find_annotated(const Draft *draft) {
    Map annotated = {.arena = draft->scratch};
    for (size_t i = 0; i < draft->grammar->productions.count; i++) {
        const Production *rule = draft->grammar->productions.items[i];
        if (rule->precedence != NULL && rule->rhs.count > 0) {
            *map_slot(&annotated, (const void *)&rule->rhs.items, sizeof rule->rhs.items) = i;
        }
    }
    return annotated;
}

static void keep_operator(Finishing *finishing, const char *text) {
    if (finishing->draft->precedence.count > 0) {
        map_add(&finishing->operators, text, strlen(text));
    }
}

static void add_rule(Finishing *finishing, const Symbol *lhs, SymbolList rhs) {
    const Draft *draft = finishing->draft;
    finishing->rhs.count = 0;
    for (size_t i = 0; i < rhs.count; i++) {
        ARRAY_PUSH(draft->scratch, &finishing->rhs,
                   builder_import(finishing->builder, rhs.items[i]));
        keep_operator(finishing, rhs.items[i]->text);
    }
    Production *rule = builder_add_rule(finishing->builder, lhs, finishing->rhs);
    const size_t old = map_get(&finishing->annotated, (const void *)&rhs.items, sizeof rhs.items);
    if (old != NONE && draft->grammar->productions.items[old]->rhs.count == rhs.count) {
        rule->precedence =
            string_copy(draft->arena, draft->grammar->productions.items[old]->precedence);
        keep_operator(finishing, rule->precedence);
    }
}

static void add_rules(Finishing *finishing, const DraftEntry *entry) {
    const Symbol *lhs = builder_import(finishing->builder, entry->symbol);
    for (size_t i = 0; i < entry->rules.count; i++) {
        add_rule(finishing, lhs, entry->rules.items[i]);
    }
}

static void add_all_rules(Finishing *finishing) {
    const Draft *draft = finishing->draft;
    const size_t old_count = draft->grammar->nonterminals.count;
    IndexList *followers = NEW_ARRAY(draft->scratch, IndexList, old_count);
    for (size_t i = old_count; i < draft->entries.count; i++) {
        ARRAY_PUSH(draft->scratch, &followers[draft->entries.items[i].anchor], i);
    }
    for (size_t i = 0; i < old_count; i++) {
        add_rules(finishing, &draft->entries.items[i]);
        for (size_t j = 0; j < followers[i].count; j++) {
            add_rules(finishing, &draft->entries.items[followers[i].items[j]]);
        }
    }
}

static void add_precedence(const Finishing *finishing, PrecedenceLevel level) {
    const Draft *draft = finishing->draft;
    PrecedenceLevel kept = {.associativity = level.associativity};
    for (size_t i = 0; i < level.operators.count; i++) {
        const char *text = level.operators.items[i];
        if (map_get(&finishing->operators, text, strlen(text)) != NONE &&
            map_get(&draft->settled_operators, text, strlen(text)) == NONE) {
            ARRAY_PUSH(draft->scratch, &kept.operators, text);
        }
    }
    if (kept.operators.count > 0) {
        builder_add_precedence(finishing->builder, kept);
    }
}

const Ll1Table *draft_finish(Draft *draft) {
    drop_orphans(draft);
    if (!draft_spend(draft, work_to_build(draft))) {
        return NULL;
    }
    const Grammar *old = draft->grammar;
    GrammarBuilder *builder = builder_create(draft->arena);
    Finishing finishing = {draft, builder, find_annotated(draft), {.arena = draft->scratch}, {0}};
    add_all_rules(&finishing);
    for (size_t i = 0; i < old->patterns.count; i++) {
        const TokenPattern pattern = old->patterns.items[i];
        builder_add_pattern(builder, (TokenPattern){pattern.terminal, pattern.pattern, {0}});
    }
    for (size_t i = 0; i < draft->precedence.count; i++) {
        add_precedence(&finishing, draft->precedence.items[i]);
    }
    return build_ll1_table(draft->arena, analyse(draft->arena, builder_finish_from(builder, old)));
}
