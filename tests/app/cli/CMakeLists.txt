oddsmith_tests(cli)
add_dependencies(cli_helpers oddsmith)
target_compile_definitions(cli_helpers PRIVATE ODDSMITH_PROGRAM="$<TARGET_FILE:oddsmith>")
target_compile_definitions(cli_endings_test PRIVATE ODDSMITH_SANITIZE="${ODDSMITH_SANITIZE}")
