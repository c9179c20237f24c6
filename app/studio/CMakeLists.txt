add_executable(oddsmith-studio main.cpp)
target_link_libraries(oddsmith-studio PRIVATE oddsmith_window)
target_compile_definitions(oddsmith-studio PRIVATE ODDSMITH_VERSION="${PROJECT_VERSION}")
oddsmith_precompile(oddsmith-studio)
