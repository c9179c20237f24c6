oddsmith_tests(mission USES oddsmith_mission)
