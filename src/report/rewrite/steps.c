/* The wording of each step, each refusal and each move. */
#include "report/rewrite/steps.h"
#include "engine/base/string_builder.h"
#include "engine/rewrite/chomsky.h"
#include "report/grammar/doubts.h"
#include "report/model/say.h"
#include "report/rewrite/changes.h"

enum { MOST_MOVES = 40, MOST_NAMES = 8, MOST_ALTERNATIVES = 12, STAGE_LEVEL = 3 };

/* {0} is the nonterminal. Pairs are for one nonterminal, then for the whole grammar. */
static const struct {
    const char *titles[2];
    const char *idea;
    const char *nothing_to_do[2];
} STEPS[REWRITE_KIND_COUNT] = {
    [REWRITE_SINGLETONS] = {{N_("Substitute the only rule of {0}"),
                             N_("Substitute one-token nonterminals")},
                            N_("A nonterminal whose only rule is one terminal or ε needs no name."),
                            {N_("{0} is not a nonterminal in use whose only rule is one terminal "
                                "or ε, or it is the start symbol."),
                             N_("No nonterminal in use has one terminal or ε as its only rule.")}},
    [REWRITE_USELESS] = {{N_("Drop the useless {0}"), N_("Drop the useless rules")},
                         N_("Rules that take part in no sentence can still cause conflicts."),
                         {N_("{0} takes part in some sentence, so it is not useless."),
                          N_("Every rule takes part in some sentence.")}},
    [REWRITE_MUTUAL] =
        {{N_("Make the left recursion of {0} direct"), N_("Make mutual left recursion direct")},
         N_("A → B α with B → A β | γ becomes A → A β α | γ α."),
         {N_("No rule of {0} begins with another nonterminal that leads back to it."),
          N_("No two nonterminals begin each other's rules.")}},
    [REWRITE_CORNERS] = {{N_("Begin the rules of {0} with terminals"),
                          N_("Begin all rules with terminals")},
                         N_("A → B α with B → β | γ becomes A → β α | γ α."),
                         {N_("No rule of {0} begins with a nonterminal."),
                          N_("No rule begins with a nonterminal.")}},
    [REWRITE_LEFT_RECURSION] = {{N_("Remove the left recursion of {0}"),
                                 N_("Remove all left recursion")},
                                N_("In general, A → A α | β becomes A → β A' with A' → α A' | ε."),
                                {N_("{0} is not left-recursive."),
                                 N_("Nothing is left-recursive.")}},
    [REWRITE_FACTOR] = {{N_("Left-factor {0}"), N_("Left-factor all nonterminals")},
                        N_("Left factoring writes a common prefix once, and puts off the choice "
                           "until after it: A → α β | α γ becomes A → α A' with A' → β | γ."),
                        {N_("No two rules of {0} begin with the same symbol."),
                         N_("No nonterminal has two rules that begin with the same symbol.")}},
    [REWRITE_EPSILON] = {{N_("Remove ε from {0}"), N_("Remove the ε-rules")},
                         N_("A → α B β with B → γ | ε becomes A → α B β | α β with B → γ."),
                         {N_("{0} is not nullable, or it is the start symbol and must keep ε."),
                          N_("No nonterminal that a rule uses is nullable.")}},
    [REWRITE_UNITS] = {{N_("Remove the unit rules of {0}"), N_("Remove the unit rules")},
                       N_("A → B with B → β | γ becomes A → β | γ."),
                       {N_("No rule of {0} is just one nonterminal."),
                        N_("No rule is just one nonterminal.")}},
    [REWRITE_PRECEDENCE] =
        {{N_("Give the operators of {0} their declared precedence"),
          N_("Give operators their declared precedence")},
         N_("Each level of precedence gets a nonterminal, and takes its operands from the next."),
         {N_("{0} has no rule of the form {0} → {0} op {0}."),
          N_("No rule has the form E → E op E.")}},
    [REWRITE_USUAL_PRECEDENCE] =
        {{N_("Give the operators of {0} the usual precedence"),
          N_("Give operators the usual precedence")},
         N_("The grammar does not say how its operators group, so the usual way is assumed. To "
            "choose another, add %left and %right lines."),
         {N_("{0} has no rule of the form {0} → {0} op {0}, or its precedence is declared."),
          N_("No rule has the form E → E op E without a declared precedence.")}},
    [REWRITE_EXPOSE] = {{N_("Substitute in the rules of {0}"),
                         N_("Substitute to show common prefixes")},
                        N_("Substitution puts a nonterminal's rules in its place, to show what two "
                           "rules have in common: A → B α | β γ with B → β δ becomes A → β δ α | β "
                           "γ, ready for left factoring."),
                        {N_("No rule of {0} begins with a nonterminal that hides a prefix shared "
                            "with another rule."),
                         N_("No nonterminal hides a prefix that two rules share.")}},
    [REWRITE_ABSORB] =
        {{N_("Move what follows {0} into its rules"),
          N_("Turn FIRST/FOLLOW conflicts into prefixes")},
         N_("A token can both begin a nullable nonterminal and follow it. Moving what follows into "
            "its rules turns that into a common prefix, ready for left factoring."),
         {N_("{0} has no nullable rule in conflict with what follows it."),
          N_("No nullable rule is in conflict with what follows it.")}},
    [REWRITE_MERGE] =
        {{N_("Merge {0} with an equivalent nonterminal"), N_("Merge equivalent nonterminals")},
         N_("Two nonterminals with the same sentences need only one name."),
         {N_("No other nonterminal has the rules of {0} or just stands for it."),
          N_("No two nonterminals have the same rules, and none just stands for another.")}},
    [REWRITE_DECLARE_PRECEDENCE] =
        {{N_("Declare the precedence of the operators of {0}"),
          N_("Declare the precedence of the operators")},
         N_("A later line binds tighter, and %left or %right says which way a chain groups. The "
            "usual order is assumed, so check it. LL(1) does not use these lines."),
         {N_("{0} has no operators that compete and lack a level."),
          N_("No operators compete and lack a level.")}},
    [REWRITE_MATCH_ELSE] =
        {{N_("Split {0} into matched and unmatched"),
          N_("Split statements into matched and unmatched")},
         N_("A statement is unmatched if it ends in an if that has no else. Only a matched one may "
            "now stand before an else, so each else goes to the nearest if."),
         {N_("{0} has no dangling else: no rules such as S → if S and S → if S else S."),
          N_("Nothing has a dangling else: no rules such as S → if S and S → if S else S.")}},
    [REWRITE_INLINE] =
        {{N_("Inline {0}"), N_("Inline a nonterminal")},
         N_("Inlining puts a nonterminal's rules wherever it is used. An LR parser then has no "
            "reduction to make there, and can read on before it chooses."),
         {N_("{0} cannot be inlined: it is the start symbol, is unused, or uses itself."),
          N_("Name the nonterminal to inline, as in inline:A.")}},
    [REWRITE_CHOMSKY] = {{N_("Convert {0} to Chomsky normal form"),
                          N_("Convert to Chomsky normal form")},
                         N_("In Chomsky normal form every rule is A → B C or A → a. Only a start "
                            "symbol that stands in no right side may also have ε."),
                         {N_("Chomsky normal form is for the whole grammar, not for {0} alone."),
                          N_("The grammar is in Chomsky normal form already.")}},
    [REWRITE_NEW_START] =
        {{N_("Take {0} out of the right sides"),
          N_("Take the start symbol out of the right sides")},
         N_("A start symbol may keep ε only if no rule uses it. So S → α becomes S → S' with S' → "
            "α, and S' takes the place of S everywhere else."),
         {N_("{0} is not a start symbol that is nullable and stands in a right side."),
          N_("The start symbol is not nullable, or stands in no right side.")}},
    [REWRITE_LIFT] = {{N_("Give the terminals of {0} rules of their own"),
                       N_("Give terminals rules of their own")},
                      N_("A terminal must stand alone: A → a B becomes A → X B with X → a."),
                      {N_("Every terminal in the rules of {0} stands alone."),
                       N_("Every terminal stands alone in its rule.")}},
    [REWRITE_SPLIT] = {{N_("Split the long rules of {0}"), N_("Split the long rules")},
                       N_("A → B C D becomes A → B A1 with A1 → C D."),
                       {N_("No rule of {0} has more than two symbols."),
                        N_("No rule has more than two symbols.")}},
};

