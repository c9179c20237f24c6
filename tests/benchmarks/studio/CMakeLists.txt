add_executable(oddsmith-studio-benchmark main.cpp)
target_link_libraries(oddsmith-studio-benchmark PRIVATE oddsmith_window Qt6::Test)
oddsmith_precompile(oddsmith-studio-benchmark)
