#include "report/analysis/passes_report.h"

#include "engine/analyse/sets.h"
#include "report/analysis/json.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"

/* Past this, a column per pass would be a long diagonal in an empty table. */
enum { MOST_PASS_COLUMNS = 12 };

/* Writing an event takes this many times the memory of finding it. */
enum { WRITING_FACTOR = 8 };

Text pass_event_text(Arena *arena, const Grammar *grammar, const PassEvent *event) {
    return SAY(arena, "{0} = { {1} }", set_name(arena, event->set, event->nonterminal),
               marked_members(arena, grammar, event->after, event->added));
}

/* Short enough for three passes to fit in 80 columns. */
static Text event_cell(Arena *arena, const Grammar *grammar, const PassEvent *event) {
    return SAY(arena, "{0}: {1}", event->nonterminal,
               marked_members(arena, grammar, event->after, event->added));
}

/* Whether the event adds something that does not begin these symbols. */
static bool adds_more_than_first(Arena *arena, const Analysis *analysis, const PassEvent *event,
                                 SymbolList symbols) {
    const Bitset first = terminal_set(arena, analysis->grammar);
    add_first(analysis, symbols, first);
    return bitset_unite(first, event->added.terminals);
}

static const char *first_pattern(Arena *arena, const Analysis *analysis, const PassEvent *event) {
    const SymbolList rhs = event->rule->rhs;
    if (rhs.count == 0) {
        return _("{0} is an ε-rule, so {1} gains {2}.");
    }
    if (rhs.items[0]->is_terminal) {
        return _("{0} begins with {3}, so {1} gains {2}.");
    }
    if (event->added.has_epsilon) {
        return _("By now every symbol on the right of {0} is known to vanish, so {1} gains {2}.");
    }
    if (adds_more_than_first(arena, analysis, event, symbols_between(rhs, 0, 1))) {
        return _("In {0}, {3} can vanish, so what comes after it counts too: {1} gains {2}.");
    }
    return _("{0} begins with {3}, so {1} gains {2} from what is known of FIRST({3}).");
}

static const char *follow_pattern(Arena *arena, const Analysis *analysis, const PassEvent *event,
                                  SymbolList rest) {
    if (rest.count == 0) {
        return _("{3} ends {0}, so {1} gains {2} from {5}.");
    }
    if (adds_more_than_first(arena, analysis, event, rest)) {
        return _(
            "In {0}, what comes after {3} can vanish, so {1} gains {2} from FIRST({4}) and {5}.");
    }
    return rest.items[0]->is_terminal
               ? _("In {0}, {3} is followed by {2}, which joins {1}.")
               : _("In {0}, {3} is followed by {4}, so {1} gains {2} from FIRST({4}).");
}

Text pass_event_reason(Arena *arena, const Analysis *analysis, const PassEvent *event) {
    const Production *rule = event->rule;
    const Text name = set_name(arena, event->set, event->nonterminal);
    const Text added = members_series(arena, analysis->grammar, event->added);
    if (rule == NULL) {
        return SAY(arena, _("{0} is the start symbol, so {1} starts with {2}."), event->nonterminal,
                   name, added);
    }
    if (event->set == SET_FIRST) {
        const SymbolList front = symbols_between(rule->rhs, 0, smaller(rule->rhs.count, 1));
        return SAY(arena, first_pattern(arena, analysis, event), short_rule(arena, rule), name,
                   added, front);
    }
    const SymbolList rest = symbols_from(rule->rhs, event->position + 1);
    const SymbolList next = symbols_between(rest, 0, left_corner_count(analysis, rest));
    return SAY(arena, follow_pattern(arena, analysis, event, rest), short_rule(arena, rule), name,
               added, event->nonterminal, short_symbols(arena, next),
               set_name(arena, SET_FOLLOW, rule->lhs));
}

static const char *set_title(SetKind set) {
    return set == SET_FIRST ? "FIRST" : "FOLLOW";
}

Text passes_outcome(Arena *arena, const Passes *passes, SetKind set) {
    const size_t count = passes->pass_count;
    if (!passes->is_complete) {
        return SAY(arena,
                   _("The work limit stopped {0} in pass {1}, so these sets may not be final."),
                   set_title(set), larger(count, 1));
    }
    if (count == 0) {
        return SAY(arena, _("The first pass changes nothing, so {0} is complete."), set_title(set));
    }
    return SAY(arena,
               PLURAL("{0} is complete after {1} pass: pass {2} changes nothing.",
                      "{0} is complete after {1} passes: pass {2} changes nothing.", count),
               set_title(set), count, count + 1);
}

/* The rule's number and the rule, which name a row. */
static void start_rule_row(Table *table, const Production *rule) {
    table_row(table);
    table_cell(table, number_text(table->arena, production_number(rule)))->aligns_right = true;
    table_cell(table, short_rule(table->arena, rule));
}

static Table *start_table(Document *document) {
    Table *table = add_table(document, 2);
    table_row(table);
    table_cell(table, plain_text(document->arena, "#"));
    table_cell(table, plain_text(document->arena, _("Rule")));
    return table;
}