/* {0} is the culprit, {1} the rule and {2} the limit. */
static const char *const REFUSALS[] = {
    [REFUSAL_NO_BASE_CASE] = N_("{0} has no base case: each of its rules leads back to {0}, so "
                                "it derives no sentence. Give it a rule that does not."),
    [REFUSAL_EMPTY_LANGUAGE] =
        N_("The start symbol {0} derives no sentence, so no rule would be left."),
    [REFUSAL_LEFT_RECURSIVE] = N_("{0} is left-recursive, so putting its rules in its place "
                                  "would never end. Remove its left recursion first."),
    [REFUSAL_NO_PRECEDENCE] = N_("The operator of {1} has no level. Declare one with a %left, "
                                 "%right or %nonassoc line."),
    [REFUSAL_TOO_MANY_CHOICES] = N_(
        "Each nullable symbol doubles the forms of {1}, which would come to more than {2} rules."),
    [REFUSAL_TOO_LARGE] =
        N_("Substitution multiplies the rules, and here they would come to more than {2}."),
    [REFUSAL_OUT_OF_WORK] =
        N_("The rewrite did not finish within {2} units of work; --work allows more."),
};

/* {0} is the nonterminal, {1} the other, {2} the alphas and {3} the betas. The moves of
 * MOVE_DROP_UNUSED share one sentence: see add_unused. */
