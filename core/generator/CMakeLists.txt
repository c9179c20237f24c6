oddsmith_library(generator USES oddsmith_base)
