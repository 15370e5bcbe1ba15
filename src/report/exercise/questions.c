#include "report/exercise/questions.h"

#include "engine/base/string_builder.h"
#include "engine/methods/methods.h"
#include "report/grammar/listing.h"
#include "report/methods/methods.h"
#include "report/model/say.h"
#include "report/parse/outcome.h"
#include "report/parse/trees.h"

enum { MOST_INPUT_LINES = 40 };

static void add_input(Document *document, const Source *input) {
    Arena *arena = document->arena;
    TextList lines = {0};
    for (size_t line = 1; line <= smaller(input->line_starts.count, MOST_INPUT_LINES); line++) {
        const SourceRange range = source_line(input, line);
        const char *string = string_copy_bytes(arena, input->text + range.offset, range.length);
        ARRAY_PUSH(arena, &lines, text_of(arena, ROLE_TERMINAL, string));
    }
    if (input->line_starts.count > MOST_INPUT_LINES) {
        ARRAY_PUSH(arena, &lines, text_of(arena, ROLE_FAINT, "…"));
    }
    if (lines.count == 1) {
        SAY_PARAGRAPH(document, _("The input: {0}"),
                      input->length == 0 ? epsilon_text(arena) : lines.items[0]);
    } else {
        SAY_PARAGRAPH(document, _("The input: {0}"), "");
        add_lines(document, lines);
    }
}

void open_worksheet(Worksheet *sheet, Text title, const Grammar *grammar, const Source *input) {
    Document *document = sheet->document;
    if (document->blocks.count > 0) {
        add_page_break(document);
    }
    add_heading(document, 1, title);
    if (!sheet->is_key) {
        add_plain_paragraph(document, _("Name: ________________________________________"));
    }
    SAY_PARAGRAPH(document, _("The grammar, whose start symbol is {0}:"), grammar->start);
    add_rules(document, grammar);
    add_precedence_lines(document, grammar);
    if (input != NULL) {
        add_input(document, input);
    }
}

void add_verdict_and_problems(Document *document, const Parser *parser, Budget *budget) {
    Arena *arena = document->arena;
    const MethodReport *report = report_of(parser->method);
    const Problems problems = report->table->find_problems(arena, parser);
    SAY_PARAGRAPH(document, "{0}. {1}", report->verdict(arena, parser),
                  report->verdict_reason(arena, parser, budget));
    for (size_t i = 0; i < problems.count; i++) {
        const ProblemSummary summary = report->table->summarise_problem(arena, problems, i);
        add_item(document, 0, summary.line);
        add_item(document, 1, report->table->brief_reason(arena, parser, summary.subject));
    }
}

void ask_for_table_and_verdict(Worksheet *sheet, const Parser *parser, Budget *budget) {
    const MethodReport *report = report_of(parser->method);
    if (!has_own_table(report)) {
        return;
    }
    report->table->ask_for_table(sheet, parser);
    if (report->table->suits_every_grammar) {
        return;
    }
    pose(sheet, _("The verdict"),
         SAY(sheet->document->arena, _("Is the grammar {0}? Say why, or why not."),
             _(report->class_name)));
    if (sheet->is_key) {
        add_verdict_and_problems(sheet->document, parser, budget);
    } else {
        add_room(sheet->document, ROOM_FOR_SENTENCES);
    }
}

static const Parse *parse_source(Arena *arena, const Parser *parser, const Source *input,
                                 Budget *budget) {
    return parse_input(arena, parser, scan_input(arena, parser->analysis->grammar, input),
                       (ParseOptions){0}, budget);
}

void ask_for_steps(Worksheet *sheet, const Parser *parser, const Source *input, Budget *budget) {
    static const size_t WIDTHS[] = {3, 26, 22, 20};
    Document *document = sheet->document;
    const MethodReport *report = report_of(parser->method);
    const Parse *parse = parse_source(document->arena, parser, input, budget);
    if (report->ask_for_chart != NULL) {
        report->ask_for_chart(sheet, parse);
        return;
    }
    pose(sheet, _("Parsing the input"),
         plain_text(document->arena, _("Show each step of the parser, until it accepts or cannot "
                                       "go on. There are rows to spare.")));
    if (sheet->is_key) {
        add_trace(document, report, parse, report->is_bottom_up ? STACK_TOP_RIGHT : STACK_TOP_LEFT);
        return;
    }
    const char *const titles[] = {"#", report->shows_form ? _("Sentential form") : _("Stack"),
                                  _("Input"), _("Action"), NULL};
    add_blank_rows(sheet, titles, WIDTHS, parse->recorded_count);
}

void ask_for_tree(Worksheet *sheet, const Analysis *analysis, const Source *input, Budget *budget) {
    Arena *arena = sheet->document->arena;
    pose(sheet, _("Parse tree"),
         plain_text(arena, _("Draw a parse tree of the input, if it has one.")));
    if (sheet->is_key) {
        const Parser *parser = build_parser(arena, GENERAL_METHOD, analysis, budget);
        const Parse *parse = parse_source(arena, parser, input, budget);
        add_parse_tree(sheet->document, final_tree(arena, parse), parse->input);
    } else {
        add_room(sheet->document, ROOM_FOR_TREE);
    }
}
