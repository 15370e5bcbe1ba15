#include "report/methods/cyk/questions.h"

#include "report/methods/cyk/cyk_report.h"
#include "report/methods/cyk/normal_form_report.h"
#include "report/methods/cyk/triangle_report.h"
#include "report/model/say.h"
#include "report/parse/outcome.h"

enum { SUBSECTION = 3 };

void ask_for_normal_form(Worksheet *sheet, const Parser *parser) {
    pose(sheet, _("Chomsky normal form"),
         plain_text(sheet->document->arena,
                    _("Is the grammar in Chomsky normal form? If it is not, convert it.")));
    if (!sheet->is_key) {
        add_room(sheet->document, ROOM_FOR_GRAMMAR);
        return;
    }
    add_conversion(sheet->document, parser, SUBSECTION);
    if (normal_form_of(parser)->grammar != parser->analysis->grammar) {
        add_plain_heading(sheet->document, SUBSECTION, _("Chomsky normal form"));
        add_normal_form(sheet->document, parser, (TableStyle){0});
    }
}

static void add_blank_triangle(Document *document, const Parse *parse, size_t count) {
    Arena *arena = document->arena;
    Table *table = ADD_TITLED_TABLE(document, _("Length"));
    for (size_t start = 0; start < count; start++) {
        table_cell(table, number_text(arena, start + 1));
    }
    for (size_t length = count; length > 0; length--) {
        table_row(table);
        table_cell(table, number_text(arena, length));
        add_blanks(table, count - length + 1, blank_width(count));
        for (size_t outside = 1; outside < length; outside++) {
            table_cell(table, text_of(arena, ROLE_FAINT, "–"));
        }
    }
    table_row(table);
    table_cell(table, plain_text(arena, _("Input")));
    for (size_t start = 0; start < count; start++) {
        const SourceRange range = parse->input->tokens.items[start].range;
        const char *lexeme =
            brief_string(arena, parse->input->source->text + range.offset, range.length);
        table_cell(table, text_of(arena, ROLE_TERMINAL, lexeme));
    }
}

void ask_for_triangle(Worksheet *sheet, const Parse *parse) {
    Document *document = sheet->document;
    const size_t count = parse->input->tokens.count - 1;
    pose(sheet, _("The triangle"),
         plain_text(document->arena,
                    _("In each cell, write the nonterminals that derive the part of the input "
                      "with that start and length. Is the input accepted?")));
    if (sheet->is_key) {
        add_triangle(document, parse);
        add_outcome(document, &CYK_REPORT, parse);
    } else if (count == 0) {
        add_room(document, ROOM_FOR_SENTENCES);
    } else if (can_print_form(sheet, count, count)) {
        add_blank_triangle(document, parse, count);
    }
}
