/* Recognises the language of the bundled expression grammar, and builds nothing. */
%{
#include <stdio.h>
extern FILE *yyin;
int yylex(void);
static void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
%}
%token ID
%%
sum     : sum '+' product | product ;
product : product '*' factor | factor ;
factor  : '(' sum ')' | ID ;
%%
int main(int count, char **words) {
    yyin = count == 2 ? fopen(words[1], "r") : NULL;
    return yyin == NULL ? 2 : yyparse();
}
