# The libraries that llscope links, each as an imported target.

# These two are part of glibc, and libraries of their own on macOS.
find_package(Iconv REQUIRED)
find_package(Intl REQUIRED)
if(NOT TARGET Intl::Intl) # before CMake 3.20
    add_library(Intl::Intl INTERFACE IMPORTED)
    target_include_directories(Intl::Intl INTERFACE ${Intl_INCLUDE_DIRS})
    target_link_libraries(Intl::Intl INTERFACE ${Intl_LIBRARIES})
endif()

find_package(PkgConfig REQUIRED)

pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(PCRE2 REQUIRED IMPORTED_TARGET libpcre2-8)
pkg_check_modules(EXPAT REQUIRED IMPORTED_TARGET expat)
pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson)
pkg_check_modules(NCURSES REQUIRED IMPORTED_TARGET ncursesw)
pkg_check_modules(TERMKEY REQUIRED IMPORTED_TARGET termkey)

# Recent expat deprecates its functions for positions, in favour of ones that older expat lacks.
include(CheckSymbolExists)
set(CMAKE_REQUIRED_LIBRARIES PkgConfig::EXPAT)
check_symbol_exists(XML_GetCurrentByteIndex64 expat.h HAVE_EXPAT_64_BIT_POSITIONS)
unset(CMAKE_REQUIRED_LIBRARIES)
if(HAVE_EXPAT_64_BIT_POSITIONS)
    target_compile_definitions(PkgConfig::EXPAT INTERFACE HAVE_EXPAT_64_BIT_POSITIONS)
endif()

# ncurses asks for an older _XOPEN_SOURCE, which would clash with ours.
get_target_property(ncurses_options PkgConfig::NCURSES INTERFACE_COMPILE_OPTIONS)
list(FILTER ncurses_options EXCLUDE REGEX "_XOPEN_SOURCE|NOTFOUND")
set_target_properties(PkgConfig::NCURSES PROPERTIES INTERFACE_COMPILE_OPTIONS "${ncurses_options}")
