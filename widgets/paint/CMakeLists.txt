find_package(QCustomPlotQt6 REQUIRED)

oddsmith_library(paint USES oddsmith_generator Qt6::Widgets)
target_link_libraries(oddsmith_paint PRIVATE Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
