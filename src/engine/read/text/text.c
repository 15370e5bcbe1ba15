#include "engine/read/text/text.h"

#include <string.h>

#include "engine/read/text/compact.h"
#include "engine/read/text/ebnf.h"
#include "engine/read/text/epsilon.h"
#include "engine/read/text/labels.h"
#include "engine/read/text/outline.h"
#include "engine/read/text/rules.h"
#include "engine/read/text/symbols.h"
#include "engine/read/text/tidy.h"

Page scan_text(Sketch *sketch, const Dialect *dialect) {
    if (!is_exact(dialect)) {
        tidy(sketch);
    }
    return split_into_lines(sketch, sketch->text, sketch->text + strlen(sketch->text),
                            is_exact(dialect) ? LEXICON_EXACT : LEXICON_TYPED);
}

/* Returns whether the rules were EBNF. */
static bool split_symbols(Sketch *sketch, const Dialect *dialect, const Layout *layout) {
    drop_actions(sketch);
    const bool is_compact = split_compact_words(sketch, dialect);
    const EbnfStyle style = find_ebnf_style(sketch, dialect, is_compact);
    settle_leading_bars(sketch, layout);
    if (style != EBNF_NONE) {
        expand_ebnf(sketch, style);
    } else if (!is_compact && dialect->choices[TRAIT_COMPACT] == CHOICE_OPEN) {
        note_glued_signs(sketch);
    }
    return style != EBNF_NONE;
}

void read_text(Sketch *sketch, const ReadOptions *options) {
    Dialect dialect = stated_dialect(sketch, options->notation);
    sketch->trusts_declarations = is_exact(&dialect);
    Page page = scan_text(sketch, &dialect);
    strip_labels(sketch, &page);
    Layout layout = find_layout(sketch, &page, &dialect);
    outline(sketch, &dialect, &layout, &page);
    dialect.epsilon = options->epsilon != NULL ? options->epsilon : dialect.epsilon;

    const DiagnosticList wrapped_lines = join_lines(sketch, &layout, &page);
    if (sketch->rules.count == 0) {
        if (!sketch->failed && page.lines.count > 0) {
            report_at(sketch, ERROR_NO_RULES, phrase_range(page.lines.items[0].tokens));
        }
        return;
    }
    count_uses(sketch);
    const bool is_ebnf = !is_exact(&dialect) && split_symbols(sketch, &dialect, &layout);
    for (size_t i = 0; i < wrapped_lines.count && !is_ebnf; i++) {
        report_diagnostic(sketch, wrapped_lines.items[i]);
    }

    split_alternatives(sketch);
    take_precedence_marks(sketch);
    drop_end_marker(sketch);
    mark_epsilon(sketch, &dialect);
    warn_of_doubtful_signs(sketch, &layout, &page);
}
