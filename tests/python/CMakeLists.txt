# Each file is one test for CTest. They use the package and the program of the build tree.
file(GLOB files CONFIGURE_DEPENDS test_*.py)
foreach(file IN LISTS files)
  get_filename_component(name ${file} NAME_WE)
  add_test(NAME Python.${name} COMMAND ${Python_EXECUTABLE} -B -m pytest -q ${file})
  set_tests_properties(Python.${name} PROPERTIES ENVIRONMENT_MODIFICATION
    "PYTHONPATH=set:${PROJECT_BINARY_DIR}/python;PATH=path_list_prepend:${PROJECT_BINARY_DIR}/bin")
endforeach()
set_tests_properties(Python.test_notebook Python.test_manual PROPERTIES LABELS slow)
