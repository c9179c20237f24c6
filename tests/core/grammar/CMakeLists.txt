oddsmith_tests(grammar USES oddsmith_grammar)
