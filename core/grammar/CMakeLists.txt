oddsmith_library(grammar USES oddsmith_graph)
