oddsmith_tests(base USES oddsmith_base)
