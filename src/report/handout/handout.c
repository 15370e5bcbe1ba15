#include "report/handout/handout.h"

#include <string.h>

#include "engine/methods/methods.h"
#include "engine/sentences/sentences.h"
#include "report/analysis/summary_report.h"
#include "report/grammar/listing.h"
#include "report/handout/check_report.h"
#include "report/methods/methods.h"
#include "report/model/say.h"
#include "report/parse/outcome.h"
#include "report/parse/trees.h"

enum { SECTION = 2, SUBSECTION = 3, SEARCHING_SECTIONS = 5, LONGEST_QUOTED_INPUT = 60 };

/* About the bytes that a name takes in a document beside its letters, and the most for all names.
 */
enum { NAME_WEIGHT = 64, HEAVIEST_GRAMMAR = 32 * 1024 * 1024 };

typedef struct {
    Document *document;
    const Handout *handout;
    /* Whose table is worked out. */
    const MethodReport *report;
    const Parser *parser;
    Budget *budget;
} Writing;

static Budget section_budget(const Writing *writing) {
    return budget_share(writing->budget, writing->budget->limit / SEARCHING_SECTIONS);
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

static void add_grammar_section(const Writing *writing, const char *title, bool is_whole) {
    Budget budget = section_budget(writing);
    add_plain_heading(writing->document, SECTION, title);
    if (is_whole) {
        add_rules(writing->document, writing->handout->analysis->grammar);
    } else {
        add_plain_paragraph(
            writing->document,
            _("This grammar is too large to be worked out here in full. The commands "
              "grammar, sets, table and rewrite give the parts that are left out."));
    }
    add_summary(
        writing->document, writing->handout->analysis,
        verdict_reason_text(writing->document->arena, writing->report, writing->parser, &budget));
}

static void add_problems_section(const Writing *writing, const char *title) {
    Budget budget = section_budget(writing);
    Document *document = writing->document;
    const size_t before = document->blocks.count;
    add_plain_heading(writing->document, SECTION, title);
    const ProblemStyle style = {.level = SUBSECTION, .grammar_words = writing->handout->words};
    add_all_problems(document, writing->parser, style, &budget);
    if (document->blocks.count == before + 1) {
        document->blocks.count = before;
    }
}

static void add_history_sections(const Writing *writing) {
    Document *document = writing->document;
    const Method *method = writing->report->method;
    const GrammarHistory history = writing->handout->history;
    Handout handout = *writing->handout;
    handout.analysis =
        analyse(document->arena, grammar_for_method(document->arena, method, history.opened));
    Writing opened = *writing;
    opened.handout = &handout;
    Budget budget = section_budget(writing);
    opened.parser = build_parser(document->arena, method, handout.analysis, &budget);
    add_grammar_section(&opened, _("The grammar as opened"), can_be_written_out(handout.analysis));
    add_problems_section(&opened, _("Problems"));
    add_plain_heading(document, SECTION, _("The steps taken"));
    budget = section_budget(writing);
    add_taken_steps(document, history, writing->report, SUBSECTION, &budget);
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

static const Parse *decisive_parse(const Writing *writing, const Parser *parser,
                                   const Input *input) {
    Arena *arena = writing->document->arena;
    Budget budget = section_budget(writing);
    const ParseOptions options = {.recover = writing->handout->recover};
    const Parse *parse = parse_input(arena, parser, input, options, &budget);
    if (parse->outcome != OUTCOME_CONFLICT && parse->outcome != OUTCOME_LOST_BY_CHOICE) {
        return parse;
    }
    add_plain_paragraph(writing->document,
                        _("The table cannot decide this input, so these steps follow a tree that "
                          "Earley's parser found."));
    return parse_generally(arena, parser->analysis, input, (ParseOptions){0}, &budget);
}

static void add_parse_section(const Writing *writing, const Parser *parser) {
    Document *document = writing->document;
    const Analysis *analysis = parser->analysis;
    const Input *input = input_for(writing, analysis);
    if (input == NULL || !is_built(parser)) {
        return;
    }
    add_heading(document, SECTION, parsing_title(document->arena, input->source));
    if (analysis != writing->handout->analysis) {
        add_plain_paragraph(writing->document, _("The parser uses the new table."));
    }
    const Parse *parse = decisive_parse(writing, parser, input);
    const MethodReport *report = report_of(parse->method);
    if (report->leads_with_chart) {
        report->add_chart(document, parse);
    }
    add_trace(document, report, parse, writing->handout->stack_top);
    add_outcome(document, report, parse);
    add_parse_errors(document, parse);
    if (final_effect(parse) == EFFECT_ACCEPTS && parse->recorded_count == parse->step_count) {
        const bool is_bottom_up = report_of(parser->method)->is_bottom_up;
        const ParseTree tree = final_tree(document->arena, parse);
        add_plain_heading(writing->document, SUBSECTION, _("Parse tree"));
        if (report->add_trees != NULL) {
            report->add_trees(document, parse);
        } else {
            add_parse_tree(document, tree, input);
        }
        add_plain_heading(writing->document, SUBSECTION,
                          is_bottom_up ? _("Rightmost derivation") : _("Leftmost derivation"));
        add_derivation(document, tree, is_bottom_up ? DERIVE_RIGHTMOST : DERIVE_LEFTMOST);
    }
}

void add_handout(Document *document, const Handout *handout, Budget *budget) {
    Arena *arena = document->arena;
    const TableReport *table = report_of(handout->method)->table;
    const Parser *parser = build_parser(arena, table->owner->method, handout->analysis, budget);
    const Writing writing = {document, handout, table->owner, parser, budget};
    const TableStyle style = {handout->numbers, handout->recover};
    SAY_HEADING(document, 1, _("{1} analysis of {0}"), handout->name, _(table->owner->title));
    const bool is_whole = can_be_written_out(handout->analysis);
    const bool has_steps = handout->history.steps.count > 0;
    if (has_steps) {
        add_history_sections(&writing);
    }
    add_grammar_section(&writing, has_steps ? _("The resulting grammar") : _("The grammar"),
                        is_whole);
    if (is_whole && is_built(parser)) {
        Budget share = section_budget(&writing);
        table->add_construction(document, parser, &share);
        add_plain_heading(document, SECTION,
                          table->title != NULL ? _(table->title) : _("The parsing table"));
        table->add_table(document, parser, style);
    }
    add_problems_section(&writing, has_steps ? _("Problems that remain") : _("Problems"));
    if (is_whole && !has_steps && parser->fit == FIT_NO && table->add_repair != NULL) {
        Budget share = section_budget(&writing);
        parser = table->add_repair(document, parser, style, &share);
    }
    add_parse_section(&writing,
                      handout->method == parser->method
                          ? parser
                          : build_parser(arena, handout->method, handout->analysis, budget));
}
