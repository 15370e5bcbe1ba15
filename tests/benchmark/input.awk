# Writes an expression of about so many tokens: awk -v tokens=N -v operands="id"|"x total y1"

# Park and Miller's generator, because each awk has a rand() of its own.
function random_below(bound) {
    seed = (seed * 16807) % 2147483647
    return seed % bound
}

function put(token) {
    printf "%s%s", token, (++written % 20 == 0 ? "\n" : " ")
}

BEGIN {
    seed = 1
    operand_count = split(operands, operand)
    for (;;) {
        for (; depth < 20 && random_below(5) == 0; depth++) put("(")
        put(operand[1 + random_below(operand_count)])
        for (; depth > 0 && (written + depth >= tokens || random_below(4) == 0); depth--) put(")")
        if (written >= tokens) break
        put(random_below(2) == 0 ? "+" : "*")
    }
}
