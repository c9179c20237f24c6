# A folder uses only those listed above it.
add_subdirectory(base)
add_subdirectory(generator)
add_subdirectory(graph)
