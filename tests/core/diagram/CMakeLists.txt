oddsmith_tests(diagram USES oddsmith_diagram)
