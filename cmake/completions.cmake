# Writes the completions for bash, zsh and fish into the build tree, from the program's own tables.
add_executable(write_completions assets/completions/generate.c)
target_link_libraries(write_completions PRIVATE cli)

set(completions ${PROJECT_BINARY_DIR}/completions)
set(completion_files ${completions}/llscope.bash ${completions}/_llscope ${completions}/llscope.fish)
file(MAKE_DIRECTORY ${completions})
add_custom_command(OUTPUT ${completion_files}
    COMMAND write_completions
    DEPENDS write_completions
    WORKING_DIRECTORY ${completions}
    COMMENT "Writing the shell completions")
add_custom_target(shell_completions ALL DEPENDS ${completion_files})
