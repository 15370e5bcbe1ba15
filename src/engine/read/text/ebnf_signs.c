#include "engine/read/text/stages.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/text/symbols.h"

enum { FEWEST_QUOTED_SIGNS = 3 };

typedef struct {
    const GrammarToken *opener;
    const GrammarToken *bar; /* the first between the brackets, or NULL */
} Bracket;

/* What the rules show. Each token is the first of its kind. */
typedef struct {
    RawGrammar *raw;
    const GrammarToken *meaningful; /* a bracket or operator that would do something in EBNF */
    const GrammarToken *decisive;   /* one that hardly makes sense as a terminal */
    const GrammarToken *unclosed;
    const GrammarToken *first_comma;
    const GrammarToken *cutting_bar;    /* between a pair of brackets */
    const GrammarToken *stray_operator; /* with no operand before it */
    const GrammarToken *infix_operator; /* between two operands */
    const GrammarToken *unknown_form;   /* the first of its two tokens */
    bool has_attached_operator;
    bool is_recursive; /* some rule names its own left side, as lists in BNF do */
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
    return is_name(word) || word->kind == WORD_QUOTED || word->kind == WORD_CLASS;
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
        keep_first(&evidence->stray_operator, token);
        return;
    }
    const bool is_attached = are_glued(token - 1, token) &&
                             !(precedes_operand(body, token) && are_glued(token, token + 1));
    if (is_attached) {
        evidence->has_attached_operator = true;
        keep_first(&evidence->decisive, token);
    }
    if (is_attached || !precedes_operand(body, token) ||
        is_quoted_somewhere(evidence->raw, token->word)) {
        keep_first(&evidence->meaningful, token);
        evidence->has_postfix_operator = true;
    } else {
        keep_first(&evidence->infix_operator, token);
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
    if (is_sign_in(opener->word, "(") && bracket.bar == NULL) {
        evidence->has_redundant_group |=
            closer + 1 == body.end || !is_sign_in(closer[1].word, EBNF_POSTFIXES);
        return;
    }
    keep_first(&evidence->meaningful, opener);
    keep_first(&evidence->cutting_bar, bracket.bar);
    if (bracket.bar != NULL || has_typical_contents(body, opener, closer) ||
        is_quoted_somewhere(evidence->raw, opener->word)) {
        keep_first(&evidence->decisive, opener);
    }
}

static void examine_bar(Evidence *evidence, const GrammarToken *bar) {
    if (evidence->open.count > 0) {
        keep_first(&ARRAY_LAST(&evidence->open).bar, bar);
    }
}

/* ISO's count, as in 3 * digit, and a pattern with a prefix, as in r"\d+". */
static bool is_unknown_form(TokenSpan body, const GrammarToken *token) {
    const Word *word = token->word;
    if (word->kind != WORD_NAME || word->has_rules) {
        return false;
    }
    return is_digit(*word->text)
               ? is_sign_in(token[1].word, "*") && precedes_operand(body, token + 1)
               : string_equals(word->text, "r") && token[1].word->kind == WORD_QUOTED &&
                     are_glued(token, token + 1);
}

