#include "cli/load.h"
#include "report/handout/check_report.h"
#include "report/methods/methods.h"
#include "report/model/say.h"

/* How many files came to each status. */
typedef size_t Tally[STATUS_UNDECIDED + 1];

static ProblemChoice chosen_problems(const Invocation *invocation) {
    /* A graph has only the trees, with no list to say that some were left out. */
    return (ProblemChoice){has_option(invocation, OPTION_ALL) || invocation->format == FORMAT_DOT,
                           option_number(invocation, OPTION_PROBLEM, 0)};
}

static Status check_problem_option(const Invocation *invocation) {
    if (!has_option(invocation, OPTION_PROBLEM)) {
        return STATUS_OK;
    }
    if (invocation->grammars.count > 1) {
        return FAIL(invocation, _("{0} needs just one grammar"), "--problem");
    }
    const char *rival = has_option(invocation, OPTION_ALL) ? "--all" : NULL;
    rival = has_option(invocation, OPTION_QUIET) ? "--quiet" : rival;
    rival = invocation->format == FORMAT_JSON ? "--format json" : rival;
    return rival == NULL ? STATUS_OK
                         : FAIL(invocation, _("{0} cannot be used with {1}"), "--problem", rival);
}

/* If --problem names one that the file does not have, this says so. */
static bool has_chosen_problem(const Invocation *invocation, const CheckedFile *file) {
    if (!has_option(invocation, OPTION_PROBLEM) || file->parser == NULL) {
        return true;
    }
    const size_t number = chosen_problems(invocation).number;
    const size_t count = count_problems(file);
    if (number >= 1 && number <= count) {
        return true;
    }
    FAIL(invocation,
         count == 0 ? _("there is no problem {0}: {1} has none")
                    : _("there is no problem {0}: those of {1} are numbered from 1 to {2}"),
         option_value(invocation, OPTION_PROBLEM), file->file_name, count);
    return false;
}

static Status check_file(const Invocation *invocation, size_t index, Document *document) {
    Arena *arena = document->arena;
    const Reading *reading = load_reading(arena, invocation, index);
    const Method *method = chosen_method(invocation);
    Budget budget = work_budget(invocation);
    const CheckedFile file = {
        grammar_name(invocation, index), grammar_words(arena, invocation, index), reading,
        report_of(method),
        reading->grammar == NULL
            ? NULL
            : build_parser(arena, method, analyse(arena, reading->grammar), &budget)};
    if (!has_chosen_problem(invocation, &file)) {
        return STATUS_FAILED;
    }
    if (invocation->format == FORMAT_JSON) {
        JsonStream *stream = begin_json(invocation);
        stream_check(stream, &file, &budget);
        stream_end(stream);
    } else if (has_option(invocation, OPTION_QUIET)) {
        add_paragraph(document, check_line(arena, &file));
    } else if (file.parser != NULL || invocation->grammars.count > 1) {
        add_check(document, &file, chosen_problems(invocation), &budget);
    }
    if (file.parser == NULL) {
        return STATUS_FAILED;
    }
    static const Status STATUSES[] = {
        [FIT_UNDECIDED] = STATUS_UNDECIDED, [FIT_YES] = STATUS_OK, [FIT_NO] = STATUS_NO};
    return STATUSES[file.parser->fit];
}

/* Text and JSON are written file by file, so that a class's homework takes the memory of one. */
static Status check_and_forget(const Invocation *invocation, size_t index) {
    Document document = {.arena = arena_create()};
    const Status status = check_file(invocation, index, &document);
    if (document.blocks.count > 0) {
        emit_document(invocation, &document);
        emit_string(invocation, has_option(invocation, OPTION_QUIET) ? "" : "\n");
    }
    arena_destroy(document.arena);
    return status;
}

Status run_check(const Invocation *invocation) {
    if (check_problem_option(invocation) != STATUS_OK) {
        return STATUS_FAILED;
    }
    const size_t count = invocation->grammars.count;
    const bool streams =
        count > 1 && (invocation->format == FORMAT_TEXT || invocation->format == FORMAT_JSON);
    Document document = {.arena = invocation->arena};
    Tally tally = {0};
    Status worst = STATUS_OK;
    for (size_t i = 0; i < count; i++) {
        const Status status =
            streams ? check_and_forget(invocation, i) : check_file(invocation, i, &document);
        tally[status]++;
        worst = status > worst ? status : worst;
    }
    if (count > 1 && invocation->format != FORMAT_JSON) {
        add_paragraph(&document,
                      check_tally(document.arena, report_of(chosen_method(invocation)),
                                  (CheckTally){tally[STATUS_OK], tally[STATUS_NO],
                                               tally[STATUS_UNDECIDED], tally[STATUS_FAILED]}));
    }
    if (document.blocks.count > 0) {
        emit_document(invocation, &document);
    }
    return worst;
}
