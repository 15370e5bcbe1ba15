#include "report/methods/lr/why.h"

#include "report/analysis/set_text.h"
#include "report/explain/set_reasons.h"
#include "report/methods/lr/conflict_report.h"
#include "report/model/say.h"
#include "report/parse/brief.h"

enum { HEADING_LEVEL = 2, BRIEF_WORK = 100000, MOST_ACTIONS_NAMED = 3 };

static Text complete_item(Arena *arena, const Production *rule) {
    return lr_item_text(arena, rule, rule->rhs.count);
}

Text lr_action_reason(Arena *arena, const LrTable *table, LrPlace place, LrAction action) {
    static const char *const REDUCING[] = {
        [LR_0] = N_("{0} is complete, and LR(0) does not look ahead"),
        [LR_SLR] = N_("{0} is complete and {1} ∈ FOLLOW({2})"),
        [LR_LALR] = N_("{0} is complete and has the lookahead {1}"),
        [LR_CANONICAL] = N_("{0} is complete and has the lookahead {1}"),
    };
    const LrAutomaton *automaton = table->automaton;
    const Text terminal = prose_symbol(arena, place.terminal);
    if (action.kind == LR_REDUCE) {
        return SAY(arena, _(REDUCING[automaton->kind]), complete_item(arena, action.rule), terminal,
                   action.rule->lhs);
    }
    const LrItem item = item_of_action(lr_state_items(arena, automaton, place.state), automaton,
                                       place.terminal, action);
    return SAY(arena,
               action.kind == LR_SHIFT ? _("{0} waits for {1}")
                                       : _("{0} is complete and the input is used up"),
               lr_item_text(arena, item.rule, item.dot), terminal);
}

Text ruled_out_text(Arena *arena, const LrTable *table, LrPlace place) {
    const LrState *state = &table->automaton->states.items[place.state];
    for (size_t i = 0; i < state->reductions.count; i++) {
        const Production *rule = state->reductions.items[i].rule;
        if (!bitset_has(state->reductions.items[i].lookahead, place.terminal->index)) {
            return SAY(arena,
                       table->automaton->kind == LR_SLR
                           ? _("Reducing by {0} is ruled out, because {1} ∉ FOLLOW({2}).")
                           : _("Reducing by {0} is ruled out, because {1} is not among its "
                               "lookaheads here."),
                       short_rule(arena, rule), prose_symbol(arena, place.terminal), rule->lhs);
        }
    }
    return (Text){0};
}

/* The reduction that met the shift: the last to lose to it, or else the one that beat it. */
static const Production *rival_rule(const LrTable *table, LrPlace place, LrCell cell) {
    const size_t level = table->terminal_levels[place.terminal->index];
    const bool shifts = cell.actions.count > 0 && cell.actions.items[0].kind == LR_SHIFT;
    if (shifts) {
        return ARRAY_LAST(&cell.overruled).rule;
    }
    /* After the shift comes the reduction that %nonassoc took out with it, if there is one. */
    for (size_t i = 0; i + 1 < cell.overruled.count; i++) {
        if (cell.overruled.items[i].kind == LR_SHIFT) {
            return cell.overruled.items[i + 1].rule;
        }
    }
    const LrAction *action = cell.actions.items;
    while (table->rule_levels[action->rule->index] == NONE ||
           table->rule_levels[action->rule->index] < level) {
        action++;
    }
    return action->rule;
}

