/* The generated parser in C11. */
#include <string.h>

#include "engine/analyse/sets.h"
#include "report/generate/code.h"

enum { SHORTEST_WORD_BUFFER = 255 };

static void append_escape(StringBuilder *literal, const char *bytes, size_t length,
                          int32_t codepoint) {
    if (codepoint == '\n' || codepoint == '?') {
        string_append(literal, codepoint == '?' ? "\\?" : "\\n");
        return;
    }
    for (size_t i = 0; i < length; i++) {
        string_append_format(literal, "\\%03o", (unsigned char)bytes[i]);
    }
}

static const char *token(const CodeWriter *code, const Symbol *terminal) {
    return code->names.constants[terminal->index];
}

typedef struct {
    const char *conversion;
    const char *expression;
} Printed;

/* A translation may reorder the placeholders, and the arguments must follow them. */
static void write_failure(CodeWriter *code, const char *message, const Printed *values,
                          size_t count) {
    StringBuilder format = {.arena = code->arena};
    StringBuilder arguments = {.arena = code->arena};
    for (const char *cursor = message; *cursor != '\0'; cursor++) {
        const size_t index = (size_t)(cursor[1] - '0');
        if (*cursor == '{' && index < count && cursor[2] == '}') {
            string_append(&format, values[index].conversion);
            string_append_format(&arguments, "%s%s", arguments.length > 0 ? ", " : "",
                                 values[index].expression);
            cursor += 2;
        } else {
            string_append_bytes(&format, cursor, 1);
            string_append(&format, *cursor == '%' ? "%" : "");
        }
    }
    string_append(&format, "\n");
    WRITE(code,
          "fprintf(stderr, {0},\n"
          "        {1});\n"
          "exit(1);",
          string_literal(code, string_built(&format)), string_built(&arguments));
}

static void write_tokens(CodeWriter *code) {
    const Grammar *grammar = code->analysis->grammar;
    write_code(code, "typedef enum {");
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        WRITE(code, "    {0},", code->tokens[i]);
    }
    write_code(code, "    NOT_A_TOKEN,\n"
                     "} Token;\n\n");
    write_remark(code, REMARK_TOKENS);
    write_code(code, "const char *const SPELLING[] = {");
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        const Symbol *terminal = grammar->terminals.items[i];
        const char *word = terminal->is_end ? end_of_input_phrase() : code->names.words[i];
        WRITE(code, "    [{0}] = {1},", code->tokens[i], string_literal(code, word));
    }
    write_code(code, "};\n\n");
}

/* Longer than any token, so that the part of a word that fills the buffer is never taken for one.
 */
static size_t word_capacity(const CodeWriter *code) {
    size_t capacity = SHORTEST_WORD_BUFFER;
    for (size_t i = 0; i < code->analysis->grammar->end->index; i++) {
        capacity = larger(capacity, strlen(code->names.words[i]) + 1);
    }
    return capacity;
}

static void write_scanner(CodeWriter *code) {
    write_section(code, _("The scanner"));
    write_tokens(code);
    write_remark(code, REMARK_LOOKAHEAD);
    WRITE(code,
          "Token lookahead;\n"
          "char lexeme[{0}];\n"
          "long position;\n\n",
          word_capacity(code) + 1);
    write_remark(code, REMARK_SCAN);
    WRITE(code,
          "Token scan(void) {\n"
          "    if (scanf(\"%{0}s\", lexeme) != 1) {\n"
          "        return END_OF_INPUT;\n"
          "    }\n"
          "    for (Token token = 0; token != END_OF_INPUT; token++) {\n"
          "        if (strcmp(lexeme, SPELLING[token]) == 0) {\n"
          "            return token;\n"
          "        }\n"
          "    }\n"
          "    return NOT_A_TOKEN;\n"
          "}\n"
          "\n"
          "void advance(void) {\n"
          "    lookahead = scan();\n"
          "    position++;\n"
          "}",
          word_capacity(code));
}

static void write_add_node(CodeWriter *code) {
    static const Printed values[] = {{"%ld", "position"}, {"%d", "MAX_DEPTH"}};
    write_remark(code, REMARK_ADD_NODE);
    write_code(code, "Node *add_node(Node *parent, const char *label) {\n"
                     "    if (parent->depth == MAX_DEPTH) {");
    code->indent = 2;
    write_failure(code, too_deep_message(), values, COUNT_OF(values));
    code->indent = 0;
    write_code(code, "    }\n"
                     "    Node *node = malloc(sizeof *node);\n"
                     "    if (node == NULL) {\n"
                     "        perror(\"malloc\");\n"
                     "        exit(1);\n"
                     "    }\n"
                     "    *node = (Node){.label = label, .depth = parent->depth + 1};\n"
                     "    if (parent->last_child == NULL) {\n"
                     "        parent->first_child = node;\n"
                     "    } else {\n"
                     "        parent->last_child->next_sibling = node;\n"
                     "    }\n"
                     "    parent->last_child = node;\n"
                     "    return node;\n"
                     "}\n\n");
}

