#include "support/readings.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "report/grammar/diagnostics.h"
#include "support/test.h"

static void append_alternative(StringBuilder *text, const Production *rule) {
    string_append(text, rule->rhs.count == 0 ? " ε" : "");
    for (size_t i = 0; i < rule->rhs.count; i++) {
        const Symbol *symbol = rule->rhs.items[i];
        const bool has_space = symbol->is_terminal && strchr(symbol->name, ' ') != NULL;
        string_append_format(text, has_space ? " '%s'" : " %s", symbol->name);
    }
    if (rule->precedence != NULL) {
        string_append_format(text, " %%prec %s", rule->precedence);
    }
}

const char *rules_string(Arena *arena, const Grammar *grammar) {
    StringBuilder text = {.arena = arena};
    const Symbol *left = NULL;
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        if (rule->lhs == left) {
            string_append(&text, " ¦");
        } else {
            string_append_format(&text, "%s%s:", i > 0 ? "  " : "", rule->lhs->name);
        }
        left = rule->lhs;
        append_alternative(&text, rule);
    }
    if (grammar->start->index != 0) {
        string_append_format(&text, "  start %s", grammar->start->name);
    }
    return string_built(&text);
}

static bool has_diagnostics(const Reading *reading, const ExpectedDiagnostic *expected) {
    size_t count = 0;
    while (count < MOST_EXPECTED_DIAGNOSTICS && expected[count].line > 0) {
        count++;
    }
    bool same = count == reading->diagnostics.count;
    for (size_t i = 0; same && i < count; i++) {
        const Diagnostic *found = &reading->diagnostics.items[i];
        const SourcePosition position = source_position(reading->source, found->range.offset);
        same = found->kind == expected[i].kind && position.line == expected[i].line &&
               position.column == expected[i].column;
    }
    return same;
}

static bool reads_as_expected(Arena *arena, const ReadingCase *wanted) {
    static const char REFUSED[] = "a refusal";
    const Reading *reading = read_grammar(arena, bytes_of(wanted->text), wanted->options);
    const char *rules = reading->grammar != NULL ? rules_string(arena, reading->grammar) : REFUSED;
    const char *wanted_rules = wanted->rules != NULL ? wanted->rules : REFUSED;
    if (string_equals(rules, wanted_rules) && has_diagnostics(reading, wanted->diagnostics)) {
        return true;
    }
    const TextList lines = diagnostic_lines(arena, "text", reading->source, reading->diagnostics);
    print_error("%s\nwanted %s\nfound  %s\n%s\n\n", wanted->text, wanted_rules, rules,
                text_string(arena, text_join(arena, lines, "\n")));
    return false;
}

void check_readings(Arena *arena, const ReadingCase *cases, size_t count) {
    size_t failures = 0;
    for (size_t i = 0; i < count; i++) {
        failures += reads_as_expected(arena, &cases[i]) ? 0 : 1;
    }
    assert_int_equal(failures, 0);
}
