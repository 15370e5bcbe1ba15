#include "report/rewrite/changes.h"

#include "engine/base/string_builder.h"
#include "engine/rewrite/difference.h"
#include "report/model/display.h"
#include "report/model/say.h"

enum {
    LINE_WIDTH = 74,
    SIGNS_WIDTH = 5, /* the + or - and the arrow, with their spaces */
    /* Longer names are not aligned, since they would leave no room for the rules. */
    WIDEST_ALIGNED_NAME = 24,
    MOST_CHANGES_SHOWN = 200,
};

typedef struct {
    Arena *arena;
    size_t name_width;
    size_t rule_width; /* of the widest right side that fits a line */
    TextList lines;
} Sheet;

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

static Text line_start(const Sheet *sheet, Side side, Text name, const char *joint) {
    Arena *arena = sheet->arena;
    Text line = text_with_mark(arena, text_of(arena, ROLE_PLAIN, side.sign), side.mark);
    text_add(arena, &line, ROLE_PLAIN, side.mark == MARK_NONE ? "" : " ");
    text_append(arena, &line, name);
    const size_t padding = sheet->name_width - smaller(sheet->name_width, text_width(name));
    text_add(arena, &line, ROLE_PLAIN, spaces(arena, padding));
    text_add(arena, &line, ROLE_PLAIN, joint);
    return line;
}

/* A rule that the other grammar lacks is marked. Lines break between rules. */
static void add_nonterminal(Sheet *sheet, Side side, const Symbol *nonterminal) {
    Arena *arena = sheet->arena;
    const Symbol *other =
        side.other == NULL ? NULL : grammar_nonterminal(side.other, nonterminal->text);
    const bool *is_shared = shared_rules(arena, nonterminal, other);
    const Text name = text_with_mark(arena, symbol_text(arena, nonterminal),
                                     other == NULL ? side.mark : MARK_NONE);
    Text line = line_start(sheet, side, name, " → ");
    size_t width = text_width(line);
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Text rhs = symbols_text(arena, nonterminal->rules.items[i]->rhs);
        if (i > 0 && width + 3 + text_width(rhs) > LINE_WIDTH) {
            ARRAY_PUSH(arena, &sheet->lines, line);
            line = line_start(sheet, side, (Text){0}, " | ");
            width = text_width(line);
        } else if (i > 0) {
            text_add(arena, &line, ROLE_PLAIN, " | ");
            width += 3;
        }
        text_append(arena, &line, text_with_mark(arena, rhs, is_shared[i] ? MARK_NONE : side.mark));
        width += text_width(rhs);
    }
    ARRAY_PUSH(arena, &sheet->lines, line);
}

static void add_side(Sheet *sheet, Side side, SymbolList nonterminals) {
    for (size_t i = 0; i < nonterminals.count; i++) {
        if (nonterminals.items[i]->rules.count > 0) {
            add_nonterminal(sheet, side, nonterminals.items[i]);
        }
    }
}

static void make_room(Sheet *sheet, SymbolList nonterminals) {
    for (size_t i = 0; i < nonterminals.count; i++) {
        const Symbol *nonterminal = nonterminals.items[i];
        sheet->name_width =
            widest(sheet->name_width, string_width(nonterminal->name), WIDEST_ALIGNED_NAME);
        for (size_t j = 0; j < nonterminal->rules.count; j++) {
            const size_t width =
                text_width(symbols_text(sheet->arena, nonterminal->rules.items[j]->rhs));
            sheet->rule_width = widest(sheet->rule_width, width, LINE_WIDTH - SIGNS_WIDTH);
        }
    }
    sheet->name_width = smaller(sheet->name_width, LINE_WIDTH - SIGNS_WIDTH - sheet->rule_width);
}

void add_grouped_rules(Document *document, const Grammar *grammar) {
    Sheet sheet = {.arena = document->arena};
    make_room(&sheet, grammar->nonterminals);
    add_side(&sheet, (Side){.sign = ""}, grammar->nonterminals);
    add_lines(document, sheet.lines);
}

void add_changes(Document *document, const Grammar *before, const Grammar *after) {
    Arena *arena = document->arena;
    const SymbolList gone = changed_nonterminals(arena, before, after);
    const SymbolList come = changed_nonterminals(arena, after, before);
    const SymbolList gone_shown = symbols_between(gone, 0, smaller(gone.count, MOST_CHANGES_SHOWN));
    const SymbolList come_shown = symbols_between(come, 0, smaller(come.count, MOST_CHANGES_SHOWN));
    Sheet sheet = {.arena = arena};
    make_room(&sheet, gone_shown);
    make_room(&sheet, come_shown);
    add_side(&sheet, (Side){"-", MARK_REMOVED, after}, gone_shown);
    add_side(&sheet, (Side){"+", MARK_ADDED, before}, come_shown);
    add_lines(document, sheet.lines);
    if (larger(gone.count, come.count) > MOST_CHANGES_SHOWN) {
        add_paragraph(document, SAY(arena, _("Only the first {0} changed nonterminals are shown."),
                                    (size_t)MOST_CHANGES_SHOWN));
    }
}
