set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/plugins)
add_compile_options(-O0)
add_custom_target(test_plugins)

opbasis_add_plugin(exotic ../released/exotic.cpp)
add_dependencies(test_plugins exotic)
foreach(name continuous faulty pause)
  opbasis_add_plugin(${name} ${name}.cpp)
  add_dependencies(test_plugins ${name})
endforeach()

# One source, broken in a different way each time.
foreach(fault no_plugin other_version throwing twice takes_step_name changed_behaviour same_behaviour
        missing_symbol)
  string(TOUPPER ${fault} macro)
  opbasis_add_plugin(${fault} broken.cpp)
  target_compile_definitions(${fault} PRIVATE ${macro})
  add_dependencies(test_plugins ${fault})
endforeach()