static const struct {
    const char *pattern;
    /* Set where alphas[0] is a list of names, and not a right side. */
    bool lists_names;
    /* Set where each of the alphas is an operator. */
    bool lists_operators;
    bool is_warning;
} MOVES[MOVE_KIND_COUNT] = {
    [MOVE_SUBSTITUTE] = {N_("In {0}, substitute the rules of {2}."), .lists_names = true},
    [MOVE_INLINE] = {.pattern = N_("{0} is only ever {2}, which takes its place.")},
    [MOVE_DROP_UNPRODUCTIVE] =
        {.pattern = N_("{0} derives no sentence, so it is removed, with the rules that use it.")},
    [MOVE_TURN_RECURSION] = {.pattern = N_("In {0}, α = {2} and β = {3}")},
    [MOVE_DROP_LOOP] = {.pattern = N_("{0} → {0} adds nothing, so it is removed.")},
    [MOVE_FACTOR] = {.pattern = N_("For {1}, α = {2} and β | γ = {3}")},
    [MOVE_DROP_REPEAT] = {.pattern = N_("{0} → {2} is there twice, and once is enough.")},
    [MOVE_REMOVE_EPSILON] = {.pattern = N_(
                                 "{0} is no longer nullable; its uses come with and without it.")},
    [MOVE_KEEP_EPSILON] = {.pattern =
                               N_("{0} keeps the empty sentence, and {1} has all the others.")},
    [MOVE_REMOVE_UNIT] = {N_("{0} takes over the rules of {2}."), .lists_names = true},
    [MOVE_LEVEL_LEFT] = {N_("{0} is the level of {2}, grouping to the left."),
                         .lists_operators = true},
    [MOVE_LEVEL_RIGHT] = {N_("{0} is the level of {2}, grouping to the right."),
                          .lists_operators = true},
    [MOVE_LEVEL_NONASSOC] = {N_("{0} is the level of {2}, which %nonassoc forbids to chain. This "
                                "narrows the language on purpose."),
                             .lists_operators = true, .is_warning = true},
    [MOVE_LEVEL_SEQUENCE] = {.pattern = N_("{0} is a sequence of {1}, grouping to the left.")},
    [MOVE_LEVEL_UNARY] = {N_("{0} is the level of unary {2}."), .lists_operators = true},
    [MOVE_LEVEL_UNSET] = {N_("{0} is the level of {2}. %precedence does not say how they chain, so "
                             "they group to the right, as in yacc."),
                          .lists_operators = true, .is_warning = true},
    [MOVE_LEVEL_AGAIN] = {.pattern = N_("{0} repeats the level of {1} for another place, as a "
                                        "loose unary operator is allowed in some operands only.")},
    [MOVE_JOIN] = {.pattern = N_("{0} stands for {2}.")},
    [MOVE_DROP_FOLLOWER] =
        {N_("{0} already ends in any number of what {1} repeats, so {0} {1} becomes "
            "{0}. This settles an ambiguity by grouping to the right."),
         .is_warning = true},
    [MOVE_MERGE] = {.pattern = N_("{1} derives the same sentences as {0}, which takes its place.")},
    [MOVE_MERGE_AS_EARLIER] =
        {.pattern = N_("{1} has the rules that {0} had earlier, so {0} takes its place.")},
    [MOVE_DECLARE_LEFT] = {N_("The next level is of {2}, grouping to the left."),
                           .lists_operators = true},
    [MOVE_DECLARE_RIGHT] = {N_("The next level is of {2}, grouping to the right."),
                            .lists_operators = true},
    [MOVE_MATCH] = {.pattern = N_("{0} is split into {1} and {2}.")},
    [MOVE_NEW_START] = {.pattern = N_("{1} takes over the rules and the uses of {0}.")},
    [MOVE_SPLIT_FIRST] = {.pattern =
                              N_("Each nullable symbol would double the forms of {0} → {2}, so the "
                                 "long rules are split before the ε-rules are removed.")},
};

