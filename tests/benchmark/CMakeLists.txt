add_executable(opbasis-benchmark benchmark.cpp process.cpp runner.cpp tables.cpp)
add_dependencies(opbasis-benchmark product)
target_link_libraries(opbasis-benchmark PRIVATE fmt::fmt)
target_compile_definitions(opbasis-benchmark PRIVATE
  HOST="$<TARGET_FILE:opbasis-host>" CONFIGS="${PROJECT_SOURCE_DIR}/configs")
