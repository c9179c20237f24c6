oddsmith_tests(window USES oddsmith_window)
