# Compiles each catalogue into the build tree, where the program looks beside itself.
find_program(MSGFMT msgfmt)
if(NOT MSGFMT)
    message(FATAL_ERROR "msgfmt, from gettext, is needed to compile the translations")
endif()

file(GLOB catalogues CONFIGURE_DEPENDS assets/translations/*.po)
foreach(catalogue ${catalogues})
    get_filename_component(language ${catalogue} NAME_WE)
    set(folder ${PROJECT_BINARY_DIR}/share/locale/${language}/LC_MESSAGES)
    add_custom_command(OUTPUT ${folder}/llscope.mo
        COMMAND ${CMAKE_COMMAND} -E make_directory ${folder}
        COMMAND ${MSGFMT} --output-file=${folder}/llscope.mo ${catalogue}
        DEPENDS ${catalogue}
        COMMENT "Compiling the ${language} translation"
        VERBATIM)
    list(APPEND compiled_catalogues ${folder}/llscope.mo)
endforeach()
add_custom_target(translations ALL DEPENDS ${compiled_catalogues})
set_source_files_properties(src/report/model/language.c PROPERTIES
    COMPILE_DEFINITIONS LLSCOPE_LOCALE_DIR="${CMAKE_INSTALL_FULL_LOCALEDIR}")
