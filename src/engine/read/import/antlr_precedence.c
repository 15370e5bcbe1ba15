/* An earlier alternative binds tighter, so each becomes a level, with a %prec that names it:
 *
 *     e : '-' e                         %left '+'
 *       | e ('*' | '/') e               %left '*' '/'
 *       | e '+' e                       %right e_prefix1
 *       | INT ;
 *
 * A level belongs to a token, where ANTLR's belongs to an alternative. So a rule gets none if a
 * token would need two, or if its operators are not in plain sight; its conflicts then remain. */
#include "engine/read/import/antlr_precedence.h"

#include "engine/base/string_builder.h"

typedef struct {
    ToolReader *reader;
    IndexList right_marks;
    Map first_rule_by_left; /* the alternatives of a rule are neighbours */
    Map ranked;             /* the tokens that have a level, and the alternative that gave it */
} AntlrRanking;

static bool begins_with_left(const RawRule *rule) {
    return token_count(rule->body) > 1 && rule->body.begin->word == rule->left;
}

static bool ends_with_left(const RawRule *rule) {
    return token_count(rule->body) > 1 && rule->body.end[-1].word == rule->left;
}

static bool rank_token(AntlrRanking *ranking, Word *token, size_t alternative) {
    size_t *owner = word_slot(&ranking->ranked, token);
    if (*owner == NONE && !token->has_rules) {
        *owner = alternative;
        add_operator(ranking->reader, token);
    }
    return *owner == alternative;
}

/* Ranks the tokens that can follow the left operand. False if that cannot be done. */
static bool rank_operators(AntlrRanking *ranking, size_t alternative) {
    const RawRuleList rules = ranking->reader->raw->rules;
    const TokenSpan body = rules.items[alternative].body;
    for (const GrammarToken *token = body.begin + 1; token != body.end; token++) {
        if (!token->word->has_rules) {
            return rank_token(ranking, token->word, alternative);
        }
        bool is_optional = false;
        for (size_t i = word_place(&ranking->first_rule_by_left, token->word);
             i < rules.count && rules.items[i].left == token->word; i++) {
            const TokenSpan choice = rules.items[i].body;
            if (token_count(choice) == 0 || choice.begin->word->is_epsilon) {
                is_optional = true;
            } else if (!rank_token(ranking, choice.begin->word, alternative)) {
                return false;
            }
        }
        if (!is_optional) {
            return ARRAY_LAST(&ranking->reader->levels).operators.count > 0;
        }
    }
    return false;
}

/* The mark counts only before the alternative. */
static bool associates_right(const AntlrRanking *ranking, size_t alternative) {
    const RawRule *rule = &ranking->reader->raw->rules.items[alternative];
    const bool is_first = word_place(&ranking->first_rule_by_left, rule->left) == alternative;
    const SourceRange before = is_first ? rule->left->definition : rule[-1].range;
    for (size_t i = 0; i < ranking->right_marks.count; i++) {
        const size_t offset = ranking->right_marks.items[i];
        if (offset >= before.offset + before.length && offset < rule->range.offset) {
            return true;
        }
    }
    return false;
}

static bool rank_alternative(AntlrRanking *ranking, size_t alternative, size_t number) {
    ToolReader *reader = ranking->reader;
    RawRule *rule = &reader->raw->rules.items[alternative];
    if (begins_with_left(rule)) {
        add_level(reader,
                  associates_right(ranking, alternative) ? ASSOCIATES_RIGHT : ASSOCIATES_LEFT);
        if (!rank_operators(ranking, alternative)) {
            return false;
        }
    } else if (ends_with_left(rule)) {
        add_level(reader, ASSOCIATES_RIGHT);
        add_operator(reader,
                     name_word(reader->raw, string_format(reader->raw->arena, "%s_prefix%zu",
                                                          rule->left->text, number)));
    } else {
        return true;
    }
    rule->precedence = ARRAY_LAST(&reader->levels).operators.items[0];
    return true;
}

static void rank_rule(AntlrRanking *ranking, size_t begin, size_t end) {
    RawRule *rules = ranking->reader->raw->rules.items;
    bool has_left_operand = false;
    bool has_right_operand = false;
    for (size_t i = begin; i < end; i++) {
        has_left_operand |= begins_with_left(&rules[i]);
        has_right_operand |= ends_with_left(&rules[i]);
    }
    const size_t old_count = ranking->reader->levels.count;
    bool is_ranked = has_left_operand && has_right_operand;
    for (size_t i = end; is_ranked && i-- > begin;) {
        is_ranked = rank_alternative(ranking, i, i - begin + 1);
    }
    for (size_t i = begin; !is_ranked && i < end; i++) {
        rules[i].precedence = NULL;
        ranking->reader->levels.count = old_count;
    }
}

void add_antlr_precedence(ToolReader *reader, IndexList right_marks) {
    Arena *arena = reader->raw->arena;
    const RawRuleList rules = reader->raw->rules;
    AntlrRanking ranking = {reader, right_marks, {.arena = arena}, {.arena = arena}};
    for (size_t i = rules.count; i-- > 0;) {
        *word_slot(&ranking.first_rule_by_left, rules.items[i].left) = i;
    }
    for (size_t begin = 0, end = 0; begin < rules.count; begin = end) {
        while (end < rules.count && rules.items[end].left == rules.items[begin].left) {
            end++;
        }
        rank_rule(&ranking, begin, end);
    }
}
