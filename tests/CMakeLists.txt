pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)
pkg_check_modules(VTERM REQUIRED IMPORTED_TARGET vterm)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
list(FILTER support_sources EXCLUDE REGEX "_test\\.c$")
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC report PkgConfig::CMOCKA PRIVATE PkgConfig::VTERM util)
target_compile_definitions(test_support PUBLIC
    LLSCOPE_BINARY="${PROJECT_BINARY_DIR}/llscope"
    LLSCOPE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Each NAME_test.c is a cmocka program, and a CTest test called FOLDER/NAME.
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.c)
foreach(source ${test_sources})
    string(REGEX REPLACE "_test\\.c$" "" name ${source})
    string(REPLACE "/" "_" target ${name}_test)
    add_executable(${target} ${source})
    target_link_libraries(${target} PRIVATE test_support)
    if(name MATCHES "^(tui|cli)/")
        target_link_libraries(${target} PRIVATE ${CMAKE_MATCH_1})
    endif()
    # Tests of the inner layers do not run the program, and need not wait for it.
    if(NOT name MATCHES "^(engine|report|support|tui)/")
        add_dependencies(${target} llscope)
    endif()
    add_test(NAME ${name} COMMAND ${target})
    set_tests_properties(${name} PROPERTIES TIMEOUT 300)
endforeach()
add_dependencies(cli_reference_test shell_completions)
target_compile_definitions(cli_reference_test PRIVATE LLSCOPE_COMPLETIONS="${completions}")

foreach(catalogue ${catalogues})
    get_filename_component(language ${catalogue} NAME_WE)
    add_test(NAME translations/${language}
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/translations/check ${catalogue})
endforeach()

# Public names are unique: all headers compile together. Only the test builds this.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/src
     ${PROJECT_SOURCE_DIR}/src/*.h)
list(TRANSFORM headers REPLACE "(.+)" "#include \"\\1\"\n")
string(CONCAT includes ${headers})
file(GENERATE OUTPUT all_headers.c CONTENT "${includes}")
add_library(all_headers OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/all_headers.c)
target_link_libraries(all_headers PRIVATE cli)
target_compile_options(all_headers PRIVATE -Werror=redundant-decls)
add_test(NAME source/headers
         COMMAND ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} --target all_headers)

add_test(NAME source/include_cycles
         COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/source/include_cycles ${PROJECT_SOURCE_DIR})

# Run by scripts/benchmark, never as a test. A process's peak memory needs wait4, beyond POSIX.
file(GLOB benchmark_sources CONFIGURE_DEPENDS benchmark/*.c)
add_executable(benchmark ${benchmark_sources})
target_compile_definitions(benchmark PRIVATE _DEFAULT_SOURCE)
target_link_libraries(benchmark PRIVATE test_support)
add_dependencies(benchmark llscope)

add_subdirectory(fuzz)
