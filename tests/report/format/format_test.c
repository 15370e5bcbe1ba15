#include <string.h>

#include "engine/base/string_builder.h"
#include "report/format/format.h"
#include "report/format/json.h"
#include "report/format/layout.h"
#include "report/model/say.h"
#include "support/command.h"
#include "support/test.h"

/* Rows end at a newline and cells at a tab. The first column names the rows. */
static Document table_of(Arena *arena, const char *cells) {
    Document document = {.arena = arena};
    Table *table = add_table(&document, 1);
    table_row(table);
    while (*cells != '\0') {
        const size_t length = strcspn(cells, "\t\n");
        const char *cell = string_copy_bytes(arena, cells, length);
        table_cell(table, length == 0 ? (Text){0} : text_of(arena, ROLE_TERMINAL, cell));
        cells += length;
        if (*cells == '\n') {
            table_row(table);
        }
        cells += *cells == '\0' ? 0 : 1;
    }
    return document;
}

static void add_small_tree(Document *document, const char *leaf, size_t copies) {
    Arena *arena = document->arena;
    TreeLabel nodes[] = {{text_of(arena, ROLE_NONTERMINAL, "S"), 0},
                         {text_of(arena, ROLE_NONTERMINAL, "A"), 1},
                         {text_of(arena, ROLE_TERMINAL, leaf), 2},
                         {text_of(arena, ROLE_TERMINAL, "b"), 1}};
    LabelledTree tree = {0};
    for (size_t i = 0; i < COUNT_OF(nodes); i++) {
        ARRAY_PUSH(arena, &tree, nodes[i]);
    }
    add_trees(document, (const LabelledTree[]){tree, tree}, copies);
}

static const char *written(const Document *document, Format format) {
    return format_document(document->arena, format, document, (Appearance){0});
}

static const char *at_width(const Document *document, size_t width) {
    return format_document(document->arena, FORMAT_TEXT, document, (Appearance){.width = width});
}

static void columns_align_by_displayed_width(void **state) {
    const Document document = table_of(*state, "\tação\t語\tx\nA\ta\t\tb\nBB\tc");
    assert_string_equal(written(&document, FORMAT_TEXT), "    ação  語  x\n"
                                                         "──  ────  ──  ─\n"
                                                         "A   a         b\n"
                                                         "BB  c\n");
}

static void a_long_cell_wraps_inside_its_column(void **state) {
    const Document document = table_of(*state, "N\tset\tend\nA\tone two three four five six\t$");
    assert_string_equal(at_width(&document, 26), "N  set                 end\n"
                                                 "─  ──────────────────  ───\n"
                                                 "A  one two three four  $\n"
                                                 "   five six\n");
}

static void a_wide_table_continues_under_its_row_names(void **state) {
    const Document document = table_of(*state, "\tfirst\tsecond\tthird\nA\t1\t2\nB\t\t\t3");
    assert_string_equal(at_width(&document, 18), "   first  second\n"
                                                 "─  ─────  ──────\n"
                                                 "A  1      2\n"
                                                 "B\n"
                                                 "\n"
                                                 "   third\n"
                                                 "─  ─────\n"
                                                 "B  3\n");
}

static void an_enormous_cell_stays_whole_and_pads_no_other_row(void **state) {
    const char *name = string_format(*state, "%05000d", 0);
    const Document document = table_of(*state, string_format(*state, "N\tx\n%s\ty\nA\tz", name));
    assert_string_equal(written(&document, FORMAT_TEXT),
                        string_format(*state, "N  x\n─  ─\n%s  y\nA  z\n", name));
}

static void laid_out_lines_know_their_block_and_link(void **state) {
    Document document = {.arena = *state};
    add_item(&document, 0, plain_text(*state, "one two three"));
    link_last_block(&document, (Subject){.kind = SUBJECT_FOLLOW});
    add_paragraph(&document, plain_text(*state, "a → b"));
    const LaidLines layout = lay_out(*state, &document, 10, (Spelling){.ascii = true});
    const struct {
        const char *text;
        size_t block;
        SubjectKind link;
    } expected[] = {{"* one two", 0, SUBJECT_FOLLOW},
                    {"  three", 0, SUBJECT_FOLLOW},
                    {"", NONE, SUBJECT_NONE},
                    {"a -> b", 1, SUBJECT_NONE}};
    assert_int_equal(layout.count, COUNT_OF(expected));
    for (size_t i = 0; i < layout.count; i++) {
        assert_string_equal(text_string(*state, layout.items[i].text), expected[i].text);
        assert_int_equal(layout.items[i].block, expected[i].block);
        assert_int_equal(layout.items[i].link.kind, expected[i].link);
    }
}

static void trees_stand_side_by_side_where_they_fit(void **state) {
    Document document = {.arena = *state};
    add_small_tree(&document, "a", 2);
    const char *wide = at_width(&document, 80);
    const char *narrow = at_width(&document, 10);
    assert_true(strrchr(wide, 'S') < strchr(wide, '\n'));
    assert_true(strrchr(narrow, 'S') > strchr(narrow, 'a'));
}

static void colour_ends_with_each_line(void **state) {
    Document document = {.arena = *state};
    add_paragraph(&document, SAY(*state, "a {0}", text_of(*state, ROLE_ERROR, "b\x1B")));
    assert_string_equal(
        format_document(*state, FORMAT_TEXT, &document, (Appearance){.colour = true}),
        "a \x1B[0;1;31mb\\x1B\x1B[0m\n");
}