static TextList alternative_texts(Arena *arena, Alternatives rules) {
    TextList parts = {0};
    for (size_t i = 0; i < smaller(rules.count, MOST_ALTERNATIVES); i++) {
        ARRAY_PUSH(arena, &parts, symbols_text(arena, rules.items[i]));
    }
    if (rules.count > MOST_ALTERNATIVES) {
        ARRAY_PUSH(arena, &parts, plain_text(arena, "…"));
    }
    return parts;
}

static Text alternatives_text(Arena *arena, Alternatives rules) {
    return text_join(arena, alternative_texts(arena, rules), " | ");
}

static Text alphas_text(Arena *arena, const Move *move) {
    if (MOVES[move->kind].lists_names) {
        return say_all_of(arena, symbol_texts(arena, move->alphas.items[0], MOST_NAMES));
    }
    return MOVES[move->kind].lists_operators
               ? say_all_of(arena, alternative_texts(arena, move->alphas))
               : alternatives_text(arena, move->alphas);
}

static Text move_text(Arena *arena, const Move *move) {
    const Text alphas = alphas_text(arena, move);
    const Text other = move->other == NULL ? (Text){0} : symbol_text(arena, move->other);
    return SAY(arena, _(MOVES[move->kind].pattern), move->nonterminal, other, alphas,
               alternatives_text(arena, move->betas));
}

Text move_warning(Arena *arena, const Move *move) {
    return MOVES[move->kind].is_warning ? move_text(arena, move) : (Text){0};
}

static void add_unused(Document *document, SymbolList unused) {
    Arena *arena = document->arena;
    if (unused.count > 0) {
        SAY_ITEM(document, 0,
                 PLURAL("The start symbol does not lead to {0}, so it is removed.",
                        "The start symbol does not lead to {0}, so they are removed.",
                        unused.count),
                 say_all_of(arena, symbol_texts(arena, unused, MOST_NAMES)));
    }
}

void add_moves(Document *document, const Rewrite *rewrite) {
    Arena *arena = document->arena;
    SymbolList unused = {0};
    size_t count = 0;
    for (size_t i = 0; i < rewrite->moves.count; i++) {
        const Move *move = &rewrite->moves.items[i];
        if (move->kind == MOVE_DROP_UNUSED) {
            ARRAY_PUSH(arena, &unused, move->nonterminal);
        } else if (++count <= MOST_MOVES) {
            add_item(document, 0, move_text(arena, move));
        }
    }
    if (count > MOST_MOVES) {
        add_item(document, 0,
                 SAY_COUNT(arena, "There is {0} more change of this kind.",
                           "There are {0} more changes of this kind.", count - MOST_MOVES));
    }
    add_unused(document, unused);
}

static Text about_target(Arena *arena, const char *const patterns[2], RewriteStep step) {
    return step.nonterminal == NULL ? plain_text(arena, _(patterns[1]))
                                    : SAY(arena, _(patterns[0]), step.nonterminal);
}

Text rewrite_title(Arena *arena, RewriteStep step) {
    return about_target(arena, STEPS[step.kind].titles, step);
}

Text rewriting_title(Arena *arena, const Rewriting *rewriting) {
    Text title = rewrite_title(arena, rewriting->steps.items[0]->step);
    for (size_t i = 1; i < rewriting->steps.count; i++) {
        title =
            SAY(arena, _("{0}, and then {1}"), title, rewriting->steps.items[i]->step.nonterminal);
    }
    return title;
}

Text rewrite_idea(Arena *arena, RewriteKind kind) {
    return plain_text(arena, _(STEPS[kind].idea));
}

const char *rewrite_argument(Arena *arena, RewriteStep step) {
    const char *name = rewrite_name(step.kind);
    return step.nonterminal == NULL ? name
                                    : string_format(arena, "%s:%s", name, step.nonterminal->name);
}

Text rewrite_refusal_text(Arena *arena, RewriteStep step, Refusal refusal) {
    if (refusal.kind == REFUSAL_NOTHING_TO_DO) {
        return about_target(arena, STEPS[step.kind].nothing_to_do, step);
    }
    if (refusal.was_stopped) {
        return plain_text(arena, _("The rewrite was stopped before it finished."));
    }
    const Text culprit = refusal.culprit == NULL ? (Text){0} : symbol_text(arena, refusal.culprit);
    const Text rule = refusal.rule == NULL ? (Text){0} : rule_text(arena, refusal.rule);
    return SAY(arena, _(REFUSALS[refusal.kind]), culprit, rule, (size_t)refusal.limit);
}

