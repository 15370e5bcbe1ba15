#include "report/grammar/listing.h"

#include "engine/base/string_builder.h"
#include "report/grammar/diagnostics.h"
#include "report/model/display.h"
#include "report/model/say.h"

/* One enormous name must not push every other rule to the right. */
enum { WIDEST_ALIGNED_NAME = 32 };

static size_t left_column_width(const Grammar *grammar) {
    size_t widest = 0;
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        const size_t width = string_width(grammar->nonterminals.items[i]->name);
        widest = width <= WIDEST_ALIGNED_NAME ? larger(widest, width) : widest;
    }
    return widest;
}

static Text rule_line(Arena *arena, const Production *rule, int digits, size_t left_width) {
    const int padding = (int)(left_width - smaller(left_width, string_width(rule->lhs->name)));
    Text line =
        text_of(arena, ROLE_FAINT, string_format(arena, "%*zu  ", digits, production_number(rule)));
    text_append(arena, &line, symbol_text(arena, rule->lhs));
    text_add(arena, &line, ROLE_PLAIN, string_format(arena, "%*s → ", padding, ""));
    text_append(arena, &line, symbols_text(arena, rule->rhs));
    if (rule->precedence != NULL) {
        text_add(arena, &line, ROLE_FAINT, string_format(arena, "  %%prec %s", rule->precedence));
    }
    return line;
}

void add_rules(Document *document, const Grammar *grammar) {
    Arena *arena = document->arena;
    const size_t count = grammar->productions.count;
    const int digits = (int)string_width(string_format(arena, "%zu", count));
    const size_t left_width = left_column_width(grammar);
    TextList lines = {0};
    for (size_t i = 0; i < count; i++) {
        ARRAY_PUSH(arena, &lines,
                   rule_line(arena, grammar->productions.items[i], digits, left_width));
    }
    add_lines(document, lines);
}

static SymbolList terminals_without_end(const Grammar *grammar) {
    return symbols_between(grammar->terminals, 0, grammar->end->index);
}

static SymbolList helpers_of(Arena *arena, const Grammar *grammar) {
    SymbolList helpers = {0};
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        if (grammar->nonterminals.items[i]->is_helper) {
            ARRAY_PUSH(arena, &helpers, grammar->nonterminals.items[i]);
        }
    }
    return helpers;
}

/* The pattern takes the count and the list. */
static void add_symbols(Document *document, const char *pattern, SymbolList symbols) {
    if (symbols.count > 0) {
        SAY_ITEM(document, 0, pattern, symbols.count, symbols);
    }
}

static void add_patterns(Document *document, const Grammar *grammar) {
    Arena *arena = document->arena;
    for (size_t i = 0; i < grammar->patterns.count; i++) {
        const TokenPattern *token = &grammar->patterns.items[i];
        const Text pattern =
            text_of(arena, ROLE_CODE, string_format(arena, "/%s/", token->pattern));
        add_item(document, 0,
                 token->terminal == NULL
                     ? SAY(arena, _("Skipped between tokens: {0}"), pattern)
                     : SAY(arena, _("Token {0}: {1}"), grammar_terminal(grammar, token->terminal),
                           pattern));
    }
}

void add_precedence_lines(Document *document, const Grammar *grammar) {
    static const char *const PATTERNS[] = {
        [ASSOCIATES_LEFT] = N_("Precedence {0}, left-associative: {1}"),
        [ASSOCIATES_RIGHT] = N_("Precedence {0}, right-associative: {1}"),
        [ASSOCIATES_NOT] = N_("Precedence {0}, non-associative: {1}"),
        [ASSOCIATES_UNSET] = N_("Precedence {0}, associativity not stated: {1}"),
    };
    Arena *arena = document->arena;
    for (size_t i = 0; i < grammar->precedence.count; i++) {
        const PrecedenceLevel *level = &grammar->precedence.items[i];
        TextList operators = {0};
        for (size_t j = 0; j < level->operators.count; j++) {
            ARRAY_PUSH(arena, &operators, text_of(arena, ROLE_TERMINAL, level->operators.items[j]));
        }
        SAY_ITEM(document, 0, _(PATTERNS[level->associativity]), i + 1,
                 text_join(arena, operators, " "));
    }
}

void add_grammar(Document *document, const Grammar *grammar) {
    Arena *arena = document->arena;
    add_rules(document, grammar);
    SAY_ITEM(document, 0, _("Start symbol: {0}"), grammar->start);
    add_symbols(document, _("Nonterminals ({0}): {1}"), grammar->nonterminals);
    add_symbols(document, _("Of those, made for EBNF ({0}): {1}"), helpers_of(arena, grammar));
    add_symbols(document, _("Terminals ({0}): {1}"), terminals_without_end(grammar));
    add_patterns(document, grammar);
    add_precedence_lines(document, grammar);
}

json_t *symbols_json(SymbolList symbols) {
    json_t *names = json_array();
    for (size_t i = 0; i < symbols.count; i++) {
        json_array_append_new(names, json_string(symbols.items[i]->name));
    }
    return names;
}

/* As right sides show it. Accepts NULL. */
static const char *operator_name(const Grammar *grammar, const char *text) {
    const Symbol *terminal = text != NULL ? grammar_terminal(grammar, text) : NULL;
    return terminal != NULL ? terminal->name : text;
}

static json_t *productions_json(const Grammar *grammar) {
    json_t *productions = json_array();
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        json_array_append_new(
            productions, json_pack("{sI ss so ss*}", "number", (json_int_t)production_number(rule),
                                   "lhs", rule->lhs->name, "rhs", symbols_json(rule->rhs), "prec",
                                   operator_name(grammar, rule->precedence)));
    }
    return productions;
}

static json_t *precedence_json(const Grammar *grammar) {
    static const char *const NAMES[] = {[ASSOCIATES_LEFT] = "left",
                                        [ASSOCIATES_RIGHT] = "right",
                                        [ASSOCIATES_NOT] = "nonassoc",
                                        [ASSOCIATES_UNSET] = "precedence"};
    json_t *levels = json_array();
    for (size_t i = 0; i < grammar->precedence.count; i++) {
        const PrecedenceLevel *level = &grammar->precedence.items[i];
        json_t *names = json_array();
        for (size_t j = 0; j < level->operators.count; j++) {
            json_array_append_new(names,
                                  json_string(operator_name(grammar, level->operators.items[j])));
        }
        json_array_append_new(levels, json_pack("{ss so}", "associativity",
                                                NAMES[level->associativity], "terminals", names));
    }
    return levels;
}

json_t *grammar_json(const Grammar *grammar) {
    Arena *arena = arena_create();
    json_t *object =
        json_pack("{ss so so so so so s[]}", "start", grammar->start->name, "nonterminals",
                  symbols_json(grammar->nonterminals), "terminals",
                  symbols_json(terminals_without_end(grammar)), "helpers",
                  symbols_json(helpers_of(arena, grammar)), "productions",
                  productions_json(grammar), "precedence", precedence_json(grammar), "diagnostics");
    arena_destroy(arena);
    return object;
}

json_t *reading_json(const Reading *reading) {
    json_t *object = grammar_json(reading->grammar);
    json_object_set_new(object, "diagnostics",
                        diagnostics_json(reading->source, reading->diagnostics));
    return object;
}
