# The libraries that llscope links, each as the target PkgConfig::NAME.
include(CheckFunctionExists)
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

# Loading shared libraries is a large part of a batch command's time. So a library's archive is
# taken instead, if one lies beside it and a call of the given function links.
function(prefer_archive name function)
    list(TRANSFORM ${name}_LINK_LIBRARIES REPLACE "\\.so$" ".a"
         OUTPUT_VARIABLE CMAKE_REQUIRED_LIBRARIES)
    set(CMAKE_REQUIRED_QUIET ON)
    check_function_exists(${function} ${name}_ARCHIVE_LINKS)
    if(${name}_ARCHIVE_LINKS)
        set_target_properties(PkgConfig::${name} PROPERTIES
                              INTERFACE_LINK_LIBRARIES "${CMAKE_REQUIRED_LIBRARIES}")
    endif()
endfunction()

if(LLSCOPE_STATIC AND NOT LLSCOPE_SANITIZE)
    prefer_archive(UTF8PROC utf8proc_map)
    prefer_archive(PCRE2 pcre2_compile_8)
    prefer_archive(EXPAT XML_Parse)
    prefer_archive(JANSSON json_dumps)
    prefer_archive(NCURSES newterm)
    # termkey's archive may need unibilium, whose development package is seldom installed.
    find_library(UNIBILIUM NAMES unibilium libunibilium.so.4)
    if(UNIBILIUM)
        list(APPEND TERMKEY_LINK_LIBRARIES ${UNIBILIUM})
        prefer_archive(TERMKEY termkey_new)
    endif()
endif()
