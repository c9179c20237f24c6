oddsmith_tests(paint USES oddsmith_paint oddsmith_layout Qt6::Svg)
target_include_directories(paint_helpers PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
