/* Folding a tree to fit a window.
 *
 *     if the whole tree fits, show it
 *     unfold only the path to the anchor; while that is too large, leave out its top
 *     for each folded node, the most wanted first:
 *         unfold it, if the drawing still fits
 *     give the room that is left to the input under the nodes that stay folded
 *
 * Each trial lays out the whole drawing again, which is cheap since it is no larger than the
 * window. */
#include "report/parse/folding.h"

#include "report/model/say.h"
#include "report/parse/trees.h"

enum { MOST_SIBLINGS = 64, MOST_NODES_TRIED_WHOLE = 600, USUAL_COVER = 14, SHORTEST_COVER = 6 };

typedef struct {
    size_t node;
    size_t depth;
    ShownKind kind;
    Text label;
    Text cover; /* the input that a folded node covers, on one row */
    /* Top-down, more of it, wrapped to the width of that row. */
    TextList cover_rows;
    size_t cover_width;
    bool stays_folded;
} Entry;

/* The nodes of a drawing, in preorder. */
typedef ARRAY(Entry) EntryList;

typedef struct {
    Arena *arena;
    const IndexedTree *tree;
    FoldRequest request;
    size_t width;
    size_t height;
    size_t cover_width; /* at first */
    bool packs_tightly;
} Folder;

static FoldChoice *choice_for(FoldChoices choices, const IndexedTree *tree, size_t node) {
    for (size_t i = 0; i < choices.count; i++) {
        if (choices.items[i].postorder == postorder_number(tree, node) &&
            choices.items[i].symbol == tree->nodes.items[node].symbol) {
            return &choices.items[i];
        }
    }
    return NULL;
}

void choose_fold(Arena *arena, FoldChoices *choices, const IndexedTree *tree, size_t node,
                 bool is_folded) {
    FoldChoice *earlier = choice_for(*choices, tree, node);
    if (earlier != NULL) {
        earlier->is_folded = is_folded;
    } else {
        ARRAY_PUSH(
            arena, choices,
            (FoldChoice){postorder_number(tree, node), tree->nodes.items[node].symbol, is_folded});
    }
}

static bool was_folded_by_user(const Folder *folder, size_t node) {
    const FoldChoice *choice = choice_for(folder->request.choices, folder->tree, node);
    return choice != NULL && choice->is_folded;
}

static bool holds_node_unfolded_by_user(const Folder *folder, size_t node) {
    const size_t last = postorder_number(folder->tree, node);
    const size_t size = folder->tree->links[node].end - node;
    for (size_t i = 0; i < folder->request.choices.count; i++) {
        const FoldChoice choice = folder->request.choices.items[i];
        if (!choice.is_folded && choice.postorder <= last && choice.postorder + size > last) {
            return true;
        }
    }
    return false;
}

static bool is_outline(const Folder *folder) {
    return folder->request.style == TREE_OUTLINE;
}

static Entry folded_entry(const Folder *folder, size_t node, size_t depth) {
    const IndexedTree *tree = folder->tree;
    Entry entry = {.node = node,
                   .depth = depth,
                   .kind = has_children(tree, node) ? SHOWN_FOLDED : SHOWN_LEAF,
                   .label = indexed_label(folder->arena, tree, node, folder->request.is_compact)};
    if (entry.kind == SHOWN_FOLDED) {
        entry.cover = covered_text(folder->arena, tree, node, folder->cover_width);
        entry.stays_folded = was_folded_by_user(folder, node);
    }
    return entry;
}

/* Adds at most `most` of the siblings, those around the anchor, and a gap for the rest. */
static void add_siblings(const Folder *folder, EntryList *entries, IndexList siblings, size_t depth,
                         size_t most) {
    size_t focus = 0;
    while (focus + 1 < siblings.count && siblings.items[focus + 1] <= folder->request.anchor) {
        focus++;
    }
    const Stretch kept = stretch_around(focus, siblings.count, most);
    Entry gap = {
        .depth = depth, .kind = SHOWN_GAP, .label = text_of(folder->arena, ROLE_FAINT, "…")};
    if (kept.begin > 0) {
        gap.node = siblings.items[kept.begin - 1];
        ARRAY_PUSH(folder->arena, entries, gap);
    }
    for (size_t i = kept.begin; i < kept.end; i++) {
        ARRAY_PUSH(folder->arena, entries, folded_entry(folder, siblings.items[i], depth));
    }
    if (kept.end < siblings.count) {
        gap.node = siblings.items[kept.end];
        ARRAY_PUSH(folder->arena, entries, gap);
    }
}

