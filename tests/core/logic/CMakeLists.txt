oddsmith_tests(logic USES oddsmith_logic)
