/* Splitting classes into disjoint terminals.
 *
 * A table has one column for each terminal, so it shows a conflict between [a-z] and 'k' only if
 * they share a column. Two characters get the same terminal when every class and every literal
 * holds both or neither:
 *
 *     A -> [a-z] x | 'k' y        A -> [a-z] x | k y
 *                                 [a-z] -> [a-jl-z] | k
 *
 * The code points are cut into intervals at the ends of all ranges, and the partition of those is
 * refined by each set in turn, so the width of a range costs nothing. */
#include "engine/read/common/classes.h"

#include <stdlib.h>
#include <string.h>

#include "engine/base/characters.h"

typedef ARRAY(Word *) WordList;

typedef struct {
    CharacterSet characters;
    Word *terminal;
    const Word *last_holder; /* the last word that was found to hold it */
    size_t inner;            /* the block that took the part of it which that word holds */
} CharacterBlock;

typedef struct {
    RawGrammar *raw;
    WordList sets;       /* the classes, and the terminals of one character */
    ARRAY(int32_t) cuts; /* ascending; an interval runs from one up to the next */
    size_t *block_of;    /* by interval */
    ARRAY(CharacterBlock) blocks;
} CharacterPartition;

static Word *character_word(RawGrammar *raw, int32_t character) {
    CharacterSet set = {0};
    add_characters(raw->arena, &set, character, character);
    return class_word(raw, set);
}

Word *class_word(RawGrammar *raw, CharacterSet set) {
    const int32_t first = set.items[0].first;
    StringBuilder text = {.arena = raw->arena};
    string_append_codepoint(&text, first);
    const bool is_literal =
        set.count == 1 && set.items[0].last == first &&
        ((first > ' ' && first <= '~') || name_character_length(string_built(&text)) > 0);
    const char *name = is_literal ? string_built(&text) : character_class_text(raw->arena, set);
    /* No word of a file is spelt with a line end. */
    const char *spelling = string_format(raw->arena, "\n%s", name);
    Word *word =
        intern_word(raw, is_literal ? WORD_QUOTED : WORD_CLASS, spelling, strlen(spelling));
    word->text = name;
    word->characters = set;
    raw->has_classes = true;
    return word;
}

static bool is_literal(const Word *word) {
    return word->uses > 0 && word->kind != WORD_CLASS && !word->has_rules && !word->has_pattern &&
           !word->is_epsilon;
}

static CharacterSet characters_of_classes(const RawGrammar *raw) {
    CharacterSet all = {0};
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        for (size_t j = 0; word->uses > 0 && j < word->characters.count; j++) {
            const CharacterRange range = word->characters.items[j];
            add_characters(raw->arena, &all, range.first, range.last);
        }
    }
    return all;
}

static bool is_overlapped_literal(const Word *word, CharacterSet classes) {
    return word->kind == WORD_QUOTED && is_literal(word) && only_character(word->text) == 0 &&
           has_character(classes, codepoint_at(word->text));
}

static void spell_out(RawGrammar *raw, GrammarTokenList *body, GrammarToken literal) {
    report_once(raw, NOTE_LITERAL_SPELT_OUT, literal.range);
    for (const char *at = literal.word->text; *at != '\0'; at += codepoint_length(at)) {
        ARRAY_PUSH(raw->arena, body,
                   (GrammarToken){character_word(raw, codepoint_at(at)), literal.range});
    }
}

/* 'if' beside [a-z] is one token, as a keyword is, unless the grammar is one of characters. */
static void settle_long_literals(RawGrammar *raw) {
    const CharacterSet classes = characters_of_classes(raw);
    for (size_t i = 0; i < raw->rules.count; i++) {
        TokenSpan *span = &raw->rules.items[i].body;
        GrammarTokenList body = {0};
        for (const GrammarToken *token = span->begin; token != span->end; token++) {
            const bool is_overlapped = is_overlapped_literal(token->word, classes);
            if (is_overlapped && raw->is_scannerless) {
                spell_out(raw, &body, *token);
                continue;
            }
            if (is_overlapped) {
                report_once(raw, NOTE_LITERAL_KEPT_WHOLE, token->range);
            }
            ARRAY_PUSH(raw->arena, &body, *token);
        }
        *span = token_span_of(body);
    }
    count_uses(raw);
}

