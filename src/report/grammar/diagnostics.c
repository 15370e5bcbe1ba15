/* The wording of each diagnostic. {0} is its subject, {1} its detail and {2} its number. */
#include "report/grammar/diagnostics.h"
#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "report/model/display.h"
#include "report/model/say.h"

/* In characters, of a user's word inside a message. */
enum { LONGEST_QUOTATION = 120 };

static const char *const MESSAGES[DIAGNOSTIC_KIND_COUNT] = {
    [NOTE_ENCODING_GUESSED] = N_("not UTF-8, so read as {0} (or use --encoding NAME)"),
    [NOTE_LATEX] = N_("read as LaTeX source (or use %notation exact)"),
    [NOTE_MARKDOWN] = N_("read as Markdown, without its {0} marks (or use %notation exact)"),
    [NOTE_HEADER] = N_("{0} is read as a header (for a rule, write {0} -> ...)"),
    [NOTE_TRAILING_NUMBERS] = N_("{0} is read as the rule's number (quote it if it is symbols)"),
    [NOTE_OTHER_ARROW] =
        N_("read as a rule for {0}, with {1} as its arrow (if it is none, begin the line with #)"),
    [NOTE_TERMINATOR] = N_("the last {0} only ends each rule (or use %notation unterminated)"),
    [NOTE_LEADING_BAR_IGNORED] =
        N_("a bar before the first alternative is ignored (for an empty one, write ε)"),
    [NOTE_BAR_IS_TERMINAL] =
        N_("this | is a terminal, as each line has one alternative (or write ε before it)"),
    [NOTE_ACTIONS_DROPPED] = N_("actions such as {0} are left out (quote one that is a terminal)"),
    [NOTE_CODE_DROPPED] = N_("the code in braces is left out"),
    [NOTE_COMPACT] = N_("compact text: {0} is read as {1} (or use %notation spaced)"),
    [NOTE_GLUED] = N_("{0} is read as {1} (quote what is one terminal)"),
    [NOTE_EBNF] = N_("read as EBNF (or use %notation bnf)"),
    [NOTE_LINE_PER_ALTERNATIVE] =
        N_("each line below a left side is one alternative (or use %notation wrapped)"),
    [NOTE_OPT_MARKS] = N_("opt marks an optional symbol (or use %notation bnf)"),
    [NOTE_DESCRIBED_TOKEN] =
        N_("{0} is only described in words, so it is a terminal (for its input, use %token)"),
    [NOTE_LITERAL_SPELT_OUT] =
        N_("{0} is read character by character, as a class overlaps it (for tokens, use %token)"),
    [NOTE_LITERAL_KEPT_WHOLE] =
        N_("{0} is one token, like a keyword, although a range has its first character"),
    [NOTE_END_MARKER] =
        N_("this $ is the end marker, so it is left out (for a terminal, write '$')"),
    [NOTE_TAKEN_AS_EPSILON] = N_("{0} is read as ε (or use --epsilon none)"),
    [NOTE_TAKEN_AS_TERMINAL] = N_("{0} is read as a terminal (for ε, use --epsilon '{0}')"),
    [NOTE_NO_PATTERN_FOR] =
        N_("no pattern could be made of {0} (in the input, write such a token's name)"),
    [NOTE_ADAPTIVE_LOOKAHEAD] =
        N_("ANTLR's adaptive lookahead, predicates and rewriting may settle conflicts shown here"),
    [NOTE_RESOLVER] = N_("{0} is left out, so the conflicts that it settles are still reported"),
    [NOTE_START_CHOSEN] =
        N_("{0} is taken for the start symbol, as it reaches the most rules (or use --start)"),
    [NOTE_END_IS_TERMINAL] =
        N_("more can follow this {0}, so it is a terminal (write it in the input)"),

    [WARNING_LINE_SKIPPED] = N_("this line is no rule, so it is skipped (a comment begins with #)"),
    [WARNING_UNKNOWN_DIRECTIVE] = N_("there is no directive {0}, so this line is skipped"),
    [WARNING_NEARLY_A_NAME] = N_("{0} has no rules; did you mean {1}?"),
    [WARNING_DECLARED_NO_RULES] =
        N_("the nonterminal {0} has no rules, so it is read as a terminal"),
    [WARNING_UNDECLARED] = N_("{0} is not declared and has no rules, so it is read as a terminal"),
    [WARNING_REPEATED_RULE] = N_("{0} has this alternative already, on line {2}"),
    [WARNING_MOST_UNREACHABLE] =
        N_("most rules cannot be reached from the start symbol {0}; did you mean %start {1}?"),
    [WARNING_FUNCTION_REPLACED] =
        N_("{0} is defined again, so Python drops the rules of the earlier one"),

    [DOUBT_LINE_JOINED] =
        N_("this line is joined to the rule for {0} (for another alternative, begin it with |)"),
    [DOUBT_LINE_SKIPPED] =
        N_("this line is skipped, though it looks like part of a rule (a comment begins with #)"),
    [DOUBT_LOOKS_LIKE_EBNF] =
        N_("this {0} is a terminal, but looks like EBNF (use %notation bnf or %notation {1})"),
    [DOUBT_BAR_CUTS_BRACKETS] =
        N_("this {0} cuts a pair of brackets in two (use %notation bnf or %notation {1})"),
    [DOUBT_SIGN_STOPS_EBNF] =
        N_("this bare {0} keeps the file from being read as EBNF (quote it, or use %notation {1})"),
    [DOUBT_UNKNOWN_FORM] =
        N_("{0} is not read as a count or a pattern (write it out, or use %token)"),
    [DOUBT_BARE_SIGN] =
        N_("this {0} is read as a terminal, though the others are quoted (if it is one, quote it)"),
    [DOUBT_TAKEN_AS_EPSILON] =
        N_("{0} is read as ε, but may be a terminal (use %epsilon {0} or %epsilon none)"),
    [DOUBT_MAY_BE_EPSILON] =
        N_("{0} is read as a terminal, but may mean ε (use %epsilon {0} or %epsilon none)"),
    [DOUBT_RANGE] = N_("{0} is not read as a range (write one as [a-z], or quote a terminal)"),
    [DOUBT_BRACKETED_RANGE] =
        N_("the brackets of {0} are not read as a class (write {1}, or {1}? for an option)"),
    [DOUBT_GARBLED] =
        N_("this text looks garbled; it may have been saved as {0} (try --encoding {0})"),
    [DOUBT_SECOND_ARROW] =
        N_("this {0} is a terminal (quote it, or give each rule a line of its own)"),
    [DOUBT_UNCLOSED_QUOTE] = N_("this {0} is not closed, so it is a terminal"),
    [DOUBT_COMMENT] = N_("this {0} begins a comment (for a terminal, write '{0}')"),
    [DOUBT_REMARK] = N_("the words after this {0} are read as symbols (a comment begins with #)"),
    [DOUBT_ACTION] =
        N_("this {0} is a terminal, but seems to begin an action (remove that, or use %token {0})"),
    [DOUBT_MAY_BE_BAR] =
        N_("{0} is read as a terminal (part alternatives with |, or use %token {0})"),
    [DOUBT_BAR_MAY_BE_TERMINAL] =
        N_("this | parts alternatives, but may be an operator (write '|', or use %notation bnf)"),
    [DOUBT_LOOKS_COMPACT] = N_("{0} is read as one terminal (for {1}, use %notation compact)"),
    [DOUBT_UNKNOWN_LATEX] = N_("the LaTeX command {0} is not understood, so it becomes terminals"),
    [DOUBT_EPSILON_INSIDE] =
        N_("{0} adds nothing to a longer alternative (is a | missing, or quotes?)"),
    [DOUBT_LEADING_BAR] =
        N_("{0} has an empty alternative before this bar (if not, remove the bar)"),
    [DOUBT_NO_RULES_HERE] = N_("{0} has no rules in this file, so it is read as a terminal"),
    [DOUBT_LEXER_ELSEWHERE] =
        N_("a literal and a name may be one token (put the lexer grammar after this one)"),
    [DOUBT_ANY_TOKEN] = N_("ANY is read as one terminal, although it stands for many"),
    [DOUBT_END_IS_TERMINAL] =
        N_("more can follow this {0}, so it is a terminal, and a conflict with $ would be missed"),
    [DOUBT_COMPUTED] =
        N_("{0} is not written out as plain strings, so a part of the grammar may be missing"),

    [ERROR_UNREADABLE] = N_("cannot read the file: {0}"),
    [ERROR_FILE_TOO_LARGE] = N_("the file is larger than the limit of {2} MiB"),
    [ERROR_UNKNOWN_ENCODING] = N_("there is no encoding called {0} (iconv -l lists them)"),
    [ERROR_BAD_BYTES] = N_("the bytes here are not {0} (name the encoding with --encoding)"),
    [ERROR_NOT_TEXT] = N_("this is not a text file: it has a zero byte here"),
    [ERROR_UNKNOWN_NOTATION] = N_("there is no notation called {0}; these exist: {1}"),
    [ERROR_NO_RULES] = N_("the file has no rules; a rule looks like S -> a S b | ε"),
    [ERROR_NO_ARROW] =
        N_("this line has no arrow, so it is no rule; a rule looks like S -> a S b | ε"),
    [ERROR_NO_LEFT_SIDE] = N_("this rule has no left side; a rule looks like S -> a S b | ε"),
    [ERROR_BAD_LEFT_SIDE] = N_("{0} cannot be a left side; write a name, as in S -> a S b | ε"),
    [ERROR_NOT_CONTEXT_FREE] =
        N_("{0} is more than one symbol, and a context-free rule has one left of its arrow"),
    [ERROR_BAD_DIRECTIVE] = N_("{0} is written like this: {1}"),
    [ERROR_BAD_PATTERN] = N_("the pattern is wrong here: {0}"),
    [ERROR_PATTERN_FOR_RULES] =
        N_("{0} has both rules and a %token pattern; remove one or the other"),
    [ERROR_UNKNOWN_START] = N_("the start symbol {0} has no rules"),
    [ERROR_UNCLOSED] = N_("this {0} has no {1} to close it"),
    [ERROR_UNOPENED] = N_("this {0} closes nothing (for a terminal, write '{0}')"),
    [ERROR_NO_OPERAND] = N_("this {0} has nothing to apply to (for a terminal, write '{0}')"),
    [ERROR_UNEXPECTED] = N_("{0} cannot stand here; a rule looks like {1}"),
    [ERROR_ENDS_EARLY] = N_("the file ends too soon; a rule looks like {1}"),
    [ERROR_OTHER_TOOL] =
        N_("llscope does not read {0} grammars; write the rules like S -> a S b | ε"),
    [ERROR_BAD_XML] = N_("the XML is wrong here: {0}"),
    [ERROR_JFLAP_TYPE] = N_("this JFLAP file holds no grammar: its type is {0}"),
    [ERROR_NO_GRAMMAR_INSIDE] = N_("this {0} file holds no grammar"),
    [ERROR_TOO_MANY_RULES] = N_("the grammar is over the limit of {2} productions"),
    [ERROR_TOO_MANY_TERMINALS] = N_("the grammar is over the limit of {2} terminals"),
    [ERROR_NESTED_TOO_DEEP] = N_("EBNF nesting is over the limit of {2} levels"),
};

