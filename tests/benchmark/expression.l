%option noyywrap nounput noinput never-interactive
%{
#include "expression.tab.h"
%}
%%
[A-Za-z_][A-Za-z0-9_]*  return ID;
[ \t\n]+                ;
.                       return yytext[0];