static int compare_characters(const void *a, const void *b) {
    return *(const int32_t *)a - *(const int32_t *)b;
}

static void collect_sets(CharacterPartition *partition) {
    RawGrammar *raw = partition->raw;
    for (size_t i = 0; i < raw->words.count; i++) {
        Word *word = raw->words.items[i];
        const int32_t character = is_literal(word) ? only_character(word->text) : 0;
        add_characters(raw->arena, &word->characters, character, character);
        if (word->uses > 0 && word->characters.count > 0) {
            ARRAY_PUSH(raw->arena, &partition->sets, word);
        }
    }
}

static void cut_intervals(CharacterPartition *partition) {
    Arena *arena = partition->raw->arena;
    ARRAY(int32_t) ends = {0};
    ARRAY_PUSH(arena, &ends, 0);
    for (size_t i = 0; i < partition->sets.count; i++) {
        const CharacterSet set = partition->sets.items[i]->characters;
        for (size_t j = 0; j < set.count; j++) {
            ARRAY_PUSH(arena, &ends, set.items[j].first);
            ARRAY_PUSH(arena, &ends, set.items[j].last + 1);
        }
    }
    qsort(ends.items, ends.count, sizeof(int32_t), compare_characters);
    for (size_t i = 0; i < ends.count; i++) {
        if (i == 0 || ends.items[i] != ends.items[i - 1]) {
            ARRAY_PUSH(arena, &partition->cuts, ends.items[i]);
        }
    }
    partition->block_of = NEW_ARRAY(arena, size_t, partition->cuts.count);
    ARRAY_PUSH(arena, &partition->blocks, (CharacterBlock){0});
}

static IndexList intervals_of(const CharacterPartition *partition, const Word *word) {
    const int32_t *cuts = partition->cuts.items;
    IndexList intervals = {0};
    for (size_t i = 0; i < word->characters.count; i++) {
        const CharacterRange range = word->characters.items[i];
        const int32_t *cut =
            bsearch(&range.first, cuts, partition->cuts.count, sizeof(int32_t), compare_characters);
        for (; *cut <= range.last; cut++) {
            ARRAY_PUSH(partition->raw->arena, &intervals, (size_t)(cut - cuts));
        }
    }
    return intervals;
}

/* Moves what the word holds of each block to a new block. Returns how many intervals that is. */
static size_t refine(CharacterPartition *partition, const Word *word) {
    const IndexList intervals = intervals_of(partition, word);
    for (size_t i = 0; i < intervals.count; i++) {
        size_t *block = &partition->block_of[intervals.items[i]];
        if (partition->blocks.items[*block].last_holder != word) {
            partition->blocks.items[*block].last_holder = word;
            partition->blocks.items[*block].inner = partition->blocks.count;
            ARRAY_PUSH(partition->raw->arena, &partition->blocks, (CharacterBlock){0});
        }
        *block = partition->blocks.items[*block].inner;
    }
    return intervals.count;
}

static void fill_blocks(CharacterPartition *partition) {
    for (size_t i = 0; i + 1 < partition->cuts.count; i++) {
        CharacterBlock *block = &partition->blocks.items[partition->block_of[i]];
        block->last_holder = NULL;
        add_characters(partition->raw->arena, &block->characters, partition->cuts.items[i],
                       partition->cuts.items[i + 1] - 1);
    }
    for (size_t i = 0; i < partition->sets.count; i++) {
        Word *word = partition->sets.items[i];
        if (word->kind != WORD_CLASS) {
            const IndexList intervals = intervals_of(partition, word);
            for (size_t k = 0; k < intervals.count; k++) {
                partition->blocks.items[partition->block_of[intervals.items[k]]].terminal = word;
            }
        }
    }
}

static Word *terminal_of(RawGrammar *raw, CharacterBlock *block, SourceRange range) {
    if (block->terminal == NULL) {
        Word *word = block->terminal = class_word(raw, block->characters);
        if (word->kind == WORD_CLASS) {
            word->has_pattern = true;
            ARRAY_PUSH(raw->arena, &raw->patterns, (TokenPattern){word->text, word->text, range});
        }
    }
    return block->terminal;
}