Text precedence_text(Arena *arena, const LrTable *table, LrPlace place) {
    static const char *const AT_ONE_LEVEL[] = {
        [ASSOCIATES_LEFT] =
            N_("{0} and the next {1} have the same precedence, and %left says to reduce."),
        [ASSOCIATES_RIGHT] =
            N_("{0} and the next {1} have the same precedence, and %right says to shift."),
        [ASSOCIATES_NOT] =
            N_("{0} and the next {1} have the same precedence, and %nonassoc makes that an error."),
        [ASSOCIATES_UNSET] =
            N_("{0} and the next {1} have the same precedence, and %precedence does not choose."),
    };
    const LrCell cell = lr_cell(arena, table, place);
    if (cell.overruled.count == 0) {
        return (Text){0};
    }
    const Production *rule = rival_rule(table, place, cell);
    const size_t level = table->terminal_levels[place.terminal->index];
    const size_t rule_level = table->rule_levels[rule->index];
    const char *pattern =
        _(AT_ONE_LEVEL[table->automaton->items.analysis->grammar->precedence.items[level]
                           .associativity]);
    if (rule_level != level) {
        pattern = rule_level > level ? _("{0} has the precedence of {2}, which is higher than that "
                                         "of {1}, so reducing wins.")
                                     : _("{0} has the precedence of {2}, which is lower than that "
                                         "of {1}, so shifting wins.");
    }
    return SAY(arena, pattern, short_rule(arena, rule), prose_symbol(arena, place.terminal),
               text_of(arena, ROLE_TERMINAL, rule_operator(rule)));
}

static Text action_brief(Arena *arena, const LrTable *table, LrPlace place) {
    const LrCell cell = lr_cell(arena, table, place);
    const Text name = action_cell_name(arena, place);
    if (cell.actions.count > 1) {
        TextList reasons = {0};
        for (size_t i = 0; i < smaller(cell.actions.count, MOST_ACTIONS_NAMED); i++) {
            ARRAY_PUSH(arena, &reasons,
                       lr_action_reason(arena, table, place, cell.actions.items[i]));
        }
        return SAY(arena, _("{0} is a {1} conflict: {2}."), name, lr_conflict_kind(cell.actions),
                   text_join(arena, reasons, "; "));
    }
    if (cell.overruled.count > 0) {
        return SAY(arena, _("Precedence settles {0}: {1}"), name,
                   precedence_text(arena, table, place));
    }
    if (cell.actions.count == 0) {
        return sentences_joined(arena,
                                SAY(arena, _("{0} is empty: no item of state {1} waits for {2}."),
                                    name, place.state, prose_symbol(arena, place.terminal)),
                                ruled_out_text(arena, table, place));
    }
    return SAY(arena, _("{0} is {1}, because {2}."), name,
               lr_action_code(arena, cell.actions.items[0]),
               lr_action_reason(arena, table, place, cell.actions.items[0]));
}

static Text goto_brief(Arena *arena, const LrAutomaton *automaton, Subject subject) {
    const Text name = goto_cell_name(arena, subject.state, subject.nonterminal);
    const LrItemList items = lr_state_items(arena, automaton, subject.state);
    const size_t place = first_item_before(items, subject.nonterminal);
    if (place == NONE) {
        return SAY(arena, _("{0} is empty: no item of state {1} waits for {2}."), name,
                   subject.state, subject.nonterminal);
    }
    return SAY(arena, _("{0} is {1}: {2} waits for {3}, and in state {1} the dot is past it."),
               name, lr_goto(automaton, subject.state, subject.nonterminal),
               lr_item_text(arena, items.items[place].rule, items.items[place].dot),
               subject.nonterminal);
}

static Text state_brief(Arena *arena, const LrAutomaton *automaton, size_t state) {
    if (state == 0) {
        return SAY(arena, _("The parser starts in state 0, which is the closure of {0}."),
                   lr_item_text(arena, automaton->items.start_rule, 0));
    }
    return SAY(arena, _("The parser is in state {0} when its stack holds, for example, {1}."),
               state, short_symbols(arena, lr_way_to(arena, automaton, state)));
}

/* The item that this one comes from; itself for S' → • S. */
static LrStateItem origin_of(Arena *arena, const LrAutomaton *automaton, LrStateItem at) {
    if (at.item.dot > 0) {
        return (LrStateItem){automaton->states.items[at.state].parent,
                             {.rule = at.item.rule, .dot = at.item.dot - 1}};
    }
    const LrItemList items = lr_state_items(arena, automaton, at.state);
    const size_t place = first_item_before(items, at.item.rule->lhs);
    return place == NONE ? at : (LrStateItem){at.state, items.items[place]};
}