static void write_tree(CodeWriter *code) {
    write_section(code, _("The parse tree"));
    write_remark(code, REMARK_MAX_DEPTH);
    WRITE(code, "#define MAX_DEPTH {0}", (size_t)MAX_GENERATED_DEPTH);
    write_remark(code, REMARK_MAX_INDENT);
    WRITE(code,
          "#define MAX_INDENT {0}\n"
          "\n"
          "typedef struct Node {\n"
          "    const char *label;\n"
          "    int depth;\n"
          "    struct Node *first_child, *last_child, *next_sibling;\n"
          "} Node;\n\n",
          (size_t)MAX_GENERATED_INDENT);
    write_add_node(code);
    write_code(code,
               "void print_tree(const Node *node) {\n"
               "    if (node->depth <= MAX_INDENT) {\n"
               "        printf(\"%*s%s\\n\", 2 * node->depth, \"\", node->label);\n"
               "    } else {\n"
               "        printf(\"%*d %s\\n\", 2 * MAX_INDENT, node->depth, node->label);\n"
               "    }\n"
               "    for (Node *child = node->first_child; child; child = child->next_sibling) {\n"
               "        print_tree(child);\n"
               "    }\n"
               "}");
}

static void write_parser_helpers(CodeWriter *code) {
    static const Printed values[] = {{"%ld", "position"}, {"%s", "expected"}, {"%s", "found"}};
    write_section(code, _("The parser"));
    write_code(code,
               "void syntax_error(const char *expected) {\n"
               "    const char *found = lookahead == NOT_A_TOKEN ? lexeme : SPELLING[lookahead];");
    code->indent = 1;
    write_failure(code, syntax_error_message(), values, COUNT_OF(values));
    code->indent = 0;
    write_code(code, "}\n\n");
    write_remark(code, REMARK_CONSUME);
    write_code(code, "void match(Node *parent, Token token) {\n"
                     "    if (lookahead != token) {\n"
                     "        syntax_error(SPELLING[token]);\n"
                     "    }\n"
                     "    add_node(parent, SPELLING[token]);\n"
                     "    advance();\n"
                     "}\n\n");
}

/* Whether some nonterminal derives nothing, or some rule may be chosen by no token. */
static bool has_dead_ends(const CodeWriter *code) {
    const Analysis *analysis = code->analysis;
    const Bitset labels = terminal_set(code->arena, analysis->grammar);
    for (size_t i = 0; i < analysis->grammar->productions.count; i++) {
        const Production *rule = analysis->grammar->productions.items[i];
        assign_lookahead(analysis, rule, labels);
        if (all_nullable(analysis, rule->rhs)) {
            bitset_subtract(labels, code->table->conflicts[rule->lhs->index]);
        }
        if (bitset_is_empty(labels) || !analysis->productive[rule->lhs->index]) {
            return true;
        }
    }
    return false;
}

static void write_opening(CodeWriter *code) {
    write_introduction(code, "cc -o parser parser.c && ./parser < input.txt");
    write_code(code, "#include <stdio.h>\n"
                     "#include <stdlib.h>\n"
                     "#include <string.h>");
    write_scanner(code);
    write_tree(code);
    write_parser_helpers(code);
    if (has_dead_ends(code)) {
        write_remark(code, REMARK_DEAD_ENDS);
        write_code(code, "#if defined(__clang__) || __GNUC__ >= 12\n"
                         "#pragma GCC diagnostic ignored \"-Winfinite-recursion\"\n"
                         "#endif\n\n");
    }
    write_remark(code, REMARK_FUNCTIONS);
    const SymbolList nonterminals = code->analysis->grammar->nonterminals;
    for (size_t i = 0; i < nonterminals.count; i++) {
        WRITE(code, "void {0}(Node *parent);", function_text(code, nonterminals.items[i]));
    }
}

static void write_main(CodeWriter *code) {
    write_code(code, "int main(void) {");
    code->indent = 1;
    write_remark(code, REMARK_HOLDER);
    code->indent = 0;
    write_code(code, "    static Node holder = {.depth = -1};\n"
                     "    advance();");
    code->parser->start = next_line(code);
    WRITE(code, "    {0}(&holder);", function_text(code, code->analysis->grammar->start));
    code->parser->end_check = next_line(code);
    write_code(code, "    if (lookahead != END_OF_INPUT) {\n"
                     "        syntax_error(SPELLING[END_OF_INPUT]);\n"
                     "    }");
    code->parser->accept = next_line(code);
    write_code(code, "    print_tree(holder.first_child);\n"
                     "    return 0;\n"
                     "}");
}

const TargetSyntax C_SYNTAX = {
    .comment = "//",
    .append_escape = append_escape,
    .token = token,
    .write_opening = write_opening,
    .write_main = write_main,
    .lines_between_functions = 1,
    .function_head = "void {0}(Node *parent) {",
    .new_node = "Node *node = add_node(parent, {0});",
    .choice = "switch (lookahead) {",
    .case_indent = 0,
    .labels = {.opening = "case ",
               .separator = ": case ",
               .closing = ":",
               .long_opening = "case ",
               .line_end = ":",
               .line_start = "case ",
               .long_closing = ":"},
    .call = "{0}(node);",
    .consume = "match(node, {0});",
    .leaf = "add_node({0}, {1});",
    .case_end = "break;",
    .otherwise = "default:",
    .error = "syntax_error({0});",
    .block_end = "}",
};
