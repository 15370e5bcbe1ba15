/* The whole account of conflicts: their rules, cause, witness, lookahead, ambiguity and remedy. */
#pragma once

#include "engine/explain/study.h"
#include "report/model/document.h"

/* What the accounts of one grammar's problems share. */
typedef struct {
    Document *document;
    Arena *scratch;
    const Inquiry *inquiry;
    Budget *budget;
    /* What each account may spend on searches. */
    uint64_t search_work;
} Account;

/* For giving `count` accounts. Finishing frees what was shared, and leaves the document whole. */
Account start_account(Document *document, const Analysis *analysis, size_t count, Budget *budget);
void finish_account(Account *account);

/* For cells that have one cause, of which the first is shown in detail. It adds no heading. */
void add_conflicts(Account *account, CellList cells);

/* A paragraph that opens with a label such as "Cause." */
void add_labelled(Document *document, const char *label, Text text);
