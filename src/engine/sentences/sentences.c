/* The shortest sentences, by iterative deepening over the tree of prefixes.
 *
 *     for each length, from 0 up:
 *         walk the tree depth first, in dictionary order, and list the sentences of that length
 *
 * Each prefix knows the shortest sentence that it begins, so the walk enters none that is too long
 * and skips the lengths that have no sentence. It walks prefixes and not derivations, so that
 * ambiguity and cycles cost nothing. */
#include "engine/sentences/sentences.h"

#include "engine/sentences/prefixes.h"

typedef struct {
    Prefix *prefix;
    size_t next_extension;
} Visit;

typedef struct {
    Arena *arena;
    Arena *scratch;
    Budget *budget;
    PrefixTree *tree;
    Prefix *root;
    size_t wanted;
    ARRAY(Visit) path;
    SymbolList terminals; /* along the path */
    SentenceList found;
    bool has_more;
} Search;

static void enter(Search *search, Prefix *prefix, uint64_t length) {
    ARRAY_PUSH(search->scratch, &search->path, (Visit){prefix, 0});
    if (!prefix->is_sentence || prefix->length != length || !budget_spend(search->budget, length)) {
        return;
    }
    search->has_more = search->found.sentences.count == search->wanted;
    if (!search->has_more) {
        SymbolList sentence = {0};
        symbols_append(search->arena, &sentence, search->terminals);
        ARRAY_PUSH(search->arena, &search->found.sentences, sentence);
    }
}

/* Finds the sentences of one length, and returns the next length that may have any. */
static uint64_t search_length(Search *search, uint64_t length) {
    uint64_t next_length = ENDLESS;
    search->terminals.count = 0;
    enter(search, search->root, length);
    while (search->path.count > 0 && !search->has_more && budget_spend(search->budget, 1)) {
        Visit *visit = &ARRAY_LAST(&search->path);
        if (visit->next_extension == visit->prefix->extensions.count) {
            search->path.count--;
            continue;
        }
        const size_t index = visit->next_extension++;
        const PrefixExtension extension = visit->prefix->extensions.items[index];
        if (extension.shortest > length) {
            next_length = extension.shortest < next_length ? extension.shortest : next_length;
            continue;
        }
        search->terminals.count = visit->prefix->length;
        ARRAY_PUSH(search->scratch, &search->terminals, extension.terminal);
        enter(search, extend_prefix(search->tree, visit->prefix, index), length);
    }
    return next_length;
}

SentenceList shortest_sentences(Arena *arena, const Analysis *analysis, size_t count,
                                Budget *budget) {
    Search search = {.arena = arena, .scratch = arena_create(), .budget = budget, .wanted = count};
    search.tree = prefix_tree_create(search.scratch, analysis, budget);
    search.root = empty_prefix(search.tree);
    uint64_t length = 0;
    do {
        length = search_length(&search, length);
        search.has_more =
            search.has_more || (length != ENDLESS && search.found.sentences.count == count);
        /* Every terminal costs work, so there is no use in starting on a longer sentence. */
        if (!search.has_more && length != ENDLESS && length > budget->limit) {
            budget_spend(budget, length);
        }
    } while (length != ENDLESS && !search.has_more && !budget_is_over(budget));
    search.found.is_whole_language = !search.has_more && !budget_is_over(budget);
    arena_destroy(search.scratch);
    return search.found;
}
