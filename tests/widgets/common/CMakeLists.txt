oddsmith_tests(common USES oddsmith_common)