/* A rule that changes several sets in one pass takes a line for each. `by_pass` starts at pass 1.
 */
static void add_rule_rows(Table *table, const Production *rule, const TextList *by_pass,
                          size_t pass_count) {
    size_t line_count = 1;
    for (size_t pass = 0; pass < pass_count; pass++) {
        line_count = larger(line_count, by_pass[pass].count);
    }
    for (size_t line = 0; line < line_count; line++) {
        if (line == 0) {
            start_rule_row(table, rule);
        } else {
            table_row(table);
            table_cell(table, (Text){0});
            table_cell(table, (Text){0});
        }
        for (size_t pass = 0; pass < pass_count; pass++) {
            table_cell(table, line < by_pass[pass].count ? by_pass[pass].items[line] : (Text){0});
        }
    }
}

static void add_pass_columns(Document *document, const Grammar *grammar, const Passes *passes) {
    Arena *arena = document->arena;
    const size_t width = passes->pass_count;
    TextList *cells = NEW_ARRAY(arena, TextList, grammar->productions.count * width);
    for (size_t i = 0; i < passes->events.count; i++) {
        const PassEvent *event = &passes->events.items[i];
        if (event->rule != NULL) {
            TextList *cell = &cells[(event->rule->index * width) + event->pass - 1];
            ARRAY_PUSH(arena, cell, event_cell(arena, grammar, event));
        }
    }
    Table *table = start_table(document);
    for (size_t pass = 1; pass <= width; pass++) {
        table_cell(table, SAY(arena, _("Pass {0}"), pass));
    }
    for (size_t i = 0; i < grammar->productions.count; i++) {
        add_rule_rows(table, grammar->productions.items[i], &cells[i * width], width);
    }
}

static void add_event_rows(Document *document, const Grammar *grammar, const Passes *passes) {
    Arena *arena = document->arena;
    Table *table = start_table(document);
    table_cell(table, plain_text(arena, _("Pass")));
    table_cell(table, plain_text(arena, _("Set")));
    for (size_t i = 0; i < passes->events.count; i++) {
        const PassEvent *event = &passes->events.items[i];
        if (event->rule != NULL) {
            start_rule_row(table, event->rule);
            table_cell(table, number_text(arena, event->pass))->aligns_right = true;
            table_cell(table, pass_event_text(arena, grammar, event));
        }
    }
}

static Passes passes_to_write(Arena *arena, const Analysis *analysis, SetKind set, Budget *budget) {
    Budget share = budget_share(budget, budget->limit / WRITING_FACTOR);
    return run_passes(arena, analysis, set, &share);
}

void add_passes(Document *document, const Analysis *analysis, size_t level, Budget *budget) {
    Arena *arena = document->arena;
    for (SetKind set = SET_FIRST; set <= SET_FOLLOW; set++) {
        const Passes passes = passes_to_write(arena, analysis, set, budget);
        add_heading(document, level, SAY(arena, _("{0}, pass by pass"), set_title(set)));
        const Text start = set == SET_FIRST
                               ? plain_text(arena, _("Every set starts empty."))
                               : pass_event_reason(arena, analysis, &passes.events.items[0]);
        add_paragraph(
            document,
            sentences_joined(
                arena, start,
                plain_text(arena, _("A cell shows each set that the rule changed in that pass."))));
        if (passes.pass_count > MOST_PASS_COLUMNS) {
            add_event_rows(document, analysis->grammar, &passes);
        } else if (passes.pass_count > 0) {
            add_pass_columns(document, analysis->grammar, &passes);
        }
        add_paragraph(document, passes_outcome(arena, &passes, set));
    }
}

static json_t *event_json(const PassEvent *event, json_t *names) {
    json_t *rule = event->rule == NULL ? json_null() : count_json(production_number(event->rule));
    return json_pack("{so so ss so so}", "pass", count_json(event->pass), "production", rule,
                     "nonterminal", event->nonterminal->name, "added",
                     members_json(names, event->added), "set", members_json(names, event->after));
}

static json_t *set_passes_json(const Analysis *analysis, SetKind set, Budget *budget) {
    Arena *scratch = arena_create();
    const Passes passes = passes_to_write(scratch, analysis, set, budget);
    json_t *names = terminal_names_json(analysis->grammar);
    json_t *events = json_array();
    for (size_t i = 0; i < passes.events.count; i++) {
        json_array_append_new(events, event_json(&passes.events.items[i], names));
    }
    json_decref(names);
    arena_destroy(scratch);
    return json_pack("{so sb so}", "passes", count_json(passes.pass_count), "complete",
                     passes.is_complete, "events", events);
}

json_t *passes_json(const Analysis *analysis, Budget *budget) {
    json_t *first = set_passes_json(analysis, SET_FIRST, budget);
    return json_pack("{so so}", "first", first, "follow",
                     set_passes_json(analysis, SET_FOLLOW, budget));
}
