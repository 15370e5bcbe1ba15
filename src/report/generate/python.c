/* The generated parser in Python 3.10, the first with a match statement. */
#include "report/generate/code.h"

static void append_escape(StringBuilder *literal, const char *bytes, size_t length,
                          int32_t codepoint) {
    (void)length;
    if (*bytes == '?') {
        string_append(literal, "?");
    } else {
        string_append_format(literal, codepoint > UINT16_MAX ? "\\U%08X" : "\\u%04X",
                             (unsigned)codepoint);
    }
}

static const char *token(const CodeWriter *code, const Symbol *terminal) {
    return terminal->is_end ? "None" : string_literal(code, code->names.words[terminal->index]);
}

static void write_scanner(CodeWriter *code) {
    write_section(code, _("The scanner"));
    write_remark(code, REMARK_PYTHON_LOOKAHEAD);
    write_code(code, "lookahead = None\n"
                     "position = 0\n"
                     "words = (word for line in sys.stdin.buffer for word in line.split())\n\n\n");
    write_remark(code, REMARK_SCAN);
    write_code(code, "def scan():\n"
                     "    word = next(words, None)\n"
                     "    return word and word.decode(errors=\"backslashreplace\")\n"
                     "\n\n"
                     "def advance():\n"
                     "    global lookahead, position\n"
                     "    lookahead = scan()\n"
                     "    position += 1");
}

static const char *formatted_literal(const CodeWriter *code, Text message) {
    return string_format(code->arena, "f%s",
                         string_literal(code, text_string(code->arena, message)));
}

static void write_tree(CodeWriter *code) {
    write_section(code, _("The parse tree"));
    write_remark(code, REMARK_MAX_DEPTH);
    WRITE(code, "MAX_DEPTH = {0}", (size_t)MAX_GENERATED_DEPTH);
    write_remark(code, REMARK_MAX_INDENT);
    WRITE(code,
          "MAX_INDENT = {0}\n"
          "\n\n"
          "class Node:\n"
          "    def __init__(self, label, depth):\n"
          "        self.label = label\n"
          "        self.depth = depth\n"
          "        self.children = []\n\n\n",
          (size_t)MAX_GENERATED_INDENT);
    write_remark(code, REMARK_ADD_NODE);
    WRITE(
        code,
        "def add_node(parent, label):\n"
        "    if parent.depth == MAX_DEPTH:\n"
        "        sys.exit({0})\n"
        "    node = Node(label, parent.depth + 1)\n"
        "    parent.children.append(node)\n"
        "    return node\n"
        "\n\n"
        "def print_tree(node):\n"
        "    if node.depth <= MAX_INDENT:\n"
        "        print(\"  \" * node.depth + node.label)\n"
        "    else:\n"
        "        print(str(node.depth).rjust(2 * MAX_INDENT), node.label)\n"
        "    for child in node.children:\n"
        "        print_tree(child)",
        formatted_literal(code, SAY(code->arena, too_deep_message(), "{position}", "{MAX_DEPTH}")));
}

static void write_parser_helpers(CodeWriter *code) {
    const Text message =
        SAY(code->arena, syntax_error_message(), "{position}", "{expected}", "{found}");
    write_section(code, _("The parser"));
    WRITE(code,
          "END_OF_INPUT = {0}\n"
          "\n\n"
          "def syntax_error(expected):\n"
          "    found = END_OF_INPUT if lookahead is None else lookahead\n"
          "    sys.exit({1})\n\n\n",
          string_literal(code, end_of_input_phrase()), formatted_literal(code, message));
    write_remark(code, REMARK_CONSUME);
    write_code(code, "def match_token(parent, token):\n"
                     "    if lookahead != token:\n"
                     "        syntax_error(token)\n"
                     "    add_node(parent, token)\n"
                     "    advance()\n\n\n");
}

static void write_opening(CodeWriter *code) {
    write_code(code, "#!/usr/bin/env python3\n"
                     "#");
    write_introduction(code, "python3 parser.py < input.txt");
    write_code(code, "import sys");
    write_scanner(code);
    write_tree(code);
    write_parser_helpers(code);
    write_remark(code, REMARK_FUNCTIONS);
}

static void write_main(CodeWriter *code) {
    write_code(code, "def main():\n"
                     "    sys.setrecursionlimit(MAX_DEPTH + 100)\n"
                     "    sys.stdout.reconfigure(encoding=\"utf-8\")");
    code->indent = 1;
    write_remark(code, REMARK_HOLDER);
    code->indent = 0;
    write_code(code, "    holder = Node(None, depth=-1)\n"
                     "    advance()");
    code->parser->start = next_line(code);
    WRITE(code, "    {0}(holder)", function_text(code, code->analysis->grammar->start));
    code->parser->end_check = next_line(code);
    write_code(code, "    if lookahead is not None:\n"
                     "        syntax_error(END_OF_INPUT)");
    code->parser->accept = next_line(code);
    write_code(code, "    print_tree(holder.children[0])\n"
                     "\n\n"
                     "if __name__ == \"__main__\":\n"
                     "    main()");
}

const TargetSyntax PYTHON_SYNTAX = {
    .comment = "#",
    .append_escape = append_escape,
    .token = token,
    .write_opening = write_opening,
    .write_main = write_main,
    .lines_between_functions = 2,
    .function_head = "def {0}(parent):",
    .new_node = "node = add_node(parent, {0})",
    .choice = "match lookahead:",
    .case_indent = 1,
    .labels = {.opening = "case ",
               .separator = " | ",
               .closing = ":",
               .long_opening = "case (",
               .line_end = "",
               .line_start = "      | ",
               .long_closing = "):"},
    .call = "{0}(node)",
    .consume = "match_token(node, {0})",
    .leaf = "add_node({0}, {1})",
    .case_end = "",
    .otherwise = "case _:",
    .error = "syntax_error({0})",
    .block_end = "",
};
