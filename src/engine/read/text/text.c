#include "engine/read/text/text.h"

#include <string.h>

#include "engine/read/text/stages.h"

static const WordShape TYPED_SHAPES[] = {
    {match_name, .kind = WORD_NAME},
    {match_bar, .kind = WORD_BAR},
    {match_class, .kind = WORD_CLASS},
    {match_pattern, .kind = WORD_PATTERN},
    {match_line_comment, .is_comment = true},
    {match_block_comment, .is_comment = true},
    {match_quoted, .kind = WORD_QUOTED},
    {match_bracketed, .kind = WORD_BRACKETED},
    {match_directive, .kind = WORD_DIRECTIVE},
    {match_action, .kind = WORD_ACTION},
    {match_escaped_epsilon, .kind = WORD_SIGN},
    {match_sign, .kind = WORD_SIGN},
};

LexedText lex_text(RawGrammar *raw, const Dialect *dialect) {
    const LexicalRules typed = {TYPED_SHAPES, .finds_close_comments = true};
    if (!is_exact(dialect)) {
        normalise_with_markup(raw);
    }
    return split_into_lines(raw, raw->text, raw->text + strlen(raw->text),
                            is_exact(dialect) ? EXACT_LEXICAL_RULES : typed);
}

/* Returns whether the rules were EBNF. */
static bool split_symbols(RawGrammar *raw, const Dialect *dialect, const RuleLayout *layout,
                          bool is_listed) {
    take_described_tokens(raw, layout);
    count_uses(raw);
    drop_actions(raw);
    doubt_rule_ends(raw, dialect, layout);
    read_ranges(raw);
    const bool has_opt_marks = read_opt_marks(raw, dialect, is_listed);
    const bool is_compact = split_compact_words(raw, dialect);
    const EbnfStyle style = has_opt_marks ? EBNF_PLAIN : find_ebnf_style(raw, dialect, is_compact);
    if (style != EBNF_NONE && dialect->stated[FEATURE_MIXED] == STATED_YES) {
        quote_idle_signs(raw);
    }
    settle_leading_bars(raw);
    if (style != EBNF_NONE) {
        expand_ebnf(raw, style);
    } else if (!is_compact && dialect->stated[FEATURE_COMPACT] == UNSTATED &&
               raw->reported[DOUBT_UNKNOWN_LATEX] == 0) {
        note_glued_signs(raw);
    }
    return style != EBNF_NONE;
}

static void report_lack_of_rules(RawGrammar *raw, const LexedText *lexed) {
    for (size_t i = 0; i < lexed->lines.count && !raw->failed; i++) {
        const TokenSpan line = lexed->lines.items[i].tokens;
        if (line.begin->word->kind != WORD_DIRECTIVE && !starts_rule(line)) {
            report_at(raw, ERROR_NO_ARROW, token_span_range(line));
        }
    }
    if (!raw->failed && lexed->lines.count > 0) {
        report_at(raw, ERROR_NO_RULES, token_span_range(lexed->lines.items[0].tokens));
    }
}

void read_text(RawGrammar *raw, const char *notation, const char *epsilon) {
    Dialect dialect = stated_dialect(raw, notation);
    raw->trusts_declarations = is_exact(&dialect);
    LexedText lexed = lex_text(raw, &dialect);
    strip_labels(raw, &lexed);
    if (!is_exact(&dialect)) {
        unquote_left_sides(raw, &lexed);
    }
    read_listed_rules(raw, &dialect, &lexed);
    const bool is_listed = raw->rules.count > 0;
    RuleLayout layout = find_layout(raw, &lexed, &dialect);
    classify_lines(raw, &dialect, &layout, &lexed);
    dialect.epsilon = epsilon != NULL ? epsilon : dialect.epsilon;

    const DiagnosticList wrapped_lines = join_lines(raw, &dialect, &layout, &lexed);
    if (raw->rules.count == 0) {
        report_lack_of_rules(raw, &lexed);
        return;
    }
    count_uses(raw);
    const bool is_ebnf = !is_exact(&dialect) && split_symbols(raw, &dialect, &layout, is_listed);
    for (size_t i = 0; i < wrapped_lines.count && !is_ebnf; i++) {
        report_diagnostic(raw, wrapped_lines.items[i]);
    }

    split_alternatives(raw);
    take_precedence_marks(raw);
    drop_end_marker(raw);
    mark_epsilon(raw, &dialect);
    if (!is_exact(&dialect) && !is_ebnf) {
        doubt_commas(raw);
    }
    if (!is_exact(&dialect)) {
        doubt_quotes_and_comments(raw, &lexed);
        doubt_bare_signs(raw, &dialect, is_ebnf);
    }
}
