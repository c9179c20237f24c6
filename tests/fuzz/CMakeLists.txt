oddsmith_tests(fuzz USES oddsmith_catalog)

# It links only in a build with ODDSMITH_SANITIZE set, but the linter reads it in any.
add_executable(oddsmith-fuzz EXCLUDE_FROM_ALL program/fuzzer.cpp program/mutator.cpp)
target_link_libraries(oddsmith-fuzz PRIVATE fuzz_helpers)
target_link_options(oddsmith-fuzz PRIVATE -fsanitize=fuzzer)
