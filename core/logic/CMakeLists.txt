oddsmith_library(logic USES oddsmith_generator oddsmith_graph oddsmith_diagram)

# The library's predicates are built in, so that the engine needs no files at run time.
file(GLOB parts CONFIGURE_DEPENDS library/*.pl)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${parts})
foreach(part IN LISTS parts)
    file(READ ${part} text)
    string(APPEND LIBRARY_PARTS "    text += R\"library(${text})library\";\n")
endforeach()
configure_file(program/library_text.cpp.in library_text.cpp @ONLY)
target_sources(oddsmith_logic PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/library_text.cpp)
