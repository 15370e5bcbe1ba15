# Compiles the grammars of assets/examples into the report layer, as the table that
# src/report/examples/examples.h declares.
file(GLOB example_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/examples/*.bnf)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${example_files})

set(example_entries "")
foreach(file ${example_files})
    get_filename_component(name ${file} NAME_WE)
    file(READ ${file} bytes HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" text "${bytes}")
    string(APPEND example_entries "    {\"${name}\", \"${text}\"},\n")
endforeach()

set(example_table ${PROJECT_BINARY_DIR}/example_texts.c)
file(GENERATE OUTPUT ${example_table} CONTENT "#include \"report/examples/examples.h\"

const ExampleText EXAMPLE_TEXTS[] = {
${example_entries}    {NULL, NULL},
};
")
target_sources(report PRIVATE ${example_table})
