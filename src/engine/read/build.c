#include "engine/read/build.h"

#include "engine/analyse/analysis.h"
#include "engine/base/string_builder.h"
#include "engine/grammar/builder.h"
#include "engine/read/common/classes.h"

typedef struct {
    RawGrammar *raw;
    Arena *arena;
    GrammarBuilder *builder;
    SymbolList rhs;
} Assembly;

static bool is_nonterminal(const RawGrammar *raw, const Word *word) {
    return word->has_rules ||
           (raw->trusts_declarations && word->declaration == DECLARED_NONTERMINAL);
}

static const Symbol *symbol_of(const Assembly *assembly, Word *word) {
    if (word->symbol != NULL) {
        return word->symbol;
    }
    if (!is_nonterminal(assembly->raw, word)) {
        word->symbol = builder_terminal(assembly->builder, word->text);
    } else if (word->is_helper) {
        word->symbol = builder_helper(assembly->builder, word->text);
    } else {
        word->symbol = builder_nonterminal(assembly->builder, word->text);
    }
    return word->symbol;
}

static void add_production(Assembly *assembly, const RawRule *rule) {
    RawGrammar *raw = assembly->raw;
    IndexList actions = {0};
    assembly->rhs.count = 0;
    for (const GrammarToken *token = rule->body.begin; token != rule->body.end; token++) {
        if (token->word->kind == WORD_ACTION) {
            ARRAY_PUSH(assembly->arena, &actions, assembly->rhs.count);
        } else if (!token->word->is_epsilon) {
            ARRAY_PUSH(raw->arena, &assembly->rhs, symbol_of(assembly, token->word));
        } else if (token_count(rule->body) > 1) {
            report_once(raw, DOUBT_EPSILON_INSIDE, token->range);
        }
    }
    Production *production =
        builder_add_rule(assembly->builder, symbol_of(assembly, rule->left), assembly->rhs);
    production->actions = actions;
    production->range = source_range(raw, rule->range);
    if (rule->precedence != NULL) {
        production->precedence = string_copy(assembly->arena, rule->precedence->text);
    }
}

static const Grammar *assemble(RawGrammar *raw, Arena *arena, Word *start) {
    Assembly assembly = {raw, arena, .builder = builder_create(arena)};
    for (size_t i = 0; i < raw->words.count; i++) {
        raw->words.items[i]->symbol = NULL;
    }
    for (size_t i = 0; i < raw->rules.count; i++) {
        add_production(&assembly, &raw->rules.items[i]);
    }
    for (size_t i = 0; i < raw->patterns.count; i++) {
        TokenPattern pattern = raw->patterns.items[i];
        pattern.range = source_range(raw, pattern.range);
        builder_add_pattern(assembly.builder, pattern);
    }
    for (size_t i = 0; i < raw->precedence.count; i++) {
        builder_add_precedence(assembly.builder, raw->precedence.items[i]);
    }
    builder_expect_conflicts(assembly.builder, raw->expected_shift_reduce,
                             raw->expected_reduce_reduce);
    if (raw->error_token != NULL && !raw->error_token->has_rules) {
        builder_set_error_token(assembly.builder, raw->error_token->symbol);
    }
    return builder_finish(assembly.builder, symbol_of(&assembly, start));
}

static bool is_omission(const RawRule *rule) {
    return token_count(rule->body) == 1 && rule->body.begin->word->kind == WORD_OMISSION;
}

static bool has_omissions(const RawGrammar *raw) {
    for (size_t i = 0; i < raw->rules.count; i++) {
        if (is_omission(&raw->rules.items[i])) {
            return true;
        }
    }
    return false;
}

/* An option whose contents can be empty needs no empty alternative of its own, which would only
 * conflict with them. On a cycle, though, the contents may owe their emptiness to it. */
static void drop_needless_omissions(RawGrammar *raw, const Grammar *grammar) {
    const Analysis *analysis = analyse(raw->arena, grammar);
    size_t *ways_to_vanish = NEW_ARRAY(raw->arena, size_t, grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *production = grammar->productions.items[i];
        ways_to_vanish[production->lhs->index] += all_nullable(analysis, production->rhs) ? 1 : 0;
    }
    size_t kept = 0;
    for (size_t i = 0; i < raw->rules.count; i++) {
        const size_t left = grammar->productions.items[i]->lhs->index;
        if (is_omission(&raw->rules.items[i]) && ways_to_vanish[left] > 1 &&
            !analysis->cyclic[left]) {
            ways_to_vanish[left]--;
        } else {
            raw->rules.items[kept++] = raw->rules.items[i];
        }
    }
    raw->rules.count = kept;
}

static Word *find_start(RawGrammar *raw, const char *option) {
    if (option == NULL && raw->start.word == NULL) {
        return raw->rules.items[0].left;
    }
    const char *name = option != NULL ? option : raw->start.word->text;
    Word *start = option != NULL ? find_word(raw, option) : raw->start.word;
    if (start == NULL || !is_nonterminal(raw, start)) {
        start = find_word(raw, string_format(raw->arena, "<%s>", name));
    }
    if (start == NULL || !is_nonterminal(raw, start)) {
        const SourceRange range = option != NULL ? (SourceRange){0} : raw->start.range;
        report_diagnostic(raw, (Diagnostic){ERROR_UNKNOWN_START, range, .subject = name});
    }
    return start;
}

/* The place of the first use of the first terminal that is over the limit. */
static SourceRange excess_terminal(const RawGrammar *raw) {
    for (size_t i = 0; i < raw->words.count; i++) {
        const Symbol *symbol = raw->words.items[i]->symbol;
        if (symbol != NULL && symbol->is_terminal && symbol->index == MAX_TERMINALS) {
            return raw->words.items[i]->first_use;
        }
    }
    return (SourceRange){0};
}

static void check_rules(RawGrammar *raw) {
    if (raw->rules.count > MAX_PRODUCTIONS) {
        report_diagnostic(raw, (Diagnostic){ERROR_TOO_MANY_RULES,
                                            raw->rules.items[MAX_PRODUCTIONS].range,
                                            .number = MAX_PRODUCTIONS});
    }
    for (size_t i = 0; i < raw->words.count && raw->patterns.count > 0; i++) {
        const Word *word = raw->words.items[i];
        if (word->has_pattern && word->has_rules) {
            report_at(raw, ERROR_PATTERN_FOR_RULES, word->definition);
        }
    }
}

static bool has_room_for_terminals(RawGrammar *raw, const Grammar *grammar) {
    if (grammar->end->index > MAX_TERMINALS) {
        report_diagnostic(raw, (Diagnostic){ERROR_TOO_MANY_TERMINALS, excess_terminal(raw),
                                            .number = MAX_TERMINALS});
    }
    return !raw->failed;
}

const Grammar *build_grammar(RawGrammar *raw, const char *start_option) {
    if (raw->rules.count == 0) {
        if (!raw->failed) {
            report_at(raw, ERROR_NO_RULES, (SourceRange){0});
        }
        return NULL;
    }
    split_classes(raw);
    check_rules(raw);
    Word *start = find_start(raw, start_option);
    if (raw->failed) {
        return NULL;
    }
    if (has_omissions(raw)) {
        const Grammar *trial = assemble(raw, raw->arena, start);
        if (!has_room_for_terminals(raw, trial)) {
            return NULL;
        }
        drop_needless_omissions(raw, trial);
    }
    const Grammar *grammar = assemble(raw, raw->result_arena, start);
    return has_room_for_terminals(raw, grammar) ? grammar : NULL;
}
