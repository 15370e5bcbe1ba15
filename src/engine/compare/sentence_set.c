/* A set is a state, with an edge for each first token to the set of what follows it. States are
 * interned by their edges, which keeps the automata minimal. The one operation, front · back ∪
 * rest, recurses on each first token, with its results remembered and on a stack of its own. */
#include "engine/compare/sentence_set.h"

#include "engine/base/map.h"

enum { WORK_PER_TASK = 32, WORK_PER_EDGE = 1 };

static const uint32_t NO_TOKEN = UINT32_MAX;

/* The sentences that begin with a token, without it. */
typedef struct {
    uint32_t token;
    SentenceSet rest;
} Edge;

/* Part of the store's `edges`, by ascending token. */
typedef struct {
    size_t begin;
    size_t end;
} EdgeRange;

/* front · back ∪ rest */
typedef struct {
    SentenceSet front;
    SentenceSet back;
    SentenceSet rest;
} Task;

/* A task under way. Its edges so far are on top of `found`. */
typedef struct {
    Task task;
    EdgeRange front_edges;
    EdgeRange rest_edges;
    size_t first_found;
} Frame;

struct SentenceSets {
    Arena *arena;
    Budget *budget;
    ARRAY(Edge) edges;
    ARRAY(EdgeRange) states;
    Map state_by_edges;
    Map result_by_task;
    ARRAY(Frame) frames;
    ARRAY(Edge) found;
};

SentenceSets *sentence_sets_create(Arena *arena, Budget *budget) {
    SentenceSets *sets = NEW(arena, SentenceSets);
    *sets = (SentenceSets){.arena = arena,
                           .budget = budget,
                           .state_by_edges = {.arena = arena},
                           .result_by_task = {.arena = arena}};
    ARRAY_PUSH(arena, &sets->states, (EdgeRange){0}); /* NO_SENTENCE */
    ARRAY_PUSH(arena, &sets->states, (EdgeRange){0}); /* EMPTY_SENTENCE */
    return sets;
}

static SentenceSet intern(SentenceSets *sets, const Edge *edges, size_t count) {
    size_t *state = map_slot(&sets->state_by_edges, edges, count * sizeof(Edge));
    if (*state == NONE) {
        if (sets->states.count == UINT32_MAX) {
            out_of_memory();
        }
        *state = sets->states.count;
        const EdgeRange range = {sets->edges.count, sets->edges.count + count};
        ARRAY_PUSH(sets->arena, &sets->states, range);
        for (size_t i = 0; i < count; i++) {
            ARRAY_PUSH(sets->arena, &sets->edges, edges[i]);
        }
    }
    return (SentenceSet)*state;
}

SentenceSet single_token(SentenceSets *sets, size_t token) {
    const Edge edge = {(uint32_t)token, EMPTY_SENTENCE};
    return intern(sets, &edge, 1);
}

static uint32_t first_token(const SentenceSets *sets, EdgeRange range) {
    return range.begin < range.end ? sets->edges.items[range.begin].token : NO_TOKEN;
}

static uint32_t next_token(const SentenceSets *sets, EdgeRange a, EdgeRange b) {
    return (uint32_t)smaller(first_token(sets, a), first_token(sets, b));
}

/* Takes the range's first edge if it is the token's. */
static SentenceSet follow(const SentenceSets *sets, EdgeRange *range, uint32_t token) {
    return first_token(sets, *range) == token ? sets->edges.items[range->begin++].rest
                                              : NO_SENTENCE;
}

/* The result if it is known at once. Otherwise the task gets a frame, and the result is NONE. */
static size_t begin_task(SentenceSets *sets, Task task) {
    if (task.front == EMPTY_SENTENCE) {
        task = (Task){task.back, EMPTY_SENTENCE, task.rest};
    }
    if (task.front == NO_SENTENCE || task.back == NO_SENTENCE) {
        return task.rest;
    }
    if (task.back == EMPTY_SENTENCE && (task.rest == NO_SENTENCE || task.rest == task.front)) {
        return task.front;
    }
    const size_t known = map_get(&sets->result_by_task, &task, sizeof task);
    if (known == NONE) {
        const Frame frame = {task, sets->states.items[task.front], sets->states.items[task.rest],
                             sets->found.count};
        ARRAY_PUSH(sets->arena, &sets->frames, frame);
    }
    return known;
}

static SentenceSet end_task(SentenceSets *sets) {
    const Frame frame = ARRAY_POP(&sets->frames);
    const size_t count = sets->found.count - frame.first_found;
    const SentenceSet result = intern(sets, sets->found.items + frame.first_found, count);
    sets->found.count = frame.first_found;
    *map_slot(&sets->result_by_task, &frame.task, sizeof frame.task) = result;
    budget_spend(sets->budget, WORK_PER_TASK + WORK_PER_EDGE * count);
    return result;
}

/* Goes on with the top frame. Returns the set that its last edge, or its caller, waits for. */
static size_t advance(SentenceSets *sets) {
    Frame *frame = &ARRAY_LAST(&sets->frames);
    const uint32_t token = next_token(sets, frame->front_edges, frame->rest_edges);
    if (token == NO_TOKEN) {
        return end_task(sets);
    }
    const Task task = {follow(sets, &frame->front_edges, token), frame->task.back,
                       follow(sets, &frame->rest_edges, token)};
    ARRAY_PUSH(sets->arena, &sets->found, (Edge){token, NO_SENTENCE});
    return begin_task(sets, task);
}

SentenceSet concatenate_onto(SentenceSets *sets, SentenceSet front, SentenceSet back,
                             SentenceSet rest) {
    size_t result = begin_task(sets, (Task){front, back, rest});
    while (sets->frames.count > 0) {
        if (result != NONE) {
            ARRAY_LAST(&sets->found).rest = (SentenceSet)result;
        }
        if (budget_is_over(sets->budget)) {
            sets->frames.count = 0;
            return NO_SENTENCE;
        }
        result = advance(sets);
    }
    return (SentenceSet)result;
}

bool find_difference(const SentenceSets *sets, SentenceSet a, SentenceSet b, Arena *arena,
                     IndexList *tokens) {
    while (a > EMPTY_SENTENCE || b > EMPTY_SENTENCE) {
        EdgeRange a_edges = sets->states.items[a];
        EdgeRange b_edges = sets->states.items[b];
        uint32_t token = NO_TOKEN;
        do {
            token = next_token(sets, a_edges, b_edges);
            a = follow(sets, &a_edges, token);
            b = follow(sets, &b_edges, token);
        } while (a == b);
        ARRAY_PUSH(arena, tokens, token);
    }
    return a == EMPTY_SENTENCE;
}
