# Every build compiles the targets, so that they keep up with the code. Only scripts/fuzz, which
# sets LLSCOPE_FUZZ and instruments all the code, links them with libFuzzer.
foreach(name grammar input)
    if(LLSCOPE_FUZZ)
        add_executable(fuzz_${name} ${name}.c fuzz.c)
        target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(fuzz_${name} OBJECT ${name}.c fuzz.c)
    endif()
    target_link_libraries(fuzz_${name} PRIVATE report)
endforeach()
