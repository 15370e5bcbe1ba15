#include "report/rewrite/changes.h"

#include "engine/base/string_builder.h"
#include "engine/read/write.h"
#include "engine/rewrite/difference.h"
#include "report/model/display.h"
#include "report/model/say.h"

enum {
    LINE_WIDTH = 74,
    SIGNS_WIDTH = 5, /* the + or - and the arrow, with their spaces */
    /* Longer names are not aligned, since they would leave no room for the rules. */
    WIDEST_ALIGNED_NAME = 24,
    MOST_CHANGES_SHOWN = 200,
    MOST_LINES_AT_A_GLANCE = 16,
};

typedef struct {
    Arena *arena;
    size_t name_width;
    size_t rule_width; /* of the widest right side that fits a line */
    TextList lines;
} RuleLines;

/* What stands before a nonterminal's lines, and the grammar that they are compared with. */
typedef struct {
    const char *sign;
    Mark mark;
    const Grammar *other;
} Side;

static size_t widest(size_t so_far, size_t width, size_t most) {
    return width <= most ? larger(so_far, width) : so_far;
}

static const char *spaces(Arena *arena, size_t count) {
    return string_format(arena, "%*s", (int)count, "");
}

static Text line_start(const RuleLines *listing, Side side, Text name, const char *joint) {
    Arena *arena = listing->arena;
    Text line = text_with_mark(arena, text_of(arena, ROLE_PLAIN, side.sign), side.mark);
    text_add(arena, &line, ROLE_PLAIN, side.mark == MARK_NONE ? "" : " ");
    text_append(arena, &line, name);
    const size_t padding = listing->name_width - smaller(listing->name_width, text_width(name));
    text_add(arena, &line, ROLE_PLAIN, spaces(arena, padding));
    text_add(arena, &line, ROLE_PLAIN, joint);
    return line;
}

/* A rule that the other grammar lacks is marked. Lines break between rules. */
static void add_nonterminal(RuleLines *listing, Side side, const Symbol *nonterminal) {
    Arena *arena = listing->arena;
    const Symbol *other =
        side.other == NULL ? NULL : grammar_nonterminal(side.other, nonterminal->text);
    const bool *is_shared = shared_rules(arena, nonterminal, other);
    const Text name = text_with_mark(arena, symbol_text(arena, nonterminal),
                                     other == NULL ? side.mark : MARK_NONE);
    Text line = line_start(listing, side, name, " → ");
    size_t width = text_width(line);
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Text rhs = symbols_text(arena, nonterminal->rules.items[i]->rhs);
        if (i > 0 && width + 3 + text_width(rhs) > LINE_WIDTH) {
            ARRAY_PUSH(arena, &listing->lines, line);
            line = line_start(listing, side, (Text){0}, " | ");
            width = text_width(line);
        } else if (i > 0) {
            text_add(arena, &line, ROLE_PLAIN, " | ");
            width += 3;
        }
        text_append(arena, &line, text_with_mark(arena, rhs, is_shared[i] ? MARK_NONE : side.mark));
        width += text_width(rhs);
    }
    ARRAY_PUSH(arena, &listing->lines, line);
}

static void add_side(RuleLines *listing, Side side, SymbolList nonterminals) {
    for (size_t i = 0; i < nonterminals.count; i++) {
        if (nonterminals.items[i]->rules.count > 0) {
            add_nonterminal(listing, side, nonterminals.items[i]);
        }
    }
}

static void measure(RuleLines *listing, SymbolList nonterminals) {
    for (size_t i = 0; i < nonterminals.count; i++) {
        const Symbol *nonterminal = nonterminals.items[i];
        listing->name_width =
            widest(listing->name_width, string_width(nonterminal->name), WIDEST_ALIGNED_NAME);
        for (size_t j = 0; j < nonterminal->rules.count; j++) {
            const size_t width =
                text_width(symbols_text(listing->arena, nonterminal->rules.items[j]->rhs));
            listing->rule_width = widest(listing->rule_width, width, LINE_WIDTH - SIGNS_WIDTH);
        }
    }
    listing->name_width =
        smaller(listing->name_width, LINE_WIDTH - SIGNS_WIDTH - listing->rule_width);
}

void add_grouped_rules(Document *document, const Grammar *grammar) {
    RuleLines listing = {.arena = document->arena};
    measure(&listing, grammar->nonterminals);
    add_side(&listing, (Side){.sign = ""}, grammar->nonterminals);
    add_lines(document, listing.lines);
}

/* The precedence lines that have gained an operator. */
static void add_new_levels(RuleLines *listing, const Grammar *before, const Grammar *after) {
    Arena *arena = listing->arena;
    for (size_t i = 0; i < after->precedence.count; i++) {
        const PrecedenceLevel level = after->precedence.items[i];
        if (precedence_level(before, ARRAY_LAST(&level.operators)) != NONE) {
            continue;
        }
        Text line = SAY(arena, "+ {0}", associativity_directive(level.associativity));
        for (size_t j = 0; j < level.operators.count; j++) {
            const Symbol *terminal = grammar_terminal(after, level.operators.items[j]);
            text_append(arena, &line,
                        terminal == NULL ? SAY(arena, " {0}", level.operators.items[j])
                                         : SAY(arena, " {0}", terminal));
        }
        ARRAY_PUSH(arena, &listing->lines, text_with_mark(arena, line, MARK_ADDED));
    }
}

void add_changes(Document *document, const Grammar *before, const Grammar *after) {
    Arena *arena = document->arena;
    const SymbolList gone = changed_nonterminals(arena, before, after);
    const SymbolList come = changed_nonterminals(arena, after, before);
    const SymbolList gone_shown = symbols_between(gone, 0, smaller(gone.count, MOST_CHANGES_SHOWN));
    const SymbolList come_shown = symbols_between(come, 0, smaller(come.count, MOST_CHANGES_SHOWN));
    RuleLines listing = {.arena = arena};
    measure(&listing, gone_shown);
    measure(&listing, come_shown);
    add_new_levels(&listing, before, after);
    add_side(&listing, (Side){"-", MARK_REMOVED, after}, gone_shown);
    add_side(&listing, (Side){"+", MARK_ADDED, before}, come_shown);
    add_lines(document, listing.lines);
    if (larger(gone.count, come.count) > MOST_CHANGES_SHOWN) {
        SAY_PARAGRAPH(document, _("Only the first {0} changed nonterminals are shown."),
                      (size_t)MOST_CHANGES_SHOWN);
    }
}

void add_short_changes(Document *document, const Grammar *before, const Grammar *after) {
    Arena *scratch = arena_create();
    Document draft = {.arena = scratch};
    add_changes(&draft, before, after);
    const TextList lines = draft.blocks.items[0].lines;
    if (lines.count <= MOST_LINES_AT_A_GLANCE) {
        TextList copies = {0};
        for (size_t i = 0; i < lines.count; i++) {
            const Text line = SAY(scratch, "{0}", lines.items[i]); /* shortens enormous names */
            ARRAY_PUSH(document->arena, &copies, text_copy(document->arena, line));
        }
        add_lines(document, copies);
    }
    arena_destroy(scratch);
}
