# What `cmake --install` puts under any prefix, and the Debian package that `cpack` makes of it.
set(data ${CMAKE_INSTALL_DATADIR})

install(TARGETS llscope RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(DIRECTORY ${PROJECT_BINARY_DIR}/share/locale/ DESTINATION ${CMAKE_INSTALL_LOCALEDIR})
install(FILES assets/man/llscope.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${completions}/llscope.bash DESTINATION ${data}/bash-completion/completions
        RENAME llscope)
install(FILES ${completions}/_llscope DESTINATION ${data}/zsh/site-functions)
install(FILES ${completions}/llscope.fish DESTINATION ${data}/fish/vendor_completions.d)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The llscope contributors")
set(CPACK_PACKAGE_DESCRIPTION
    "llscope shows a grammar, its FIRST and FOLLOW sets, its LL(1) or LR table and
the parser's stack side by side, and explains every entry and conflict. It also
rewrites grammars, makes exercises and writes recursive-descent parsers.")
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/cmake/debian_layout.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
