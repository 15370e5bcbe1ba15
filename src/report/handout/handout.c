#include "report/handout/handout.h"

#include <string.h>

#include "engine/parse/parse.h"
#include "engine/sentences/sentences.h"
#include "report/analysis/passes_report.h"
#include "report/analysis/sets_report.h"
#include "report/analysis/summary_report.h"
#include "report/grammar/listing.h"
#include "report/methods/ll1/explain/problem_report.h"
#include "report/model/say.h"
#include "report/parse/sections.h"
#include "report/rewrite/rewriting.h"

enum { SECTION = 2, SUBSECTION = 3, SEARCHING_SECTIONS = 5, LONGEST_QUOTED_INPUT = 60 };

/* About the bytes that a name takes in a document beside its letters, and the most for all names.
 */
enum { NAME_WEIGHT = 64, HEAVIEST_GRAMMAR = 32 * 1024 * 1024 };

typedef struct {
    Document *document;
    const Handout *handout;
    const Ll1Table *table;
    Budget *budget;
} Writing;

static Budget section_budget(const Writing *writing) {
    return budget_share(writing->budget, writing->budget->limit / SEARCHING_SECTIONS);
}

static void add_title(const Writing *writing, size_t level, const char *title) {
    add_heading(writing->document, level, plain_text(writing->document->arena, title));
}

static void add_remark(const Writing *writing, const char *remark) {
    add_paragraph(writing->document, plain_text(writing->document->arena, remark));
}

static size_t longest_name(SymbolList symbols) {
    size_t longest = 0;
    for (size_t i = 0; i < symbols.count; i++) {
        longest = larger(longest, strlen(symbols.items[i]->name));
    }
    return longest;
}

/* The solution writes the rules and their sets several times over. */
static bool can_be_written_out(const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    const size_t longest =
        larger(longest_name(grammar->terminals), longest_name(grammar->nonterminals));
    const size_t most_names = HEAVIEST_GRAMMAR / (NAME_WEIGHT + longest);
    size_t names = 0;
    for (size_t i = 0; i < grammar->productions.count && names <= most_names; i++) {
        const Production *rule = grammar->productions.items[i];
        names += 1 + rule->rhs.count + bitset_count(analysis->first[rule->lhs->index]) +
                 bitset_count(analysis->follow[rule->lhs->index]);
    }
    return names <= most_names;
}

static void add_grammar_section(const Writing *writing, bool is_whole) {
    Budget budget = section_budget(writing);
    add_title(writing, SECTION, _("The grammar"));
    if (is_whole) {
        add_rules(writing->document, writing->handout->analysis->grammar);
    } else {
        add_remark(writing,
                   _("This grammar is too large to be worked out here in full. The commands "
                     "grammar, sets, table and rewrite give the parts that are left out."));
    }
    add_summary(writing->document, writing->table, &budget);
}

static void add_sets_section(const Writing *writing) {
    Budget budget = section_budget(writing);
    add_title(writing, SECTION, _("FIRST and FOLLOW"));
    add_passes(writing->document, writing->handout->analysis, SUBSECTION, &budget);
    add_title(writing, SUBSECTION, _("The final sets"));
    add_sets(writing->document, writing->handout->analysis);
}

static void add_table_of(const Writing *writing, const Ll1Table *table) {
    const TableStyle style = {writing->handout->numbers, writing->handout->recover};
    add_parsing_table(writing->document, table, style);
}

static void add_problems_section(const Writing *writing) {
    Budget budget = section_budget(writing);
    Document *document = writing->document;
    const size_t before = document->blocks.count;
    add_title(writing, SECTION, _("Problems"));
    const ProblemStyle style = {.level = SUBSECTION, .grammar_words = writing->handout->words};
    add_styled_problems(document, writing->table, style, &budget);
    if (document->blocks.count == before + 1) {
        document->blocks.count = before;
    }
}

