/* LALR(1) and LR(1) against Bison's counts of states and conflicts. Many random grammars, each with
 * symbols and precedence of its own, are joined into one file, so that Bison runs few times. */
#include <stdlib.h>
#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/methods/lr/table.h"
#include "support/command.h"
#include "support/folder.h"
#include "support/grammars.h"
#include "support/random.h"

enum { BATCHES = 5, GRAMMARS_PER_BATCH = 60, LONE_GRAMMARS = 10, LEVELS = 3 };

typedef struct {
    Random *random;
    StringBuilder declarations;
    StringBuilder rules;
} YaccFile;

/* Bison drops useless symbols before it builds states. */
static const Grammar *useful_grammar(Arena *arena, Random *random) {
    for (;;) {
        const Analysis *analysis = analyse(arena, random_grammar(arena, random));
        bool is_useful = analysis->grammar->terminals.count > 1;
        for (size_t i = 0; i < analysis->grammar->nonterminals.count; i++) {
            is_useful = is_useful && analysis->productive[i] && analysis->reachable[i];
        }
        if (is_useful) {
            return analysis->grammar;
        }
    }
}

/* Each level also has a name that only %prec uses. A terminal may have no level. */
static void declare_terminals(Arena *arena, YaccFile *file, const Grammar *grammar, size_t part) {
    static const char *const KINDS[] = {"left", "right", "nonassoc", "precedence"};
    size_t *levels = NEW_ARRAY(arena, size_t, grammar->terminals.count);
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        levels[i] = random_below(file->random, LEVELS + 1);
    }
    for (size_t level = 0; level <= LEVELS; level++) {
        const char *kind = KINDS[random_below(file->random, COUNT_OF(KINDS))];
        string_append_format(&file->declarations, "%%%s level%zu_%zu",
                             level == LEVELS ? "token" : kind, level, part);
        for (size_t i = 0; i < grammar->terminals.count; i++) {
            const Symbol *terminal = grammar->terminals.items[i];
            if (levels[i] == level && !terminal->is_end) {
                string_append_format(&file->declarations, " %s%zu", terminal->name, part);
            }
        }
        string_append(&file->declarations, "\n");
    }
}

static void add_part(Arena *arena, YaccFile *file, size_t part) {
    const Grammar *grammar = useful_grammar(arena, file->random);
    declare_terminals(arena, file, grammar, part);
    Map written = {.arena = arena};
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        StringBuilder line = {.arena = arena};
        string_append_format(&line, "%s%zu :", rule->lhs->name, part);
        for (size_t k = 0; k < rule->rhs.count; k++) {
            string_append_format(&line, " %s%zu", rule->rhs.items[k]->name, part);
        }
        if (map_add(&written, string_built(&line), line.length)) {
            const size_t level = random_below(file->random, (size_t)LEVELS * 2);
            string_append_format(
                &file->rules, "%s%s ;\n", string_built(&line),
                level < LEVELS ? string_format(arena, " %%prec level%zu_%zu", level, part) : "");
        }
    }
}

/* A lone grammar keeps its start symbol, so that accepting takes part in conflicts. */
static const char *random_file(Arena *arena, Random *random, size_t parts) {
    YaccFile file = {random, {.arena = arena}, {.arena = arena}};
    for (size_t part = 0; part < parts; part++) {
        add_part(arena, &file, part);
        if (parts > 1) {
            string_append_format(&file.declarations, "%%token pick%zu\n", part);
            string_append_format(&file.rules, "any : pick%zu S%zu ;\n", part, part);
        }
    }
    return string_format(arena, "%s%%start %s\n%%%%\n%s", string_built(&file.declarations),
                         parts > 1 ? "any" : "S0", string_built(&file.rules));
}

/* The number before the words in Bison's warnings, or 0 if they are not there. */
static size_t count_before(const char *warnings, const char *words) {
    const char *start = strstr(warnings, words);
    while (start != NULL && start[-1] != ' ') {
        start--;
    }
    return start == NULL ? 0 : strtoul(start, NULL, 10);
}

/* Returns how many cells precedence settled. */
static size_t assert_same_counts(Arena *arena, const char *text, LrKind kind) {
    put_file("grammar.y", text);
    const CommandResult bison =
        run_script(arena, string_format(arena,
                                        "bison -fno-caret -Wno-other --report=state "
                                        "-Dlr.type=%s -Dlr.keep-unreachable-state grammar.y && "
                                        "grep -c '^State [0-9]*$' grammar.output",
                                        kind == LR_LALR ? "lalr" : "canonical-lr"));
    if (bison.status != 0) {
        fail_msg("%s", bison.err);
    }
    Budget budget = budget_of(DEFAULT_WORK);
    const LrTable *table = build_lr_table(
        arena, build_lr_automaton(arena, analysis_from(arena, text), kind, &budget), true);
    /* Bison has one state more, after the end of the input. */
    assert_int_equal(table->automaton->states.count + 1, strtoul(bison.out, NULL, 10));
    assert_int_equal(table->shift_reduce, count_before(bison.err, " shift/reduce conflict"));
    assert_int_equal(table->reduce_reduce, count_before(bison.err, " reduce/reduce conflict"));
    return table->resolved_count;
}

static void assert_kind_agrees(Arena *arena, LrKind kind) {
    Random random = {1965};
    size_t resolved = 0;
    for (size_t i = 0; i < BATCHES + LONE_GRAMMARS; i++) {
        resolved += assert_same_counts(
            arena, random_file(arena, &random, i < BATCHES ? GRAMMARS_PER_BATCH : 1), kind);
    }
    assert_true(resolved > (size_t)BATCHES * GRAMMARS_PER_BATCH);
}

static void lalr_has_the_states_and_conflicts_of_bison(void **state) {
    assert_kind_agrees(*state, LR_LALR);
}

static void canonical_lr_has_the_states_and_conflicts_of_bison(void **state) {
    assert_kind_agrees(*state, LR_CANONICAL);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(lalr_has_the_states_and_conflicts_of_bison),
        FOLDER_TEST(canonical_lr_has_the_states_and_conflicts_of_bison),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
