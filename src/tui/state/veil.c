#include "tui/state/veil.h"

Veil veil_create(Arena *arena, const Grammar *grammar) {
    const size_t count = grammar->nonterminals.count;
    return (Veil){.sets = {bitset_create(arena, count), bitset_create(arena, count)},
                  .uncovered = {.arena = arena},
                  .column_count = grammar->terminals.count};
}

static size_t cell_number(const Veil *veil, Cell cell) {
    return cell.nonterminal->index * veil->column_count + cell.terminal->index;
}

void veil_uncover_cell(Veil *veil, Cell cell) {
    const size_t number = cell_number(veil, cell);
    map_add(&veil->uncovered, &number, sizeof number);
}

bool veil_hides_set(const Veil *veil, SetKind set, const Symbol *nonterminal) {
    return veil != NULL && !bitset_has(veil->sets[set], nonterminal->index);
}

bool veil_hides_cell(const Veil *veil, Cell cell) {
    if (veil == NULL) {
        return false;
    }
    const size_t number = cell_number(veil, cell);
    const ProductionList rules = cell.nonterminal->rules;
    const bool row_is_entered = rules.count > 0 && ARRAY_LAST(&rules)->index < veil->entered_rules;
    return !row_is_entered && number >= veil->known_cells &&
           map_get(&veil->uncovered, &number, sizeof number) == NONE;
}

ProductionList visible_rules(Arena *arena, const Veil *veil, const Analysis *analysis, Cell cell) {
    ProductionList rules = cell_rules(arena, analysis, cell);
    if (veil_hides_cell(veil, cell)) {
        while (rules.count > 0 && ARRAY_LAST(&rules)->index >= veil->entered_rules) {
            rules.count--;
        }
    }
    return rules;
}
