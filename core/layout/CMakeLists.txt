oddsmith_library(layout USES oddsmith_graph)
