oddsmith_tests(layout USES oddsmith_layout)
