/* A function for each nonterminal: the part of a parser that is the same in every language. */
#include "report/generate/generate.h"

#include "report/generate/code.h"

/* Spent before a rule is put into words, which may take much memory for a single line. */
enum { WORK_PER_SYMBOL = 32 };

static const TargetSyntax *const SYNTAXES[] = {
    [TARGET_C] = &C_SYNTAX, [TARGET_PYTHON] = &PYTHON_SYNTAX};

/* Zeroed if there is none. */
static Cell first_unsettled_conflict(const Ll1Table *table) {
    for (Cell cell = {0}; next_conflict(table, &cell);) {
        if (settled_rule(table->analysis, cell) == NULL) {
            return cell;
        }
    }
    return (Cell){0};
}

bool can_generate(const Ll1Table *table) {
    return table->analysis->left_recursive_count == 0 &&
           first_unsettled_conflict(table).nonterminal == NULL;
}

Text generation_refusal(Arena *arena, const Ll1Table *table) {
    const SymbolList recursive =
        nonterminals_where(arena, table->grammar, table->analysis->left_corners.on_cycle, true);
    if (recursive.count > 0) {
        return SAY(arena,
                   _("There is no recursive-descent parser for this grammar: {0} is "
                     "left-recursive, so its function would call itself without reading a token."),
                   recursive.items[0]);
    }
    const Cell cell = first_unsettled_conflict(table);
    return SAY(arena,
               _("There is no recursive-descent parser for this grammar: on {0}, the function for "
                 "{1} could not tell which rule to take."),
               cell.terminal, cell.nonterminal);
}

typedef struct {
    CodeWriter *code;
    FunctionPlace *functions;
    RulePlace *rules;
    Bitset labels; /* of the rule in hand */
    Bitset row;    /* all the labels of the function in hand */
} Writer;

/* A → α | β, or a rule to a line if that is too wide. */
static void write_rules(CodeWriter *code, const Symbol *nonterminal) {
    Arena *arena = code->arena;
    TextList sides = {0};
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const SymbolList rhs = nonterminal->rules.items[i]->rhs;
        if (!budget_spend(code->budget, rhs.count * WORK_PER_SYMBOL)) {
            return;
        }
        ARRAY_PUSH(arena, &sides, symbols_text(arena, rhs));
    }
    const Text together = SAY(arena, "{0} → {1}", nonterminal, text_join(arena, sides, " | "));
    if (text_width(together) + INDENT_WIDTH < CODE_WIDTH) {
        write_comment(code, together);
        return;
    }
    for (size_t i = 0; i < sides.count && !budget_is_over(code->budget); i++) {
        write_comment(code, rule_text(arena, nonterminal->rules.items[i]));
    }
}

static void write_settled_conflicts(CodeWriter *code, const Symbol *nonterminal) {
    const Analysis *analysis = code->analysis;
    const SymbolList terminals = grammar_terminals_in(code->arena, analysis->grammar,
                                                      code->table->conflicts[nonterminal->index]);
    for (size_t i = 0; i < terminals.count && !budget_is_over(code->budget); i++) {
        const Cell cell = {nonterminal, terminals.items[i]};
        write_comment(code, SAY(code->arena,
                                _("Conflict on {0}: {1} wins over the nullable rule, just as an "
                                  "else goes with the nearest if."),
                                cell.terminal, settled_rule(analysis, cell)));
    }
}

/* The rule's LOOKAHEAD, less the conflicts that another rule wins. */
static TextList case_labels(const Writer *writer, const Production *rule) {
    const CodeWriter *code = writer->code;
    const Analysis *analysis = code->analysis;
    assign_lookahead(analysis, rule, writer->labels);
    bitset_unite(writer->row, writer->labels);
    TextList labels = {0};
    for (size_t i = bitset_next(writer->labels, 0); i != NONE;
         i = bitset_next(writer->labels, i + 1)) {
        const Cell cell = {rule->lhs, analysis->grammar->terminals.items[i]};
        if (!is_conflict(analysis, cell) || settled_rule(analysis, cell) == rule) {
            ARRAY_PUSH(code->arena, &labels, code->tokens[i]);
        }
    }
    return labels;
}

static Text label_literal(const CodeWriter *code, Role role, const char *label) {
    return text_of(code->arena, role, string_literal(code, label));
}

static void write_right_side(CodeWriter *code, SymbolList rhs, size_t *places) {
    const TargetSyntax *syntax = code->syntax;
    if (rhs.count == 0) {
        const Text epsilon =
            displayable_text(code->arena, epsilon_text(code->arena), code->spelling);
        places[0] = next_line(code);
        WRITE(code, syntax->leaf, "node",
              label_literal(code, ROLE_SPECIAL, text_string(code->arena, epsilon)));
    }
    for (size_t i = 0; i < rhs.count && !budget_is_over(code->budget); i++) {
        const Symbol *symbol = rhs.items[i];
        places[i] = next_line(code);
        if (symbol->is_terminal) {
            WRITE(code, syntax->consume, code->tokens[symbol->index]);
        } else {
            WRITE(code, syntax->call, function_text(code, symbol));
        }
    }
}

