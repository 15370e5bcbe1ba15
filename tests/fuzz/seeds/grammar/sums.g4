grammar Sums;
options { caseInsensitive = true; }
@header { int n; }
file : (x+=e ';')*? ~(N | ';') . EOF # All ;
e[int a] returns [int b] : <assoc=right> e '^' e | '-' e[1] | e op=('+' | '-') e {f();}? | N ;
N : D+ ('.' D+)? -> type(N) ; fragment D : [0-9\p{Nd}] | 'a'..'\u0066' ;
C : '/*' .*? '*/' -> channel(HIDDEN) ; P : '+' ;
mode M; X : ~[\r\n] -> more ;
