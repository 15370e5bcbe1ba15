/* Doubts about signs: those that were read as terminals but look like EBNF, and those that EBNF
 * does not explain. Each blames the one sign that tells most. Nothing here changes a rule. */
#include "engine/read/text/stages.h"

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

enum { FEWEST_QUOTED_SIGNS = 3 };

/* In a file that was read as BNF. Each token is the first of its kind. */
typedef struct {
    const GrammarToken *cutting_bar; /* between a pair of brackets */
    const GrammarToken *telling;     /* a sign that hardly makes sense as a terminal */
    const GrammarToken *unclosed;
    bool has_lists; /* of its own, by ε or recursion, and so no need of EBNF */
} EbnfHints;

/* As in x { , x }, term { op term } and [ else S ], or a standard's return [Expression]. */
static bool has_typical_contents(const RawGrammar *raw, TokenSpan body, Bracket pair) {
    const Word *first = pair.opener[1].word;
    const Word *last = pair.closer[-1].word;
    const bool is_one_symbol = pair.closer - pair.opener == 2;
    const bool repeats_name =
        pair.opener != body.begin && pair.opener[-1].word == last && is_name(last);
    const bool hugs_name = raw->reported[NOTE_LINE_PER_ALTERNATIVE] > 0 && is_name(first) &&
                           are_glued(pair.opener, pair.opener + 1) &&
                           is_space(raw->text[pair.opener->range.offset - 1]);
    return (repeats_name && !is_one_symbol) || hugs_name || is_sign_in(first, ",;") ||
           is_listed(first->text, "else ELSE senão senao");
}

/* Its one alternative names itself, so it would derive nothing unless a part were optional. */
static bool is_endless(const RawRule *rule) {
    bool is_recursive = false;
    for (const GrammarToken *token = rule->body.begin; token != rule->body.end; token++) {
        if (token->word->kind == WORD_BAR) {
            return false;
        }
        is_recursive |= token->word == rule->left;
    }
    return is_recursive && rule->left->statements == 1;
}

static void find_bracket_hints(const RawGrammar *raw, const RawRule *rule, BracketList brackets,
                               EbnfHints *hints) {
    const bool needs_option = brackets.count > 0 && is_endless(rule);
    for (size_t i = 0; i < brackets.count; i++) {
        const Bracket pair = brackets.items[i];
        if (pair.closer == NULL) {
            keep_first(&hints->unclosed,
                       precedes_operand(rule->body, pair.opener) ? pair.opener : NULL);
        } else if (encloses_symbols(pair)) {
            keep_first(&hints->cutting_bar, pair.bar);
            if (!is_sign_in(pair.opener->word, "(") &&
                (needs_option || has_typical_contents(raw, rule->body, pair) ||
                 is_quoted_somewhere(raw, pair.opener->word))) {
                keep_first(&hints->telling, pair.opener);
            }
        }
    }
}

static EbnfHints find_hints(const RawGrammar *raw) {
    EbnfHints hints = {.has_lists = is_used(raw, "ε")};
    BracketList brackets = {0};
    for (size_t i = 0; i < raw->rules.count; i++) {
        const RawRule *rule = &raw->rules.items[i];
        find_brackets(raw->arena, rule->body, &brackets);
        find_bracket_hints(raw, rule, brackets, &hints);
        for (const GrammarToken *token = rule->body.begin; token != rule->body.end; token++) {
            hints.has_lists |= token->word == rule->left;
            if (is_attached_operator(rule->body, token)) {
                keep_first(&hints.telling, token);
            }
        }
    }
    return hints;
}

static void blame(RawGrammar *raw, DiagnosticKind kind, SourceRange sign, const char *notation) {
    report_diagnostic(raw, (Diagnostic){kind, sign, range_text(raw, sign), .detail = notation});
}

void doubt_bnf(RawGrammar *raw, EbnfEvidence evidence, Punctuation punctuation, bool is_compact) {
    const bool is_mostly_quoted =
        evidence.quotes_terminals && punctuation.quoted > punctuation.other_signs;
    if (is_mostly_quoted && evidence.working != NULL) {
        const bool is_operator = is_one_of(raw->text[evidence.foreign.offset], EBNF_POSTFIXES);
        blame(raw, DOUBT_SIGN_STOPS_EBNF, evidence.foreign, is_operator ? "mixed" : "ebnf");
        return;
    }
    if (!is_mostly_quoted && evidence.working == NULL) {
        return;
    }
    EbnfHints hints = find_hints(raw);
    keep_first(&hints.telling, hints.has_lists ? NULL : evidence.working);
    keep_first(&hints.telling, is_mostly_quoted ? hints.unclosed : NULL);
    if (hints.cutting_bar != NULL) {
        blame(raw, DOUBT_BAR_CUTS_BRACKETS, hints.cutting_bar->range, "mixed");
    } else if (hints.telling != NULL && !is_compact) {
        blame(raw, DOUBT_LOOKS_LIKE_EBNF, hints.telling->range, "mixed");
    }
}

/* ISO's count, as in 3 * digit, and a pattern with a prefix, as in r"\d+". */
static bool is_unknown_form(TokenSpan body, const GrammarToken *token) {
    const Word *word = token->word;
    if (word->kind != WORD_NAME || word->has_rules || token + 1 == body.end) {
        return false;
    }
    return is_digit(*word->text)
               ? is_sign_in(token[1].word, "*") && precedes_operand(body, token + 1)
               : string_equals(word->text, "r") && token[1].word->kind == WORD_QUOTED &&
                     are_glued(token, token + 1);
}

void doubt_unknown_forms(RawGrammar *raw) {
    for (size_t i = 0; i < raw->rules.count; i++) {
        const TokenSpan body = raw->rules.items[i].body;
        for (const GrammarToken *token = body.begin; token != body.end; token++) {
            if (is_unknown_form(body, token)) {
                report_once(raw, DOUBT_UNKNOWN_FORM, range_between(token->range, token[1].range));
            }
        }
    }
}

/* Counts of distinct signs that are terminals. */
typedef struct {
    size_t quoted;
    size_t bare;
    const Word *first_bare;
    const Word *twin; /* a bare one that the file also has in quotes */
} SignUsage;

static void count_sign(const RawGrammar *raw, SignUsage *usage, const Word *word) {
    usage->quoted += word->kind == WORD_QUOTED && name_character_length(word->text) == 0 ? 1 : 0;
    if (word->kind != WORD_SIGN || word->declaration != UNDECLARED) {
        return;
    }
    usage->first_bare = usage->bare++ == 0 ? word : usage->first_bare;
    if (usage->twin == NULL && word->text[1] == '\0' && is_quoted_somewhere(raw, word)) {
        usage->twin = word;
    }
}

void doubt_bare_signs(RawGrammar *raw, const Dialect *dialect, bool is_ebnf) {
    if (dialect->stated[FEATURE_EBNF] == STATED_NO ||
        dialect->stated[FEATURE_MIXED] == STATED_YES ||
        diagnostics_count(raw->diagnostics, LEVEL_DOUBT) > 0) {
        return;
    }
    SignUsage usage = {0};
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (word->uses > 0 && word->occurrences > 0 && !word->is_epsilon) {
            count_sign(raw, &usage, word);
        }
    }
    const bool is_outnumbered =
        is_ebnf ? usage.quoted > usage.bare
                : usage.quoted >= FEWEST_QUOTED_SIGNS && usage.quoted > 2 * usage.bare;
    const Word *blamed = is_outnumbered ? usage.first_bare : usage.twin;
    if (blamed != NULL) {
        report_at(raw, DOUBT_BARE_SIGN, blamed->first_use);
    }
}
