find_package(PNG REQUIRED)

oddsmith_tests(layout USES oddsmith_layout PNG::PNG)
