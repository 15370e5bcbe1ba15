# Writes an LL(1) grammar: awk -v shape=wide|chain|ladder -v productions=N -v notation=plain|coco

function terminal(name) {
    return notation == "coco" ? "\"" name "\"" : name
}

function rule(name, alternatives) {
    print name (notation == "coco" ? " = " alternatives " ." : " -> " alternatives)
}

function wide(count,    i, k, alternatives) {
    for (i = 0; i < count; i++) {
        alternatives = ""
        for (k = 0; k < 9; k++) {
            alternatives = alternatives terminal("t" k) " " terminal("l") \
                " A" (9 * i + k + 1) % count " " terminal("r") " | "
        }
        rule("A" i, alternatives terminal("t9"))
    }
}

function chain(count,    i) {
    for (i = 0; i < count; i++) {
        rule("A" i, terminal("t" i % 50) (i + 1 < count ? " A" (i + 1) : "") " | " empty)
    }
}

function ladder(count,    i) {
    for (i = 0; i < count; i++) {
        rule("E" i, "E" (i + 1) " R" i)
        rule("R" i, terminal("o" i) " E" (i + 1) " R" i " | " empty)
    }
    rule("E" count, terminal("id"))
}

BEGIN {
    start = shape == "ladder" ? "E0" : "A0"
    empty = notation == "coco" ? "" : "ε"
    if (notation == "coco") print "COMPILER " start "\nPRODUCTIONS"
    if (shape == "wide") wide(productions / 10)
    if (shape == "chain") chain(productions / 2)
    if (shape == "ladder") ladder((productions - 1) / 3)
    if (notation == "coco") print "END " start "."
}
