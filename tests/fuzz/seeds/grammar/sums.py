words = {'if': 'IF'}
t_N = r'\d+'
t_ignore = ' \t'
precedence = (('left', '+'), ('right', 'U'))
def t_ID(t):
    "[a-z]\\w*"
    return t
def p_e(p):
    '''e : e '+' e
         | IF ID %prec U
         | N'''
yacc.yacc(start='e')
