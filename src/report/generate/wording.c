#include "report/generate/code.h"

enum { MOST_EXPECTED = 24 };

static const char *const REMARKS[] = {
    [REMARK_TOKENS] = N_("How each token is written in the input."),
    [REMARK_LOOKAHEAD] = N_("The next token, which no rule has taken yet; its text; and its place "
                            "in the input, counted in tokens."),
    [REMARK_PYTHON_LOOKAHEAD] = N_("The next token, which no rule has taken yet, or None at the "
                                   "end; and its place in the input, counted in tokens."),
    [REMARK_SCAN] = N_("Reads one token. Here a token is a word between spaces: to read real "
                       "programs, replace this function alone."),
    [REMARK_MAX_DEPTH] = N_("Each level of the tree takes one call, and the call stack is finite."),
    [REMARK_MAX_INDENT] = N_("Deeper nodes are printed with their level, not indented further."),
    [REMARK_ADD_NODE] = N_("Makes a node, as the last child of its parent."),
    [REMARK_CONSUME] = N_("A terminal in a rule: it must be the next token, and becomes a leaf."),
    [REMARK_FUNCTIONS] =
        N_("Each nonterminal has a function, which is its row of the LL(1) table. The next token "
           "chooses a rule, and each rule is taken on the tokens of its LOOKAHEAD set. The rule "
           "then reads from left to right: a call for a nonterminal, a match for a terminal."),
    [REMARK_DEAD_ENDS] = N_("In this grammar a function may have no way out but a syntax error, "
                            "which compilers take for endless recursion."),
    [REMARK_HOLDER] = N_("The root of the tree will be the only child of this node."),
};

void write_remark(CodeWriter *code, CodeRemark remark) {
    write_comment(code, plain_text(code->arena, _(REMARKS[remark])));
}

void write_section(CodeWriter *code, const char *name) {
    StringBuilder title = {.arena = code->arena};
    string_append_format(&title, "--- %s ", name);
    const size_t width = string_width(string_built(&title)) + INDENT_WIDTH;
    string_append_repeated(&title, "-", CODE_WIDTH - smaller(width, CODE_WIDTH));
    write_blank_lines(code, code->syntax->lines_between_functions);
    write_comment(code, plain_text(code->arena, string_built(&title)));
    write_blank_lines(code, 1);
}

static void write_paragraph(CodeWriter *code, Text text) {
    write_comment(code, (Text){0});
    write_comment(code, text);
}

static void write_notes_on_words(CodeWriter *code) {
    const Grammar *grammar = code->analysis->grammar;
    if (grammar->patterns.count > 0) {
        write_paragraph(code, plain_text(code->arena, _("The grammar's %token and %skip patterns "
                                                        "are not used: write each token's name.")));
    }
    for (size_t i = 0; i < grammar->end->index; i++) {
        const Symbol *terminal = grammar->terminals.items[i];
        if (!string_equals(terminal->text, code->names.words[i])) {
            write_paragraph(code, SAY(code->arena, _("Write the token '{0}' as {1}."),
                                      terminal->text, code->names.words[i]));
        }
    }
}

void write_introduction(CodeWriter *code, const char *command) {
    write_comment(code,
                  SAY(code->arena, _("A recursive-descent parser for {0}, written by llscope."),
                      code->analysis->grammar->start));
    write_paragraph(
        code, plain_text(code->arena, _("It reads tokens, separated by white space, from standard "
                                        "input. If they form a sentence it prints the parse tree "
                                        "and exits with 0; if not, it says what it expected and "
                                        "exits with 1.")));
    write_notes_on_words(code);
    write_paragraph(code, SAY(code->arena, "    {0}", command));
    write_blank_lines(code, 1);
}

const char *end_of_input_phrase(void) {
    return _("the end of the input");
}

const char *syntax_error_message(void) {
    return _("token {0}: expected {1}, but found {2}");
}

const char *too_deep_message(void) {
    return _("token {0}: nested more than {1} levels deep");
}

static Text expected_word(const CodeWriter *code, const Symbol *terminal) {
    const char *word =
        terminal->is_end ? end_of_input_phrase() : code->names.words[terminal->index];
    return plain_text(code->arena, string_equals(word, ",") ? "','" : word);
}

const char *expectation(const CodeWriter *code, Bitset terminals) {
    const SymbolList expected =
        grammar_terminals_in(code->arena, code->analysis->grammar, terminals);
    if (expected.count == 0) {
        return _("nothing, as no rule here derives a sentence");
    }
    const TextList words = symbol_texts(code->arena, expected, MOST_EXPECTED);
    const size_t named = words.count < expected.count ? words.count - 1 : words.count;
    for (size_t i = 0; i < named; i++) {
        words.items[i] = expected_word(code, expected.items[i]);
    }
    return text_string(code->arena, say_one_of(code->arena, words));
}