static bool can_unfold(Entry entry) {
    return entry.kind == SHOWN_FOLDED && !entry.stays_folded;
}

/* A copy in which the entry at that place is open, over its children, which are folded. */
static EntryList unfolded(const Folder *folder, EntryList entries, size_t place) {
    Entry parent = entries.items[place];
    parent.kind = SHOWN_OPEN;
    const EntryList before = {entries.items, place, 0};
    const EntryList after = {entries.items + place + 1, entries.count - place - 1, 0};
    const IndexList children =
        shown_children(folder->arena, folder->tree, parent.node, folder->request.is_compact);
    EntryList result = {0};
    ARRAY_RESERVE(folder->arena, &result, entries.count + smaller(children.count, MOST_SIBLINGS));
    ARRAY_APPEND(folder->arena, &result, before);
    ARRAY_PUSH(folder->arena, &result, parent);
    add_siblings(folder, &result, children, parent.depth + 1, MOST_SIBLINGS);
    ARRAY_APPEND(folder->arena, &result, after);
    return result;
}

static Text quoted(Arena *arena, Text text) {
    return SAY(arena, "{0}{1}{2}", text_of(arena, ROLE_FAINT, "“"), text,
               text_of(arena, ROLE_FAINT, "”"));
}

/* How many levels of the drawing a cover takes, at two rows to a level. */
static size_t cover_levels(Entry entry) {
    return (entry.cover_rows.count / 2) + 1;
}

/* Top-down, a cover is laid out as a chain of only children, which keeps other nodes clear of it.
 */
static void add_cover(Arena *arena, LabelledTree *labels, Entry entry) {
    for (size_t level = 1; level <= cover_levels(entry); level++) {
        ARRAY_PUSH(arena, labels, (TreeLabel){quoted(arena, entry.cover), entry.depth + level});
    }
}

static TreeDrawing drawing_of(Arena *arena, const Folder *folder, EntryList entries) {
    const IndexedTree *tree = folder->tree;
    LabelledTree labels = {0};
    for (size_t i = 0; i < entries.count; i++) {
        const Entry entry = entries.items[i];
        const bool is_folded = entry.kind == SHOWN_FOLDED;
        const bool is_current = is_folded ? subtree_holds(tree, entry.node, tree->current)
                                          : entry.node == tree->current;
        Text label = is_current ? text_with_mark(arena, entry.label, MARK_CURRENT) : entry.label;
        if (is_folded && is_outline(folder)) {
            label = SAY(arena, "{0} ▸ {1}", label, entry.cover);
        }
        ARRAY_PUSH(arena, &labels, (TreeLabel){label, entry.depth});
        if (is_folded && !is_outline(folder)) {
            add_cover(arena, &labels, entry);
        }
    }
    return (TreeDrawing){(folder->packs_tightly ? lay_out_tree_tightly : lay_out_tree)(
                             arena, labels, folder->request.spelling),
                         folder->request.style, NONE};
}

static TreeArea extent_of(const Folder *folder, EntryList entries) {
    Arena *scratch = arena_create();
    const TreeArea extent = tree_extent(drawing_of(scratch, folder, entries));
    arena_destroy(scratch);
    return extent;
}

static bool has_room_for(const Folder *folder, TreeArea extent) {
    return extent.width <= folder->width && extent.height <= folder->height;
}

static bool fits(const Folder *folder, EntryList entries) {
    return has_room_for(folder, extent_of(folder, entries));
}

/* Empty if that does not fit. */
static EntryList whole_tree(const Folder *folder) {
    const IndexedTree *tree = folder->tree;
    EntryList entries = {0};
    if (smaller(tree->done, tree->nodes.count) > MOST_NODES_TRIED_WHOLE) {
        return entries;
    }
    add_siblings(folder, &entries, tree->roots, 0, MOST_SIBLINGS);
    for (size_t i = 0; i < entries.count; i++) {
        entries = can_unfold(entries.items[i]) ? unfolded(folder, entries, i) : entries;
    }
    return fits(folder, entries) ? entries : (EntryList){0};
}

/* The anchor's ancestors and itself, as far as they are to be open. */
static IndexList open_path(const Folder *folder) {
    IndexList path =
        shown_path(folder->arena, folder->tree, folder->request.anchor, folder->request.is_compact);
    size_t count = 0;
    while (count < path.count && has_children(folder->tree, path.items[count]) &&
           !was_folded_by_user(folder, path.items[count])) {
        count++;
    }
    path.count = count;
    return path;
}

