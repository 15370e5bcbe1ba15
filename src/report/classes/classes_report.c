#include "report/classes/classes_report.h"

#include "report/classes/answers.h"
#include "report/classes/regions.h"
#include "report/grammar/diagnostics.h"
#include "report/grammar/doubts.h"
#include "report/model/say.h"

Text classes_title(Arena *arena, const char *name, const Grammar *grammar) {
    return qualified_verdict(arena, grammar->is_doubtful,
                             SAY(arena, _("The classes of {0}"), name));
}

void add_classes(Document *document, const ClassifiedFile *file) {
    Arena *arena = document->arena;
    const Classification *classes = file->classes;
    if (classes == NULL) {
        SAY_HEADING(document, 1, "{0}: {1}", file->file_name,
                    text_of(arena, ROLE_ERROR, _("could not be read")));
        return;
    }
    add_heading(document, 1, classes_title(arena, file->file_name, file->reading->grammar));
    add_lines(document, draw_class_regions(arena, classes, FULL_REGIONS_HEIGHT));
    Table *table = ADD_TITLED_TABLE(document, _("Class"), _("In?"), _("Reason"));
    const ClassAnswerList answers = class_answers(arena, classes);
    for (size_t i = 0; i < answers.count; i++) {
        table_row(table);
        table_cell(table, plain_text(arena, answers.items[i].name));
        table_cell(table, answer_word(arena, classes, answers.items[i].fit));
        table_cell(table, answers.items[i].reason);
    }
    const Text ignored = ignored_text(arena, file->reading->grammar);
    if (ignored.count > 0) {
        add_paragraph(document, ignored);
    }
}

static json_t *fit_json(Fit fit, Fit truth) {
    return fit == FIT_UNDECIDED ? json_null() : json_boolean(fit == truth);
}

static json_t *k_json(size_t k) {
    return k == 0 ? json_null() : number_json(k);
}

static void stream_verdicts(JsonStream *stream, const Classification *classes) {
    stream_value(stream, "regular", fit_json(regular_fit(classes), FIT_YES));
    for (size_t i = 0; i < classes->methods.count; i++) {
        const MethodClass *entry = &classes->methods.items[i];
        stream_value(stream, entry->method->name, fit_json(entry->fit, FIT_YES));
    }
    stream_value(stream, "ll_k", k_json(classes->ll_k.least));
    stream_value(stream, "strong_ll_k", k_json(least_strong_k(classes->strong_ll_k)));
    stream_value(stream, "ambiguous", fit_json(unambiguous_fit(classes), FIT_NO));
    if (classes->ambiguity.kind == AMBIGUITY_FOUND) {
        stream_symbols(stream, "ambiguous_sentence", classes->ambiguity.sentence);
    } else {
        stream_value(stream, "ambiguous_sentence", json_null());
    }
}

static void stream_no_verdicts(Arena *arena, JsonStream *stream) {
    stream_value(stream, "regular", json_null());
    const MethodList methods = class_methods(arena);
    for (size_t i = 0; i < methods.count; i++) {
        stream_value(stream, methods.items[i]->name, json_null());
    }
    stream_fields(stream, json_pack("{sn sn sn sn}", "ll_k", "strong_ll_k", "ambiguous",
                                    "ambiguous_sentence"));
}

void stream_classes(JsonStream *stream, const ClassifiedFile *file) {
    Arena *scratch = arena_create();
    ClassAnswerList answers = {0};
    stream_value(stream, "file", file_name_json(file->file_name));
    stream_value(stream, "doubtful", json_boolean(first_doubt(file->reading) != NULL));
    if (file->classes == NULL) {
        stream_no_verdicts(scratch, stream);
    } else {
        stream_verdicts(stream, file->classes);
        answers = class_answers(scratch, file->classes);
    }
    stream_object(stream, "reasons");
    for (size_t i = 0; i < answers.count; i++) {
        stream_value(stream, answers.items[i].key,
                     json_string(text_string(scratch, answers.items[i].reason)));
    }
    stream_close(stream);
    stream_value(stream, "diagnostics",
                 diagnostics_json(file->reading->source, file->reading->diagnostics));
    arena_destroy(scratch);
}
