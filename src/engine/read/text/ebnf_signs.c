/* Whether brackets and postfix operators are EBNF or terminals. A file is EBNF if it quotes its
 * terminals, one of these signs has work to do, and it has no bare sign that is foreign to EBNF.
 * Any other file is BNF; sign_doubts.c asks about those that come close. */
#include "engine/read/text/stages.h"

/* Each token is the first of its kind. */
typedef struct {
    const GrammarToken *working;
    const GrammarToken *stray_operator; /* with no operand before it */
    const GrammarToken *infix_operator; /* between two operands */
    const GrammarToken *comma;
    bool has_attached_operator;
    bool has_spaced_operator;
    bool has_idle_group; /* parentheses that would do nothing in EBNF */
    size_t commas;       /* between two operands */
    size_t neighbours;   /* pairs of operands with no comma between them */
} SignSurvey;

static void count_as_working(SignSurvey *survey, const GrammarToken *sign) {
    if (survey->working == NULL || sign->range.offset < survey->working->range.offset) {
        survey->working = sign;
    }
}

static void survey_operator(const RawGrammar *raw, SignSurvey *survey, TokenSpan body,
                            const GrammarToken *token) {
    if (!follows_operand(body, token)) {
        keep_first(&survey->stray_operator, token);
    } else if (is_attached_operator(body, token)) {
        survey->has_attached_operator = true;
        count_as_working(survey, token);
    } else if (!precedes_operand(body, token) || is_quoted_somewhere(raw, token->word)) {
        survey->has_spaced_operator = true;
        count_as_working(survey, token);
    } else {
        keep_first(&survey->infix_operator, token);
    }
}

/* ( E ) is idle, but ( '+' E ) is a group in a file whose own parentheses have quotes. */
static void survey_pair(const RawGrammar *raw, SignSurvey *survey, TokenSpan body, Bracket pair) {
    const Word *opener = pair.opener->word;
    if (!is_sign_in(opener, "(") || pair.bar != NULL ||
        (pair.opener[1].word->kind == WORD_QUOTED && is_quoted_somewhere(raw, opener))) {
        count_as_working(survey, pair.opener);
    } else if (pair.closer + 1 == body.end || !is_sign_in(pair.closer[1].word, EBNF_POSTFIXES)) {
        survey->has_idle_group = true;
    }
}

static SignSurvey survey_signs(const RawGrammar *raw) {
    SignSurvey survey = {0};
    BracketList brackets = {0};
    for (size_t i = 0; i < raw->rules.count; i++) {
        const TokenSpan body = raw->rules.items[i].body;
        for (const GrammarToken *token = body.begin; token != body.end; token++) {
            survey.neighbours += follows_operand(body, token) && precedes_operand(body, token - 1);
            if (is_sign_in(token->word, EBNF_POSTFIXES)) {
                survey_operator(raw, &survey, body, token);
            } else if (is_sign_in(token->word, ",") && follows_operand(body, token)) {
                keep_first(&survey.comma, token);
                survey.commas += precedes_operand(body, token) ? 1 : 0;
            }
        }
        find_brackets(raw->arena, body, &brackets);
        for (size_t j = 0; j < brackets.count; j++) {
            if (encloses_symbols(brackets.items[j])) {
                survey_pair(raw, &survey, body, brackets.items[j]);
            }
        }
    }
    return survey;
}

static bool has_iso_commas(const RawGrammar *raw, const SignSurvey *survey) {
    const Word *comma = find_word(raw, ",");
    return survey->commas > 0 && survey->commas == comma->uses &&
           (survey->commas > survey->neighbours || is_quoted_somewhere(raw, comma));
}

/* An operator between two operands is foreign, unless the file always spaces its operators. */
static SourceRange foreign_sign(const RawGrammar *raw, const SignSurvey *survey,
                                Punctuation punctuation, bool has_commas) {
    if (punctuation.other_sign != NULL) {
        return punctuation.other_sign->first_use;
    }
    const GrammarToken *sign = survey->stray_operator;
    if (!survey->has_spaced_operator || survey->has_attached_operator) {
        keep_first(&sign, survey->infix_operator);
    }
    if (sign != NULL) {
        return sign->range;
    }
    return is_used(raw, ",") && !has_commas ? find_word(raw, ",")->first_use : (SourceRange){0};
}

/* The plain notation needs quotes on a bar too, as in R -> R '|' R | R* | ( R ), so those alone
 * do not count beside parentheses that only make sense as terminals. */
static bool quotes_terminals(const RawGrammar *raw, const SignSurvey *survey, size_t quoted) {
    const bool quotes_bar = is_used(raw, "'|'") || is_used(raw, "\"|\"");
    return quoted > (quotes_bar && survey->has_idle_group ? 1 : 0);
}

EbnfStyle find_ebnf_style(RawGrammar *raw, const Dialect *dialect, bool is_compact) {
    const Stated stated = dialect->stated[FEATURE_EBNF];
    const bool is_mixed = dialect->stated[FEATURE_MIXED] == STATED_YES;
    const Punctuation punctuation = punctuation_of(raw, dialect);
    if (stated == STATED_NO || (stated == UNSTATED && punctuation.ebnf_signs == 0)) {
        return EBNF_NONE;
    }
    SignSurvey survey = survey_signs(raw);
    const bool has_commas = (punctuation.quoted > 0 || (is_mixed && survey.neighbours == 0)) &&
                            has_iso_commas(raw, &survey);
    const EbnfStyle style = has_commas ? EBNF_WITH_COMMAS : EBNF_PLAIN;
    if (stated == STATED_YES) {
        return style;
    }
    if (has_commas && survey.neighbours == 0) {
        keep_first(&survey.working, survey.comma);
    }
    const EbnfEvidence evidence = {quotes_terminals(raw, &survey, punctuation.quoted),
                                   survey.working,
                                   foreign_sign(raw, &survey, punctuation, has_commas)};
    if (!evidence.quotes_terminals || evidence.working == NULL || evidence.foreign.length > 0) {
        doubt_bnf(raw, evidence, punctuation, is_compact);
        return EBNF_NONE;
    }
    report_at(raw, NOTE_EBNF, evidence.working->range);
    doubt_unknown_forms(raw);
    return style;
}
