#include "report/handout/check_report.h"

#include "engine/read/answers.h"
#include "report/analysis/sets_report.h"
#include "report/analysis/summary_report.h"
#include "report/grammar/diagnostics.h"
#include "report/methods/methods.h"
#include "report/model/say.h"
#include "report/parse/problems.h"

enum { EXPLAINED_UNASKED = 3 };

Text check_line(Arena *arena, const CheckedFile *file) {
    const Text name = text_of(arena, ROLE_STRONG, file->file_name);
    if (file->parser == NULL) {
        return SAY(arena, "{0}: {1}", name, text_of(arena, ROLE_ERROR, _("could not be read")));
    }
    return SAY(arena, file->parser->fit == FIT_NO ? _("{0}: {1}, so not {2}") : "{0}: {1}", name,
               verdict_text(arena, file->method, file->parser), _(file->method->class_name));
}

void add_all_problems(Document *document, const Parser *parser, ProblemStyle style,
                      Budget *budget) {
    const TableReport *table = report_of(parser->method)->table;
    Arena *scratch = arena_create();
    const Problems problems = table->find_problems(scratch, parser);
    style.suggests_commands = true;
    if (problems.count > 0) {
        table->add_problems(document, problems, 0, problems.count, style, budget);
    }
    arena_destroy(scratch);
}

static Problems problems_of(Arena *arena, const CheckedFile *file) {
    return has_own_table(file->method) ? file->method->table->find_problems(arena, file->parser)
                                       : (Problems){0};
}

size_t count_problems(const CheckedFile *file) {
    Arena *scratch = arena_create();
    const size_t count = problems_of(scratch, file).count;
    arena_destroy(scratch);
    return count;
}

static void add_chosen_problems(Document *document, const CheckedFile *file, Problems problems,
                                ProblemChoice choice, Budget *budget) {
    const TableReport *table = file->method->table;
    const Place place = {.file_name = file->file_name, .source = file->reading->source};
    const ProblemStyle style = {
        .file = &place, .suggests_commands = true, .grammar_words = file->words};
    if (choice.number > 0) {
        table->add_problems(document, problems, choice.number - 1, 1, style, budget);
        return;
    }
    if (problems.count > 1) {
        add_problem_list(document, table, problems, place.source, budget);
    }
    const size_t count = choice.all ? problems.count : smaller(problems.count, EXPLAINED_UNASKED);
    table->add_problems(document, problems, 0, count, style, budget);
    if (count < problems.count) {
        Arena *arena = document->arena;
        SAY_PARAGRAPH(document,
                      _("Those were the first {0} of {1} problems. {2} explains the one numbered "
                        "N, and {3} all of them."),
                      count, problems.count, text_of(arena, ROLE_CODE, "--problem N"),
                      text_of(arena, ROLE_CODE, "--all"));
    }
}

void add_check(Document *document, const CheckedFile *file, ProblemChoice choice, Budget *budget) {
    const Parser *parser = file->parser;
    add_heading(document, 1, check_line(document->arena, file));
    if (parser == NULL) {
        return;
    }
    if (choice.number == 0) {
        add_summary(document, parser->analysis,
                    verdict_reason_text(document->arena, file->method, parser, budget));
    }
    Arena *scratch = arena_create();
    const Problems problems = problems_of(scratch, file);
    if (problems.count > 0) {
        add_chosen_problems(document, file, problems, choice, budget);
    }
    arena_destroy(scratch);
}

Text check_tally(Arena *arena, const MethodReport *method, CheckTally tally) {
    TextList parts = {0};
    ARRAY_PUSH(
        arena, &parts,
        SAY(arena, _("{0} {2}, {1} not {2}"), tally.fit, tally.unfit, _(method->class_name)));
    if (tally.undecided > 0) {
        ARRAY_PUSH(arena, &parts, SAY(arena, _("{0} undecided"), tally.undecided));
    }
    if (tally.unread > 0) {
        ARRAY_PUSH(arena, &parts, SAY(arena, _("{0} not read"), tally.unread));
    }
    return SAY(arena, _("{0} files: {1}."),
               tally.fit + tally.unfit + tally.undecided + tally.unread,
               text_join(arena, parts, ", "));
}

static void stream_faults(JsonStream *stream, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    stream_flagged(stream, "left_recursive", grammar, analysis->left_corners.on_cycle, true);
    stream_flagged(stream, "cyclic", grammar, analysis->cyclic, true);
    stream_flagged(stream, "unreachable", grammar, analysis->reachable, false);
    stream_flagged(stream, "unproductive", grammar, analysis->productive, false);
}

void stream_check(JsonStream *stream, const CheckedFile *file, Budget *budget) {
    const Parser *parser = file->parser;
    const Fit fit = parser == NULL ? FIT_UNDECIDED : parser->fit;
    stream_value(stream, "file", file_name_json(file->file_name));
    stream_value(stream, "method", json_string(file->method->method->name));
    stream_value(stream, "fits", fit == FIT_UNDECIDED ? json_null() : json_boolean(fit == FIT_YES));
    stream_value(stream, "doubtful", json_boolean(first_doubt(file->reading) != NULL));
    if (parser == NULL) {
        stream_fields(stream, json_pack("{s[] s[] s[] s[]}", "left_recursive", "cyclic",
                                        "unreachable", "unproductive"));
    } else {
        stream_faults(stream, parser->analysis);
    }
    if (file->method->stream_check != NULL) {
        file->method->stream_check(stream, parser, budget);
    }
    stream_value(stream, "diagnostics",
                 diagnostics_json(file->reading->source, file->reading->diagnostics));
}