static Text count_after(Arena *arena, size_t before, size_t after) {
    const Role role = after > before ? ROLE_WARNING : ROLE_STRONG;
    return text_with_role(arena, number_text(arena, after), after < before ? ROLE_GOOD : role);
}

/* The steps towards Chomsky normal form are not about conflicts. */
static Text growth_text(Arena *arena, const Rewrite *rewrite) {
    const Grammar *after = rewrite->after->grammar;
    Text text = SAY(arena, _("Rules: {0} → {1}"), rewrite->before->grammar->productions.count,
                    after->productions.count);
    if (is_in_chomsky_form(after)) {
        text_add(arena, &text, ROLE_FAINT, " · ");
        text_add(arena, &text, ROLE_GOOD, _("✓ Chomsky normal form"));
    }
    return text;
}

Text conflict_change_text(Arena *arena, size_t before, size_t after) {
    return SAY(arena, _("Conflicts: {0} → {1}"), before, count_after(arena, before, after));
}

Text rewrite_effect_text(Arena *arena, const Rewrite *rewrite) {
    if (rewrite->step.kind >= REWRITE_CHOMSKY) {
        return growth_text(arena, rewrite);
    }
    const Ll1Table *before = rewrite->before;
    const Ll1Table *after = rewrite->after;
    Text text = conflict_change_text(arena, before->conflict_count, after->conflict_count);
    if (before->analysis->left_recursive_count + after->analysis->left_recursive_count > 0) {
        text_add(arena, &text, ROLE_FAINT, " · ");
        text_append(arena, &text,
                    SAY(arena, _("Left-recursive: {0} → {1}"),
                        before->analysis->left_recursive_count,
                        count_after(arena, before->analysis->left_recursive_count,
                                    after->analysis->left_recursive_count)));
    }
    if (is_ll1(after)) {
        text_add(arena, &text, ROLE_FAINT, " · ");
        text_append(arena, &text,
                    qualified_verdict(arena, after->grammar->is_doubtful,
                                      text_of(arena, ROLE_GOOD, "✓ LL(1)")));
    }
    return text;
}

static void add_change(Document *document, const Rewrite *rewrite) {
    Rewriting alone = rewriting_from(rewrite->before);
    rewriting_add(document->arena, &alone, rewrite);
    add_rewriting_changes(document, &alone);
}

Text stage_title(Arena *arena, const Rewrite *whole, size_t stage) {
    return SAY(arena, _("Stage {0} of {1}: {2}"), stage + 1, whole->stages.count,
               rewrite_title(arena, whole->stages.items[stage]->step));
}

void add_stages(Document *document, const Rewrite *whole, size_t level) {
    add_moves(document, whole);
    for (size_t i = 0; i < whole->stages.count; i++) {
        add_heading(document, level, stage_title(document->arena, whole, i));
        add_change(document, whole->stages.items[i]);
    }
}

void add_rewriting_changes(Document *document, const Rewriting *rewriting) {
    add_paragraph(document, rewrite_idea(document->arena, rewriting->steps.items[0]->step.kind));
    for (size_t i = 0; i < rewriting->steps.count; i++) {
        add_moves(document, rewriting->steps.items[i]);
    }
    add_changes(document, rewriting->original->grammar, rewriting->result->grammar);
}

void add_rewrite_explanation(Document *document, const Rewrite *rewrite) {
    if (rewrite->stages.count > 0) {
        add_paragraph(document, rewrite_idea(document->arena, rewrite->step.kind));
        add_stages(document, rewrite, STAGE_LEVEL);
    } else {
        add_change(document, rewrite);
    }
}

void add_rewrite_preview(Document *document, const Rewrite *rewrite) {
    Arena *arena = document->arena;
    if (rewrite->after == NULL) {
        add_paragraph(document, rewrite_refusal_text(arena, rewrite->step, rewrite->refusal));
        return;
    }
    add_rewrite_explanation(document, rewrite);
    add_paragraph(document, rewrite_effect_text(arena, rewrite));
}

Text splice_warning(Arena *arena, SpliceKind kind) {
    if (kind == SPLICE_IN_PLACE) {
        return (Text){0};
    }
    return plain_text(
        arena,
        kind == SPLICE_PLAIN
            ? _("The text is now in the plain notation, with any comments above their rules.")
            : _("The text is now in the plain notation, without its comments."));
}
