oddsmith_library(results USES oddsmith_paint)
set_target_properties(oddsmith_results PROPERTIES AUTOMOC ON)
