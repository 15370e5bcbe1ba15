#include "report/explain/symbol_report.h"

#include "engine/analyse/sets.h"
#include "engine/explain/reasons.h"
#include "report/analysis/set_text.h"
#include "report/analysis/sets_report.h"
#include "report/explain/set_reasons.h"
#include "report/model/say.h"

/* A search may visit every rule, and its chain has to be kept. */
enum { WORK_PER_RULE = 20, WORK_PER_CHAIN = 10000 };

typedef ARRAY(Subject) SubjectList;

static void add_members_of(Arena *arena, SubjectList *list, const Analysis *analysis, SetKind set,
                           const Symbol *nonterminal) {
    const Members members = final_members(analysis, set, nonterminal);
    const SymbolList terminals = grammar_terminals_in(arena, analysis->grammar, members.terminals);
    Subject subject = {.kind = set == SET_FIRST ? SUBJECT_FIRST : SUBJECT_FOLLOW,
                       .nonterminal = nonterminal};
    if (terminals.count == 0 && !members.has_epsilon) {
        ARRAY_PUSH(arena, list, subject);
    }
    for (size_t i = 0; i < terminals.count; i++) {
        subject.terminal = terminals.items[i];
        ARRAY_PUSH(arena, list, subject);
    }
    if (members.has_epsilon) {
        ARRAY_PUSH(arena, list, nullable_subject(nonterminal));
    }
}

static void add_sets_with(Arena *arena, SubjectList *list, const Analysis *analysis, SetKind set,
                          const Symbol *terminal) {
    const SymbolList nonterminals = analysis->grammar->nonterminals;
    for (size_t i = 0; i < nonterminals.count; i++) {
        if (bitset_has(final_members(analysis, set, nonterminals.items[i]).terminals,
                       terminal->index)) {
            ARRAY_PUSH(arena, list,
                       (Subject){.kind = set == SET_FIRST ? SUBJECT_FIRST : SUBJECT_FOLLOW,
                                 .nonterminal = nonterminals.items[i],
                                 .terminal = terminal});
        }
    }
}

static SubjectList memberships_of(Arena *arena, const Analysis *analysis, const Symbol *symbol) {
    SubjectList list = {0};
    for (SetKind set = SET_FIRST; set <= SET_FOLLOW; set++) {
        (symbol->is_terminal ? add_sets_with : add_members_of)(arena, &list, analysis, set, symbol);
    }
    return list;
}

/* Pays for one more chain. The first is free, so that there is always an answer. */
static bool can_afford(const Analysis *analysis, size_t done, Budget *budget) {
    const uint64_t work = WORK_PER_CHAIN + (WORK_PER_RULE * analysis->grammar->productions.count);
    return done == 0 || budget_spend(budget, work);
}

static Text set_equation(Arena *arena, const Analysis *analysis, SetKind set,
                         const Symbol *nonterminal) {
    return SAY(arena, "{0} = {1}", set_name(arena, set, nonterminal),
               braced_members(arena, analysis->grammar, final_members(analysis, set, nonterminal)));
}

void add_symbol_explanation(Document *document, const Analysis *analysis, const Symbol *symbol,
                            Budget *budget) {
    Arena *arena = document->arena;
    const SubjectList subjects = memberships_of(arena, analysis, symbol);
    if (!symbol->is_terminal) {
        SAY_PARAGRAPH(document, _("{0} and {1}."), set_equation(arena, analysis, SET_FIRST, symbol),
                      set_equation(arena, analysis, SET_FOLLOW, symbol));
    } else if (subjects.count == 0) {
        SAY_PARAGRAPH(document,
                      _("{0} is in no FIRST or FOLLOW set: it never begins a rule, "
                        "and never comes right after a nonterminal."),
                      symbol);
    }
    size_t done = 0;
    for (; done < subjects.count && can_afford(analysis, done, budget); done++) {
        add_set_explanation(document, analysis, subjects.items[done]);
    }
    const size_t rest = subjects.count - done;
    if (rest > 0) {
        SAY_PARAGRAPH(document,
                      PLURAL("The work limit leaves {0} more unexplained; {1} raises it.",
                             "The work limit leaves {0} more unexplained; {1} raises it.", rest),
                      rest, text_of(arena, ROLE_CODE, "--work"));
    }
}

static void stream_link(JsonStream *stream, const char *clause, const Symbol *nonterminal,
                        const Production *rule) {
    stream_object(stream, NULL);
    stream_value(stream, "clause", json_string(clause));
    stream_symbol(stream, "nonterminal", nonterminal);
    stream_rule(stream, "production", rule);
    stream_close(stream);
}

static void stream_chain(JsonStream *stream, const Analysis *analysis, SetKind set,
                         Subject subject) {
    static const char *const CLAUSES[] = {[REASON_BEGINS] = "begins",
                                          [REASON_FOLLOWED] = "followed",
                                          [REASON_ENDS] = "ends",
                                          [REASON_START] = "start"};
    Arena *scratch = arena_create();
    stream_array(stream, "chain");
    if (subject.kind == SUBJECT_NULLABLE) {
        const ProductionList rules =
            why_nullable(scratch, analysis, (SymbolList){&subject.nonterminal, 1, 0});
        for (size_t i = 0; i < rules.count; i++) {
            stream_link(stream, "vanishes", rules.items[i]->lhs, rules.items[i]);
        }
    } else {
        const ReasonList chain =
            why_in_set(scratch, analysis, set, subject.nonterminal, subject.terminal);
        for (size_t i = 0; i < chain.count; i++) {
            const Reason *reason = &chain.items[i];
            stream_link(stream, CLAUSES[reason->kind], reason->nonterminal, reason->rule);
        }
    }
    stream_close(stream);
    arena_destroy(scratch);
}

static void stream_membership(JsonStream *stream, const Analysis *analysis, Subject subject) {
    const SetKind set = subject.kind == SUBJECT_FOLLOW ? SET_FOLLOW : SET_FIRST;
    stream_object(stream, NULL);
    stream_fields(stream, json_pack("{ss ss ss}", "set", set_key(set), "nonterminal",
                                    subject.nonterminal->name, "member",
                                    subject.terminal == NULL ? "ε" : subject.terminal->name));
    stream_chain(stream, analysis, set, subject);
    stream_close(stream);
}

void stream_symbol_explanation(JsonStream *stream, const Analysis *analysis, const Symbol *symbol,
                               Budget *budget) {
    Arena *scratch = arena_create();
    const SubjectList subjects = memberships_of(scratch, analysis, symbol);
    stream_object(stream, NULL);
    stream_symbol(stream, "symbol", symbol);
    stream_array(stream, "members");
    size_t done = 0;
    for (; done < subjects.count && can_afford(analysis, done, budget); done++) {
        const Subject subject = subjects.items[done];
        if (subject.terminal != NULL || subject.kind == SUBJECT_NULLABLE) {
            stream_membership(stream, analysis, subject);
        }
    }
    stream_close(stream);
    stream_value(stream, "complete", json_boolean(done == subjects.count));
    stream_close(stream);
    arena_destroy(scratch);
}
