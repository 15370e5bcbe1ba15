#include "engine/read/text/stages.h"

#include <string.h>

#include "engine/base/characters.h"

typedef struct {
    const GrammarToken *opener;
    bool has_choices;
} Bracket;

/* What the rules show. Each token is the first of its kind. */
typedef struct {
    RawGrammar *raw;
    const GrammarToken *meaningful; /* a bracket or operator that would do something in EBNF */
    const GrammarToken *decisive;   /* one that hardly makes sense as a terminal */
    const GrammarToken *unclosed;
    const GrammarToken *first_comma;
    bool has_stray_operator; /* with no operand before it */
    bool has_infix_operator; /* between two operands */
    bool has_postfix_operator;
    bool has_redundant_group; /* parentheses that would do nothing in EBNF */
    size_t commas;
    size_t neighbours; /* pairs of operands with no comma between them */
    ARRAY(Bracket) open;
} Evidence;

static void keep_first(const GrammarToken **first, const GrammarToken *token) {
    *first = *first != NULL ? *first : token;
}

static bool is_operand(const Word *word) {
    return is_name(word) || word->kind == WORD_QUOTED;
}

static bool follows_operand(TokenSpan body, const GrammarToken *token) {
    return token != body.begin &&
           (is_operand(token[-1].word) || is_sign_in(token[-1].word, EBNF_CLOSERS EBNF_POSTFIXES));
}

static bool precedes_operand(TokenSpan body, const GrammarToken *token) {
    return token + 1 != body.end &&
           (is_operand(token[1].word) || is_sign_in(token[1].word, EBNF_OPENERS));
}

static bool is_quoted_somewhere(const RawGrammar *raw, const Word *sign) {
    const char character = *sign->text;
    return is_used(raw, (const char[]){'\'', character, '\'', '\0'}) ||
           is_used(raw, (const char[]){'"', character, '"', '\0'});
}

static void examine_operator(Evidence *evidence, TokenSpan body, const GrammarToken *token) {
    if (!follows_operand(body, token)) {
        evidence->has_stray_operator = true;
        return;
    }
    const bool is_attached = are_glued(token - 1, token) &&
                             !(precedes_operand(body, token) && are_glued(token, token + 1));
    if (is_attached) {
        keep_first(&evidence->decisive, token);
    }
    if (is_attached || !precedes_operand(body, token) ||
        is_quoted_somewhere(evidence->raw, token->word)) {
        keep_first(&evidence->meaningful, token);
        evidence->has_postfix_operator = true;
    } else {
        evidence->has_infix_operator = true;
    }
}

/* As in x { , x }, term { op term } and [ else S ]. */
static bool has_typical_contents(TokenSpan body, const GrammarToken *opener,
                                 const GrammarToken *closer) {
    const Word *first = opener[1].word;
    const bool repeats_name = opener != body.begin && opener[-1].word == closer[-1].word &&
                              closer - opener > 2 && is_name(closer[-1].word);
    return repeats_name || is_sign_in(first, ",;") ||
           is_listed(first->text, "else ELSE senão senao");
}

/* In ( a | b ) a bar parts two choices; in P -> ( | ) it parts two brackets. */
static void examine_closer(Evidence *evidence, TokenSpan body, const GrammarToken *closer) {
    if (evidence->open.count == 0) {
        return;
    }
    const Bracket bracket = ARRAY_POP(&evidence->open);
    const GrammarToken *opener = bracket.opener;
    if (closer - opener < 2 || opener[1].word->kind == WORD_BAR) {
        return;
    }
    if (is_sign_in(opener->word, "(") && !bracket.has_choices) {
        evidence->has_redundant_group |=
            closer + 1 == body.end || !is_sign_in(closer[1].word, EBNF_POSTFIXES);
        return;
    }
    keep_first(&evidence->meaningful, opener);
    if (bracket.has_choices || has_typical_contents(body, opener, closer) ||
        is_quoted_somewhere(evidence->raw, opener->word)) {
        keep_first(&evidence->decisive, opener);
    }
}

static void examine_bar(Evidence *evidence) {
    if (evidence->open.count > 0) {
        ARRAY_LAST(&evidence->open).has_choices = true;
    }
}