static Text item_brief(Arena *arena, const LrAutomaton *automaton, LrStateItem at) {
    const Text item = lr_item_text(arena, at.item.rule, at.item.dot);
    if (at.item.dot == 0 && at.item.rule == automaton->items.start_rule) {
        return SAY(arena, _("{0} starts it all: the added rule 0 waits for a whole {1}."), item,
                   at.item.rule->rhs);
    }
    const LrStateItem origin = origin_of(arena, automaton, at);
    const Text other = lr_item_text(arena, origin.item.rule, origin.item.dot);
    if (at.item.dot > 0) {
        return SAY(arena,
                   _("{0} is in the kernel of state {1}: it is {2} of state {3}, with the dot "
                     "moved past {4}."),
                   item, at.state, other, origin.state,
                   prose_symbol(arena, at.item.rule->rhs.items[at.item.dot - 1]));
    }
    return SAY(arena, _("The closure adds {0} to state {1}, because {2} has its dot before {3}."),
               item, at.state, other, at.item.rule->lhs);
}

/* As its state has it, with its lookaheads. */
static LrStateItem item_in_state(Arena *arena, const LrAutomaton *automaton, size_t state,
                                 const Production *rule, size_t dot) {
    const LrItemList items = lr_state_items(arena, automaton, state);
    return (LrStateItem){state, items.items[find_lr_item(items, rule, dot)]};
}

static Text source_text(Arena *arena, const LrAutomaton *automaton, LrStateItem source,
                        const Symbol *terminal) {
    const LrItem item = source.item;
    if (item.rule == automaton->items.start_rule) {
        return SAY(
            arena,
            _("In state 0, {0} has the lookahead {1}: the input ends after the start symbol."),
            lr_item_text(arena, item.rule, 0), terminal);
    }
    return SAY(arena, _("In state {0}, {1} can read {2} right after {3}."), source.state,
               lr_item_text(arena, item.rule, item.dot), prose_symbol(arena, terminal),
               item.rule->rhs.items[item.dot]);
}

static Text lookahead_brief(Arena *arena, const LrAutomaton *automaton, LrStateItem at,
                            const Symbol *terminal) {
    Budget budget = budget_of(BRIEF_WORK);
    const LrStateItemList chain = why_lr_lookahead(arena, automaton, at, terminal, &budget);
    return sentences_joined(
        arena,
        SAY(arena, _("{0} can follow {1} here."), prose_symbol(arena, terminal), at.item.rule->lhs),
        chain.count == 0 ? (Text){0} : source_text(arena, automaton, ARRAY_LAST(&chain), terminal));
}

static Text rule_brief(Arena *arena, const LrAutomaton *automaton, const Production *rule) {
    if (rule == automaton->items.start_rule) {
        return SAY(arena,
                   _("Rule 0, {0} → {1}, is added to the grammar: where it is complete and the "
                     "input is used up, the parser accepts."),
                   rule->lhs, rule->rhs);
    }
    TextList states = {0};
    for (size_t number = 0; number < automaton->states.count && states.count <= MOST_IN_A_SERIES;
         number++) {
        const LrState *state = &automaton->states.items[number];
        for (size_t i = 0; i < state->reductions.count; i++) {
            if (state->reductions.items[i].rule == rule) {
                ARRAY_PUSH(arena, &states,
                           states.count < MOST_IN_A_SERIES ? number_text(arena, number)
                                                           : plain_text(arena, _("others")));
            }
        }
    }
    if (states.count == 0) {
        return SAY(arena, _("No state holds {0}: the start symbol never leads to {1}."),
                   short_rule(arena, rule), rule->lhs);
    }
    return SAY(arena,
               PLURAL("r{0} in the table reduces by {1}, which is complete in state {2}.",
                      "r{0} in the table reduces by {1}, which is complete in states {2}.",
                      states.count),
               production_number(rule), short_rule(arena, rule), say_all_of(arena, states));
}

