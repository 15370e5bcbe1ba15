#include "report/analysis/passes_report.h"

#include "engine/analyse/sets.h"
#include "report/analysis/row_limit.h"
#include "report/analysis/set_text.h"
#include "report/analysis/sets_report.h"
#include "report/model/say.h"

/* Past this, a column per pass would be a long diagonal in an empty table. */
enum { MOST_PASS_COLUMNS = 12 };

/* Writing an event takes this many times the memory of finding it. */
enum { WRITING_FACTOR = 8 };

Text pass_event_text(Arena *arena, const Grammar *grammar, const PassEvent *event) {
    return SAY(arena, "{0} = { {1} }", set_name(arena, event->set, event->nonterminal),
               marked_members(arena, grammar, event->after, event->added));
}

Text pass_gain_text(Arena *arena, const Grammar *grammar, const PassEvent *event) {
    return SAY(arena, _("{0} gains {1}"), event->nonterminal,
               marked_members(arena, grammar, event->added, event->added));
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
        return _(
            "By now every symbol on the right of {0} is known to be nullable, so {1} gains {2}.");
    }
    if (adds_more_than_first(arena, analysis, event, symbols_between(rhs, 0, 1))) {
        return _("In {0}, {3} is nullable, so what comes after it counts too: {1} gains {2}.");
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
            "In {0}, what comes after {3} is nullable, so {1} gains {2} from FIRST({4}) and {5}.");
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

/* The rule's number and the rule, which name a row; with NULL, the row above goes on. */
static void start_rule_row(Table *table, const Production *rule) {
    Arena *arena = table->arena;
    table_row(table);
    table_cell(table, rule == NULL ? (Text){0} : number_text(arena, production_number(rule)))
        ->aligns_right = true;
    table_cell(table, rule == NULL ? (Text){0} : short_rule(arena, rule));
}

static Table *start_table(Document *document) {
    Table *table = add_table(document, 2);
    table_row(table);
    table_cell(table, plain_text(document->arena, "#"));
    table_cell(table, plain_text(document->arena, _("Rule")));
    return table;
}

typedef ARRAY(const PassEvent *) EventList;

/* A rule that changes several sets in one pass takes a line for each. */
static size_t lines_taken(const EventList *by_pass, size_t pass_count) {
    size_t count = 1;
    for (size_t pass = 0; pass < pass_count; pass++) {
        count = larger(count, by_pass[pass].count);
    }
    return count;
}

static void add_event_cells(Table *table, const Grammar *grammar, const EventList *by_pass,
                            size_t pass_count, size_t line) {
    for (size_t pass = 0; pass < pass_count; pass++) {
        const EventList events = by_pass[pass];
        table_cell(table, line < events.count
                              ? event_cell(table->arena, grammar, events.items[line])
                              : (Text){0});
    }
}

/* For each rule in turn, a list for each pass from the first. */
static const EventList *events_by_cell(Arena *arena, const Grammar *grammar, const Passes *passes) {
    const size_t width = passes->pass_count;
    EventList *cells = NEW_ARRAY(arena, EventList, grammar->productions.count * width);
    for (size_t i = 0; i < passes->events.count; i++) {
        const PassEvent *event = &passes->events.items[i];
        if (event->rule != NULL) {
            ARRAY_PUSH(arena, &cells[(event->rule->index * width) + event->pass - 1], event);
        }
    }
    return cells;
}

static void add_pass_columns(Document *document, const Grammar *grammar, const Passes *passes) {
    const size_t width = passes->pass_count;
    const EventList *cells = events_by_cell(document->arena, grammar, passes);
    Table *table = start_table(document);
    for (size_t pass = 1; pass <= width; pass++) {
        table_cell(table, SAY(document->arena, _("Pass {0}"), pass));
    }
    RowLimit limit = {.table = table};
    const size_t count = grammar->productions.count;
    for (size_t i = 0; i < count && row_fits(&limit, count - i); i++) {
        const EventList *by_pass = &cells[i * width];
        for (size_t line = 0; line < lines_taken(by_pass, width); line++) {
            start_rule_row(table, line == 0 ? grammar->productions.items[i] : NULL);
            add_event_cells(table, grammar, by_pass, width, line);
        }
    }
}

static void add_event_rows(Document *document, const Grammar *grammar, const Passes *passes) {
    Arena *arena = document->arena;
    Table *table = start_table(document);
    table_cell(table, plain_text(arena, _("Pass")));
    table_cell(table, plain_text(arena, _("Set")));
    RowLimit limit = {.table = table};
    const size_t count = passes->events.count;
    for (size_t i = 0; i < count && row_fits(&limit, count - i); i++) {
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
        SAY_HEADING(document, level, _("{0}, pass by pass"), set_title(set));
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

static void stream_event(JsonStream *stream, const Grammar *grammar, const PassEvent *event) {
    stream_object(stream, NULL);
    stream_number(stream, "pass", event->pass);
    stream_rule(stream, "production", event->rule);
    stream_symbol(stream, "nonterminal", event->nonterminal);
    stream_members(stream, "added", grammar, event->added);
    stream_members(stream, "set", grammar, event->after);
    stream_close(stream);
}

static void stream_passes_of(JsonStream *stream, const Analysis *analysis, SetKind set,
                             Budget *budget) {
    Arena *scratch = arena_create();
    const Passes passes = passes_to_write(scratch, analysis, set, budget);
    stream_object(stream, set_key(set));
    stream_number(stream, "passes", passes.pass_count);
    stream_value(stream, "complete", json_boolean(passes.is_complete));
    stream_array(stream, "events");
    for (size_t i = 0; i < passes.events.count; i++) {
        stream_event(stream, analysis->grammar, &passes.events.items[i]);
    }
    stream_close(stream);
    stream_close(stream);
    arena_destroy(scratch);
}

void stream_passes(JsonStream *stream, const Analysis *analysis, Budget *budget) {
    stream_object(stream, "passes");
    stream_passes_of(stream, analysis, SET_FIRST, budget);
    stream_passes_of(stream, analysis, SET_FOLLOW, budget);
    stream_close(stream);
}
