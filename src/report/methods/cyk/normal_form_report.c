#include "report/methods/cyk/normal_form_report.h"

#include "engine/rewrite/chomsky.h"
#include "report/grammar/listing.h"
#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/rewrite/changes.h"
#include "report/rewrite/steps.h"

enum { SECTION = 2 };

Text conversion_text(Arena *arena, const Parser *parser) {
    const NormalForm *form = normal_form_of(parser);
    const Rewrite *conversion = form->conversion;
    const Grammar *grammar = parser->analysis->grammar;
    if (form->grammar == grammar) {
        return plain_text(arena,
                          _("The grammar is in Chomsky normal form, so CYK takes it as it is."));
    }
    if (form->grammar == NULL) {
        return sentences_joined(
            arena, plain_text(arena, _("The grammar could not be put in Chomsky normal form.")),
            rewrite_refusal_text(arena, conversion->step, conversion->refusal));
    }
    if (conversion->after == NULL) {
        return SAY(arena,
                   _("{0} derives no sentence, so CYK takes {1}, which derives none either."),
                   grammar->start, form->grammar->productions.items[0]);
    }
    return SAY(arena,
               _("CYK needs Chomsky normal form, so the grammar was converted. Rules: {0} → {1}."),
               grammar->productions.count, form->grammar->productions.count);
}

void add_conversion(Document *document, const Parser *parser, size_t level) {
    const Rewrite *conversion = normal_form_of(parser)->conversion;
    add_paragraph(document, conversion_text(document->arena, parser));
    add_paragraph(document, rewrite_idea(document->arena, REWRITE_CHOMSKY));
    if (conversion->after != NULL) {
        add_stages(document, conversion, level);
    }
}

void add_converted_grammar(Document *document, const Parse *parse) {
    const Grammar *grammar = normal_form_of(parse->parser)->grammar;
    if (grammar != NULL && grammar != parse->analysis->grammar) {
        add_paragraph(document, conversion_text(document->arena, parse->parser));
        add_grouped_rules(document, grammar);
    }
}

/* {0} is the rule. */
static const char *verdict_on_rule(const Grammar *grammar, const Production *rule) {
    if (is_chomsky_rule(grammar, rule)) {
        return _("{0} has a shape that Chomsky normal form allows.");
    }
    if (rule->rhs.count == 0) {
        return _("{0} is an ε-rule. Chomsky normal form allows that only for a start symbol that "
                 "stands in no right side.");
    }
    if (rule->rhs.count == 1) {
        return _("{0} is a unit rule. In Chomsky normal form a symbol that stands alone is a "
                 "terminal.");
    }
    return rule->rhs.count == 2
               ? _("{0} has a terminal that does not stand alone, as it must in Chomsky normal "
                   "form.")
               : _("{0} is too long for Chomsky normal form, which allows two symbols at most.");
}

Text normal_form_reason(Arena *arena, const Parser *parser, Subject subject) {
    return subject.rule == NULL
               ? (Text){0}
               : SAY(arena, verdict_on_rule(parser->analysis->grammar, subject.rule),
                     brief_rule(arena, subject.rule));
}

void explain_normal_form(Document *document, const Parser *parser, Subject subject,
                         Budget *budget) {
    (void)budget;
    if (subject.rule != NULL) {
        add_plain_heading(document, SECTION, _("Chomsky normal form"));
        add_paragraph(document, normal_form_reason(document->arena, parser, subject));
        add_conversion(document, parser, SECTION + 1);
    }
}

void add_normal_form(Document *document, const Parser *parser, TableStyle style) {
    (void)style;
    const Grammar *grammar = normal_form_of(parser)->grammar;
    if (grammar == NULL) {
        add_paragraph(document, conversion_text(document->arena, parser));
        return;
    }
    add_rules(document, grammar);
    add_plain_paragraph(document, _("From these rules CYK fills a new triangle for each input."));
}

void stream_normal_form(JsonStream *stream, const Parser *parser, TableStyle style) {
    (void)style;
    const Grammar *grammar = normal_form_of(parser)->grammar;
    stream_value(stream, "method", json_string(parser->method->name));
    stream_value(stream, "grammar", grammar == NULL ? json_null() : grammar_json(grammar));
}

void add_normal_form_work(Document *document, const Parser *parser, Budget *budget) {
    (void)budget;
    const Rewrite *conversion = normal_form_of(parser)->conversion;
    if (conversion->after != NULL) {
        add_plain_heading(document, SECTION, _("Converting the grammar"));
        add_rewrite_preview(document, conversion);
    }
}