static void examine_rule(Evidence *evidence, TokenSpan body) {
    evidence->open.count = 0;
    for (const GrammarToken *token = body.begin; token != body.end; token++) {
        const Word *word = token->word;
        if (follows_operand(body, token) && (is_operand(word) || is_sign_in(word, EBNF_OPENERS))) {
            evidence->neighbours++;
        }
        if (word->kind == WORD_BAR) {
            examine_bar(evidence);
        } else if (is_sign_in(word, EBNF_OPENERS)) {
            ARRAY_PUSH(evidence->raw->arena, &evidence->open, (Bracket){token, false});
        } else if (is_sign_in(word, EBNF_CLOSERS)) {
            examine_closer(evidence, body, token);
        } else if (is_sign_in(word, EBNF_POSTFIXES)) {
            examine_operator(evidence, body, token);
        } else if (is_sign_in(word, ",") && follows_operand(body, token)) {
            keep_first(&evidence->first_comma, token);
            evidence->commas += precedes_operand(body, token) ? 1 : 0;
        }
    }
    if (evidence->open.count > 0 && precedes_operand(body, evidence->open.items[0].opener)) {
        keep_first(&evidence->unclosed, evidence->open.items[0].opener);
    }
}

/* Counts of distinct words. */
typedef struct {
    size_t quoted;
    size_t ebnf_signs;
    size_t other_signs;
} Punctuation;

static Punctuation punctuation_of(const RawGrammar *raw, const Dialect *dialect) {
    Punctuation found = {0};
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (word->uses == 0) {
            continue;
        }
        found.quoted += word->kind == WORD_QUOTED && *word->text != '\0' ? 1 : 0;
        if (is_sign_in(word, EBNF_OPENERS EBNF_CLOSERS EBNF_POSTFIXES ",")) {
            found.ebnf_signs++;
        } else if (word->kind == WORD_SIGN &&
                   !could_spell_epsilon(raw->arena, dialect, word->text)) {
            found.other_signs++;
        }
    }
    return found;
}

static bool has_iso_commas(const Evidence *evidence, const Word *comma) {
    return comma != NULL && comma->uses > 0 && evidence->commas == comma->uses &&
           (evidence->commas > evidence->neighbours || is_quoted_somewhere(evidence->raw, comma));
}

static bool leaves_signs_bare(const Evidence *evidence, bool has_commas) {
    return evidence->has_stray_operator ||
           (evidence->has_infix_operator && !evidence->has_postfix_operator) ||
           (is_used(evidence->raw, ",") && !has_commas);
}

/* The plain notation needs quotes on a bar too, as in R -> R '|' R | R* | ( R ), so those alone
 * do not count beside parentheses that only make sense as terminals. */
static bool quotes_terminals(const Evidence *evidence, Punctuation punctuation) {
    const bool quotes_bar = is_used(evidence->raw, "'|'") || is_used(evidence->raw, "\"|\"");
    return punctuation.quoted > (quotes_bar && evidence->has_redundant_group ? 1 : 0);
}

/* The sign that makes a file look like EBNF although it is not, or NULL. Where most punctuation is
 * quoted, any that would have a purpose does. */
static const GrammarToken *likeness_to_ebnf(const Evidence *evidence, Punctuation punctuation) {
    const bool is_mostly_quoted =
        quotes_terminals(evidence, punctuation) && punctuation.quoted > punctuation.other_signs;
    if (evidence->decisive != NULL || !is_mostly_quoted) {
        return evidence->decisive;
    }
    return evidence->meaningful != NULL ? evidence->meaningful : evidence->unclosed;
}

EbnfStyle find_ebnf_style(RawGrammar *raw, const Dialect *dialect, bool is_compact) {
    const Stated stated = dialect->stated[FEATURE_EBNF];
    const Punctuation punctuation = punctuation_of(raw, dialect);
    if (stated == STATED_NO || (stated == UNSTATED && punctuation.ebnf_signs == 0)) {
        return EBNF_NONE;
    }
    Evidence evidence = {.raw = raw};
    for (size_t i = 0; i < raw->rules.count; i++) {
        examine_rule(&evidence, raw->rules.items[i].body);
    }
    const bool has_commas =
        punctuation.quoted > 0 && has_iso_commas(&evidence, find_word(raw, ","));
    const EbnfStyle style = has_commas ? EBNF_WITH_COMMAS : EBNF_PLAIN;
    if (stated == STATED_YES) {
        return style;
    }
    if (has_commas && evidence.neighbours == 0) {
        keep_first(&evidence.meaningful, evidence.first_comma);
    }
    if (evidence.meaningful != NULL && quotes_terminals(&evidence, punctuation) &&
        punctuation.other_signs == 0 && !leaves_signs_bare(&evidence, has_commas)) {
        report_at(raw, NOTE_EBNF, evidence.meaningful->range);
        return style;
    }
    const GrammarToken *likeness = is_compact ? NULL : likeness_to_ebnf(&evidence, punctuation);
    if (likeness != NULL) {
        report_at(raw, NOTE_LOOKS_LIKE_EBNF, likeness->range);
    }
    return EBNF_NONE;
}
