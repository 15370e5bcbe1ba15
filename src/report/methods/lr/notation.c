#include "report/methods/lr/notation.h"

#include "engine/base/string_builder.h"
#include "engine/methods/lr/shift_reduce.h"
#include "report/model/say.h"
#include "report/parse/brief.h"

const char *lr_kind_name(LrKind kind) {
    static const char *const NAMES[] = {"LR(0)", "SLR(1)", "LALR(1)", "LR(1)"};
    return NAMES[kind];
}

bool is_lr0_by_convention(const Parser *parser) {
    return parser->method == &LR_METHODS[LR_0] && parser->fit == FIT_YES &&
           !bitset_is_empty(automaton_of(parser)->states.items[LR_ACCEPTING_STATE].shifts);
}

Text unfinished_text(Arena *arena, const LrAutomaton *automaton) {
    Text options[] = {text_of(arena, ROLE_CODE, "--work"), text_of(arena, ROLE_CODE, "--memory")};
    return SAY(arena,
               automaton->kind == LR_CANONICAL
                   ? _("The {0} automaton passed the limit at {1} states. Try LALR(1), which has "
                       "far fewer, or raise {2}.")
                   : _("The {0} automaton passed the limit at {1} states. Raise {2}."),
               lr_kind_name(automaton->kind), automaton->states.count,
               say_one_of(arena, (TextList){options, COUNT_OF(options), 0}));
}

Text lr_item_text(Arena *arena, const Production *rule, size_t dot) {
    const Text text = item_text(arena, rule, dot, MOST_SYMBOLS);
    return production_number(rule) == 0 ? text : citing(rule, text);
}

Text action_cell_name(Arena *arena, LrPlace place) {
    return SAY(arena, "ACTION[{0}, {1}]", place.state, place.terminal);
}

Text goto_cell_name(Arena *arena, size_t state, const Symbol *nonterminal) {
    return SAY(arena, "GOTO[{0}, {1}]", state, nonterminal);
}

const char *lr_action_code(Arena *arena, LrAction action) {
    if (action.kind == LR_ACCEPT) {
        return "acc";
    }
    return action.kind == LR_SHIFT ? string_format(arena, "s%zu", action.target)
                                   : string_format(arena, "r%zu", production_number(action.rule));
}

json_t *lr_actions_json(Arena *arena, LrActionList actions) {
    json_t *codes = json_array();
    for (size_t i = 0; i < actions.count; i++) {
        json_array_append_new(codes, json_string(lr_action_code(arena, actions.items[i])));
    }
    return codes;
}

Text lr_action_text(Arena *arena, LrAction action) {
    if (action.kind == LR_ACCEPT) {
        return text_of(arena, ROLE_GOOD, _("accept"));
    }
    return action.kind == LR_SHIFT ? SAY(arena, _("shift {0}"), action.target)
                                   : SAY(arena, _("reduce {0}"), brief_rule(arena, action.rule));
}

const char *lr_conflict_kind(LrActionList actions) {
    return actions.items[0].kind == LR_REDUCE ? "reduce/reduce" : "shift/reduce";
}

LrItem item_of_action(LrItemList items, const LrAutomaton *automaton, const Symbol *terminal,
                      LrAction action) {
    const Production *rule = action.kind == LR_ACCEPT ? automaton->items.start_rule : action.rule;
    return items.items[rule == NULL ? first_item_before(items, terminal)
                                    : find_lr_item(items, rule, rule->rhs.count)];
}

TableCell action_entry(Arena *arena, LrCell cell) {
    static const Role TINTS[] = {
        [LR_SHIFT] = ROLE_FROM_FIRST, [LR_REDUCE] = ROLE_FROM_FOLLOW, [LR_ACCEPT] = ROLE_GOOD};
    StringBuilder codes = {.arena = arena};
    for (size_t i = 0; i < cell.actions.count; i++) {
        string_append_format(&codes, "%s%s", i == 0 ? "" : "/",
                             lr_action_code(arena, cell.actions.items[i]));
    }
    if (cell.actions.count > 1) {
        return (TableCell){.text = SAY(arena, "!{0}", string_built(&codes)), .tint = ROLE_CONFLICT};
    }
    if (cell.overruled.count > 0) {
        return (TableCell){
            .text = text_of(
                arena, ROLE_WARNING,
                string_format(arena, "(%s)", codes.length == 0 ? "err" : string_built(&codes)))};
    }
    return cell.actions.count == 0 ? (TableCell){0}
                                   : (TableCell){.text = plain_text(arena, string_built(&codes)),
                                                 .tint = TINTS[cell.actions.items[0].kind]};
}
