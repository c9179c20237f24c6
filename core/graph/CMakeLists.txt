oddsmith_library(graph USES oddsmith_generator)
