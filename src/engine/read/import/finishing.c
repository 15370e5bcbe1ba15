#include "engine/read/import/finishing.h"

#include <ctype.h>
#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/common/ebnf.h"

/* Of the rules that lead from the start symbol to an end marker. */
enum { DEEPEST_END = 64 };

static size_t *literal_slot(const ToolReader *reader, Map *map, const Word *literal) {
    const char *key =
        reader->ignores_case ? in_small_letters(map->arena, literal->text) : literal->text;
    return map_slot(map, key, strlen(key));
}

static bool names_a_literal(const TokenDefinition *definition) {
    return definition->terminal != NULL && !definition->is_apart &&
           token_count(definition->body) == 1 && definition->body.begin->word->kind == WORD_QUOTED;
}

/* After PLUS : '+', the two are one token. It goes by the literal if no rule has the name. */
static void join_literals_to_names(ToolReader *reader) {
    RawGrammar *raw = reader->raw;
    Map places = {.arena = raw->arena};
    for (size_t i = reader->definitions.count; i-- > 0;) {
        const TokenDefinition *definition = &reader->definitions.items[i];
        if (names_a_literal(definition)) {
            *literal_slot(reader, &places, definition->body.begin->word) = i;
        }
    }
    for (size_t i = 0; i < raw->words.count; i++) {
        Word *word = raw->words.items[i];
        if (word->kind != WORD_QUOTED || word->is_epsilon) {
            continue;
        }
        size_t *place = literal_slot(reader, &places, word);
        if (*place != NONE) {
            Word **terminal = &reader->definitions.items[*place].terminal;
            *terminal = (*terminal)->uses == 0 && word->uses > 0 ? word : *terminal;
            add_alias(reader, word, *terminal);
        } else if (reader->ignores_case && word->uses > 0) {
            *place = reader->definitions.count;
            add_symbol(reader, word, word->first_use);
            add_definition(reader, (TokenDefinition){.terminal = word,
                                                     .range = word->first_use,
                                                     .ignores_case = true,
                                                     .wins_ties = true});
        }
    }
}

static void replace_aliases(const ToolReader *reader) {
    const RawRuleList rules = reader->raw->rules;
    for (size_t i = 0; i < rules.count && reader->aliased.count > 0; i++) {
        RawRule *rule = &rules.items[i];
        for (GrammarToken *token = rule->body.begin; token != rule->body.end; token++) {
            token->word = unaliased(reader, token->word);
        }
        const size_t place = word_place(&reader->alias_places, rule->precedence);
        rule->precedence = place == NONE ? rule->precedence : reader->aliased.items[place];
    }
}

/* Adds to the set the left sides of the rules that hold a word of it. Gives a use of such a word
 * that does not end its rule, or NULL. */
static const GrammarToken *spread_ends(const RawGrammar *raw, Map *ends) {
    for (size_t i = 0; i < raw->rules.count; i++) {
        const RawRule *rule = &raw->rules.items[i];
        for (const GrammarToken *token = rule->body.begin; token != rule->body.end; token++) {
            if (word_place(ends, token->word) == NONE) {
                continue;
            }
            if (token + 1 != rule->body.end) {
                return token;
            }
            *word_slot(ends, rule->left) = 0;
        }
    }
    return NULL;
}

static bool is_always_last(const RawGrammar *raw, const Word *word) {
    Map ends = {.arena = raw->arena};
    *word_slot(&ends, word) = 0;
    for (size_t round = 0, known = 0; known != ends.count; round++) {
        known = ends.count;
        if (round == DEEPEST_END || spread_ends(raw, &ends) != NULL) {
            return false;
        }
    }
    return true;
}

static bool ends_with(const RawRule *rule, const Word *word) {
    return token_count(rule->body) > 0 && rule->body.end[-1].word == word;
}

static bool ends_every_sentence(const RawGrammar *raw, const Word *word) {
    const Word *start = raw->start.word != NULL ? raw->start.word : raw->rules.items[0].left;
    for (size_t i = 0; i < raw->rules.count; i++) {
        if (raw->rules.items[i].left == start && !ends_with(&raw->rules.items[i], word)) {
            return false;
        }
    }
    return true;
}

/* No right side can hold $. Where more can follow the marker, it stays as a terminal; and that
 * hides no conflict so long as nothing but the marker comes before $. */
static void drop_end_marker(RawGrammar *raw, const Word *marker) {
    if (!is_always_last(raw, marker)) {
        const bool is_safe = ends_every_sentence(raw, marker);
        report_diagnostic(raw, (Diagnostic){is_safe ? NOTE_END_IS_TERMINAL : DOUBT_END_IS_TERMINAL,
                                            marker->first_use, .subject = marker->text});
        return;
    }
    for (size_t i = 0; i < raw->rules.count; i++) {
        if (ends_with(&raw->rules.items[i], marker)) {
            raw->rules.items[i].body.end--;
        }
    }
    count_uses(raw);
}

void settle_rules(ToolReader *reader) {
    RawGrammar *raw = reader->raw;
    count_uses(raw);
    if (!reader->syntax->quotes_differ) {
        join_literals_to_names(reader);
    }
    replace_aliases(reader);
    if (reader->has_operators) {
        expand_ebnf(raw, EBNF_PLAIN);
    }
    split_alternatives(raw);
    count_uses(raw);
    const Word *marker = reader->end_marker;
    if (marker != NULL && marker->uses > 0 && !marker->has_rules) {
        drop_end_marker(raw, marker);
    }
}

