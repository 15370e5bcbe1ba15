/* A classification in words: an answer and a reason for each class. */
#pragma once

#include "engine/classes/classes.h"
#include "report/model/document.h"

typedef struct {
    const char *key; /* in JSON */
    const char *name;
    Fit fit;
    /* A few words, with no full stop; and more on that, or nothing. */
    Text reason;
    Text remark;
    /* What shows a "no": a conflict of this parser, or without one a rule; or else two trees. */
    Subject subject;
    const Parser *parser;
    const Ll1Witness *two_trees;
} ClassAnswer;

typedef ARRAY(ClassAnswer) ClassAnswerList;

/* The methods whose verdict is a class of grammars, for `classify`. */
MethodList class_methods(Arena *arena);
/* In the order that they are shown. They borrow the classification. */
ClassAnswerList class_answers(Arena *arena, const Classification *classes);
/* "yes", "no" or "?" */
Text answer_word(Arena *arena, const Classification *classes, Fit fit);
/* The colour of what the grammar is in, is not in, or may be in. */
Role answer_role(const Classification *classes, Fit fit);
/* That the classes ignore precedence lines or mid-rule actions, if the grammar has any. */
Text ignored_text(Arena *arena, const Grammar *grammar);
