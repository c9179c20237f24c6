# A folder uses only those listed above it.
add_subdirectory(base)
add_subdirectory(generator)
add_subdirectory(graph)
add_subdirectory(diagram)
add_subdirectory(logic)
add_subdirectory(grammar)
add_subdirectory(layout)
add_subdirectory(catalog)
