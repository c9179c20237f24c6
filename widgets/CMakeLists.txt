# A folder uses only those listed above it.
add_subdirectory(paint)
add_subdirectory(results)
add_subdirectory(common)
add_subdirectory(mission)
add_subdirectory(logic)
add_subdirectory(grammar)
add_subdirectory(layout)
add_subdirectory(window)
