# Completion of llscope for fish.

set -g __llscope_commands check grammar sets table parse rewrite compare sentences generate report examples

# Prints the options (own) or the formats of the command on the line.
function __llscope_offer -a kind
    set -l own
    set -l formats
    set -l named (string match -r '^(?:'(string join '|' $__llscope_commands)')$' -- (commandline -opc))
    switch "$named[1]"
        case check; set own '--quiet --work'; set formats 'text json markdown latex html dot'
        case grammar; set own ''; set formats 'text json markdown latex html'
        case sets; set own '--passes --why --work'; set formats 'text json markdown csv latex html'
        case table; set own '--recover --numbers --rules'; set formats 'text json markdown csv latex html'
        case parse; set own '--input-file --parser --recover --show --tree --quiet --stack-top --work'; set formats 'text json markdown csv latex html dot'
        case rewrite; set own '--step --explain --work'; set formats 'text json markdown latex html'
        case compare; set own '--length --work'; set formats 'text json markdown latex html'
        case sentences; set own '--count --work'; set formats 'text json markdown latex html'
        case generate; set own '--target --work'; set formats 'text'
        case report; set own '--input-file --parser --recover --stack-top --numbers --rules --work'; set formats 'text markdown latex html'
        case examples; set own ''; set formats 'text json markdown csv latex html'
        case '*'; set own '--input-file --parser --recover --stack-top --numbers --rules --reveal --theme --work'; set formats 'text markdown latex html'
    end
    string split ' ' -- $$kind
end

function __llscope_takes -a option
    contains -- --$option (__llscope_offer own)
end

function __llscope_examples
    command llscope examples --format csv 2>/dev/null | sed -e 1d -e "s/,.*//"
end

complete -c llscope -n __fish_use_subcommand -a check -d 'say whether it is LL(1), and explain why not'
complete -c llscope -n __fish_use_subcommand -a grammar -d 'show the grammar as it was understood'
complete -c llscope -n __fish_use_subcommand -a sets -d 'list the FIRST, FOLLOW and LOOKAHEAD sets'
complete -c llscope -n __fish_use_subcommand -a table -d 'print the LL(1) parsing table'
complete -c llscope -n __fish_use_subcommand -a parse -d 'parse an input: trace, tree or derivation'
complete -c llscope -n __fish_use_subcommand -a rewrite -d 'make it LL(1), or apply the steps that you name'
complete -c llscope -n __fish_use_subcommand -a compare -d 'look for a sentence that only one of them has'
complete -c llscope -n __fish_use_subcommand -a sentences -d 'list the shortest sentences'
complete -c llscope -n __fish_use_subcommand -a generate -d 'write a recursive-descent parser'
complete -c llscope -n __fish_use_subcommand -a report -d 'write the whole worked solution as one document'
complete -c llscope -n __fish_use_subcommand -a examples -d 'list the bundled examples'

complete -c llscope -n '__llscope_takes input-file' -l input-file -r \
    -d 'read the input from a file'
complete -c llscope -n '__llscope_takes parser' -l parser -x -a 'table backtrack earley' \
    -d 'which parser runs'
complete -c llscope -n '__llscope_takes recover' -l recover \
    -d 'recover from errors in panic mode, with synch cells'
complete -c llscope -n '__llscope_takes stack-top' -l stack-top -x -a 'left right' \
    -d 'on which side the top of the stack is written'
complete -c llscope -n '__llscope_takes numbers' -l numbers \
    -d 'write rule numbers in the table'
complete -c llscope -n '__llscope_takes rules' -l rules \
    -d 'write the rules themselves in the table'
complete -c llscope -n '__llscope_takes reveal' -l reveal \
    -d 'start with the sets and the table hidden'
complete -c llscope -n '__llscope_takes theme' -l theme -x -a 'default light dark' \
    -d 'light and dark have high contrast, for projectors'
complete -c llscope -n '__llscope_takes work' -l work -x \
    -d 'let searches take up to N steps'
complete -c llscope -n '__llscope_takes quiet' -s q -l quiet \
    -d 'say little'
complete -c llscope -n '__llscope_takes passes' -l passes \
    -d 'show the sets growing, pass by pass'
complete -c llscope -n '__llscope_takes why' -l why -x \
    -d 'explain each member of the sets of a symbol'
complete -c llscope -n '__llscope_takes show' -l show -x -a 'trace tree leftmost rightmost reductions chart' \
    -d 'what to print'
complete -c llscope -n '__llscope_takes tree' -l tree -x \
    -d 'show the Nth tree of an ambiguous input'
complete -c llscope -n '__llscope_takes step' -l step -x -a 'singletons useless mutual corners left-recursion factor epsilon units precedence usual-precedence expose absorb merge' \
    -d 'apply this step, to one nonterminal or to all'
complete -c llscope -n '__llscope_takes explain' -l explain \
    -d 'show each step and its reason'
complete -c llscope -n '__llscope_takes length' -l length -x \
    -d 'try sentences of up to N tokens'
complete -c llscope -n '__llscope_takes count' -l count -x \
    -d 'list N sentences'
complete -c llscope -n '__llscope_takes target' -l target -x -a 'c python' \
    -d 'the language to write'
complete -c llscope -n 'not __fish_seen_subcommand_from examples' -l example -x -a '(__llscope_examples)' \
    -d 'use a bundled example as the grammar'
complete -c llscope -n 'not __fish_seen_subcommand_from examples' -l start -x \
    -d 'choose the start symbol'
complete -c llscope -n 'not __fish_seen_subcommand_from examples' -l encoding -x \
    -d 'read files in this encoding, such as GBK'
complete -c llscope -n 'not __fish_seen_subcommand_from examples' -l epsilon -x \
    -d 'say which symbol of the grammar means ε'
complete -c llscope -n 'not __fish_seen_subcommand_from examples' -l notation -x -a 'compact spaced ebnf bnf terminated unterminated exact' \
    -d 'say how the grammar is written'
complete -c llscope -l format -x -a '(__llscope_offer formats)' \
    -d 'the output format'
complete -c llscope -s o -l output -r \
    -d 'write the result to a file'
complete -c llscope -l color -x -a 'auto always never' \
    -d 'when to use colour'
complete -c llscope -l ascii \
    -d 'use only ASCII characters'
complete -c llscope -l empty -x -a 'epsilon lambda' \
    -d 'write the empty string as ε or as λ'
complete -c llscope -l lang -x -a 'en pt' \
    -d 'speak English or Portuguese'
complete -c llscope -s h -l help \
    -d 'show this help'
complete -c llscope -l version \
    -d 'show the version'
