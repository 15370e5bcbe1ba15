#include "report/rewrite/comparison.h"

#include "report/grammar/doubts.h"
#include "report/grammar/listing.h"
#include "report/model/say.h"

static Text difference_text(Arena *arena, const Comparison *comparison, const Text names[2]) {
    const char *pattern =
        comparison->length == 0
            ? _("{0} {1} derives the empty sentence {3}, and {2} does not.")
            : _("{0} {1} derives {3}, and {2} does not. No shorter sentence tells them apart.");
    return SAY(arena, pattern, text_of(arena, ROLE_ERROR, _("✗ Different:")),
               names[comparison->owner], names[1 - comparison->owner], comparison->sentence);
}

static Text agreement_text(Arena *arena, const Comparison *comparison, const Text names[2]) {
    Text text = SAY(arena,
                    PLURAL("{0} {1} and {2} have the same sentences of up to {3} token.",
                           "{0} {1} and {2} have the same sentences of up to {3} tokens.",
                           comparison->length),
                    text_of(arena, ROLE_GOOD, _("✓ No difference found:")), names[0], names[1],
                    comparison->length);
    text_add(arena, &text, ROLE_PLAIN, " ");
    text_add(arena, &text, ROLE_PLAIN,
             comparison->has_untried_rules
                 ? _("Longer ones were not compared, and some rules are used only in those.")
                 : _("Longer ones were not compared."));
    return text;
}

static Text undecided_text(Arena *arena, const Comparison *comparison, const Text names[2]) {
    return SAY(arena,
               comparison->was_stopped
                   ? _("{0} the search was stopped at sentences of length {3}. {1} and {2} agree "
                       "on all shorter ones.")
                   : _("{0} the work ran out at sentences of length {3}. {1} and {2} agree on all "
                       "shorter ones. {4} allows more."),
               text_of(arena, ROLE_WARNING, _("? Undecided:")), names[0], names[1],
               comparison->length, text_of(arena, ROLE_CODE, "--work"));
}

Text comparison_text(Arena *arena, const Comparison *comparison, const Text names[2]) {
    static Text (*const WORDINGS[])(Arena *, const Comparison *, const Text *) = {
        [COMPARISON_AGREE] = agreement_text,
        [COMPARISON_DIFFER] = difference_text,
        [COMPARISON_UNDECIDED] = undecided_text,
    };
    return qualified_verdict(arena, comparison->is_doubtful,
                             WORDINGS[comparison->verdict](arena, comparison, names));
}

json_t *comparison_json(const Comparison *comparison) {
    const bool differ = comparison->verdict == COMPARISON_DIFFER;
    const bool is_undecided = comparison->verdict == COMPARISON_UNDECIDED;
    const size_t length = comparison->length - (is_undecided && comparison->length > 0 ? 1 : 0);
    return json_pack("{so* so sI so so}", "doubtful", comparison->is_doubtful ? json_true() : NULL,
                     "same", is_undecided ? json_null() : json_boolean(!differ), "length",
                     (json_int_t)smaller(length, INT64_MAX), "sentence",
                     differ ? symbols_json(comparison->sentence) : json_null(), "only_in",
                     differ ? json_integer((json_int_t)comparison->owner + 1) : json_null());
}