Text lr_brief_reason(Arena *arena, const Parser *parser, Subject subject) {
    const LrAutomaton *automaton = automaton_of(parser);
    switch (subject.kind) {
    case SUBJECT_NONE:
        return (Text){0};
    case SUBJECT_STATE:
        return state_brief(arena, automaton, subject.state);
    case SUBJECT_ITEM: {
        const LrStateItem at =
            item_in_state(arena, automaton, subject.state, subject.rule, subject.dot);
        return subject.terminal == NULL ? item_brief(arena, automaton, at)
                                        : lookahead_brief(arena, automaton, at, subject.terminal);
    }
    case SUBJECT_ACTION:
        return action_brief(arena, parser->table, subject_place(subject));
    case SUBJECT_GOTO:
        return goto_brief(arena, automaton, subject);
    case SUBJECT_RULE:
        return automaton->is_complete ? rule_brief(arena, automaton, subject.rule) : (Text){0};
    default:
        return set_reason(arena, parser->analysis, subject);
    }
}

static void add_lookahead_chain(Document *document, const LrAutomaton *automaton, LrStateItem at,
                                const Symbol *terminal, Budget *budget) {
    Arena *arena = document->arena;
    const LrStateItemList chain = why_lr_lookahead(arena, automaton, at, terminal, budget);
    for (size_t i = 1; i < chain.count && list_has_room(document, i, chain.count); i++) {
        const LrStateItem link = chain.items[i];
        const LrItem before = chain.items[i - 1].item;
        const Text item = lr_item_text(arena, link.item.rule, link.item.dot);
        /* Moving the dot keeps the lookaheads, so a run of such links is told once. */
        if (before.dot > 0 && link.item.dot == 0) {
            SAY_ITEM(document, 0,
                     _("It began as {0} in state {1}, and has kept its lookaheads since."), item,
                     link.state);
        } else if (before.dot == 0 && i + 1 < chain.count) {
            SAY_ITEM(document, 0,
                     _("There {0} called for {1}. Nothing has to follow {1} in that rule, so it "
                       "handed on its own lookahead {2}."),
                     item, before.rule->lhs, prose_symbol(arena, terminal));
        } else {
            continue;
        }
        link_last_block(document, item_subject(link.state, link.item, terminal));
    }
    if (chain.count > 0) {
        add_item(document, 0, source_text(arena, automaton, ARRAY_LAST(&chain), terminal));
        link_last_block(document,
                        item_subject(ARRAY_LAST(&chain).state, ARRAY_LAST(&chain).item, NULL));
    }
}

void add_reduction_chain(Document *document, const LrTable *table, LrPlace place,
                         const Production *rule, Budget *budget) {
    const LrAutomaton *automaton = table->automaton;
    Arena *arena = document->arena;
    if (automaton->kind == LR_SLR) {
        add_chain(
            document,
            why_in_set(arena, automaton->items.analysis, SET_FOLLOW, rule->lhs, place.terminal),
            place.terminal, (ChainStyle){0});
    } else if (automaton->kind != LR_0) {
        add_lookahead_chain(document, automaton,
                            item_in_state(arena, automaton, place.state, rule, rule->rhs.count),
                            place.terminal, budget);
    }
}

/* From the item back to S' → • S. */
static void add_item_chain(Document *document, const LrAutomaton *automaton, LrStateItem at) {
    enum { MOST_LINKS = 30 };
    for (size_t i = 0; i < MOST_LINKS; i++) {
        const LrStateItem origin = origin_of(document->arena, automaton, at);
        add_item(document, 0, item_brief(document->arena, automaton, at));
        if (at.item.dot == 0 && at.item.rule == automaton->items.start_rule) {
            return;
        }
        link_last_block(document, item_subject(origin.state, origin.item, NULL));
        at = origin;
    }
    add_item(document, 0, plain_text(document->arena, "…"));
}