static void examine_rule(Evidence *evidence, const RawRule *rule) {
    const TokenSpan body = rule->body;
    evidence->open.count = 0;
    for (const GrammarToken *token = body.begin; token != body.end; token++) {
        const Word *word = token->word;
        if (token + 1 != body.end && is_unknown_form(body, token)) {
            keep_first(&evidence->unknown_form, token);
        }
        evidence->is_recursive |= word == rule->left;
        if (follows_operand(body, token) && (is_operand(word) || is_sign_in(word, EBNF_OPENERS))) {
            evidence->neighbours++;
        }
        if (word->kind == WORD_BAR) {
            examine_bar(evidence, token);
        } else if (is_sign_in(word, EBNF_OPENERS)) {
            ARRAY_PUSH(evidence->raw->arena, &evidence->open, (Bracket){token, NULL});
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
    const Word *other_sign; /* the first */
} Punctuation;

static Punctuation punctuation_of(const RawGrammar *raw, const Dialect *dialect) {
    Punctuation found = {0};
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (word->uses == 0) {
            continue;
        }
        const bool is_quoted = word->kind == WORD_QUOTED && *word->text != '\0';
        found.quoted += is_quoted || word->kind == WORD_CLASS ? 1 : 0;
        if (is_sign_in(word, EBNF_OPENERS EBNF_CLOSERS EBNF_POSTFIXES ",")) {
            found.ebnf_signs++;
        } else if (word->kind == WORD_SIGN &&
                   !could_spell_epsilon(raw->arena, dialect, word->text)) {
            found.other_sign = found.other_signs++ == 0 ? word : found.other_sign;
        }
    }
    return found;
}

static bool has_iso_commas(const Evidence *evidence, const Word *comma) {
    return comma != NULL && comma->uses > 0 && evidence->commas == comma->uses &&
           (evidence->commas > evidence->neighbours || is_quoted_somewhere(evidence->raw, comma));
}

/* The place of a sign that has no meaning in EBNF; empty if there is none. */
static SourceRange bare_sign(const Evidence *evidence, Punctuation punctuation, bool has_commas) {
    if (punctuation.other_sign != NULL) {
        return punctuation.other_sign->first_use;
    }
    if (evidence->stray_operator != NULL) {
        return evidence->stray_operator->range;
    }
    if (evidence->infix_operator != NULL &&
        (!evidence->has_postfix_operator || evidence->has_attached_operator)) {
        return evidence->infix_operator->range;
    }
    return is_used(evidence->raw, ",") && !has_commas ? find_word(evidence->raw, ",")->first_use
                                                      : (SourceRange){0};
}

/* The plain notation needs quotes on a bar too, as in R -> R '|' R | R* | ( R ), so those alone
 * do not count beside parentheses that only make sense as terminals. */
static bool quotes_terminals(const Evidence *evidence, Punctuation punctuation) {
    const bool quotes_bar = is_used(evidence->raw, "'|'") || is_used(evidence->raw, "\"|\"");
    return punctuation.quoted > (quotes_bar && evidence->has_redundant_group ? 1 : 0);
}

static void doubt_ebnf(RawGrammar *raw, DiagnosticKind kind, SourceRange range,
                       const char *notation) {
    report_diagnostic(raw, (Diagnostic){kind, range, range_text(raw, range), .detail = notation});
}

/* Blames the one sign that most makes a file of BNF look like EBNF, or that keeps it from being so.
 */
static void doubt_bnf(const Evidence *evidence, Punctuation punctuation, SourceRange bare,
                      bool is_compact) {
    RawGrammar *raw = evidence->raw;
    const bool is_mostly_quoted =
        quotes_terminals(evidence, punctuation) && punctuation.quoted > punctuation.other_signs;
    const GrammarToken *sign = evidence->decisive;
    if (sign == NULL && (is_mostly_quoted || !(evidence->is_recursive || is_used(raw, "ε")))) {
        sign = evidence->meaningful == NULL && is_mostly_quoted ? evidence->unclosed
                                                                : evidence->meaningful;
    }
    if (is_mostly_quoted && evidence->meaningful != NULL && bare.length > 0) {
        const bool is_operator = is_one_of(raw->text[bare.offset], EBNF_POSTFIXES);
        doubt_ebnf(raw, DOUBT_SIGN_STOPS_EBNF, bare, is_operator ? "mixed" : "ebnf");
    } else if (evidence->cutting_bar != NULL) {
        doubt_ebnf(raw, DOUBT_BAR_CUTS_BRACKETS, evidence->cutting_bar->range, "mixed");
    } else if (sign != NULL && !is_compact) {
        doubt_ebnf(raw, DOUBT_LOOKS_LIKE_EBNF, sign->range, "mixed");
    }
}

static bool is_attached_operator(TokenSpan body, const GrammarToken *token) {
    return token != body.end && token != body.begin && is_sign_in(token->word, EBNF_POSTFIXES) &&
           are_glued(token - 1, token) && follows_operand(body, token);
}

/* Under %notation mixed a sign is a terminal unless it has work to do as an operator. */
static void quote_idle_signs(Evidence *evidence, TokenSpan body) {
    RawGrammar *raw = evidence->raw;
    evidence->open.count = 0;
    for (GrammarToken *token = body.begin; token != body.end; token++) {
        if (token->word->kind == WORD_BAR) {
            examine_bar(evidence, token);
        } else if (is_sign_in(token->word, EBNF_OPENERS)) {
            ARRAY_PUSH(raw->arena, &evidence->open, (Bracket){token, NULL});
        } else if (is_sign_in(token->word, EBNF_CLOSERS) && evidence->open.count > 0) {
            const Bracket bracket = ARRAY_POP(&evidence->open);
            const bool only_groups = is_sign_in(token->word, ")") && bracket.bar == NULL &&
                                     !is_attached_operator(body, token + 1);
            if (only_groups || bracket.opener + 1 == token) {
                make_terminal(raw, body.begin + (bracket.opener - body.begin));
                make_terminal(raw, token);
            }
        } else if (is_sign_in(token->word, EBNF_CLOSERS EBNF_POSTFIXES) &&
                   !is_attached_operator(body, token)) {
            make_terminal(raw, token);
        }
    }
    for (size_t i = 0; i < evidence->open.count; i++) {
        make_terminal(raw, body.begin + (evidence->open.items[i].opener - body.begin));
    }
}

EbnfStyle find_ebnf_style(RawGrammar *raw, const Dialect *dialect, bool is_compact) {
    const Stated stated = dialect->stated[FEATURE_EBNF];
    const bool is_mixed = dialect->stated[FEATURE_MIXED] == STATED_YES;
    const Punctuation punctuation = punctuation_of(raw, dialect);
    if (stated == STATED_NO || (stated == UNSTATED && punctuation.ebnf_signs == 0)) {
        return EBNF_NONE;
    }
    Evidence evidence = {.raw = raw};
    for (size_t i = 0; i < raw->rules.count; i++) {
        examine_rule(&evidence, &raw->rules.items[i]);
    }
    for (size_t i = 0; i < raw->rules.count && is_mixed; i++) {
        quote_idle_signs(&evidence, raw->rules.items[i].body);
    }
    const bool has_commas = (punctuation.quoted > 0 || (is_mixed && evidence.neighbours == 0)) &&
                            has_iso_commas(&evidence, find_word(raw, ","));
    const EbnfStyle style = has_commas ? EBNF_WITH_COMMAS : EBNF_PLAIN;
    if (stated == STATED_YES) {
        return style;
    }
    if (has_commas && evidence.neighbours == 0) {
        keep_first(&evidence.meaningful, evidence.first_comma);
    }
    const SourceRange bare = bare_sign(&evidence, punctuation, has_commas);
    if (evidence.meaningful != NULL && quotes_terminals(&evidence, punctuation) &&
        bare.length == 0) {
        report_at(raw, NOTE_EBNF, evidence.meaningful->range);
        if (evidence.unknown_form != NULL) {
            report_at(raw, DOUBT_UNKNOWN_FORM,
                      range_between(evidence.unknown_form->range, evidence.unknown_form[1].range));
        }
        return style;
    }
    doubt_bnf(&evidence, punctuation, bare, is_compact);
    return EBNF_NONE;
}

/* Counts of distinct signs that are terminals. */
typedef struct {
    size_t quoted;
    size_t bare;
    const Word *first_bare;
    const Word *twin; /* a bare one that the file also has in quotes */
} SignUsage;

static SignUsage sign_usage(const RawGrammar *raw) {
    SignUsage usage = {0};
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (word->uses == 0 || word->occurrences == 0 || word->is_epsilon) {
            continue;
        }
        usage.quoted += word->kind == WORD_QUOTED && name_character_length(word->text) == 0 ? 1 : 0;
        if (word->kind != WORD_SIGN || word->declaration != UNDECLARED) {
            continue;
        }
        usage.first_bare = usage.bare++ == 0 ? word : usage.first_bare;
        if (usage.twin == NULL && word->text[1] == '\0' && is_quoted_somewhere(raw, word)) {
            usage.twin = word;
        }
    }
    return usage;
}

void doubt_bare_signs(RawGrammar *raw, const Dialect *dialect, bool is_ebnf) {
    const SignUsage usage = sign_usage(raw);
    if (usage.first_bare == NULL || is_exact(dialect) ||
        dialect->stated[FEATURE_EBNF] == STATED_NO ||
        dialect->stated[FEATURE_MIXED] == STATED_YES ||
        diagnostics_count(raw->diagnostics, LEVEL_DOUBT) > 0) {
        return;
    }
    const bool is_outnumbered =
        is_ebnf ? usage.quoted > usage.bare
                : usage.quoted >= FEWEST_QUOTED_SIGNS && usage.quoted > 2 * usage.bare;
    /* Some notations part alternatives by slashes. */
    const bool may_be_bar = usage.bare == 1 && is_sign_in(usage.first_bare, "/") &&
                            find_word(raw, "|") == NULL && first_used(raw, WORD_QUOTED) != NULL;
    const Word *blamed = is_outnumbered || may_be_bar ? usage.first_bare : usage.twin;
    if (blamed != NULL) {
        report_at(raw, DOUBT_BARE_SIGN, blamed->first_use);
    }
}
