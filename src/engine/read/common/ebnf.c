#include "engine/read/common/ebnf.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

/* Of a left side, in its helpers' names. */
enum { LONGEST_STEM = 60 };

typedef enum { FORM_GROUP, FORM_OPTION, FORM_ANY_NUMBER, FORM_ONE_OR_MORE } Form;

typedef struct {
    const GrammarToken *opener;
    size_t begin; /* of its contents, on the stack */
    bool has_bar;
} Group;

typedef struct {
    RawGrammar *raw;
    EbnfStyle style;
    Word *bar;
    Word *omission;
    Map next_numbers; /* by helper's name */
    RawRuleList expanded;
    /* The rest is about the rule in hand. */
    RawRule rule;
    RawRuleList helpers;
    GrammarTokenList stack; /* its body so far, with the contents of open groups on top */
    ARRAY(Group) groups;
} Expander;

static Word *new_helper(Expander *expander, const char *suffix, SourceRange range) {
    RawGrammar *raw = expander->raw;
    const char *left = expander->rule.left->text;
    const bool is_bracketed = expander->rule.left->kind == WORD_BRACKETED;
    size_t length = 0;
    while (length < LONGEST_STEM && left[length] != '\0' &&
           !(is_bracketed && left[length] == '>')) {
        length += codepoint_length(left + length);
    }
    const char *stem = string_format(raw->arena, "%.*s_%s", (int)length, left, suffix);
    size_t *number = map_slot(&expander->next_numbers, stem, strlen(stem));
    const char *name = NULL;
    do {
        *number = *number == NONE ? 1 : *number + 1;
        const char *digits = *number > 1 ? string_format(raw->arena, "%zu", *number) : "";
        name = string_format(raw->arena, "%s%s%s", stem, digits, is_bracketed ? ">" : "");
    } while (find_word(raw, name) != NULL);
    Word *helper = intern_word(raw, expander->rule.left->kind, name, strlen(name));
    helper->is_helper = true;
    return define((GrammarToken){helper, range});
}

static void push(Expander *expander, GrammarToken token) {
    ARRAY_PUSH(expander->raw->arena, &expander->stack, token);
}

static void push_omission(Expander *expander, GrammarTokenList *tokens, SourceRange range) {
    ARRAY_PUSH(expander->raw->arena, tokens, (GrammarToken){expander->bar, range});
    ARRAY_PUSH(expander->raw->arena, tokens, (GrammarToken){expander->omission, range});
}

/* Replaces the top of the stack, from `begin` on, by a helper that derives it. */
static void reduce(Expander *expander, size_t begin, Form form, SourceRange range) {
    static const char *const SUFFIXES[] = {
        [FORM_GROUP] = "alt", [FORM_OPTION] = "opt", [FORM_ANY_NUMBER] = "rep"};
    Arena *arena = expander->raw->arena;
    const GrammarToken helper = {new_helper(expander, SUFFIXES[form], range), range};
    GrammarTokenList body = {0};
    for (size_t i = begin; i <= expander->stack.count; i++) {
        const bool is_end = i == expander->stack.count;
        if (form == FORM_ANY_NUMBER && (is_end || expander->stack.items[i].word == expander->bar)) {
            ARRAY_PUSH(arena, &body, helper);
        }
        if (!is_end) {
            ARRAY_PUSH(arena, &body, expander->stack.items[i]);
        }
    }
    if (form != FORM_GROUP) {
        push_omission(expander, &body, range);
    }
    ARRAY_PUSH(arena, &expander->helpers,
               (RawRule){helper.word, token_span_of(body), .range = range});
    expander->stack.count = begin;
    push(expander, helper);
}

/* More than one symbol is given a name first, so that nesting does not multiply copies. */
static void repeat_at_least_once(Expander *expander, size_t begin, SourceRange range) {
    if (expander->stack.count != begin + 1 || ARRAY_LAST(&expander->stack).word == expander->bar) {
        reduce(expander, begin, FORM_GROUP, range);
    }
    push(expander, ARRAY_LAST(&expander->stack));
    reduce(expander, begin + 1, FORM_ANY_NUMBER, range);
}

static Form form_of(const Word *sign) {
    if (is_sign_in(sign, "[?")) {
        return FORM_OPTION;
    }
    if (is_sign_in(sign, "{*")) {
        return FORM_ANY_NUMBER;
    }
    return is_sign_in(sign, "+") ? FORM_ONE_OR_MORE : FORM_GROUP;
}

static bool is_whole_alternative(const Expander *expander, size_t begin, const GrammarToken *next) {
    return expander->groups.count == 0 &&
           (begin == 0 || expander->stack.items[begin - 1].word == expander->bar) &&
           (next == expander->rule.body.end || next->word == expander->bar);
}

/* Gives an operand its form: that of the postfix operators after it, or else of its brackets.
 * Returns its last token. */
