# The libraries that llscope links, each as the target PkgConfig::NAME.
find_package(PkgConfig REQUIRED)

pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(PCRE2 REQUIRED IMPORTED_TARGET libpcre2-8)
pkg_check_modules(EXPAT REQUIRED IMPORTED_TARGET expat)
pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson)
pkg_check_modules(NCURSES REQUIRED IMPORTED_TARGET ncursesw)
pkg_check_modules(TERMKEY REQUIRED IMPORTED_TARGET termkey)

# ncurses asks for an older _XOPEN_SOURCE, which would clash with ours.
get_target_property(ncurses_options PkgConfig::NCURSES INTERFACE_COMPILE_OPTIONS)
list(FILTER ncurses_options EXCLUDE REGEX "_XOPEN_SOURCE|NOTFOUND")
set_target_properties(PkgConfig::NCURSES PROPERTIES INTERFACE_COMPILE_OPTIONS "${ncurses_options}")