/* Returns the LL(1) grammar that was reached, or else the original. */
static const Analysis *add_rewriting_section(const Writing *writing) {
    Budget budget = section_budget(writing);
    Document *document = writing->document;
    const Rewriting *rewriting = make_ll1(document->arena, writing->table, &budget);
    add_title(writing, SECTION, _("Rewriting towards LL(1)"));
    add_rewriting(document, rewriting, SUBSECTION);
    if (!is_ll1(rewriting->result)) {
        return rewriting->original->analysis;
    }
    add_title(writing, SUBSECTION, _("The new sets"));
    add_sets(document, rewriting->result->analysis);
    add_title(writing, SUBSECTION, _("The new table"));
    add_table_of(writing, rewriting->result);
    return rewriting->result->analysis;
}

/* NULL if none was given and the language offers none. */
static const Input *input_for(const Writing *writing, const Analysis *analysis) {
    Arena *arena = writing->document->arena;
    SymbolList sentence = {0};
    if (writing->handout->input != NULL) {
        return scan_input(arena, analysis->grammar, writing->handout->input);
    }
    return sample_sentence(arena, analysis, &sentence)
               ? input_of_sentence(arena, analysis->grammar, sentence)
               : NULL;
}

static Text parsing_title(Arena *arena, const Source *source) {
    if (source->length == 0 || source->length > LONGEST_QUOTED_INPUT ||
        source->line_starts.count > 1) {
        return plain_text(arena, _("Parsing the input"));
    }
    return SAY(arena, _("Parsing {0}"), text_of(arena, ROLE_CODE, source->text));
}

static bool needs_general_parser(const Trace *trace) {
    return trace->parser == PARSER_TABLE &&
           (trace->outcome == OUTCOME_CONFLICT || trace->outcome == OUTCOME_LEFT_RECURSION ||
            trace->outcome == OUTCOME_LOST_BY_CHOICE);
}

static const Trace *decisive_parse(const Writing *writing, const Analysis *analysis,
                                   const Input *input) {
    Arena *arena = writing->document->arena;
    Budget budget = section_budget(writing);
    const ParseOptions options = {.parser = writing->handout->parser,
                                  .recover = writing->handout->recover};
    const Trace *trace = parse(arena, analysis, input, options, &budget);
    if (!needs_general_parser(trace)) {
        return trace;
    }
    add_remark(writing, _("The table cannot decide this input, so these steps follow a tree that "
                          "Earley's parser found."));
    return parse(arena, analysis, input, (ParseOptions){.parser = PARSER_EARLEY}, &budget);
}

static void add_parse_section(const Writing *writing, const Analysis *analysis) {
    Document *document = writing->document;
    const Input *input = input_for(writing, analysis);
    if (input == NULL) {
        return;
    }
    add_heading(document, SECTION, parsing_title(document->arena, input->source));
    if (analysis != writing->handout->analysis) {
        add_remark(writing, _("The parser uses the new table."));
    }
    const Trace *trace = decisive_parse(writing, analysis, input);
    add_trace(document, trace, writing->handout->stack_top);
    add_outcome(document, trace);
    add_parse_errors(document, trace);
    if (trace->outcome == OUTCOME_ACCEPTED && trace->steps.count == trace->step_count) {
        const ParseTree tree = final_tree(document->arena, trace);
        add_title(writing, SUBSECTION, _("Parse tree"));
        add_parse_tree(document, tree, input);
        add_title(writing, SUBSECTION, _("Leftmost derivation"));
        add_derivation(document, tree, DERIVE_LEFTMOST);
    }
}

void add_handout(Document *document, const Handout *handout, Budget *budget) {
    const Writing writing = {document, handout, build_ll1_table(document->arena, handout->analysis),
                             budget};
    const Analysis *original = handout->analysis;
    add_heading(document, 1, SAY(document->arena, _("LL(1) analysis of {0}"), handout->name));
    const bool is_whole = can_be_written_out(original);
    add_grammar_section(&writing, is_whole);
    if (is_whole) {
        add_sets_section(&writing);
        add_title(&writing, SECTION, _("The parsing table"));
        add_table_of(&writing, writing.table);
    }
    add_problems_section(&writing);
    const Analysis *rewritten =
        is_whole && !is_ll1(writing.table) ? add_rewriting_section(&writing) : original;
    add_parse_section(&writing, handout->parser == PARSER_TABLE ? rewritten : original);
}