static void explain_item(Document *document, const LrAutomaton *automaton, Subject subject,
                         Budget *budget) {
    Arena *arena = document->arena;
    const LrStateItem at =
        item_in_state(arena, automaton, subject.state, subject.rule, subject.dot);
    const Text item = lr_item_text(arena, subject.rule, subject.dot);
    if (subject.terminal == NULL) {
        SAY_HEADING(document, HEADING_LEVEL, _("Why is {0} in state {1}?"), item, subject.state);
        add_item_chain(document, automaton, at);
    } else {
        SAY_HEADING(document, HEADING_LEVEL, _("Why does {0} have the lookahead {1} in state {2}?"),
                    item, prose_symbol(arena, subject.terminal), subject.state);
        add_lookahead_chain(document, automaton, at, subject.terminal, budget);
    }
}

static void explain_state(Document *document, const LrAutomaton *automaton, size_t state) {
    const LrItemList items = lr_state_items(document->arena, automaton, state);
    SAY_HEADING(document, HEADING_LEVEL, _("State {0}"), state);
    add_paragraph(document, state_brief(document->arena, automaton, state));
    for (size_t i = 0; list_has_room(document, i, items.count); i++) {
        add_item(document, 0,
                 item_brief(document->arena, automaton, (LrStateItem){state, items.items[i]}));
        link_last_block(document, item_subject(state, items.items[i], NULL));
    }
}

static void add_action_items(Document *document, const LrTable *table, LrPlace place,
                             LrActionList actions, Budget *budget) {
    Arena *arena = document->arena;
    const LrItemList items = lr_state_items(arena, table->automaton, place.state);
    for (size_t i = 0; list_has_room(document, i, actions.count); i++) {
        const LrAction action = actions.items[i];
        SAY_ITEM(document, 0, "{0}: {1}.", lr_action_code(arena, action),
                 lr_action_reason(arena, table, place, action));
        link_last_block(
            document,
            item_subject(place.state,
                         item_of_action(items, table->automaton, place.terminal, action), NULL));
        if (action.kind == LR_REDUCE) {
            add_reduction_chain(document, table, place, action.rule, budget);
        }
    }
}

static void explain_action(Document *document, const Parser *parser, LrPlace place,
                           Budget *budget) {
    Arena *arena = document->arena;
    const LrTable *table = parser->table;
    const LrCell cell = lr_cell(arena, table, place);
    if (cell.actions.count > 1) {
        SAY_HEADING(document, HEADING_LEVEL, _("The conflict in {0}"),
                    action_cell_name(arena, place));
        add_lr_conflict(document, parser, place, budget);
        return;
    }
    add_heading(document, HEADING_LEVEL, action_cell_name(arena, place));
    if (cell.actions.count == 0 || cell.overruled.count > 0) {
        add_paragraph(document, action_brief(arena, table, place));
    }
    add_action_items(document, table, place, cell.actions, budget);
    if (cell.overruled.count > 0) {
        add_plain_paragraph(document, _("Without precedence, the cell would also hold:"));
        add_action_items(document, table, place, cell.overruled, budget);
    } else if (cell.actions.count == 0) {
        add_plain_paragraph(document, _("A parser that comes here reports a syntax error."));
    }
}

void add_lr_explanation(Document *document, const Parser *parser, Subject subject, Budget *budget) {
    Arena *arena = document->arena;
    switch (subject.kind) {
    case SUBJECT_NONE:
        break;
    case SUBJECT_STATE:
        explain_state(document, automaton_of(parser), subject.state);
        break;
    case SUBJECT_ITEM:
        explain_item(document, automaton_of(parser), subject, budget);
        break;
    case SUBJECT_ACTION:
        explain_action(document, parser, subject_place(subject), budget);
        break;
    case SUBJECT_GOTO:
        add_heading(document, HEADING_LEVEL,
                    goto_cell_name(arena, subject.state, subject.nonterminal));
        add_paragraph(document, lr_brief_reason(arena, parser, subject));
        add_plain_paragraph(document, _("The parser looks here after a reduction, once it has "
                                        "popped the rule's right side."));
        break;
    case SUBJECT_RULE:
        SAY_HEADING(document, HEADING_LEVEL, _("Rule {0}: {1}"), production_number(subject.rule),
                    short_rule(arena, subject.rule));
        add_paragraph(document, lr_brief_reason(arena, parser, subject));
        break;
    default:
        add_set_explanation(document, parser->analysis, subject);
    }
}
