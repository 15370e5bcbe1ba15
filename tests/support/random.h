/* Random grammars for property tests. */
#pragma once

#include "engine/base/random.h"
#include "engine/grammar/grammar.h"

/* Up to five nonterminals (S, A, B, C, D) over up to three terminals (a, b, c). ε-rules, cycles,
 * left recursion and useless symbols are all common; every nonterminal has a rule. */
const Grammar *random_grammar(Arena *arena, Random *random);