static const char *pattern_of(const Diagnostic *diagnostic) {
    const size_t count = diagnostic->number;
    switch (diagnostic->kind) {
    case NOTE_TITLE:
        return PLURAL("{2} line above the rules is skipped as a title (a comment begins with #)",
                      "{2} lines above the rules are skipped as a title (a comment begins with #)",
                      count);
    case NOTE_NO_RULES_FOR:
        return PLURAL("{0} has no rules, so it is a terminal (to say so, quote it)",
                      "{0} have no rules, so they are terminals (to say so, quote them)", count);
    case NOTE_MORE:
        return PLURAL("{2} more message like these is not shown",
                      "{2} more messages like these are not shown", count);
    default:
        return _(MESSAGES[diagnostic->kind]);
    }
}

/* On one line, and cut short if it is enormous. */
static Text quotation(Arena *arena, const char *string) {
    StringBuilder shown = {.arena = arena};
    const char *at = string != NULL ? string : "";
    for (size_t count = 0; *at != '\0' && count < LONGEST_QUOTATION; count++) {
        string_append_bytes(&shown, *at == '\n' ? " " : at, codepoint_length(at));
        at += codepoint_length(at);
    }
    string_append(&shown, *at != '\0' ? "..." : "");
    return text_of(arena, ROLE_CODE, string_built(&shown));
}

