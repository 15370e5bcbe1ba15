#include "report/explain/lesson.h"

#include "engine/analyse/recursion.h"
#include "engine/analyse/sets.h"
#include "engine/explain/followers.h"
#include "report/analysis/set_text.h"
#include "report/explain/absence.h"
#include "report/model/display.h"
#include "report/model/say.h"

enum { MOST_SOURCES = 4, MOST_COLUMNS = 144 };

typedef Text (*Citation)(Arena *arena, const Production *rule);

/* Goes through a set's sources, and names each that brings something new. */
typedef struct {
    Arena *arena;
    const Analysis *analysis;
    Citation cite;
    Members known;
    Members offered;
    TextList parts;
    bool has_more;
} Gathering;

/* Takes in what is offered. In the pattern, {0} is what was new, {1} the rule and {2} the symbols.
 */
static void gather(Gathering *gathering, const char *pattern, const Production *rule,
                   SymbolList symbols) {
    Arena *arena = gathering->arena;
    Members *offered = &gathering->offered;
    bitset_subtract(offered->terminals, gathering->known.terminals);
    offered->has_epsilon = offered->has_epsilon && !gathering->known.has_epsilon;
    gathering->known.has_epsilon |= offered->has_epsilon;
    if (bitset_unite(gathering->known.terminals, offered->terminals) || offered->has_epsilon) {
        if (gathering->parts.count < MOST_SOURCES) {
            const Text members = members_series(arena, gathering->analysis->grammar, *offered);
            const Text cited = rule == NULL ? (Text){0} : gathering->cite(arena, rule);
            ARRAY_PUSH(arena, &gathering->parts,
                       SAY(arena, pattern, members, cited, short_symbols(arena, symbols)));
        } else {
            gathering->has_more = true;
        }
    }
    bitset_clear(offered->terminals);
    offered->has_epsilon = false;
}

static void gather_first(Gathering *gathering, const Production *rule) {
    const SymbolList corners =
        symbols_between(rule->rhs, 0, left_corner_count(gathering->analysis, rule->rhs));
    const bool is_plain = corners.count == 0 || corners.items[0]->is_terminal;
    gathering->offered.has_epsilon =
        add_first(gathering->analysis, corners, gathering->offered.terminals);
    gather(gathering, is_plain ? _("{0} from {1}") : _("{0} from FIRST({2}), by {1}"), rule,
           corners);
}

static void gather_follow(Gathering *gathering, const Followers *followers) {
    const Production *rule = followers->use.production;
    const SymbolList next = followers->next;
    if (next.count > 0) {
        add_first(gathering->analysis, next, gathering->offered.terminals);
        gather(gathering,
               next.items[0]->is_terminal ? _("{0}, which is next in {1}")
                                          : _("{0} from FIRST({2}), which is next in {1}"),
               rule, next);
    }
    if (followers->can_end_rule) {
        const Symbol *lhs = rule->lhs;
        bitset_unite(gathering->offered.terminals, gathering->analysis->follow[lhs->index]);
        gather(gathering,
               next.count == 0 ? _("{0} from FOLLOW({2}), as it ends {1}")
                               : _("{0} from FOLLOW({2}), as it can end {1}"),
               rule, (SymbolList){&lhs, 1, 0});
    }
}

/* A left-recursive rule hands the set back to itself, so it is a source only as a last resort. */
static void gather_all_first(Gathering *gathering, const Symbol *nonterminal) {
    for (int is_recursive = 0; is_recursive < 2; is_recursive++) {
        for (size_t i = 0; i < nonterminal->rules.count; i++) {
            const Production *rule = nonterminal->rules.items[i];
            if (is_left_recursive_rule(gathering->analysis, rule) == is_recursive) {
                gather_first(gathering, rule);
            }
        }
    }
}

static void gather_all_follow(Gathering *gathering, const Symbol *nonterminal) {
    const Grammar *grammar = gathering->analysis->grammar;
    if (nonterminal == grammar->start) {
        bitset_add(gathering->offered.terminals, grammar->end->index);
        gather(gathering, _("{0}, as it is the start symbol"), NULL, (SymbolList){0});
    }
    const FollowersList list = find_followers(gathering->arena, gathering->analysis, nonterminal);
    for (size_t i = 0; i < list.count; i++) {
        Followers followers = list.items[i];
        followers.can_end_rule &= followers.use.production->lhs != nonterminal;
        gather_follow(gathering, &followers);
    }
}

static Text reason_citing(Arena *arena, const Analysis *analysis, SetKind set,
                          const Symbol *nonterminal, Citation cite) {
    const Grammar *grammar = analysis->grammar;
    Gathering gathering = {.arena = arena,
                           .analysis = analysis,
                           .cite = cite,
                           .known = {terminal_set(arena, grammar), false},
                           .offered = {terminal_set(arena, grammar), false}};
    (set == SET_FIRST ? gather_all_first : gather_all_follow)(&gathering, nonterminal);
    if (gathering.parts.count == 0) {
        return empty_set_reason(arena, analysis, set, nonterminal);
    }
    if (gathering.has_more) {
        ARRAY_PUSH(arena, &gathering.parts, plain_text(arena, _("and so on")));
    }
    return SAY(arena, _("{0} gets {1}."), set_name(arena, set, nonterminal),
               text_join(arena, gathering.parts, "; "));
}

Text whole_set_reason(Arena *arena, const Analysis *analysis, SetKind set,
                      const Symbol *nonterminal) {
    const Text text = reason_citing(arena, analysis, set, nonterminal, short_rule);
    const bool fits = text_width(displayable_text(arena, text, (Spelling){0})) <= MOST_COLUMNS;
    return fits ? text : reason_citing(arena, analysis, set, nonterminal, rule_by_number);
}
