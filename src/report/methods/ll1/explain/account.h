/* What the accounts of one grammar's problems share while they are written. */
#pragma once

#include "engine/methods/ll1/conflicts/inquiry.h"
#include "engine/methods/ll1/table.h"
#include "engine/rewrite/rewriting.h"
#include "report/model/document.h"
#include "report/rewrite/command_text.h"

typedef struct {
    Document *document;
    Arena *scratch;
    const Inquiry *inquiry;
    Budget *budget;
    /* What each account may spend on searches. */
    uint64_t search_work;
    /* For the commands that are suggested; empty at the start. */
    GrammarWords grammar_words;
    /* The automatic rewrite, once an account has needed it. */
    const Rewriting *rewriting;
} Account;

/* For giving `count` accounts. Finishing frees what was shared, and leaves the document whole. */
Account start_account(Document *document, const Ll1Table *table, size_t count, Budget *budget);
void finish_account(Account *account);

/* A paragraph that opens with a label such as "Cause." */
void add_labelled(Document *document, const char *label, Text text);
