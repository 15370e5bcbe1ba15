#include "engine/parse/derivation.h"

/* The first root's nodes, in the order that the derivation reaches them. For a rightmost one that
 * is the postorder, backwards. */
static ParseTree nodes_in_order(Arena *arena, ParseTree tree, DerivationOrder order) {
    ParseTree ordered = {0};
    ParseTree open = {0};
    for (size_t i = 0; i < tree.count && (i == 0 || tree.items[i].depth > 0); i++) {
        while (open.count > tree.items[i].depth) {
            ARRAY_PUSH(arena, &ordered, ARRAY_POP(&open));
        }
        if (tree.items[i].symbol != NULL) {
            ARRAY_PUSH(arena, order == DERIVE_LEFTMOST ? &ordered : &open, tree.items[i]);
        }
    }
    while (open.count > 0) {
        ARRAY_PUSH(arena, &ordered, ARRAY_POP(&open));
    }
    for (size_t i = 0; order == DERIVE_RIGHTMOST && i < ordered.count / 2; i++) {
        const TreeNode swapped = ordered.items[i];
        ordered.items[i] = ordered.items[ordered.count - 1 - i];
        ordered.items[ordered.count - 1 - i] = swapped;
    }
    return ordered;
}

static Form rewrite_form(Arena *arena, Form form, const Production *rule, DerivationOrder order) {
    Form next = {rule, form.finished_count, form.rest->below, form.finished_count};
    for (size_t i = 0; i < rule->rhs.count; i++) {
        const size_t position = order == DERIVE_LEFTMOST ? rule->rhs.count - 1 - i : i;
        next.rest = stack_push(arena, next.rest, rule->rhs.items[position], 0);
    }
    return next;
}

Derivation derive(Arena *arena, ParseTree tree, DerivationOrder order) {
    Arena *scratch = arena_create();
    const ParseTree nodes = nodes_in_order(scratch, tree, order);
    Derivation derivation = {.order = order};
    ARRAY_PUSH(arena, &derivation.forms,
               (Form){.rest = stack_push(arena, NULL, tree.items[0].symbol, 0)});
    for (size_t i = 0; i < nodes.count; i++) {
        Form *form = &ARRAY_LAST(&derivation.forms);
        if (nodes.items[i].rule == NULL) {
            ARRAY_PUSH(arena, &derivation.finished, nodes.items[i].symbol);
            form->finished_count++;
            form->rest = form->rest->below;
        } else {
            const Form next = rewrite_form(arena, *form, nodes.items[i].rule, order);
            ARRAY_PUSH(arena, &derivation.forms, next);
        }
    }
    arena_destroy(scratch);
    return derivation;
}

size_t form_length(const Form *form) {
    return form->finished_count + (form->rest == NULL ? 0 : form->rest->height);
}

SymbolList form_symbols(Arena *arena, const Derivation *derivation, const Form *form, size_t begin,
                        size_t end) {
    SymbolList symbols = {0};
    for (size_t i = begin; i < smaller(end, form->finished_count); i++) {
        ARRAY_PUSH(arena, &symbols, derivation->finished.items[i]);
    }
    const StackNode *entry = form->rest;
    for (size_t i = form->finished_count; i < end && entry != NULL; i++, entry = entry->below) {
        if (i >= begin) {
            ARRAY_PUSH(arena, &symbols, entry->symbol);
        }
    }
    return symbols;
}
