# Completion of llscope for bash.

_llscope() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    local commands='check grammar sets table parse rewrite compare sentences generate report examples'
    local reading='--example --start --encoding --epsilon --notation'
    local common='--format --output --color --ascii --empty --lang --help --version'
    local word command='' own formats words=''

    # Bash splits --name=value at the sign.
    if [[ $current == = ]]; then
        current=''
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ -z $command && " $commands " == *" $word "* ]] && command=$word
    done
    case $command in
    check) own='--quiet --work' formats='text json markdown latex html dot' ;;
    grammar) own='' formats='text json markdown latex html' ;;
    sets) own='--passes --why --work' formats='text json markdown csv latex html' ;;
    table) own='--recover --numbers --rules' formats='text json markdown csv latex html' ;;
    parse) own='--input-file --parser --recover --show --tree --quiet --stack-top --work' formats='text json markdown csv latex html dot' ;;
    rewrite) own='--step --explain --work' formats='text json markdown latex html' ;;
    compare) own='--length --work' formats='text json markdown latex html' ;;
    sentences) own='--count --work' formats='text json markdown latex html' ;;
    generate) own='--target --work' formats='text' ;;
    report) own='--input-file --parser --recover --stack-top --numbers --rules --work' formats='text markdown latex html' ;;
    examples) own='' formats='text json markdown csv latex html' reading='' ;;
    *) own='--input-file --parser --recover --stack-top --numbers --rules --reveal --theme --work' formats='text markdown latex html' ;;
    esac

    case $previous in
    --parser) words='table backtrack earley' ;;
    --stack-top) words='left right' ;;
    --theme) words='default light dark' ;;
    --show) words='trace tree leftmost rightmost reductions chart' ;;
    --step) words='singletons useless mutual corners left-recursion factor epsilon units precedence usual-precedence expose absorb merge' ;;
    --target) words='c python' ;;
    --notation) words='compact spaced ebnf bnf terminated unterminated exact' ;;
    --color) words='auto always never' ;;
    --empty) words='epsilon lambda' ;;
    --lang) words='en pt' ;;
    --format) words=$formats ;;
    --example) words=$(command llscope examples --format csv 2>/dev/null | sed -e 1d -e "s/,.*//") ;;
    --work | --why | --tree | --length | --count | --start | --encoding | --epsilon) ;;
    *)
        if [[ $current == -* ]]; then
            words="$own $reading $common"
        else
            ((COMP_CWORD == 1)) && words=$commands
            compopt -o filenames 2>/dev/null
            while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$current")
        fi
        ;;
    esac
    while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -W "$words" -- "$current")
}

complete -F _llscope llscope
