#include "engine/read/slips.h"

#include "engine/analyse/derivable.h"
#include "engine/read/misspellings.h"

/* A place for each symbol, and one for ε. */
static size_t first_symbol_place(const Grammar *grammar, SymbolList rhs) {
    if (rhs.count == 0) {
        return grammar->end->index;
    }
    return rhs.items[0]->index + (rhs.items[0]->is_terminal ? 0 : grammar->terminals.count);
}

static void warn_of_repeats_in(RawGrammar *raw, const Symbol *nonterminal) {
    Map first_by_rhs = {.arena = raw->arena};
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        size_t *first = map_slot(&first_by_rhs, (const void *)rule->rhs.items,
                                 rule->rhs.count * sizeof(const Symbol *));
        if (*first == NONE) {
            *first = rule->range.offset;
        } else {
            report_diagnostic(raw,
                              (Diagnostic){WARNING_REPEATED_RULE,
                                           raw->rules.items[rule->index].range, nonterminal->text,
                                           .number = source_line_at(raw->source, *first)});
        }
    }
}

/* Only where two rules begin alike are whole rules compared. */
static void warn_of_repeats(RawGrammar *raw, const Grammar *grammar) {
    const Symbol **last_begun = NEW_ARRAY(raw->arena, const Symbol *,
                                          grammar->terminals.count + grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        const Symbol *nonterminal = grammar->nonterminals.items[i];
        for (size_t j = 0; j < nonterminal->rules.count; j++) {
            const size_t place = first_symbol_place(grammar, nonterminal->rules.items[j]->rhs);
            if (last_begun[place] == nonterminal) {
                warn_of_repeats_in(raw, nonterminal);
                break;
            }
            last_begun[place] = nonterminal;
        }
    }
}

static bool is_used_by_others(const Symbol *nonterminal) {
    for (size_t i = 0; i < nonterminal->uses.count; i++) {
        if (nonterminal->uses.items[i].production->lhs != nonterminal) {
            return true;
        }
    }
    return false;
}

/* Most files are written so. Then the first rule reaches all, with no need to search. */
static bool uses_precede_rules(const Grammar *grammar) {
    for (size_t i = 1; i < grammar->nonterminals.count; i++) {
        const OccurrenceList uses = grammar->nonterminals.items[i]->uses;
        if (uses.count == 0 || uses.items[0].production->lhs->index >= i) {
            return false;
        }
    }
    return true;
}

static void warn_of_poor_start(RawGrammar *raw, const Grammar *grammar) {
    const bool *reachable = find_reachable(raw->arena, grammar);
    size_t reached = 0;
    const Symbol *likelier = NULL;
    for (size_t i = grammar->nonterminals.count; i-- > 0;) {
        const Symbol *nonterminal = grammar->nonterminals.items[i];
        if (reachable[i]) {
            reached += nonterminal->rules.count;
        } else if (!nonterminal->is_helper && (likelier == NULL || is_used_by_others(likelier) ||
                                               !is_used_by_others(nonterminal))) {
            likelier = nonterminal;
        }
    }
    if (likelier != NULL && reached * 2 < grammar->productions.count) {
        report_diagnostic(raw, (Diagnostic){WARNING_MOST_UNREACHABLE,
                                            raw->rules.items[0].left->definition,
                                            grammar->start->text, .detail = likelier->text});
    }
}

void warn_of_mistakes(RawGrammar *raw, const Grammar *grammar, bool is_start_stated) {
    if (!raw->trusts_declarations) {
        warn_of_misspellings(raw, grammar);
    }
    warn_of_repeats(raw, grammar);
    if (!is_start_stated && !uses_precede_rules(grammar)) {
        warn_of_poor_start(raw, grammar);
    }
}