static EntryList path_entries(const Folder *folder, IndexList path, size_t skipped,
                              size_t root_count) {
    EntryList entries = {0};
    const IndexList tops =
        skipped == 0 ? folder->tree->roots : (IndexList){path.items + skipped, 1, 0};
    add_siblings(folder, &entries, tops, 0, root_count);
    for (size_t i = 0, next = skipped; i < entries.count && next < path.count; i++) {
        if (entries.items[i].node == path.items[next]) {
            entries = unfolded(folder, entries, i);
            next++;
        }
    }
    return entries;
}

/* The least that shows the anchor. Other roots give way first, then the top of the path, and last
 * the covers. */
static EntryList fit_path(Folder *folder, IndexList *path_above) {
    const IndexList path = open_path(folder);
    const size_t height = folder->height;
    size_t root_count = smaller(folder->tree->roots.count, MOST_SIBLINGS);
    size_t skipped = path.count - smaller(path.count, height);
    for (;;) {
        folder->height = height - (skipped > 0 ? 1 : 0);
        const EntryList entries = path_entries(folder, path, skipped, root_count);
        const TreeArea extent = extent_of(folder, entries);
        const bool is_too_large = !has_room_for(folder, extent);
        if (is_too_large && skipped == 0 && root_count > 1) {
            root_count--;
        } else if (is_too_large && skipped + 1 < path.count) {
            skipped++;
        } else if (is_too_large && folder->cover_width > SHORTEST_COVER) {
            folder->cover_width--;
        } else {
            folder->width = larger(folder->width, extent.width);
            folder->height = larger(folder->height, extent.height);
            *path_above = (IndexList){path.items, skipped, 0};
            return entries;
        }
    }
}

/* Lower is more wanted: what the user unfolded; then the anchor's descendants, those that cover
 * most first; then the other nodes, the nearest first. */
static size_t rank(const Folder *folder, size_t node) {
    const IndexedTree *tree = folder->tree;
    const size_t anchor = folder->request.anchor;
    if (holds_node_unfolded_by_user(folder, node)) {
        return 0;
    }
    if (subtree_holds(tree, anchor, node)) {
        const Stretch covered = covered_leaves(tree, node);
        return 1 + tree->leaves.count - (covered.end - covered.begin);
    }
    const size_t last = smaller(tree->links[node].end, anchor);
    return 2 + tree->leaves.count + (node > anchor ? node - anchor : anchor - last);
}

static size_t most_wanted(const Folder *folder, EntryList entries) {
    size_t best = NONE;
    for (size_t i = 0; i < entries.count; i++) {
        if (can_unfold(entries.items[i]) &&
            (best == NONE ||
             rank(folder, entries.items[i].node) < rank(folder, entries.items[best].node))) {
            best = i;
        }
    }
    return best;
}

static EntryList unfold_what_fits(const Folder *folder, EntryList entries) {
    for (size_t next = most_wanted(folder, entries); next != NONE;
         next = most_wanted(folder, entries)) {
        const EntryList trial = unfolded(folder, entries, next);
        /* An outline is still readable when it scrolls, so there the user's choices all hold. */
        const bool is_forced = is_outline(folder) && rank(folder, entries.items[next].node) == 0;
        if (is_forced || fits(folder, trial)) {
            entries = trial;
        } else {
            entries.items[next].stays_folded = true;
        }
    }
    return entries;
}

/* In rounds, so that one cover does not take the room of all. */
static void widen_covers(const Folder *folder, EntryList entries) {
    for (size_t width = folder->cover_width * 3 / 2; width <= folder->width; width += width / 3) {
        for (size_t i = 0; i < entries.count; i++) {
            Entry *entry = &entries.items[i];
            if (entry->kind != SHOWN_FOLDED) {
                continue;
            }
            const Text before = entry->cover;
            entry->cover = covered_text(folder->arena, folder->tree, entry->node, width);
            const bool has_changed = !string_equals(text_string(folder->arena, before),
                                                    text_string(folder->arena, entry->cover));
            if (has_changed && extent_of(folder, entries).width > folder->width) {
                entry->cover = before;
            }
        }
    }
}

static TextList wrapped_cover(const Folder *folder, Entry entry, size_t most_rows) {
    Arena *arena = folder->arena;
    for (size_t length = most_rows * entry.cover_width;; length -= (length / 8) + 1) {
        const Text text = quoted(arena, covered_text(arena, folder->tree, entry.node, length));
        const TextList rows = text_wrapped(
            arena, displayable_text(arena, text, folder->request.spelling), entry.cover_width);
        if (rows.count <= most_rows || length == 0) {
            return rows.count <= most_rows ? rows : (TextList){0};
        }
    }
}