static const GrammarToken *finish_operand(Expander *expander, Group operand,
                                          const GrammarToken *last) {
    Form form = form_of(operand.opener->word);
    for (bool is_first = true;
         last + 1 != expander->rule.body.end && is_sign_in(last[1].word, EBNF_POSTFIXES);
         is_first = false) {
        const Form next = form_of((++last)->word);
        form = is_first || next == form ? next : FORM_ANY_NUMBER;
    }
    const SourceRange range = range_between(operand.opener->range, last->range);
    if (form <= FORM_OPTION && is_whole_alternative(expander, operand.begin, last + 1)) {
        if (form == FORM_OPTION) {
            push_omission(expander, &expander->stack, range);
        }
    } else if (form == FORM_ONE_OR_MORE) {
        repeat_at_least_once(expander, operand.begin, range);
    } else if (form != FORM_GROUP || operand.has_bar) {
        reduce(expander, operand.begin, form, range);
    }
    return last;
}

static void report_unclosed(Expander *expander) {
    const GrammarToken *opener = ARRAY_LAST(&expander->groups).opener;
    const char *closer = &EBNF_CLOSERS[strcspn(EBNF_OPENERS, opener->word->text)];
    report_diagnostic(expander->raw,
                      (Diagnostic){ERROR_UNCLOSED, opener->range, opener->word->text,
                                   .detail = string_copy_bytes(expander->raw->arena, closer, 1)});
}

/* Each of these returns the last token that it has read, or NULL after an error. */

static const GrammarToken *open_group(Expander *expander, const GrammarToken *opener) {
    if (expander->groups.count == MAX_EBNF_NESTING) {
        report_diagnostic(expander->raw, (Diagnostic){ERROR_NESTED_TOO_DEEP, opener->range,
                                                      .number = MAX_EBNF_NESTING});
        return NULL;
    }
    ARRAY_PUSH(expander->raw->arena, &expander->groups,
               (Group){opener, expander->stack.count, false});
    return opener;
}

static const GrammarToken *close_group(Expander *expander, const GrammarToken *closer) {
    if (expander->groups.count == 0) {
        report_at(expander->raw, ERROR_UNOPENED, closer->range);
        return NULL;
    }
    const Word *opener = ARRAY_LAST(&expander->groups).opener->word;
    if (strcspn(EBNF_OPENERS, opener->text) != strcspn(EBNF_CLOSERS, closer->word->text)) {
        report_unclosed(expander);
        return NULL;
    }
    return finish_operand(expander, ARRAY_POP(&expander->groups), closer);
}

static const GrammarToken *read_token(Expander *expander, const GrammarToken *token) {
    if (is_sign_in(token->word, EBNF_OPENERS)) {
        return open_group(expander, token);
    }
    if (is_sign_in(token->word, EBNF_CLOSERS)) {
        return close_group(expander, token);
    }
    if (is_sign_in(token->word, EBNF_POSTFIXES)) {
        report_at(expander->raw, ERROR_NO_OPERAND, token->range);
        return NULL;
    }
    if (expander->style == EBNF_WITH_COMMAS && is_sign_in(token->word, ",")) {
        return token;
    }
    push(expander, *token);
    if (token->word != expander->bar) {
        return finish_operand(expander, (Group){token, expander->stack.count - 1, false}, token);
    }
    if (expander->groups.count > 0) {
        ARRAY_LAST(&expander->groups).has_bar = true;
    }
    return token;
}

static void expand_rule(Expander *expander, RawRule rule) {
    Arena *arena = expander->raw->arena;
    expander->rule = rule;
    expander->stack = (GrammarTokenList){0};
    expander->groups.count = expander->helpers.count = 0;
    for (const GrammarToken *token = rule.body.begin; token != rule.body.end; token++) {
        token = read_token(expander, token);
        if (token == NULL || expander->helpers.count > MAX_PRODUCTIONS) {
            expander->groups.count = 0;
            break;
        }
    }
    if (expander->groups.count > 0) {
        report_unclosed(expander);
    }
    rule.body = token_span_of(expander->stack);
    ARRAY_PUSH(arena, &expander->expanded, rule);
    for (size_t i = 0; i < expander->helpers.count; i++) {
        ARRAY_PUSH(arena, &expander->expanded, expander->helpers.items[i]);
    }
}

void expand_ebnf(RawGrammar *raw, EbnfStyle style) {
    Expander expander = {raw, style, intern_word(raw, WORD_BAR, "|", 1), NEW(raw->arena, Word),
                         .next_numbers = {.arena = raw->arena}};
    *expander.omission = (Word){.text = "", .kind = WORD_OMISSION, .is_epsilon = true};
    /* Past the limit, the rest would only delay the refusal. */
    for (size_t i = 0; i < raw->rules.count && expander.expanded.count <= MAX_PRODUCTIONS; i++) {
        expand_rule(&expander, raw->rules.items[i]);
    }
    raw->rules = expander.expanded;
    count_uses(raw);
}
