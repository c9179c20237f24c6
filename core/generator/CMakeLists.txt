oddsmith_library(generator USES oddsmith_base nlohmann_json::nlohmann_json)