/* A tree that is short of width often has rows to spare, over which covers can go on. */
static void lengthen_covers(const Folder *folder, EntryList entries) {
    for (size_t i = 0; i < entries.count; i++) {
        Entry *entry = &entries.items[i];
        if (entry->kind != SHOWN_FOLDED) {
            continue;
        }
        entry->cover_width = text_width(displayable_text(
            folder->arena, quoted(folder->arena, entry->cover), folder->request.spelling));
        for (size_t levels = (folder->height - 1) / 2; levels > entry->depth + 1; levels--) {
            entry->cover_rows = wrapped_cover(folder, *entry, ((levels - entry->depth) * 2) - 1);
            if (entry->cover_rows.count <= 1 || fits(folder, entries)) {
                break;
            }
            entry->cover_rows = (TextList){0};
        }
    }
}

static FoldedTree draw_entries(const Folder *folder, EntryList entries, IndexList path_above) {
    FoldedTree folded = {.drawing = drawing_of(folder->arena, folder, entries),
                         .path_above = path_above};
    for (size_t i = 0, label = 0; i < entries.count; i++) {
        const Entry entry = entries.items[i];
        ShownNode shown = {.node = entry.node,
                           .depth = entry.depth,
                           .kind = entry.kind,
                           .label = tree_node_area(folded.drawing, label++)};
        if (entry.kind == SHOWN_FOLDED && !is_outline(folder)) {
            shown.cover = tree_node_area(folded.drawing, label);
            shown.cover.height = (cover_levels(entry) * 2) - 1;
            shown.cover_rows = entry.cover_rows;
            label += cover_levels(entry);
        }
        ARRAY_PUSH(folder->arena, &folded.shown, shown);
    }
    return folded;
}

/* If the tree will fit when it is fully grown, its nodes stand still, in their final places. */
static bool draw_in_final_places(const Folder *folder, FoldedTree *folded) {
    const IndexedTree *tree = folder->tree;
    const FoldRequest *request = &folder->request;
    if (tree->done == NONE || is_outline(folder) || request->is_compact ||
        request->choices.count > 0 || tree->nodes.count > MOST_NODES_TRIED_WHOLE) {
        return false;
    }
    const LabelledTree labels = label_tree(folder->arena, tree->nodes, tree->input);
    folded->drawing = (TreeDrawing){lay_out_tree(folder->arena, labels, request->spelling),
                                    TREE_TOP_DOWN, tree->done};
    for (size_t node = 0; node < tree->nodes.count; node++) {
        if (node <= tree->done || tree->links[node].parent < tree->done) {
            ARRAY_PUSH(folder->arena, &folded->shown,
                       (ShownNode){.node = node,
                                   .depth = tree->nodes.items[node].depth,
                                   .kind = has_children(tree, node) ? SHOWN_OPEN : SHOWN_LEAF,
                                   .label = tree_node_area(folded->drawing, node)});
        }
    }
    return has_room_for(folder, tree_extent(folded->drawing));
}

FoldedTree fold_tree(Arena *arena, const IndexedTree *tree, FoldRequest request) {
    if (request.anchor == NONE && tree->roots.count > 0) {
        request.anchor = tree->current != NONE ? tree->current : ARRAY_LAST(&tree->roots);
    }
    Folder folder = {arena,       tree, request, request.width, larger(request.height, 1),
                     USUAL_COVER, false};
    FoldedTree still = {0};
    if (draw_in_final_places(&folder, &still)) {
        return still;
    }
    IndexList path_above = {0};
    EntryList entries = whole_tree(&folder);
    if (entries.count == 0 && tree->roots.count > 0) {
        folder.packs_tightly = true;
        entries = unfold_what_fits(&folder, fit_path(&folder, &path_above));
    }
    widen_covers(&folder, entries);
    if (!is_outline(&folder)) {
        lengthen_covers(&folder, entries);
    }
    return draw_entries(&folder, entries, path_above);
}

size_t shown_place(const FoldedTree *folded, const IndexedTree *tree, size_t node) {
    for (size_t i = folded->shown.count; i-- > 0;) {
        if (subtree_holds(tree, folded->shown.items[i].node, node)) {
            return i;
        }
    }
    return NONE;
}
