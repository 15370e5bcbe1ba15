#include "report/grammar/doubts.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "report/model/say.h"

static const char TICK[] = "✓ ";

/* {0} is the doubt's subject. */
static const char *const LABELS[DIAGNOSTIC_KIND_COUNT][ANSWER_COUNT] = {
    [DOUBT_LINE_JOINED] = {N_("One long alternative"), N_("Another alternative")},
    [DOUBT_LINE_SKIPPED] = {N_("A comment"), NULL},
    [DOUBT_LOOKS_LIKE_EBNF] = {N_("Terminals"), N_("EBNF")},
    [DOUBT_BAR_CUTS_BRACKETS] = {N_("Terminals"), N_("EBNF")},
    [DOUBT_SIGN_STOPS_EBNF] = {N_("Terminals"), N_("EBNF")},
    [DOUBT_BARE_SIGN] = {N_("A terminal"), NULL},
    [DOUBT_LEADING_BAR] = {N_("An empty alternative first"), N_("The bar only begins the list")},
    [DOUBT_TAKEN_AS_EPSILON] = {N_("The empty string"), N_("A terminal")},
    [DOUBT_MAY_BE_EPSILON] = {N_("A terminal"), N_("The empty string")},
    [DOUBT_EPSILON_INSIDE] = {N_("The empty string"), N_("A terminal")},
    [DOUBT_RANGE] = {N_("Terminals"), N_("A range of characters")},
    [DOUBT_BRACKETED_RANGE] = {NULL, N_("A range of characters")},
    [DOUBT_LOOKS_COMPACT] = {N_("One terminal"), N_("A symbol for each letter")},
    [DOUBT_SECOND_ARROW] = {N_("A terminal"), NULL},
    [DOUBT_UNCLOSED_QUOTE] = {N_("A terminal"), NULL},
    [DOUBT_COMMENT] = {N_("A comment"), N_("A terminal")},
    [DOUBT_REMARK] = {N_("Terminals"), N_("A comment")},
    [DOUBT_ACTION] = {N_("Terminals"), NULL},
    [DOUBT_MAY_BE_BAR] = {N_("A terminal"), NULL},
    [DOUBT_BAR_MAY_BE_TERMINAL] = {N_("Another alternative"), N_("A terminal")},
    [DOUBT_GARBLED] = {NULL, N_("Saved as {0}")},
};

Text qualified_verdict(Arena *arena, bool is_doubtful, Text verdict) {
    if (!is_doubtful) {
        return verdict;
    }
    Text text = SAY(arena, "{0} {1}", text_of(arena, ROLE_WARNING, _("doubtful:")), verdict);
    for (size_t i = 0; i < text.count; i++) {
        Span *span = &text.items[i];
        if (span->role == ROLE_GOOD) {
            span->role = ROLE_WARNING;
            span->string += string_starts_with(span->string, TICK) ? strlen(TICK) : 0;
        }
    }
    return text;
}

Text qualified_reason(Arena *arena, bool is_doubtful, Text reason) {
    const char *caution = _("This is doubtful, as the text may have been misread.");
    return is_doubtful ? sentences_joined(arena, reason, text_of(arena, ROLE_WARNING, caution))
                       : reason;
}

Text answer_label(Arena *arena, const Diagnostic *doubt, AnswerSide side) {
    const char *label = LABELS[doubt->kind][side];
    if (label == NULL) {
        return plain_text(arena,
                          side == ANSWER_AS_READ ? _("As it is read now") : _("Something else"));
    }
    return SAY(arena, _(label), doubt->subject != NULL ? doubt->subject : "");
}
