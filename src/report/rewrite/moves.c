#include "report/rewrite/moves.h"

#include "report/model/say.h"

enum { MOST_MOVES = 40, MOST_NAMES = 8, MOST_ALTERNATIVES = 12 };

/* {0} is the nonterminal, {1} the other, {2} the alphas and {3} the betas. The moves of
 * MOVE_DROP_UNUSED share one sentence: see add_unused. */
static const struct {
    const char *pattern;
    /* Set where alphas[0] is a list of names, and not a right side. */
    bool lists_names;
    bool is_warning;
} WORDINGS[MOVE_KIND_COUNT] = {
    [MOVE_SUBSTITUTE] = {N_("In {0}, substitute the rules of {2}."), .lists_names = true},
    [MOVE_INLINE] = {.pattern = N_("{0} is only ever {2}, which takes its place.")},
    [MOVE_DROP_BARREN] = {.pattern = N_(
                              "{0} derives no sentence, so it goes, with the rules that use it.")},
    [MOVE_TURN_RECURSION] = {.pattern = N_("In {0}, α = {2} and β = {3}")},
    [MOVE_DROP_LOOP] = {.pattern = N_("{0} → {0} adds nothing, so it goes.")},
    [MOVE_FACTOR] = {.pattern = N_("For {1}, α = {2} and β | γ = {3}")},
    [MOVE_DROP_REPEAT] = {.pattern = N_("{0} → {2} is there twice, and once is enough.")},
    [MOVE_REMOVE_EPSILON] = {.pattern =
                                 N_("{0} no longer vanishes; its uses come with and without it.")},
    [MOVE_KEEP_EPSILON] = {.pattern =
                               N_("{0} keeps the empty sentence, and {1} has all the others.")},
    [MOVE_REMOVE_UNIT] = {N_("{0} takes over the rules of {2}."), .lists_names = true},
    [MOVE_LEVEL_LEFT] = {N_("{0} is the level of {2}, grouping to the left."), .lists_names = true},
    [MOVE_LEVEL_RIGHT] = {N_("{0} is the level of {2}, grouping to the right."),
                          .lists_names = true},
    [MOVE_LEVEL_NONASSOC] = {N_("{0} is the level of {2}, which %nonassoc forbids to chain. This "
                                "narrows the language on purpose."),
                             .lists_names = true, .is_warning = true},
    [MOVE_LEVEL_SEQUENCE] = {.pattern = N_("{0} is a sequence of {1}, grouping to the left.")},
    [MOVE_LEVEL_UNARY] = {N_("{0} is the level of unary {2}."), .lists_names = true},
    [MOVE_TIGHTEN] = {N_("{0} → {2} binds more tightly than declared: at its own level, some "
                         "sentences would be lost."),
                      .is_warning = true},
    [MOVE_JOIN] = {.pattern = N_("{0} stands for {2}.")},
    [MOVE_DROP_ECHO] = {N_("{0} already ends in any number of what {1} repeats, so {0} {1} becomes "
                           "{0}. This settles an ambiguity by grouping to the right."),
                        .is_warning = true},
    [MOVE_MERGE] = {.pattern = N_("{1} says the same as {0}, which takes its place.")},
    [MOVE_MERGE_AS_EARLIER] =
        {.pattern = N_("{1} has the rules that {0} had earlier, so {0} takes its place.")},
};

static Text alternatives_text(Arena *arena, Alternatives rules) {
    TextList parts = {0};
    for (size_t i = 0; i < smaller(rules.count, MOST_ALTERNATIVES); i++) {
        ARRAY_PUSH(arena, &parts, symbols_text(arena, rules.items[i]));
    }
    if (rules.count > MOST_ALTERNATIVES) {
        ARRAY_PUSH(arena, &parts, plain_text(arena, "…"));
    }
    return text_join(arena, parts, " | ");
}

static Text move_text(Arena *arena, const Move *move) {
    const Text alphas =
        WORDINGS[move->kind].lists_names
            ? say_all_of(arena, symbol_texts(arena, move->alphas.items[0], MOST_NAMES))
            : alternatives_text(arena, move->alphas);
    const Text other = move->other == NULL ? (Text){0} : symbol_text(arena, move->other);
    return SAY(arena, _(WORDINGS[move->kind].pattern), move->nonterminal, other, alphas,
               alternatives_text(arena, move->betas));
}

Text move_warning(Arena *arena, const Move *move) {
    return WORDINGS[move->kind].is_warning ? move_text(arena, move) : (Text){0};
}

static void add_unused(Document *document, SymbolList unused) {
    Arena *arena = document->arena;
    if (unused.count > 0) {
        add_item(document, 0,
                 SAY(arena,
                     PLURAL("The start symbol does not lead to {0}, so it goes.",
                            "The start symbol does not lead to {0}, so they go.", unused.count),
                     say_all_of(arena, symbol_texts(arena, unused, MOST_NAMES))));
    }
}

void add_moves(Document *document, const Rewrite *rewrite) {
    Arena *arena = document->arena;
    SymbolList unused = {0};
    size_t count = 0;
    for (size_t i = 0; i < rewrite->moves.count; i++) {
        const Move *move = &rewrite->moves.items[i];
        if (move->kind == MOVE_DROP_UNUSED) {
            ARRAY_PUSH(arena, &unused, move->nonterminal);
        } else if (++count <= MOST_MOVES) {
            add_item(document, 0, move_text(arena, move));
        }
    }
    if (count > MOST_MOVES) {
        add_item(document, 0,
                 SAY(arena,
                     PLURAL("There is {0} more change of this kind.",
                            "There are {0} more changes of this kind.", count - MOST_MOVES),
                     count - MOST_MOVES));
    }
    add_unused(document, unused);
}
