%{ int x; %}
%union { int n; }
%token <n> NUM 300 "number" PLUS "+"
%left "+" '-'
%start sum
%%
sum[r] : sum "+" sum { $r = '}'; /* } */ } | '-' sum %prec '-' %dprec 1 | "number" | %empty
other : error '\n' ;
%%
int main(void) {}
