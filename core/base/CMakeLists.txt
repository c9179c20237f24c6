find_package(PNG REQUIRED)
find_library(UTF8PROC utf8proc REQUIRED)

oddsmith_library(base USES Threads::Threads)
target_link_libraries(oddsmith_base PRIVATE nlohmann_json::nlohmann_json PNG::PNG ${UTF8PROC})
