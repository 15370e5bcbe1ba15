#include "engine/read/build.h"

#include "engine/analyse/analysis.h"
#include "engine/base/string_builder.h"
#include "engine/grammar/builder.h"

typedef struct {
    Sketch *sketch;
    Arena *arena;
    GrammarBuilder *builder;
    SymbolList rhs;
} Assembly;

static bool is_nonterminal(const Sketch *sketch, const Word *word) {
    return word->has_rules ||
           (sketch->trusts_declarations && word->declaration == DECLARED_NONTERMINAL);
}

static const Symbol *symbol_of(const Assembly *assembly, Word *word) {
    if (word->symbol != NULL) {
        return word->symbol;
    }
    if (!is_nonterminal(assembly->sketch, word)) {
        word->symbol = builder_terminal(assembly->builder, word->text);
    } else if (word->is_helper) {
        word->symbol = builder_helper(assembly->builder, word->text);
    } else {
        word->symbol = builder_nonterminal(assembly->builder, word->text);
    }
    return word->symbol;
}

static void add_production(Assembly *assembly, const Rule *rule) {
    Sketch *sketch = assembly->sketch;
    assembly->rhs.count = 0;
    for (const Token *token = rule->body.begin; token != rule->body.end; token++) {
        if (!token->word->is_epsilon) {
            ARRAY_PUSH(sketch->arena, &assembly->rhs, symbol_of(assembly, token->word));
        } else if (phrase_length(rule->body) > 1) {
            report_once(sketch, WARNING_EPSILON_INSIDE, token->range);
        }
    }
    Production *production =
        builder_add_rule(assembly->builder, symbol_of(assembly, rule->left), assembly->rhs);
    production->range = source_range(sketch, rule->range);
    if (rule->precedence != NULL) {
        production->precedence = string_copy(assembly->arena, rule->precedence->text);
    }
}

static const Grammar *assemble(Sketch *sketch, Arena *arena, Word *start) {
    Assembly assembly = {sketch, arena, .builder = builder_create(arena)};
    for (size_t i = 0; i < sketch->words.count; i++) {
        sketch->words.items[i]->symbol = NULL;
    }
    for (size_t i = 0; i < sketch->rules.count; i++) {
        add_production(&assembly, &sketch->rules.items[i]);
    }
    for (size_t i = 0; i < sketch->patterns.count; i++) {
        TokenPattern pattern = sketch->patterns.items[i];
        pattern.range = source_range(sketch, pattern.range);
        builder_add_pattern(assembly.builder, pattern);
    }
    for (size_t i = 0; i < sketch->precedence.count; i++) {
        builder_add_precedence(assembly.builder, sketch->precedence.items[i]);
    }
    return builder_finish(assembly.builder, symbol_of(&assembly, start));
}

static bool is_omission(const Rule *rule) {
    return phrase_length(rule->body) == 1 && rule->body.begin->word->kind == WORD_OMISSION;
}

static bool has_omissions(const Sketch *sketch) {
    for (size_t i = 0; i < sketch->rules.count; i++) {
        if (is_omission(&sketch->rules.items[i])) {
            return true;
        }
    }
    return false;
}

/* An option whose contents can be empty needs no empty alternative of its own, which would only
 * conflict with them. On a cycle, though, the contents may owe their emptiness to it. */
static void drop_needless_omissions(Sketch *sketch, const Grammar *grammar) {
    const Analysis *analysis = analyse(sketch->arena, grammar);
    size_t *ways_to_vanish = NEW_ARRAY(sketch->arena, size_t, grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *production = grammar->productions.items[i];
        ways_to_vanish[production->lhs->index] += all_nullable(analysis, production->rhs) ? 1 : 0;
    }
    size_t kept = 0;
    for (size_t i = 0; i < sketch->rules.count; i++) {
        const size_t left = grammar->productions.items[i]->lhs->index;
        if (is_omission(&sketch->rules.items[i]) && ways_to_vanish[left] > 1 &&
            !analysis->cyclic[left]) {
            ways_to_vanish[left]--;
        } else {
            sketch->rules.items[kept++] = sketch->rules.items[i];
        }
    }
    sketch->rules.count = kept;
}

static Word *find_start(Sketch *sketch, const char *option) {
    if (option == NULL && sketch->start.word == NULL) {
        return sketch->rules.items[0].left;
    }
    const char *name = option != NULL ? option : sketch->start.word->text;
    Word *start = option != NULL ? find_word(sketch, option) : sketch->start.word;
    if (start == NULL || !is_nonterminal(sketch, start)) {
        start = find_word(sketch, string_format(sketch->arena, "<%s>", name));
    }
    if (start == NULL || !is_nonterminal(sketch, start)) {
        const SourceRange range = option != NULL ? (SourceRange){0} : sketch->start.range;
        report_diagnostic(sketch, (Diagnostic){ERROR_UNKNOWN_START, range, .subject = name});
    }
    return start;
}

/* The place of the first use of the first terminal that is over the limit. */
static SourceRange excess_terminal(const Sketch *sketch) {
    for (size_t i = 0; i < sketch->words.count; i++) {
        const Symbol *symbol = sketch->words.items[i]->symbol;
        if (symbol != NULL && symbol->is_terminal && symbol->index == MAX_TERMINALS) {
            return sketch->words.items[i]->first_use;
        }
    }
    return (SourceRange){0};
}

static void check_sketch(Sketch *sketch) {
    if (sketch->rules.count > MAX_PRODUCTIONS) {
        report_diagnostic(sketch, (Diagnostic){ERROR_TOO_MANY_RULES,
                                               sketch->rules.items[MAX_PRODUCTIONS].range,
                                               .number = MAX_PRODUCTIONS});
    }
    for (size_t i = 0; i < sketch->words.count && sketch->patterns.count > 0; i++) {
        const Word *word = sketch->words.items[i];
        if (word->has_pattern && word->has_rules) {
            report_at(sketch, ERROR_PATTERN_FOR_RULES, word->definition);
        }
    }
}

static bool has_room_for_terminals(Sketch *sketch, const Grammar *grammar) {
    if (grammar->end->index > MAX_TERMINALS) {
        report_diagnostic(sketch, (Diagnostic){ERROR_TOO_MANY_TERMINALS, excess_terminal(sketch),
                                               .number = MAX_TERMINALS});
    }
    return !sketch->failed;
}

const Grammar *build_grammar(Sketch *sketch, const char *start_option) {
    if (sketch->rules.count == 0) {
        if (!sketch->failed) {
            report_at(sketch, ERROR_NO_RULES, (SourceRange){0});
        }
        return NULL;
    }
    check_sketch(sketch);
    Word *start = find_start(sketch, start_option);
    if (sketch->failed) {
        return NULL;
    }
    if (has_omissions(sketch)) {
        const Grammar *trial = assemble(sketch, sketch->arena, start);
        if (!has_room_for_terminals(sketch, trial)) {
            return NULL;
        }
        drop_needless_omissions(sketch, trial);
    }
    const Grammar *grammar = assemble(sketch, sketch->result_arena, start);
    return has_room_for_terminals(sketch, grammar) ? grammar : NULL;
}
