oddsmith_tests(graph USES oddsmith_graph)
