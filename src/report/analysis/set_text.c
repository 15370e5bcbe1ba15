#include "report/analysis/set_text.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "report/model/say.h"

enum {
    MOST_MEMBERS_IN_A_SENTENCE = 10,
    MOST_SYMBOLS_IN_A_SENTENCE = 24,
    MOST_TOKENS_IN_A_SENTENCE = 90,
    MOST_SYMBOLS_IN_A_CELL = 300,
    MOST_BYTES_IN_A_SHORT_RULE = 52,
    /* A larger set is written as one span, which takes a tenth of the memory. */
    MOST_STYLED_MEMBERS = 100,
};

Text set_name(Arena *arena, SetKind set, const Symbol *nonterminal) {
    return SAY(arena, set == SET_FIRST ? "FIRST({0})" : "FOLLOW({0})", nonterminal);
}

static Text abridged(Arena *arena, SymbolList symbols, size_t most) {
    if (symbols.count <= most) {
        return symbols_text(arena, symbols);
    }
    return SAY(arena, "{0} … {1}", symbols_between(symbols, 0, most / 3),
               symbols_from(symbols, symbols.count - (most / 3)));
}

Text short_symbols(Arena *arena, SymbolList symbols) {
    return abridged(arena, symbols, MOST_SYMBOLS_IN_A_SENTENCE);
}

Text short_tokens(Arena *arena, SymbolList tokens) {
    return abridged(arena, tokens, MOST_TOKENS_IN_A_SENTENCE);
}

Text tabled_symbols(Arena *arena, SymbolList symbols) {
    return abridged(arena, symbols, MOST_SYMBOLS_IN_A_CELL);
}

Text short_rule(Arena *arena, const Production *rule) {
    return citing(rule, SAY(arena, "{0} → {1}", rule->lhs, short_symbols(arena, rule->rhs)));
}

Text rule_by_number(Arena *arena, const Production *rule) {
    return citing(rule, SAY(arena, _("rule {0}"), production_number(rule)));
}

bool is_long_rule(const Production *rule) {
    size_t length = strlen(rule->lhs->name);
    for (size_t i = 0; i < rule->rhs.count && length <= MOST_BYTES_IN_A_SHORT_RULE; i++) {
        length += 1 + strlen(rule->rhs.items[i]->name);
    }
    return length > MOST_BYTES_IN_A_SHORT_RULE;
}

Text rule_reference(Arena *arena, const Production *rule) {
    return is_long_rule(rule) ? rule_by_number(arena, rule) : rule_text(arena, rule);
}

Text prose_symbol(Arena *arena, const Symbol *symbol) {
    const bool is_punctuation = symbol->name[strspn(symbol->name, ",.;:]")] == '\0';
    return SAY(arena, is_punctuation ? "“{0}”" : "{0}", symbol);
}

static TextList terminal_texts(Arena *arena, const Grammar *grammar, Bitset set, size_t most) {
    Arena *scratch = arena_create();
    const SymbolList terminals = grammar_terminals_in(scratch, grammar, set);
    const TextList texts = symbol_texts(arena, terminals, most);
    for (size_t i = 0; i < texts.count - (texts.count < terminals.count ? 1 : 0); i++) {
        texts.items[i] = prose_symbol(arena, terminals.items[i]);
    }
    arena_destroy(scratch);
    return texts;
}

Text terminals_or(Arena *arena, const Grammar *grammar, Bitset terminals, size_t most) {
    return say_one_of(arena, terminal_texts(arena, grammar, terminals, most));
}

Text first_of_name(Arena *arena, SymbolList symbols) {
    return SAY(arena, "FIRST({0})", short_symbols(arena, symbols));
}

Text lookahead_name(Arena *arena, const Production *rule) {
    return SAY(arena, "LOOKAHEAD({0})", short_rule(arena, rule));
}

static bool looks_like_set_punctuation(const Symbol *terminal) {
    return terminal->name[strspn(terminal->name, ",.;:{}")] == '\0';
}

Text set_member(Arena *arena, const Symbol *terminal) {
    Text text = symbol_text(arena, terminal);
    if (!looks_like_set_punctuation(terminal)) {
        return text;
    }
    const Span quote = {.string = "'", .role = ROLE_FAINT, .is_reading_aid = true};
    Text quoted = {0};
    ARRAY_PUSH(arena, &quoted, quote);
    text_append(arena, &quoted, text);
    ARRAY_PUSH(arena, &quoted, quote);
    return quoted;
}

