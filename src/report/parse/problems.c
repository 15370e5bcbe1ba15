#include "report/parse/problems.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"
#include "report/parse/trees.h"

enum { WORK_PER_LINE = 10000, MOST_TREE_NODES = 150 };

size_t most_problems_named(Problems problems, const Budget *budget) {
    const size_t rule_count = problems.parser->analysis->grammar->productions.count;
    return 1 + (budget->limit / (WORK_PER_LINE + rule_count));
}

static Text problem_line(Arena *arena, ProblemSummary problem, const Source *source) {
    const Text sign =
        problem.is_warning ? text_of(arena, ROLE_WARNING, "!") : text_of(arena, ROLE_ERROR, "✗");
    if (problem.rule == NULL) {
        return SAY(arena, "{0} {1}", sign, problem.line);
    }
    return SAY(arena, _("{0} line {1}: {2}"), sign,
               source_line_at(source, problem.rule->range.offset), problem.line);
}

void add_problem_list(Document *document, const TableReport *table, Problems problems,
                      const Source *source, const Budget *budget) {
    Arena *arena = document->arena;
    const size_t named = smaller(problems.count, most_problems_named(problems, budget));
    const int digits = (int)strlen(string_format(arena, "%zu", named));
    TextList lines = {0};
    ARRAY_PUSH(arena, &lines, SAY_COUNT(arena, "{0} problem:", "{0} problems:", problems.count));
    for (size_t i = 0; i < named; i++) {
        Text line = text_of(arena, ROLE_STRONG, string_format(arena, "%*zu ", digits, i + 1));
        text_append(arena, &line,
                    problem_line(arena, table->summarise_problem(arena, problems, i), source));
        ARRAY_PUSH(arena, &lines, line);
    }
    if (named < problems.count) {
        ARRAY_PUSH(arena, &lines, SAY(arena, _("{0} more"), problems.count - named));
    }
    add_lines(document, lines);
}

void add_problem_title(Document *document, ProblemSummary problem, ProblemStyle style) {
    if (style.file == NULL) {
        SAY_HEADING(document, style.level,
                    problem.is_warning ? _("Warning: {0}") : _("Problem: {0}"), problem.line);
        return;
    }
    Place place = {.file_name = style.file->file_name};
    if (problem.rule != NULL) {
        place.source = style.file->source;
        place.range = problem.rule->range;
    }
    add_lines(document,
              located_lines(document->arena, place,
                            problem.is_warning ? LEVEL_WARNING : LEVEL_ERROR, problem.line));
}

Text ambiguity_text(Arena *arena, SymbolList sentence) {
    return sentence.count == 0
               ? plain_text(arena,
                            _("The grammar is ambiguous: the empty input has two parse trees."))
               : SAY(arena, _("The grammar is ambiguous: “{0}” has two parse trees."),
                     short_tokens(arena, sentence));
}

void add_proof_trees(Document *document, SymbolList sentence, const ProductionList derivations[2],
                     ProblemStyle style) {
    Arena *arena = document->arena;
    const size_t nodes = larger(derivations[0].count, derivations[1].count) + sentence.count;
    add_labelled(document, _("The two trees."),
                 plain_text(arena, _("Both derive the same sentence, so no amount of lookahead can "
                                     "choose between them.")));
    if (nodes <= MOST_TREE_NODES) {
        const ParseTree trees[] = {tree_of_derivation(arena, derivations[0]),
                                   tree_of_derivation(arena, derivations[1])};
        add_tree_pair(document, trees, NULL);
    } else if (style.suggests_commands) {
        SAY_PARAGRAPH(document,
                      _("They are too large to draw here; {0} on that sentence shows them."),
                      text_of(arena, ROLE_CODE, "llscope parse --method earley --show tree"));
    } else {
        add_plain_paragraph(document, _("They are too large to draw here; with that sentence as "
                                        "the input, T shows them."));
    }
}

void add_same_cause(Document *document, TextList names, size_t count) {
    Arena *arena = document->arena;
    const size_t rest = count - names.count;
    if (rest > 0) {
        ARRAY_PUSH(arena, &names, SAY_COUNT(arena, "{0} other", "{0} others", rest));
    }
    if (names.count > 0) {
        SAY_PARAGRAPH(document,
                      PLURAL("The conflict in {0} has the same cause.",
                             "The conflicts in {0} have the same cause.", count),
                      say_all_of(arena, names));
    }
}

void note_unexplained(Document *document, size_t count, size_t named, size_t explained) {
    if (explained < count) {
        SAY_PARAGRAPH(document,
                      _("Of {0} problems, the work limit allowed {1} to be named and "
                        "{2} to be explained; {3} raises it."),
                      count, named, explained, text_of(document->arena, ROLE_CODE, "--work"));
    }
}
