/* The worked solution, and the tools that its formats are meant for. */
#include <string.h>

#include "engine/base/string_builder.h"
#include "support/command.h"
#include "support/folder.h"

static const char AWKWARD_GRAMMAR[] =
    "S -> '<b>' A_1 '\\\\input' | '|' '=1+1' S | '%' '#' '&' '~' '^' '{' '}' | '[' ação ']'\n"
    "   | '<b>' '--' '`' '\"' | '語' '😀' 'α' 'Ж' 'ŉ'\n"
    "A_1 -> '_' | '*' A_1 | ε\n"
    "ação -> '\\\\' | '<<' ',,'\n";

static const char *sections_of(Arena *arena, const char *arguments) {
    const char *script = string_format(
        arena,
        "llscope report --work 200000 --format markdown %s | sed -n 's/^## //p' | tr '\\n' /",
        arguments);
    return run_script(arena, script).out;
}

static void the_sections_follow_what_the_grammar_needs(void **state) {
    assert_string_equal(sections_of(*state, "--example expression"),
                        "The grammar/FIRST and FOLLOW/The parsing table/Parsing `id + id * id`/");
    assert_string_equal(sections_of(*state, "--example sheep-en baa"),
                        "The grammar/FIRST and FOLLOW/The parsing table/Problems/"
                        "Rewriting towards LL(1)/Parsing `baa`/");
    put_file("empty", "S -> a S\n");
    assert_null(strstr(sections_of(*state, "empty"), "/Parsing"));
}

static void the_parse_uses_the_rewritten_grammar_or_else_earley(void **state) {
    const char *rewritten =
        LLSCOPE(*state, "S -> S a | b", "report", "-", "b a", "--work=200000").out;
    assert_contains(rewritten, "The parser uses the new table.");
    assert_contains(rewritten, "S' → a S'");
    assert_contains(rewritten, "Leftmost derivation");
    const char *general =
        LLSCOPE(*state, NULL, "report", "--example=palindromes", "--work=200000").out;
    assert_contains(general, "follow a tree that Earley's parser found");
    assert_contains(general, "Leftmost derivation");
}

static void a_rejected_input_gets_its_error_and_no_tree(void **state) {
    const CommandResult result = LLSCOPE(*state, "S -> a b", "report", "-", "a a");
    assert_int_equal(result.status, 0);
    assert_contains(result.out, "Rejected");
    assert_null(strstr(result.out, "Parse tree"));
}

static void without_a_terminal_the_visualizer_prints_the_report(void **state) {
    assert_string_equal(LLSCOPE(*state, NULL, "--example", "counted", "01").out,
                        LLSCOPE(*state, NULL, "report", "--example", "counted", "01").out);
    assert_contains(run_script(*state, "llscope").out, "The classic LL(1) grammar");
}

static void run_if_installed(Arena *arena, const char *probe, const char *script) {
    if (run_script(arena, probe).status != 0) {
        skip();
    }
    put_file("g", AWKWARD_GRAMMAR);
    const CommandResult result = run_script(arena, script);
    if (result.status != 0) {
        fail_msg("%s%s", result.err, result.out);
    }
}

static void pdflatex_compiles_awkward_symbols(void **state) {
    run_if_installed(*state, "kpsewhich forest.sty environ.sty elocalloc.sty lmodern.sty",
                     "llscope report g '<b> * _ \\input' --work 200000 -o r.tex &&"
                     "grep -q 'begin{forest}' r.tex && pdflatex -halt-on-error r.tex");
}

static void graphviz_draws_awkward_symbols(void **state) {
    run_if_installed(*state, "command -v dot",
                     "llscope parse g '<b> -- ` \"' --parser earley -o t.dot &&"
                     "dot -Tsvg t.dot | grep '>&lt;b&gt;</text>'");
}

static void pdflatex_compiles_an_automaton_and_a_forest(void **state) {
    run_if_installed(*state, "kpsewhich forest.sty environ.sty elocalloc.sty lmodern.sty",
                     "llscope states g -o s.tex && grep -q tikzpicture s.tex &&"
                     "pdflatex -halt-on-error s.tex || exit 1;"
                     "llscope parse g '<b> * _' --method lr0 --show tree -o f.tex;"
                     "test $(grep -c 'begin{forest}' f.tex) = 2 && pdflatex -halt-on-error f.tex");
}

static void graphviz_draws_awkward_items(void **state) {
    run_if_installed(*state, "command -v dot",
                     "llscope states g --method lr0 -o s.dot && dot -Tsvg s.dot >s.svg &&"
                     "grep -F '>S → &lt;b&gt; A_1 • \\input</text>' s.svg &&"
                     "grep -F '>S → % # &amp; ~ ^ { • }</text>' s.svg &&"
                     "grep -F '=1+1 • S</text>' s.svg");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(the_sections_follow_what_the_grammar_needs),
        TEST(the_parse_uses_the_rewritten_grammar_or_else_earley),
        TEST(a_rejected_input_gets_its_error_and_no_tree),
        TEST(without_a_terminal_the_visualizer_prints_the_report),
        FOLDER_TEST(pdflatex_compiles_awkward_symbols),
        FOLDER_TEST(graphviz_draws_awkward_symbols),
        FOLDER_TEST(pdflatex_compiles_an_automaton_and_a_forest),
        FOLDER_TEST(graphviz_draws_awkward_items),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