/* Adds as one span the members from `index` up to the next that needs quotes, and returns that. */
static size_t add_plain_members(Arena *arena, Text *text, const Grammar *grammar, Bitset set,
                                size_t index) {
    StringBuilder names = {.arena = arena_create()};
    for (; index != NONE && !looks_like_set_punctuation(grammar->terminals.items[index]);
         index = bitset_next(set, index + 1)) {
        string_append(&names, names.length == 0 ? "" : " ");
        string_append(&names, grammar->terminals.items[index]->name);
    }
    text_add(arena, text, ROLE_TERMINAL, string_copy(arena, string_built(&names)));
    arena_destroy(names.arena);
    return index;
}

Text members_text(Arena *arena, const Grammar *grammar, Members members) {
    const Bitset set = members.terminals;
    const size_t count = bitset_count(set);
    if (count == 0) {
        return members.has_epsilon ? epsilon_text(arena) : text_of(arena, ROLE_FAINT, "∅");
    }
    Text text = {0};
    for (size_t i = bitset_next(set, 0); i != NONE;) {
        const Symbol *terminal = grammar->terminals.items[i];
        if (text.count > 0) {
            text_add(arena, &text, ROLE_PLAIN, " ");
        }
        if (count > MOST_STYLED_MEMBERS && !looks_like_set_punctuation(terminal)) {
            i = add_plain_members(arena, &text, grammar, set, i);
        } else if (looks_like_set_punctuation(terminal)) {
            text_append(arena, &text, set_member(arena, terminal));
            i = bitset_next(set, i + 1);
        } else {
            text_add(arena, &text, symbol_role(terminal), terminal->name);
            i = bitset_next(set, i + 1);
        }
    }
    if (members.has_epsilon) {
        text_add(arena, &text, ROLE_PLAIN, " ");
        text_append(arena, &text, epsilon_text(arena));
    }
    return text;
}

static Text marked_if(Arena *arena, Text text, bool is_added) {
    return is_added ? text_with_mark(arena, text, MARK_ADDED) : text;
}

Text marked_members(Arena *arena, const Grammar *grammar, Members members, Members added) {
    const Bitset set = members.terminals;
    const size_t count = bitset_count(set);
    TextList parts = {0};
    for (size_t i = bitset_next(set, 0); i != NONE; i = bitset_next(set, i + 1)) {
        if (parts.count == MOST_MEMBERS_IN_A_SENTENCE && count > parts.count + 1) {
            const Text rest = SAY(arena, "… +{0}", count - parts.count);
            ARRAY_PUSH(arena, &parts, text_with_role(arena, rest, ROLE_FAINT));
            break;
        }
        const Text name = set_member(arena, grammar->terminals.items[i]);
        ARRAY_PUSH(arena, &parts, marked_if(arena, name, bitset_has(added.terminals, i)));
    }
    if (members.has_epsilon) {
        ARRAY_PUSH(arena, &parts, marked_if(arena, epsilon_text(arena), added.has_epsilon));
    }
    return text_join(arena, parts, " ");
}

Text braced_members(Arena *arena, const Grammar *grammar, Members members) {
    const Text text = marked_members(arena, grammar, members, (Members){0});
    return text.count == 0 ? plain_text(arena, "∅") : SAY(arena, "{ {0} }", text);
}

Text members_series(Arena *arena, const Grammar *grammar, Members members) {
    TextList parts = terminal_texts(arena, grammar, members.terminals, MOST_IN_A_SERIES);
    if (members.has_epsilon) {
        ARRAY_PUSH(arena, &parts, epsilon_text(arena));
    }
    return say_all_of(arena, parts);
}

Text symbols_series(Arena *arena, SymbolList symbols) {
    return say_all_of(arena, symbol_texts(arena, symbols, MOST_IN_A_SERIES));
}

TextList rule_texts(Arena *arena, ProductionList rules, size_t most) {
    const size_t shown = rules.count <= most ? rules.count : most - 1;
    TextList texts = {0};
    for (size_t i = 0; i < shown; i++) {
        ARRAY_PUSH(arena, &texts, short_rule(arena, rules.items[i]));
    }
    if (shown < rules.count) {
        const size_t rest = rules.count - shown;
        ARRAY_PUSH(arena, &texts, SAY_COUNT(arena, "{0} other rule", "{0} other rules", rest));
    }
    return texts;
}
