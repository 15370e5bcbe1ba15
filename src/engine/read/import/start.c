#include "engine/read/import/start.h"

/* Each costs a search of the grammar. */
enum { MOST_CANDIDATES = 32 };

typedef struct {
    const ToolReader *reader;
    Map first_rule_by_left;
    size_t *next_rule;   /* by rule: the next with its left side, or NONE */
    size_t *last_search; /* by rule: the candidate that last reached it, plus 1 */
} StartSearch;

static size_t count_reached(const StartSearch *search, size_t candidate) {
    const RawGrammar *raw = search->reader->raw;
    IndexList reached = {0};
    ARRAY_PUSH(raw->arena, &reached, candidate);
    search->last_search[candidate] = candidate + 1;
    for (size_t i = 0; i < reached.count; i++) {
        for (size_t rule = reached.items[i]; rule != NONE; rule = search->next_rule[rule]) {
            const TokenSpan body = raw->rules.items[rule].body;
            for (const GrammarToken *token = body.begin; token != body.end; token++) {
                const size_t used = word_place(&search->first_rule_by_left, token->word);
                if (used != NONE && search->last_search[used] != candidate + 1) {
                    search->last_search[used] = candidate + 1;
                    ARRAY_PUSH(raw->arena, &reached, used);
                }
            }
        }
    }
    return reached.count;
}

static bool holds(const RawRule *rule, const Word *word) {
    for (const GrammarToken *token = rule->body.begin; token != rule->body.end; token++) {
        if (token->word == word) {
            return true;
        }
    }
    return false;
}

static size_t best_rule(const StartSearch *search) {
    const RawRuleList rules = search->reader->raw->rules;
    const Word *marker = search->reader->end_marker;
    const size_t of_first = count_reached(search, 0);
    size_t best = 0;
    for (size_t i = 1, most = of_first, tried = 0; i < rules.count && tried < MOST_CANDIDATES;
         i++) {
        const Word *left = rules.items[i].left;
        if (left->uses > 0 || word_place(&search->first_rule_by_left, left) != i) {
            continue;
        }
        tried++;
        const size_t count = count_reached(search, i);
        if (count > most && (holds(&rules.items[i], marker) || count > 2 * of_first)) {
            best = i;
            most = count;
        }
    }
    return best;
}

void choose_start(ToolReader *reader) {
    RawGrammar *raw = reader->raw;
    const size_t count = raw->rules.count;
    StartSearch search = {reader,
                          {.arena = raw->arena},
                          NEW_ARRAY(raw->arena, size_t, count),
                          NEW_ARRAY(raw->arena, size_t, count)};
    for (size_t i = count; i-- > 0;) {
        size_t *first = word_slot(&search.first_rule_by_left, raw->rules.items[i].left);
        search.next_rule[i] = *first;
        *first = i;
    }
    count_uses(raw);
    const size_t best = count > 0 && !raw->failed && !holds(raw->rules.items, reader->end_marker)
                            ? best_rule(&search)
                            : 0;
    if (best > 0) {
        Word *left = raw->rules.items[best].left;
        raw->start = (GrammarToken){left, left->definition};
        report_at(raw, NOTE_START_CHOSEN, left->definition);
    }
}