static const char *visible_text(Arena *arena, const char *text) {
    StringBuilder visible = {.arena = arena};
    for (const char *at = text; *at != '\0'; at += codepoint_length(at)) {
        const char *character = string_copy_bytes(arena, at, codepoint_length(at));
        const bool is_control = is_ascii(*at) && iscntrl((unsigned char)*at);
        string_append(&visible, is_control ? pattern_of_text(arena, character) : character);
    }
    return string_built(&visible);
}

/* Of the literals that are spelt alike, the first in this order keeps its bare text. */
typedef enum { CLAIM_NAME, CLAIM_CHARACTER, CLAIM_STRING, CLAIM_UNUSED, CLAIM_COUNT } TextClaim;

static TextClaim claim_of(const RawGrammar *raw, const Word *word) {
    if (word->uses == 0) {
        return CLAIM_UNUSED;
    }
    if (word->kind != WORD_QUOTED) {
        return CLAIM_NAME;
    }
    return find_word(raw, string_format(raw->arena, "'%s'", word->text)) == word ? CLAIM_CHARACTER
                                                                                 : CLAIM_STRING;
}

/* A grammar knows a terminal by its text, so the 'a' beside a token a keeps its quotes. */
static void give_distinct_texts(RawGrammar *raw, ToolWordList tokens) {
    Map taken = {.arena = raw->arena};
    ToolWordList by_claim[CLAIM_COUNT] = {0};
    for (size_t i = 0; i < tokens.count; i++) {
        ToolWordList *list = &by_claim[claim_of(raw, tokens.items[i])];
        ARRAY_PUSH(raw->arena, list, tokens.items[i]);
    }
    for (TextClaim claim = 0; claim < CLAIM_COUNT; claim++) {
        for (size_t i = 0; i < by_claim[claim].count; i++) {
            Word *word = by_claim[claim].items[i];
            word->text = visible_text(raw->arena, word->text);
            while (!map_add(&taken, word->text, strlen(word->text))) {
                word->text = string_format(raw->arena, claim == CLAIM_CHARACTER ? "'%s'" : "\"%s\"",
                                           word->text);
            }
        }
    }
}

/* Every word that stands for a token in a rule, a level or a definition. */
static ToolWordList tokens_of(const ToolReader *reader) {
    RawGrammar *raw = reader->raw;
    Map unused = {.arena = raw->arena};
    for (size_t i = 0; i < reader->definitions.count; i++) {
        *word_slot(&unused, reader->definitions.items[i].terminal) = 0;
    }
    for (size_t i = 0; i < reader->levels.count; i++) {
        const ToolWordList operators = reader->levels.items[i].operators;
        for (size_t j = 0; j < operators.count; j++) {
            *word_slot(&unused, unaliased(reader, operators.items[j])) = 0;
        }
    }
    for (size_t i = 0; i < raw->rules.count; i++) {
        *word_slot(&unused, raw->rules.items[i].precedence) = 0;
    }
    ToolWordList tokens = {0};
    for (size_t i = 0; i < raw->words.count; i++) {
        Word *word = raw->words.items[i];
        if (!word->has_rules && !word->is_epsilon &&
            (word->uses > 0 || word_place(&unused, word) != NONE)) {
            ARRAY_PUSH(raw->arena, &tokens, word);
        }
    }
    return tokens;
}

/* The literals of the definitions must keep their texts when those of the rules change. */
static void detach_definitions(const ToolReader *reader) {
    for (size_t i = 0; i < reader->definitions.count; i++) {
        TokenDefinition *definition = &reader->definitions.items[i];
        for (GrammarToken *token = definition->body.begin; token != definition->body.end; token++) {
            if (token->word->kind == WORD_QUOTED) {
                Word *copy = NEW(reader->raw->arena, Word);
                *copy = *token->word;
                token->word = copy;
            }
        }
        if (definition->terminal != NULL && definition->terminal->is_epsilon) {
            definition->terminal = NULL;
        }
    }
}

static void hand_over_levels(const ToolReader *reader) {
    RawGrammar *raw = reader->raw;
    for (size_t i = 0; i < reader->levels.count; i++) {
        const ToolLevel *written = &reader->levels.items[i];
        PrecedenceLevel level = {.associativity = written->associativity};
        for (size_t j = 0; j < written->operators.count; j++) {
            const Word *word = unaliased(reader, written->operators.items[j]);
            if (!word->is_epsilon) {
                ARRAY_PUSH(raw->arena, &level.operators, word->text);
            }
        }
        if (level.operators.count > 0) {
            ARRAY_PUSH(raw->arena, &raw->precedence, level);
        }
    }
}

void settle_tokens(ToolReader *reader, const char *tool) {
    RawGrammar *raw = reader->raw;
    count_uses(raw);
    const ToolWordList tokens = tokens_of(reader);
    for (size_t i = 0; i < tokens.count; i++) {
        Word *word = tokens.items[i];
        if (word->declaration == DECLARED_NONTERMINAL && word->uses > 0 && !raw->failed) {
            report_at(raw, DOUBT_NO_RULES_HERE, word->first_use);
            word->declaration = DECLARED_TERMINAL;
        }
    }
    detach_definitions(reader);
    give_distinct_texts(raw, tokens);
    translate_definitions(raw, reader->definitions);
    hand_over_levels(reader);
    if (raw->rules.count == 0 && !raw->failed) {
        report_diagnostic(raw, (Diagnostic){ERROR_NO_GRAMMAR_INSIDE, .subject = tool});
    }
}

void finish_import(ToolReader *reader, const char *tool) {
    settle_rules(reader);
    settle_tokens(reader, tool);
}
