#include "engine/read/text/ebnf_signs.h"

#include <string.h>

#include "engine/read/characters.h"
#include "engine/read/text/epsilon.h"

typedef struct {
    const GrammarToken *opener;
    bool has_choices;
} Bracket;

/* What the rules show. Each token is the first of its kind. */
typedef struct {
    RawGrammar *raw;
    const GrammarToken *purposeful; /* a bracket or operator that would do something in EBNF */
    const GrammarToken *telling;    /* one that hardly makes sense as a terminal */
    const GrammarToken *unclosed;
    const GrammarToken *first_comma;
    bool has_stray_operator; /* with no operand before it */
    bool has_infix_operator; /* between two operands */
    bool has_postfix_operator;
    bool has_idle_group; /* parentheses that would do nothing in EBNF */
    size_t commas;
    size_t neighbours; /* pairs of operands with no comma between them */
    ARRAY(Bracket) open;
} Survey;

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

static void survey_operator(Survey *survey, TokenSpan body, const GrammarToken *token) {
    if (!follows_operand(body, token)) {
        survey->has_stray_operator = true;
        return;
    }
    const bool clings = are_glued(token - 1, token) &&
                        !(precedes_operand(body, token) && are_glued(token, token + 1));
    if (clings) {
        keep_first(&survey->telling, token);
    }
    if (clings || !precedes_operand(body, token) || is_quoted_somewhere(survey->raw, token->word)) {
        keep_first(&survey->purposeful, token);
        survey->has_postfix_operator = true;
    } else {
        survey->has_infix_operator = true;
    }
}

/* As in x { , x }, term { op term } and [ else S ]. */
static bool has_telling_contents(TokenSpan body, const GrammarToken *opener,
                                 const GrammarToken *closer) {
    const Word *first = opener[1].word;
    const bool echoes = opener != body.begin && opener[-1].word == closer[-1].word &&
                        closer - opener > 2 && is_name(closer[-1].word);
    return echoes || is_sign_in(first, ",;") || is_listed(first->text, "else ELSE senão senao");
}

/* In ( a | b ) a bar parts two choices; in P -> ( | ) it parts two brackets. */
static void survey_closer(Survey *survey, TokenSpan body, const GrammarToken *closer) {
    if (survey->open.count == 0) {
        return;
    }
    const Bracket bracket = ARRAY_POP(&survey->open);
    const GrammarToken *opener = bracket.opener;
    if (closer - opener < 2 || opener[1].word->kind == WORD_BAR) {
        return;
    }
    if (is_sign_in(opener->word, "(") && !bracket.has_choices) {
        survey->has_idle_group |=
            closer + 1 == body.end || !is_sign_in(closer[1].word, EBNF_POSTFIXES);
        return;
    }
    keep_first(&survey->purposeful, opener);
    if (bracket.has_choices || has_telling_contents(body, opener, closer) ||
        is_quoted_somewhere(survey->raw, opener->word)) {
        keep_first(&survey->telling, opener);
    }
}

static void survey_bar(Survey *survey) {
    if (survey->open.count > 0) {
        ARRAY_LAST(&survey->open).has_choices = true;
    }
}

static void survey_rule(Survey *survey, TokenSpan body) {
    survey->open.count = 0;
    for (const GrammarToken *token = body.begin; token != body.end; token++) {
        const Word *word = token->word;
        if (follows_operand(body, token) && (is_operand(word) || is_sign_in(word, EBNF_OPENERS))) {
            survey->neighbours++;
        }
        if (word->kind == WORD_BAR) {
            survey_bar(survey);
        } else if (is_sign_in(word, EBNF_OPENERS)) {
            ARRAY_PUSH(survey->raw->arena, &survey->open, (Bracket){token, false});
        } else if (is_sign_in(word, EBNF_CLOSERS)) {
            survey_closer(survey, body, token);
        } else if (is_sign_in(word, EBNF_POSTFIXES)) {
            survey_operator(survey, body, token);
        } else if (is_sign_in(word, ",") && follows_operand(body, token)) {
            keep_first(&survey->first_comma, token);
            survey->commas += precedes_operand(body, token) ? 1 : 0;
        }
    }
    if (survey->open.count > 0 && precedes_operand(body, survey->open.items[0].opener)) {
        keep_first(&survey->unclosed, survey->open.items[0].opener);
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

static bool has_iso_commas(const Survey *survey, const Word *comma) {
    return comma != NULL && comma->uses > 0 && survey->commas == comma->uses &&
           (survey->commas > survey->neighbours || is_quoted_somewhere(survey->raw, comma));
}

static bool leaves_signs_bare(const Survey *survey, bool has_commas) {
    return survey->has_stray_operator ||
           (survey->has_infix_operator && !survey->has_postfix_operator) ||
           (is_used(survey->raw, ",") && !has_commas);
}

/* The plain notation needs quotes on a bar too, as in R -> R '|' R | R* | ( R ), so those alone
 * do not count beside parentheses that only make sense as terminals. */
static bool quotes_terminals(const Survey *survey, Punctuation punctuation) {
    const bool quotes_bar = is_used(survey->raw, "'|'") || is_used(survey->raw, "\"|\"");
    return punctuation.quoted > (quotes_bar && survey->has_idle_group ? 1 : 0);
}

/* The sign that makes a file look like EBNF although it is not, or NULL. Where most punctuation is
 * quoted, any that would have a purpose does. */
static const GrammarToken *likeness_to_ebnf(const Survey *survey, Punctuation punctuation) {
    const bool is_mostly_quoted =
        quotes_terminals(survey, punctuation) && punctuation.quoted > punctuation.other_signs;
    if (survey->telling != NULL || !is_mostly_quoted) {
        return survey->telling;
    }
    return survey->purposeful != NULL ? survey->purposeful : survey->unclosed;
}

EbnfStyle find_ebnf_style(RawGrammar *raw, const Dialect *dialect, bool is_compact) {
    const Stated choice = dialect->stated[FEATURE_EBNF];
    const Punctuation punctuation = punctuation_of(raw, dialect);
    if (choice == STATED_NO || (choice == UNSTATED && punctuation.ebnf_signs == 0)) {
        return EBNF_NONE;
    }
    Survey survey = {.raw = raw};
    for (size_t i = 0; i < raw->rules.count; i++) {
        survey_rule(&survey, raw->rules.items[i].body);
    }
    const bool has_commas = punctuation.quoted > 0 && has_iso_commas(&survey, find_word(raw, ","));
    const EbnfStyle style = has_commas ? EBNF_WITH_COMMAS : EBNF_PLAIN;
    if (choice == STATED_YES) {
        return style;
    }
    if (has_commas && survey.neighbours == 0) {
        keep_first(&survey.purposeful, survey.first_comma);
    }
    if (survey.purposeful != NULL && quotes_terminals(&survey, punctuation) &&
        punctuation.other_signs == 0 && !leaves_signs_bare(&survey, has_commas)) {
        report_at(raw, NOTE_EBNF, survey.purposeful->range);
        return style;
    }
    const GrammarToken *likeness = is_compact ? NULL : likeness_to_ebnf(&survey, punctuation);
    if (likeness != NULL) {
        report_at(raw, NOTE_LOOKS_LIKE_EBNF, likeness->range);
    }
    return EBNF_NONE;
}
