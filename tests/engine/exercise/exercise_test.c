/* Exercises have their topic's property, differ from seed to seed, and never change. */
#include "engine/exercise/exercise.h"
#include "engine/methods/ll1/table_parser.h"
#include "engine/methods/lr/shift_reduce.h"
#include "engine/methods/methods.h"
#include "engine/read/read.h"
#include "engine/rewrite/rewriting.h"
#include "support/test.h"

enum { SHEETS = 50, MOST_REPEATS = 8, MOST_STEPS = 24 };

static Fit fit_of(Arena *arena, const Method *method, const Analysis *analysis) {
    Budget budget = budget_of(DEFAULT_WORK);
    return build_parser(arena, method, analysis, &budget)->fit;
}

static bool is_mended_by(Arena *arena, const Analysis *analysis, RewriteKind kind) {
    Budget budget = budget_of(DEFAULT_WORK);
    const Ll1Table *table = build_ll1_table(arena, analysis);
    return !is_ll1(table) &&
           is_ll1(apply_rewrite(arena, table, (RewriteStep){.kind = kind}, &budget)->after);
}

static bool needs(Arena *arena, const Analysis *analysis, LrKind kind) {
    return fit_of(arena, &LR_METHODS[kind], analysis) == FIT_YES &&
           fit_of(arena, &LR_METHODS[kind - 1], analysis) == FIT_NO;
}

static bool has_property(Arena *arena, const Exercise *exercise, const Parse *parse) {
    const Analysis *analysis = exercise->analysis;
    switch (exercise->topic) {
    case EXERCISE_SETS:
        return nonterminals_where(arena, analysis->grammar, analysis->nullable, true).count > 0;
    case EXERCISE_LL1:
        return fit_of(arena, &LL1_METHOD, analysis) == FIT_YES;
    case EXERCISE_LL1_CONFLICT:
        return build_ll1_table(arena, analysis)->conflict_count > 0;
    case EXERCISE_LEFT_RECURSION:
        return is_mended_by(arena, analysis, REWRITE_LEFT_RECURSION);
    case EXERCISE_FACTORING:
        return is_mended_by(arena, analysis, REWRITE_FACTOR);
    case EXERCISE_AMBIGUITY:
        return parse->tree_count.exact == 2;
    case EXERCISE_SLR1:
        return needs(arena, analysis, LR_SLR);
    case EXERCISE_LALR1:
        return needs(arena, analysis, LR_LALR);
    case EXERCISE_LR1:
        return needs(arena, analysis, LR_CANONICAL);
    default:
        return parse->input->tokens.count <= 6;
    }
}

static void check_exercise(Arena *arena, const Exercise *exercise) {
    const Analysis *analysis = exercise->analysis;
    const Source *source = source_create(arena, exercise->input, bytes_of(exercise->input).length);
    Budget budget = budget_of(DEFAULT_WORK);
    const Parse *parse = parse_generally(
        arena, analysis, scan_input(arena, analysis->grammar, source), (ParseOptions){0}, &budget);
    assert_int_equal(parse->outcome, OUTCOME_ACCEPTED);
    assert_true(has_property(arena, exercise, parse));
    assert_ptr_equal(useful_part(arena, analysis), analysis);
    assert_int_equal(
        read_grammar(arena, bytes_of(exercise->text), (ReadOptions){0})->diagnostics.count, 0);
    assert_in_range(parse->step_count, 1, MOST_STEPS);
}

static void every_topic_gives_varied_grammars_with_its_property(void **state) {
    for (ExerciseTopic topic = 0; topic < EXERCISE_TOPIC_COUNT; topic++) {
        const ExerciseList list = make_exercises(*state, topic, 1, SHEETS);
        for (size_t i = 0; i < SHEETS; i++) {
            check_exercise(*state, list.items[i]);
            for (size_t j = 0; j < i; j++) {
                assert_string_not_equal(list.items[i]->text, list.items[j]->text);
            }
        }
        assert_in_range(ARRAY_LAST(&list)->seed, SHEETS, SHEETS + MOST_REPEATS);
    }
}

/* Lecturers print a sheet now and its key later. */
static void a_seed_keeps_its_exercise(void **state) {
    static const struct {
        ExerciseTopic topic;
        uint32_t seed;
        const char *text;
        const char *input;
    } PINNED[] = {
        {EXERCISE_SETS, 4,
         "Type   -> Base Result\nBase   -> Base list | int | bool\nResult -> to Type | ε\n",
         "int list to bool"},
        {EXERCISE_LL1, 1, "Call -> id ( Args )\nArgs -> Arg | ε\nArg  -> Call | num\n",
         "id ( id ( num ) )"},
        {EXERCISE_LL1_CONFLICT, 2,
         "Type   -> Base Result\nBase   -> ref Type | int | id\nResult -> list Result | ε\n",
         "id list list list"},
        {EXERCISE_LEFT_RECURSION, 2, "S -> S a A | b | c\nA -> d | c a\n", "b a c a a d"},
        {EXERCISE_FACTORING, 3, "S -> a A | B\nA -> b c B | B | ε\nB -> c S d | c\n", "a c c d"},
        {EXERCISE_AMBIGUITY, 1,
         "List  -> [ Items ]\nItems -> Items , Items | Item\nItem  -> List | id | num\n",
         "[ id , num , num ]"},
        {EXERCISE_SLR1, 3, "Call -> id ( Args ) | id\nArgs -> Arg Args | ε\nArg  -> Call | num\n",
         "id ( num id )"},
        {EXERCISE_LALR1, 1,
         "Stmt -> Var = num | Expr | del Var\nVar  -> id at Expr | id\nExpr -> Var | num\n",
         "del id at id"},
        {EXERCISE_LR1, 1, "S -> a A | a B a | b A a | b B\nA -> c\nB -> c | a B\n", "b a a a c"},
        {EXERCISE_CYK, 4, "S -> A B | a\nA -> C C | a\nB -> b\nC -> B B | B A | a\n", "b a a b"},
    };
    for (size_t i = 0; i < COUNT_OF(PINNED); i++) {
        const Exercise *exercise = make_exercise(*state, PINNED[i].topic, PINNED[i].seed);
        assert_string_equal(exercise->text, PINNED[i].text);
        assert_string_equal(exercise->input, PINNED[i].input);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_topic_gives_varied_grammars_with_its_property),
        TEST(a_seed_keeps_its_exercise),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