/* The terminals that make up the class, in the order of their first characters. */
static GrammarTokenList parts_of(CharacterPartition *partition, const Word *word) {
    const IndexList intervals = intervals_of(partition, word);
    GrammarTokenList parts = {0};
    for (size_t i = 0; i < intervals.count; i++) {
        CharacterBlock *block = &partition->blocks.items[partition->block_of[intervals.items[i]]];
        if (block->last_holder != word && block->characters.count > 0) {
            block->last_holder = word;
            Word *terminal = terminal_of(partition->raw, block, word->first_use);
            ARRAY_PUSH(partition->raw->arena, &parts, (GrammarToken){terminal, word->first_use});
        }
    }
    return parts;
}

static void add_rule_for_each(RawGrammar *raw, RawRule rule, TokenSpan parts) {
    for (GrammarToken *part = parts.begin; part != parts.end; part++) {
        rule.body = (TokenSpan){part, part + 1};
        ARRAY_PUSH(raw->arena, &raw->rules, rule);
    }
}

/* A class of several parts is a nonterminal, unless it is a whole alternative. */
static void replace_classes(RawGrammar *raw, const Map *place_by_text, const TokenSpan *parts) {
    const RawRuleList rules = raw->rules;
    WordList helpers = {0};
    raw->rules = (RawRuleList){0};
    for (size_t i = 0; i < rules.count && raw->rules.count <= MAX_PRODUCTIONS; i++) {
        const RawRule rule = rules.items[i];
        bool is_replaced = false;
        for (GrammarToken *token = rule.body.begin; token != rule.body.end; token++) {
            Word *word = token->word;
            if (word->kind != WORD_CLASS) {
                continue;
            }
            const TokenSpan own = parts[map_get(place_by_text, word->text, strlen(word->text))];
            if (token_count(own) == 1) {
                token->word = own.begin->word;
            } else if (token_count(rule.body) == 1) {
                add_rule_for_each(raw, rule, own);
                is_replaced = true;
            } else if (!word->has_rules) {
                word->is_helper = true;
                ARRAY_PUSH(raw->arena, &helpers, define(*token));
            }
        }
        if (!is_replaced) {
            ARRAY_PUSH(raw->arena, &raw->rules, rule);
        }
    }
    for (size_t i = 0; i < helpers.count; i++) {
        Word *word = helpers.items[i];
        add_rule_for_each(raw, (RawRule){word, .range = word->definition},
                          parts[map_get(place_by_text, word->text, strlen(word->text))]);
    }
}

/* Of intervals, over all the sets. No real grammar comes near. */
enum { MOST_OVERLAPS = 2000000 };

void split_classes(RawGrammar *raw) {
    if (!raw->has_classes) {
        return;
    }
    count_uses(raw);
    settle_long_literals(raw);
    CharacterPartition partition = {.raw = raw};
    collect_sets(&partition);
    cut_intervals(&partition);
    for (size_t i = 0, overlaps = 0; i < partition.sets.count; i++) {
        overlaps += refine(&partition, partition.sets.items[i]);
        if (overlaps > MOST_OVERLAPS) {
            report_diagnostic(raw,
                              (Diagnostic){ERROR_TOO_MANY_RULES, partition.sets.items[i]->first_use,
                                           .number = MAX_PRODUCTIONS});
            return;
        }
    }
    fill_blocks(&partition);
    Map place_by_text = {.arena = raw->arena};
    TokenSpan *parts = NEW_ARRAY(raw->arena, TokenSpan, partition.sets.count);
    for (size_t i = 0; i < partition.sets.count; i++) {
        const Word *word = partition.sets.items[i];
        if (word->kind == WORD_CLASS) {
            *map_slot(&place_by_text, word->text, strlen(word->text)) = i;
            parts[i] = token_span_of(parts_of(&partition, word));
        }
    }
    replace_classes(raw, &place_by_text, parts);
    count_uses(raw);
}
