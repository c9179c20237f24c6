oddsmith_library(common USES oddsmith_generator oddsmith_paint Qt6::Widgets Qt6::Svg)
set_target_properties(oddsmith_common PROPERTIES AUTOMOC ON)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(oddsmith_common icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
qt_add_resources(oddsmith_common style PREFIX /style FILES studio.qss)
