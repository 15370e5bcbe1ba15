#include "report/parse/useless_symbols.h"

#include "engine/analyse/derivable.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"
#include "report/rewrite/steps.h"

enum { MOST_RULES_LISTED = 8 };

static const Production *first_rule(const Symbol *nonterminal) {
    return nonterminal->rules.count > 0 ? nonterminal->rules.items[0] : NULL;
}

static ProblemSummary warning_about(Text line, const Symbol *first, const Symbol *pointed_at) {
    return (ProblemSummary){.line = line,
                            .is_warning = true,
                            .subject = first_rule(first) == NULL ? (Subject){0}
                                                                 : rule_subject(first_rule(first)),
                            .rule = first_rule(pointed_at)};
}

ProblemSummary summarise_unproductive(Arena *arena, const Analysis *analysis, SymbolList symbols) {
    const Symbol *start = analysis->grammar->start;
    if (!analysis->productive[start->index]) {
        return warning_about(SAY(arena, _("the language is empty: {0} derives no sentence"), start),
                             symbols.items[0], start);
    }
    return warning_about(
        SAY(arena, PLURAL("{0} derives no sentence", "{0} derive no sentence", symbols.count),
            symbols_series(arena, symbols)),
        symbols.items[0], symbols.items[0]);
}

ProblemSummary summarise_unreachable(Arena *arena, SymbolList symbols) {
    return warning_about(SAY(arena,
                             PLURAL("{0} is unreachable", "{0} are unreachable", symbols.count),
                             symbols_series(arena, symbols)),
                         symbols.items[0], symbols.items[0]);
}

void add_unproductive(Document *document, const Analysis *analysis, SymbolList symbols) {
    Arena *arena = document->arena;
    add_labelled(document, _("Cause."),
                 plain_text(arena, _("A derivation that starts here never ends, because every rule "
                                     "needs a nonterminal that derives no sentence:")));
    size_t listed = 0;
    for (size_t i = 0; i < symbols.count; i++) {
        const ProductionList rules = symbols.items[i]->rules;
        for (size_t choice = 0; choice < rules.count && listed++ < MOST_RULES_LISTED; choice++) {
            const Production *rule = rules.items[choice];
            SAY_ITEM(document, 0, _("{0} needs {1}."), short_rule(arena, rule),
                     first_unproductive(rule->rhs, analysis->productive));
            link_last_block(document, rule_subject(rule));
        }
    }
    if (listed > MOST_RULES_LISTED) {
        add_item(document, 0, plain_text(arena, "…"));
    }
    SAY_LABELLED(document, _("Fix."),
                 _("No rewrite can guess what was meant: give {0} a base case, a rule that derives "
                   "a sentence."),
                 say_one_of(arena, symbol_texts(arena, symbols, MOST_IN_A_SERIES)));
}

void add_unreachable(Document *document, const Grammar *grammar, SymbolList symbols,
                     ProblemStyle style) {
    const RewriteStep step = {.kind = REWRITE_USELESS};
    Arena *arena = document->arena;
    SAY_LABELLED(document, _("Cause."),
                 _("The start symbol {0} never leads to {1}, so no sentence uses "
                   "those rules. They still count towards FOLLOW and the table."),
                 grammar->start, say_one_of(arena, symbol_texts(arena, symbols, MOST_IN_A_SERIES)));
    if (style.suggests_commands) {
        SAY_LABELLED(document, _("Fix."),
                     _("Look for a misspelt name, choose another start symbol with {0}, or drop "
                       "the rules with {1}."),
                     text_of(arena, ROLE_CODE, "--start"),
                     rewrite_command(arena, style.grammar_words, &step));
    } else {
        SAY_LABELLED(
            document, _("Fix."),
            _("Look for a misspelt name. If the rules are not needed, press {0} and choose “{1}”."),
            text_of(arena, ROLE_CODE, "r"), rewrite_title(arena, step));
    }
}
