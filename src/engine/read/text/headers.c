#include "engine/read/text/headers.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"

enum { MOST_KEYWORD_TOKENS = 4 };

/* Folded, and with their words run together. */
static const struct {
    Section section;
    const char *keywords;
    const char *letters;
} SECTIONS[] = {
    {SECTION_TERMINALS,
     "terminals terminal terminalsymbols tokens alphabet terminais simbolosterminais alfabeto "
     "terminales simbolosterminales",
     "t vt σ sigma"},
    {SECTION_NONTERMINALS,
     "nonterminals nonterminal nonterminalsymbols nterm variables naoterminais variaveis "
     "simbolosnaoterminais noterminales simbolosnoterminales",
     "v n vn nt"},
    {SECTION_START,
     "start startsymbol startingsymbol startvariable initial initialsymbol axiom inicial inicio "
     "simboloinicial variavelinicial variableinicial simbolodepartida axioma",
     "s"},
    {SECTION_RULES,
     "rules productions productionrules grammar regras producoes regrasdeproducao gramatica "
     "reglas producciones reglasdeproduccion",
     "p r g"},
};

static bool may_be_in_keyword(const Word *word) {
    return (word->kind == WORD_NAME && *word->text != '_') || word->kind == WORD_DIRECTIVE ||
           is_sign_in(word, "%");
}

Header match_header(const Sketch *sketch, Phrase line) {
    Header header = {.section = SECTION_NONE};
    StringBuilder keyword = {.arena = sketch->arena};
    const bool is_directive = line.begin->word->kind == WORD_DIRECTIVE;
    const size_t most = is_directive ? 1 : smaller(phrase_length(line), MOST_KEYWORD_TOKENS);
    for (size_t count = 1; count <= most && may_be_in_keyword(line.begin[count - 1].word);
         count++) {
        string_append(&keyword, folded(sketch->arena, line.begin[count - 1].word->text));
        for (size_t i = 0; i < COUNT_OF(SECTIONS); i++) {
            const bool is_letter =
                count == 1 && is_listed(string_built(&keyword), SECTIONS[i].letters);
            if (is_letter || is_listed(string_built(&keyword), SECTIONS[i].keywords)) {
                Token *rest = line.begin + count;
                header = (Header){
                    SECTIONS[i].section, {line.begin, rest}, NULL, {rest, line.end}, is_letter};
            }
        }
    }
    if (phrase_length(header.values) > 0 && header.values.begin->word->arrow == ARROW_WEAK) {
        header.separator = header.values.begin++->word;
    }
    return header;
}

Phrase unbraced(Phrase values) {
    if (phrase_length(values) > 0 && is_sign_in(values.begin->word, "{[")) {
        values.begin++;
    }
    while (phrase_length(values) > 0 && is_sign_in(values.end[-1].word, "}];.,")) {
        values.end--;
    }
    return values;
}

void read_header_values(Sketch *sketch, Section section, Phrase values) {
    values = unbraced(values);
    for (const Token *token = values.begin; token != values.end; token++) {
        if (section == SECTION_START) {
            sketch->start = token == values.begin ? *token : sketch->start;
        } else if (section == SECTION_TERMINALS) {
            token->word->declaration = DECLARED_TERMINAL;
            sketch->lists_terminals = true;
        } else if (section == SECTION_NONTERMINALS && is_name(token->word)) {
            token->word->declaration = DECLARED_NONTERMINAL;
        }
    }
}
