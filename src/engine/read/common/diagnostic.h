/* What was found while reading a file: facts only. src/report/grammar puts them into words. */
#pragma once

#include "engine/base/source.h"

/* A note tells of a safe guess, and a warning of a likely slip. A doubt is a guess that could
 * change the answers: reporting one is all it takes to have every verdict qualified. */
typedef enum { LEVEL_NOTE, LEVEL_WARNING, LEVEL_DOUBT, LEVEL_ERROR } Level;

/* Grouped by level. A comment tells what `subject`, `detail` and `number` hold, in that order. */
typedef enum {
    NOTE_ENCODING_GUESSED, /* the encoding */
    NOTE_LATEX,
    NOTE_MARKDOWN,
    NOTE_TITLE,  /* number: how many lines */
    NOTE_HEADER, /* its keyword */
    NOTE_TRAILING_NUMBERS,
    NOTE_OTHER_ARROW, /* the left side, the arrow */
    NOTE_TERMINATOR,  /* the mark */
    NOTE_LEADING_BAR_IGNORED,
    NOTE_BAR_IS_TERMINAL,
    NOTE_ACTIONS_DROPPED, /* the first one */
    NOTE_CODE_DROPPED,
    NOTE_COMPACT, /* a word, its symbols */
    NOTE_GLUED,   /* a word, its symbols */
    NOTE_EBNF,
    NOTE_LINE_PER_ALTERNATIVE,
    NOTE_OPT_MARKS,
    NOTE_DESCRIBED_TOKEN,    /* the name */
    NOTE_LITERAL_SPELT_OUT,  /* the literal */
    NOTE_LITERAL_KEPT_WHOLE, /* the literal */
    NOTE_END_MARKER,
    NOTE_TAKEN_AS_EPSILON,  /* the symbol */
    NOTE_TAKEN_AS_TERMINAL, /* the symbol */
    NOTE_NO_RULES_FOR,      /* the first few names; number: how many in all */
    NOTE_NO_PATTERN_FOR,    /* the same, of tokens */
    NOTE_ADAPTIVE_LOOKAHEAD,
    NOTE_RESOLVER,        /* its keyword */
    NOTE_START_CHOSEN,    /* the name */
    NOTE_END_IS_TERMINAL, /* its name */
    NOTE_MORE,            /* number: how many diagnostics were left out */

    WARNING_LINE_SKIPPED,
    WARNING_UNKNOWN_DIRECTIVE, /* the directive */
    WARNING_NEARLY_A_NAME,     /* the terminal, the nonterminal */
    WARNING_DECLARED_NO_RULES, /* the name */
    WARNING_UNDECLARED,        /* the name */
    WARNING_REPEATED_RULE,     /* the left side; number: the line of the first */
    WARNING_MOST_UNREACHABLE,  /* the start symbol, a likelier one */
    WARNING_FUNCTION_REPLACED, /* its name */

    DOUBT_LINE_JOINED, /* the left side */
    DOUBT_LINE_SKIPPED,
    DOUBT_LOOKS_LIKE_EBNF,   /* the sign, the word of %notation for the other reading */
    DOUBT_BAR_CUTS_BRACKETS, /* the same */
    DOUBT_SIGN_STOPS_EBNF,   /* the same */
    DOUBT_UNKNOWN_FORM,      /* the text */
    DOUBT_BARE_SIGN,         /* the sign */
    DOUBT_TAKEN_AS_EPSILON,  /* the symbol */
    DOUBT_MAY_BE_EPSILON,    /* the symbol */
    DOUBT_RANGE,             /* the text, the class that it may mean or NULL */
    DOUBT_BRACKETED_RANGE,   /* the same */
    DOUBT_GARBLED,           /* the likely encoding */
    DOUBT_EPSILON_INSIDE,    /* its spelling */
    DOUBT_LEADING_BAR,       /* the left side */
    DOUBT_LOOKS_COMPACT,     /* a word, its symbols */
    DOUBT_SECOND_ARROW,      /* the arrow */
    DOUBT_UNCLOSED_QUOTE,    /* the quote */
    DOUBT_COMMENT,           /* its marker */
    DOUBT_REMARK,            /* the sign that may begin it */
    DOUBT_ACTION,            /* its brace */
    DOUBT_MAY_BE_BAR,        /* the symbol */
    DOUBT_BAR_MAY_BE_TERMINAL,
    DOUBT_UNKNOWN_LATEX, /* the command */
    DOUBT_NO_RULES_HERE, /* the name */
    DOUBT_LEXER_ELSEWHERE,
    DOUBT_ANY_TOKEN,
    DOUBT_END_IS_TERMINAL, /* its name */
    DOUBT_COMPUTED,        /* the function or variable */

    ERROR_UNREADABLE,       /* the system's reason */
    ERROR_FILE_TOO_LARGE,   /* number: the limit in MiB */
    ERROR_UNKNOWN_ENCODING, /* the encoding */
    ERROR_BAD_BYTES,        /* the encoding */
    ERROR_NOT_TEXT,
    ERROR_UNKNOWN_NOTATION, /* the word, the known words */
    ERROR_NO_RULES,
    ERROR_NO_ARROW,
    ERROR_NO_LEFT_SIDE,
    ERROR_BAD_LEFT_SIDE,     /* the left side */
    ERROR_NOT_CONTEXT_FREE,  /* the left side */
    ERROR_BAD_DIRECTIVE,     /* the directive, a right use of it */
    ERROR_BAD_PATTERN,       /* PCRE2's reason */
    ERROR_PATTERN_FOR_RULES, /* the nonterminal */
    ERROR_UNKNOWN_START,     /* the name */
    ERROR_UNCLOSED,          /* the opening sign, the closing one */
    ERROR_UNOPENED,          /* the closing sign */
    ERROR_NO_OPERAND,        /* the postfix operator */
    ERROR_UNEXPECTED,        /* the text, a rule as it should be written */
    ERROR_ENDS_EARLY,        /* the same */
    ERROR_OTHER_TOOL,        /* the tool */
    ERROR_BAD_XML,           /* expat's reason */
    ERROR_JFLAP_TYPE,        /* the type */
    ERROR_NO_GRAMMAR_INSIDE, /* the tool */
    ERROR_TOO_MANY_RULES,    /* number: the limit, as in the next two */
    ERROR_TOO_MANY_TERMINALS,
    ERROR_NESTED_TOO_DEEP,

    DIAGNOSTIC_KIND_COUNT,
    FIRST_WARNING = WARNING_LINE_SKIPPED,
    FIRST_DOUBT = DOUBT_LINE_JOINED,
    FIRST_ERROR = ERROR_UNREADABLE,
} DiagnosticKind;

typedef struct {
    DiagnosticKind kind;
    /* In the decoded text. One about the whole file has an empty range at offset 0. */
    SourceRange range;
    const char *subject;
    const char *detail;
    size_t number;
} Diagnostic;

typedef ARRAY(Diagnostic) DiagnosticList;

static inline Level diagnostic_level(const Diagnostic *diagnostic) {
    if (diagnostic->kind >= FIRST_ERROR) {
        return LEVEL_ERROR;
    }
    if (diagnostic->kind >= FIRST_DOUBT) {
        return LEVEL_DOUBT;
    }
    return diagnostic->kind >= FIRST_WARNING ? LEVEL_WARNING : LEVEL_NOTE;
}

static inline size_t diagnostics_count(DiagnosticList diagnostics, Level level) {
    size_t count = 0;
    for (size_t i = 0; i < diagnostics.count; i++) {
        count += diagnostic_level(&diagnostics.items[i]) == level ? 1 : 0;
    }
    return count;
}
