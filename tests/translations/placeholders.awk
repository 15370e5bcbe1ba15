# Reads a catalogue with unwrapped lines, and fails on each translation whose {n} placeholders are
# not those of its original. A singular may follow either original, to spell "one" as a number.
# It also fails on an empty plural form, which msgcmp lets pass.

function placeholders(text,    digit, found) {
    found = ""
    for (digit = 0; digit <= 9; digit++) {
        if (index(text, "{" digit "}") > 0) {
            found = found digit
        }
    }
    return found
}

function check(    found) {
    found = placeholders(field)
    if (field ~ /^msgid /) {
        original = field
        one = many = found
    } else if (field ~ /^msgid_plural /) {
        many = found
    } else if (field ~ /^msgstr\[[0-9]\] ""$/) {
        print "A plural form is empty:\n  " original
        failed = 1
    } else if (field ~ /^msgstr/ && found != many && !(field ~ /^msgstr\[0\]/ && found == one)) {
        print "The placeholders differ:\n  " original "\n  " field
        failed = 1
    }
}

/^"/ { field = field $0; next }
{ check(); field = $0 }
END { check(); exit failed }
