cmake_minimum_required(VERSION 3.16)
project(llscope VERSION 0.2.0 LANGUAGES C
        DESCRIPTION "A terminal visualizer of parsing")

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)

option(BUILD_TESTING "Build the tests, which need cmocka and libvterm" ON)
option(LLSCOPE_STRICT "Treat warnings as errors" OFF)
option(LLSCOPE_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

add_compile_definitions(_XOPEN_SOURCE=700 LLSCOPE_VERSION="${PROJECT_VERSION}")
if(APPLE)
    # Under _XOPEN_SOURCE alone, macOS hides SIGWINCH, flock and the nanoseconds of a file's times.
    add_compile_definitions(_DARWIN_C_SOURCE)
endif()
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes
                    -Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wformat=2 -Wvla -Wundef)
if(LLSCOPE_STRICT)
    add_compile_options(-Werror)
endif()
if(LLSCOPE_SANITIZE)
    add_compile_definitions(LLSCOPE_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                        -fno-omit-frame-pointer)
    add_link_options(-fsanitize=address,undefined)
endif()

include(cmake/libraries.cmake)

# A layer is a folder of src/. It can include only its own headers and those of the layers that
# it links, because each layer's include path holds nothing but a link to its own folder.
function(add_layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/${name}/*.c)
    list(FILTER sources EXCLUDE REGEX "/main\\.c$")
    add_library(${name} STATIC ${sources})
    set(include_root ${PROJECT_BINARY_DIR}/layers/${name})
    file(MAKE_DIRECTORY ${include_root})
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/src/${name} ${include_root}/${name} SYMBOLIC)
    target_include_directories(${name} PUBLIC ${include_root})
    target_link_libraries(${name} ${ARGN})
endfunction()

add_layer(engine PUBLIC PkgConfig::UTF8PROC PRIVATE PkgConfig::PCRE2 PkgConfig::EXPAT Iconv::Iconv)
add_layer(report PUBLIC engine PkgConfig::JANSSON PRIVATE Intl::Intl)
add_layer(tui PUBLIC report PRIVATE PkgConfig::NCURSES PkgConfig::TERMKEY Iconv::Iconv)
add_layer(cli PUBLIC tui)

include(cmake/translations.cmake)
include(cmake/examples.cmake)

add_executable(llscope src/cli/main.c)
target_link_libraries(llscope PRIVATE cli)
add_dependencies(llscope translations)

include(cmake/completions.cmake)
include(cmake/install.cmake)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
