# shellcheck shell=sh
# Shared by the scripts, which set $root first. Nothing here touches standard input or output:
# those belong to the program that is started afterwards.

: "${root:?}"

# Homebrew keeps these two out of pkg-config's sight, because macOS has older ones.
if [ -n "${HOMEBREW_PREFIX:-}" ]; then
    for formula in expat ncurses; do
        PKG_CONFIG_PATH=${PKG_CONFIG_PATH:+$PKG_CONFIG_PATH:}$HOMEBREW_PREFIX/opt/$formula/lib/pkgconfig
    done
    export PKG_CONFIG_PATH
fi

say() {
    printf '%s\n' "$*" >&2
}

# Each argument is a line.
die() {
    printf '%s\n' "$@" >&2
    exit 2
}

processors() {
    nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2
}

is_present() {
    case $1 in
    command) command -v "$2" ;;
    library) pkg-config --exists "$2" ;;
    header) printf '#include <%s>\n' "$2" | "${CC:-cc}" -E - ;;
    file) [ -f "$2" ] ;;
    runtime) [ -f "$(clang -print-resource-dir)/$2" ] ;;
    esac >/dev/null 2>&1
}

# missing_packages debian|fedora|homebrew GROUP...
missing_packages() {
    system=$1
    shift
    while read -r group package kind name fedora homebrew; do
        case $system in
        fedora) package=${fedora:-$package} ;;
        homebrew) package=${homebrew:-$package} ;;
        esac
        case " $* " in
        *" $group "*) is_present "$kind" "$name" || [ "$package" = - ] || printf ' %s' "$package" ;;
        esac
    done <"$root/scripts/packages.txt"
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    else
        sudo "$@"
    fi
}

# Runs a command, and shows what it printed only if it fails.
quietly() {
    printed=$("$@" </dev/null 2>&1) || die "$printed"
}

# Installs what is missing from the given groups of scripts/packages.txt.
require() {
    missing=$(missing_packages debian "$@")
    [ -n "$missing" ] || return 0
    is_present command apt-get ||
        die "Please install these, or what your system calls them, and try again:$missing" \
            "  Fedora: sudo dnf install$(missing_packages fedora "$@")" \
            "  macOS:  xcode-select --install; brew install$(missing_packages homebrew "$@")"
    [ "$(id -u)" -eq 0 ] || is_present command sudo ||
        die "Please run this as root, and try again: apt-get install$missing"
    say "Installing with apt-get, which may take a few minutes:$missing"
    # One unreachable source fails the update, though the packages may well be found.
    as_root apt-get update -qq </dev/null >&2 || true
    # shellcheck disable=SC2086 # one word for each package
    quietly as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes --no-install-recommends $missing
}

# configure FOLDER [OPTION]...
configure() {
    folder=$root/$1
    shift
    [ -f "$folder/CMakeCache.txt" ] || set -- -G Ninja "$@"
    quietly cmake -S "$root" -B "$folder" "$@"
}

# build FOLDER [OPTION]...
build() {
    folder=$root/$1
    shift
    say "Building in $folder"
    set -- cmake --build "$folder" --parallel "$(processors)" "$@"
    if [ -t 2 ]; then
        "$@" </dev/null >&2 || die "The build failed."
    else
        quietly "$@"
    fi
}

# run_tests FOLDER [OPTION]...
run_tests() (
    cd "$root/$1" || exit
    shift
    ctest --parallel "$(processors)" --output-on-failure --no-tests=error "$@"
)