Text diagnostic_message(Arena *arena, const Diagnostic *diagnostic) {
    return SAY(arena, pattern_of(diagnostic), quotation(arena, diagnostic->subject),
               quotation(arena, diagnostic->detail), diagnostic->number);
}

TextList diagnostic_lines(Arena *arena, const char *file_name, const Source *source,
                          DiagnosticList diagnostics) {
    TextList lines = {0};
    for (size_t i = 0; i < diagnostics.count; i++) {
        const Diagnostic *diagnostic = &diagnostics.items[i];
        const TextList more =
            located_lines(arena, (Place){file_name, source, diagnostic->range},
                          diagnostic_level(diagnostic), diagnostic_message(arena, diagnostic));
        ARRAY_APPEND(arena, &lines, more);
    }
    return lines;
}

json_t *diagnostics_json(const Source *source, DiagnosticList diagnostics) {
    /* Scripts know three levels, so a doubt is a warning that is marked. */
    static const char *const LEVEL_NAMES[] = {"note", "warning", "warning", "error"};
    Arena *arena = arena_create();
    json_t *list = json_array();
    for (size_t i = 0; i < diagnostics.count; i++) {
        const Diagnostic *diagnostic = &diagnostics.items[i];
        const SourcePosition position = source_position(source, diagnostic->range.offset);
        const Level level = diagnostic_level(diagnostic);
        json_t *entry =
            json_pack("{ss sI sI ss}", "level", LEVEL_NAMES[level], "line",
                      (json_int_t)position.line, "column", (json_int_t)position.column, "message",
                      text_string(arena, diagnostic_message(arena, diagnostic)));
        if (level == LEVEL_DOUBT) {
            json_object_set_new(entry, "doubtful", json_true());
        }
        json_array_append_new(list, entry);
    }
    arena_destroy(arena);
    return list;
}

json_t *file_name_json(const char *name) {
    json_t *string = json_string(name);
    if (string == NULL) {
        Arena *scratch = arena_create();
        string = json_string(displayable(scratch, name, (Spelling){0}));
        arena_destroy(scratch);
    }
    return string;
}
