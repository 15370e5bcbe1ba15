#include "report/methods/lr/conflict_report.h"

#include "report/methods/lr/why.h"
#include "report/model/say.h"

void add_lr_conflict(Document *document, const Parser *parser, LrPlace place, Budget *budget) {
    const LrActionList actions = lr_cell(document->arena, parser->table, place).actions;
    add_paragraph(document, lr_brief_reason(document->arena, parser, action_subject(place)));
    add_reduction_chain(document, parser->table, place, ARRAY_LAST(&actions).rule, budget);
}

void stream_lr_conflicts(JsonStream *stream, const Parser *parser, Budget *budget) {
    (void)budget;
    const LrTable *table = parser->table;
    stream_array(stream, "conflicts");
    for (size_t i = 0; i < table->conflicts.count; i++) {
        Arena *scratch = arena_create();
        const LrPlace place = table->conflicts.items[i];
        const LrActionList actions = lr_cell(scratch, table, place).actions;
        stream_object(stream, NULL);
        stream_number(stream, "state", place.state);
        stream_symbol(stream, "terminal", place.terminal);
        stream_value(stream, "kind", json_string(lr_conflict_kind(actions)));
        stream_value(stream, "actions", lr_actions_json(scratch, actions));
        stream_close(stream);
        arena_destroy(scratch);
    }
    stream_close(stream);
}

Problems find_lr_problems(Arena *arena, const Parser *parser) {
    (void)arena;
    const LrTable *table = parser->table;
    return (Problems){parser, table->conflicts.count, table->conflicts.items};
}

ProblemSummary summarise_lr_problem(Arena *arena, Problems problems, size_t index) {
    const LrPlace place = ((const LrPlace *)problems.items)[index];
    const LrActionList actions = lr_cell(arena, problems.parser->table, place).actions;
    return (ProblemSummary){.line = SAY(arena, _("{0} conflict in {1}"), lr_conflict_kind(actions),
                                        action_cell_name(arena, place)),
                            .subject = action_subject(place)};
}

size_t lr_problem_of(Problems problems, Subject subject) {
    const LrTable *table = problems.parser->table;
    const bool is_one =
        subject.kind == SUBJECT_ACTION && is_lr_conflict(table, subject_place(subject));
    return is_one ? lr_conflicts_before(table, subject_place(subject)) : NONE;
}

void add_lr_problems(Document *document, Problems all, size_t first, size_t count,
                     ProblemStyle style, Budget *budget) {
    for (size_t i = first; i < first + count && !budget_is_over(budget); i++) {
        const ProblemSummary summary = summarise_lr_problem(document->arena, all, i);
        SAY_HEADING(document, larger(style.level, 2), _("Problem: {0}"), summary.line);
        add_lr_conflict(document, all.parser, subject_place(summary.subject), budget);
    }
}