static void write_case(const Writer *writer, const Production *rule) {
    CodeWriter *code = writer->code;
    const size_t place_count = larger(rule->rhs.count, 1);
    size_t *places = NEW_ARRAY(code->parser_arena, size_t, place_count);
    writer->rules[rule->index] = (RulePlace){.label = next_line(code), .symbols = places};
    const TextList labels = case_labels(writer, rule);
    if (labels.count == 0) {
        for (size_t i = 0; i < place_count; i++) {
            places[i] = next_line(code);
        }
        write_comment(code, SAY(code->arena, _("No token chooses {0}."), rule));
        return;
    }
    write_list(code, labels, &code->syntax->labels);
    code->indent++;
    if (rule->lhs->rules.count > 1) {
        annotate_line(code, rule_text(code->arena, rule));
    }
    write_right_side(code, rule->rhs, places);
    write_code(code, code->syntax->case_end);
    code->indent--;
}

/* With an empty row nothing would use the variable, and a C compiler would warn of that. */
static void write_node(CodeWriter *code, const Symbol *nonterminal) {
    const Analysis *analysis = code->analysis;
    const size_t index = nonterminal->index;
    const Text label = label_literal(code, ROLE_PLAIN, nonterminal->name);
    if (bitset_count(analysis->first[index]) > 0 ||
        (analysis->nullable[index] && bitset_count(analysis->follow[index]) > 0)) {
        WRITE(code, code->syntax->new_node, label);
    } else {
        WRITE(code, code->syntax->leaf, "parent", label);
    }
}

static void write_function(const Writer *writer, const Symbol *nonterminal) {
    CodeWriter *code = writer->code;
    const TargetSyntax *syntax = code->syntax;
    FunctionPlace *place = &writer->functions[nonterminal->index];
    place->comment = next_line(code);
    write_rules(code, nonterminal);
    write_settled_conflicts(code, nonterminal);
    place->head = next_line(code);
    WRITE(code, syntax->function_head, function_text(code, nonterminal));

    code->indent = 1;
    write_node(code, nonterminal);
    place->choice = next_line(code);
    write_code(code, syntax->choice);
    code->indent += syntax->case_indent;
    bitset_clear(writer->row);
    for (size_t i = 0; i < nonterminal->rules.count && !budget_is_over(code->budget); i++) {
        write_case(writer, nonterminal->rules.items[i]);
    }
    write_code(code, syntax->otherwise);
    code->indent++;
    place->error = next_line(code);
    WRITE(code, syntax->error, string_literal(code, expectation(code, writer->row)));

    code->indent = 1;
    write_code(code, syntax->block_end);
    code->indent = 0;
    write_code(code, syntax->block_end);
    place->last = next_line(code) - 1;
}

static const Text *token_texts(const CodeWriter *code) {
    const SymbolList terminals = code->analysis->grammar->terminals;
    Text *texts = NEW_ARRAY(code->arena, Text, terminals.count);
    for (size_t i = 0; i < terminals.count; i++) {
        const Symbol *terminal = terminals.items[i];
        texts[i] = text_of(code->arena, symbol_role(terminal), code->syntax->token(code, terminal));
    }
    return texts;
}

const GeneratedParser *generate_parser(Arena *arena, const Ll1Table *table, Target target,
                                       Spelling spelling, Budget *budget) {
    const Grammar *grammar = table->grammar;
    CodeWriter code = {.arena = arena,
                       .parser_arena = arena,
                       .analysis = table->analysis,
                       .table = table,
                       .syntax = SYNTAXES[target],
                       .spelling = spelling,
                       .budget = budget,
                       .names = choose_names(arena, grammar),
                       .parser = NEW(arena, GeneratedParser)};
    code.tokens = token_texts(&code);
    const Writer writer = {.code = &code,
                           .functions =
                               NEW_ARRAY(arena, FunctionPlace, grammar->nonterminals.count),
                           .rules = NEW_ARRAY(arena, RulePlace, grammar->productions.count),
                           .labels = terminal_set(arena, grammar),
                           .row = terminal_set(arena, grammar)};
    code.syntax->write_opening(&code);
    for (size_t i = 0; i < grammar->nonterminals.count && !budget_is_over(budget); i++) {
        write_blank_lines(&code, code.syntax->lines_between_functions);
        code.arena = arena_create();
        write_function(&writer, grammar->nonterminals.items[i]);
        arena_destroy(code.arena);
        code.arena = arena;
    }
    write_blank_lines(&code, code.syntax->lines_between_functions);
    code.syntax->write_main(&code);
    code.parser->functions = writer.functions;
    code.parser->rules = writer.rules;
    return budget_is_over(budget) ? NULL : code.parser;
}

const char *generated_source(Arena *arena, const GeneratedParser *parser) {
    StringBuilder source = {.arena = arena};
    for (size_t i = 0; i < parser->lines.count; i++) {
        const Text line = parser->lines.items[i];
        for (size_t span = 0; span < line.count; span++) {
            string_append(&source, line.items[span].string);
        }
        string_append(&source, "\n");
    }
    return string_built(&source);
}