static void symbols_stay_text_in_a_table(void **state) {
    static const struct {
        Format format;
        const char *symbol;
        const char *written;
    } CASES[] = {
        {FORMAT_HTML, "<b>&amp;", ">&lt;b&gt;&amp;amp;<"},
        {FORMAT_MARKDOWN, "<b>_|\\*`$", "| &lt;b&gt;\\_\\|\\\\\\*\\`\\$ |"},
        {FORMAT_LATEX, "\\input{x}_%", "{\\textbackslash{}input\\{x\\}\\_\\%}"},
        {FORMAT_LATEX, "--[", "{-\\kern0pt{}-{[}}"},
        {FORMAT_LATEX, "açãoε語", "{ação\\ensuremath{\\varepsilon}{\\scriptsize[U+8A9E]}}"},
        {FORMAT_CSV, "=1+1", "A,'=1+1\n"},
        {FORMAT_CSV, " @x", "A,' @x\n"},
        {FORMAT_CSV, "-\",", "A,\"'-\"\",\"\n"},
        {FORMAT_CSV, "a;=1", "A,\"a;=1\"\n"},
        {FORMAT_CSV, "\r\x1B", "A,\\r\\x1B\n"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Document document =
            table_of(*state, string_format(*state, "N\tx\nA\t%s", CASES[i].symbol));
        assert_contains(written(&document, CASES[i].format), CASES[i].written);
    }
}

static void symbols_stay_text_in_a_tree(void **state) {
    Document document = {.arena = *state};
    add_small_tree(&document, "\\N\"<]&", 1);
    assert_contains(written(&document, FORMAT_DOT), "n2 [label=\"\\\\N\\\"<]&amp;\"");
    assert_contains(written(&document, FORMAT_HTML), ">\\N\"&lt;]&amp;</tspan>");
    assert_contains(written(&document, FORMAT_LATEX),
                    "[{\\llterminal{\\textbackslash{}N\\textquotedbl{}\\textless{}{]}\\&}}]]\n");
}

static void dot_joins_each_node_to_its_parent(void **state) {
    Document document = {.arena = *state};
    add_small_tree(&document, "a", 2);
    static const char *const EDGES[] = {"n0 -> n1", "n1 -> n2", "n0 -> n3", "n4 -> n7"};
    for (size_t i = 0; i < COUNT_OF(EDGES); i++) {
        assert_contains(written(&document, FORMAT_DOT), EDGES[i]);
    }
    assert_null(strstr(written(&document, FORMAT_DOT), "-> n4"));
}

static void markdown_keeps_prose_and_code_from_opening_blocks(void **state) {
    Document document = {.arena = *state};
    Text fence = plain_text(*state, "```");
    add_paragraph(&document, plain_text(*state, "1. is no list"));
    add_item(&document, 0,
             SAY(*state, "- {0} {1}.", text_of(*state, ROLE_TERMINAL, "`"),
                 text_of(*state, ROLE_NONTERMINAL, "<b>")));
    add_lines(&document, (TextList){&fence, 1, 0});
    assert_string_equal(written(&document, FORMAT_MARKDOWN),
                        "1\\. is no list\n\n- \\- `` ` <b> ``.\n\n````text\n```\n````\n");
}

static void csv_needs_a_table_and_dot_a_tree(void **state) {
    const Document table = table_of(*state, "a");
    Document tree = {.arena = *state};
    add_small_tree(&tree, "a", 1);
    assert_true(format_holds(FORMAT_CSV, &table) && format_holds(FORMAT_DOT, &tree));
    assert_false(format_holds(FORMAT_CSV, &tree) || format_holds(FORMAT_DOT, &table));
    assert_int_equal(format_of_path("a.b/Table.TEX"), FORMAT_LATEX);
    assert_int_equal(format_of_path("grammar.bnf"), FORMAT_TEXT);
}

static void collect(const char *piece, const void *context) {
    string_append(*(StringBuilder *const *)context, piece);
}

/* The string as a key and as a value, which are escaped by different means. */
static const char *json_of(Arena *arena, const char *string, bool ascii) {
    StringBuilder *line = &(StringBuilder){.arena = arena};
    JsonStream *stream = stream_begin((JsonSink){collect, (const void *)&line, ascii});
    stream_value(stream, string, json_string(string));
    stream_end(stream);
    return string_built(line);
}

static void json_escapes_what_could_steer_a_terminal(void **state) {
    static const struct {
        const char *string;
        bool ascii;
        const char *written;
    } CASES[] = {
        {"ε\x7F", false, "ε\\u007F"},           {"ε😀", true, "\\u03B5\\uD83D\\uDE00"},
        {"\xC2\x9Bε", false, "\\u009Bε"},       {"\xF3\xA0\x80\x81", false, "\\uDB40\\uDC01"},
        {"\"\\\x1B", false, "\\\"\\\\\\u001B"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *written = CASES[i].written;
        assert_string_equal(json_of(*state, CASES[i].string, CASES[i].ascii),
                            string_format(*state, "{\"%s\": \"%s\"}\n", written, written));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(columns_align_by_displayed_width),
        TEST(a_long_cell_wraps_inside_its_column),
        TEST(a_wide_table_continues_under_its_row_names),
        TEST(an_enormous_cell_stays_whole_and_pads_no_other_row),
        TEST(laid_out_lines_know_their_block_and_link),
        TEST(trees_stand_side_by_side_where_they_fit),
        TEST(colour_ends_with_each_line),
        TEST(symbols_stay_text_in_a_table),
        TEST(symbols_stay_text_in_a_tree),
        TEST(dot_joins_each_node_to_its_parent),
        TEST(markdown_keeps_prose_and_code_from_opening_blocks),
        TEST(csv_needs_a_table_and_dot_a_tree),
        TEST(json_escapes_what_could_steer_a_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
