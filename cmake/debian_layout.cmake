# Run by CPack on the staged files. Debian compresses manual pages, and its zsh does not look in
# /usr/share/zsh/site-functions.
set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
file(RENAME ${share}/zsh/site-functions ${share}/zsh/vendor-completions)
execute_process(COMMAND gzip -9n ${share}/man/man1/llscope.1 COMMAND_ERROR_IS_FATAL ANY)
