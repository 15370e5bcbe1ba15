#include "cli/commands.h"

#include "engine/methods/lr/shift_reduce.h"

#define FORMAT(name) (1U << FORMAT_##name)
#define PAGES (FORMAT(TEXT) | FORMAT(MARKDOWN) | FORMAT(LATEX) | FORMAT(HTML))

#define READING                                                                                    \
    (OPTION(EXAMPLE) | OPTION(START) | OPTION(ENCODING) | OPTION(EPSILON) | OPTION(NOTATION) |     \
     OPTION(STRICT) | OPTION(MEMORY))
#define METHOD_CHOICE (OPTION(METHOD) | OPTION(NO_PRECEDENCE))
#define PARSING                                                                                    \
    (OPTION(INPUT_FILE) | METHOD_CHOICE | OPTION(PARSER) | OPTION(RECOVER) | OPTION(STACK_TOP))
#define CELLS (OPTION(NUMBERS) | OPTION(RULES))
#define EVERYWHERE                                                                                 \
    (OPTION(FORMAT) | OPTION(OUTPUT) | OPTION(COLOR) | OPTION(ASCII) | OPTION(EMPTY) |             \
     OPTION(LANG) | OPTION(HELP) | OPTION(VERSION))

const Command COMMANDS[] = {
    {.name = "",
     .run = run_visualizer,
     .arguments = N_("[GRAMMAR [INPUT]]"),
     .summary = N_("explore a grammar on screen, or pick an example"),
     .sample = "llscope --example expression",
     .most_grammars = 1,
     .input = INPUT_OPTIONAL,
     .formats = PAGES,
     .options = PARSING | CELLS | OPTION(REVEAL) | OPTION(THEME) | OPTION(WORK)},
    {.name = "check",
     .run = run_check,
     .arguments = N_("GRAMMAR..."),
     .summary = N_("say whether it fits a method, and explain why not"),
     .sample = "llscope check homework/*.bnf",
     .fewest_grammars = 1,
     .most_grammars = NONE,
     .formats = PAGES | FORMAT(JSON) | FORMAT(DOT),
     .options = METHOD_CHOICE | OPTION(ALL) | OPTION(PROBLEM) | OPTION(QUIET) | OPTION(WORK)},
    {.name = "classify",
     .run = run_classify,
     .arguments = N_("GRAMMAR..."),
     .summary = N_("say which classes it is in: LL(k), SLR(1) and so on"),
     .sample = "llscope classify --example assignment",
     .fewest_grammars = 1,
     .most_grammars = NONE,
     .formats = PAGES | FORMAT(JSON),
     .options = OPTION(WORK)},
    {.name = "grammar",
     .run = run_grammar,
     .arguments = N_("GRAMMAR"),
     .summary = N_("show the grammar as it was understood"),
     .sample = "llscope grammar slide.txt",
     .fewest_grammars = 1,
     .most_grammars = 1,
     .formats = PAGES | FORMAT(JSON),
     .options = METHOD_CHOICE},
    {.name = "sets",
     .run = run_sets,
     .arguments = N_("GRAMMAR"),
     .summary = N_("list the FIRST, FOLLOW and LOOKAHEAD sets"),
     .sample = "llscope sets --example expression --why T",
     .fewest_grammars = 1,
     .most_grammars = 1,
     .formats = PAGES | FORMAT(JSON) | FORMAT(CSV),
     .options = OPTION(PASSES) | OPTION(WHY) | OPTION(WORK)},
    {.name = "table",
     .run = run_table,
     .arguments = N_("GRAMMAR"),
     .summary = N_("print the parsing table"),
     .sample = "llscope table --example expression -o table.tex",
     .fewest_grammars = 1,
     .most_grammars = 1,
     .formats = PAGES | FORMAT(JSON) | FORMAT(CSV),
     .options = METHOD_CHOICE | CELLS | OPTION(RECOVER) | OPTION(WORK)},
    {.name = "states",
     .run = run_states,
     .arguments = N_("GRAMMAR"),
     .summary = N_("list the states of an LR automaton"),
     .sample = "llscope states --example expression --method lr0",
     .fewest_grammars = 1,
     .most_grammars = 1,
     .default_method = &LR_METHODS[LR_LALR],
     .formats = PAGES | FORMAT(JSON) | FORMAT(CSV) | FORMAT(DOT),
     .options = METHOD_CHOICE | OPTION(WORK)},
    {.name = "parse",
     .run = run_parse,
     .arguments = N_("GRAMMAR INPUT"),
     .summary = N_("parse an input: trace, tree or derivation"),
     .sample = "llscope parse --example expression 'id + id' --show tree",
     .fewest_grammars = 1,
     .most_grammars = 1,
     .input = INPUT_REQUIRED,
     .formats = PAGES | FORMAT(JSON) | FORMAT(CSV) | FORMAT(DOT),
     .options = PARSING | OPTION(SHOW) | OPTION(TREE) | OPTION(QUIET) | OPTION(WORK)},
    {.name = "rewrite",
     .run = run_rewrite,
     .arguments = N_("GRAMMAR"),
     .summary = N_("make it LL(1), or apply the steps that you name"),
     .sample = "llscope rewrite --example prefix --explain",
     .fewest_grammars = 1,
     .most_grammars = 1,
     .formats = PAGES | FORMAT(JSON),
     .options = OPTION(NO_PRECEDENCE) | OPTION(STEP) | OPTION(EXPLAIN) | OPTION(WORK)},
    {.name = "compare",
     .run = run_compare,
     .arguments = N_("GRAMMAR GRAMMAR"),
     .summary = N_("look for a sentence that only one of them has"),
     .sample = "llscope compare before.bnf after.bnf",
     .fewest_grammars = 2,
     .most_grammars = 2,
     .formats = PAGES | FORMAT(JSON),
     .options = OPTION(LENGTH) | OPTION(WORK)},
    {.name = "sentences",
     .run = run_sentences,
     .arguments = N_("GRAMMAR"),
     .summary = N_("list the shortest sentences"),
     .sample = "llscope sentences --example parentheses --count 5",
     .fewest_grammars = 1,
     .most_grammars = 1,
     .formats = PAGES | FORMAT(JSON),
     .options = OPTION(COUNT) | OPTION(WORK)},
    {.name = "generate",
     .run = run_generate,
     .arguments = N_("GRAMMAR"),
     .summary = N_("write a recursive-descent parser"),
     .sample = "llscope generate --example expression --target c -o parser.c",
     .fewest_grammars = 1,
     .most_grammars = 1,
     .formats = FORMAT(TEXT),
     .options = OPTION(TARGET) | OPTION(WORK),
     .required = OPTION(TARGET)},
    {.name = "report",
     .run = run_report,
     .arguments = N_("GRAMMAR [INPUT]"),
     .summary = N_("write the whole worked solution as one document"),
     .sample = "llscope report --example expression -o solution.html",
     .fewest_grammars = 1,
     .most_grammars = 1,
     .input = INPUT_OPTIONAL,
     .formats = PAGES,
     .options = PARSING | CELLS | OPTION(BLANK) | OPTION(WORK)},
    {.name = "exercise",
     .run = run_exercise,
     .summary = N_("make up exercises, as sheets or with their key"),
     .sample = "llscope exercise --topic slr1 --seed 1 --count 30 -o exam.tex",
     .formats = PAGES | FORMAT(JSON),
     .options = OPTION(TOPIC) | OPTION(SEED) | OPTION(COUNT) | OPTION(ANSWERS),
     .required = OPTION(TOPIC)},
    {.name = "examples",
     .run = run_examples,
     .summary = N_("list the bundled examples"),
     .sample = "llscope examples",
     .formats = PAGES | FORMAT(JSON) | FORMAT(CSV)},
};

const size_t COMMAND_COUNT = COUNT_OF(COMMANDS);

const Command *find_command(const char *name) {
    for (size_t i = 1; i < COMMAND_COUNT; i++) {
        if (string_equals(COMMANDS[i].name, name)) {
            return &COMMANDS[i];
        }
    }
    return NULL;
}

OptionSet command_options(const Command *command) {
    return command->options | EVERYWHERE | (command->most_grammars > 0 ? READING : 0) |
           (command_writes(command, FORMAT_CSV) ? OPTION(BOM) : 0);
}

const char *command_title(Arena *arena, const Command *command) {
    return command == COMMANDS ? "llscope" : string_format(arena, "llscope %s", command->name);
}

bool command_writes(const Command *command, Format format) {
    return (command->formats >> format & 1U) != 0;
}

StringList command_formats(Arena *arena, const Command *command) {
    StringList names = {0};
    for (Format format = 0; format < FORMAT_COUNT; format++) {
        if (command_writes(command, format)) {
            ARRAY_PUSH(arena, &names, format_name(format));
        }
    }
    return names;
}
