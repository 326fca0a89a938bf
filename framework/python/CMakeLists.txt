# The Python package opbasis_host: the sources in opbasis_host, and its compiled module _core. The
# target `python` leaves it in python/ of the build tree.
set(OPBASIS_PYTHON_INSTALL_DIR "" CACHE STRING
    "The directory to install the Python package as, relative to the prefix; empty for none")

find_package(Python 3.10 COMPONENTS Interpreter Development.Module)
if(Python_FOUND)
  find_package(pybind11 2.10 CONFIG QUIET)
endif()
if(NOT pybind11_FOUND)
  message(FATAL_ERROR "The Python package needs Python 3.10 or later with its headers, and pybind11 "
                      "2.10 or later (Debian: python3-dev and pybind11-dev, conda-forge: python "
                      "and pybind11). scripts/python installs them by itself.")
endif()

set(package ${PROJECT_BINARY_DIR}/python/opbasis_host)

# Like the host, it sees the public headers alone.
file(GLOB binding_sources CONFIGURE_DEPENDS binding/*.cpp)
pybind11_add_module(opbasis_python MODULE NO_EXTRAS ${binding_sources})
set_target_properties(opbasis_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})
target_link_libraries(opbasis_python PRIVATE opbasis)
# It holds no inner loop, and compiles much faster with light optimisation.
target_compile_options(opbasis_python PRIVATE $<$<CONFIG:Release>:-Og>)

file(MAKE_DIRECTORY ${package}/configs)
file(GLOB python_files CONFIGURE_DEPENDS opbasis_host/*.py opbasis_host/*.pyi opbasis_host/py.typed)
foreach(file IN LISTS python_files)
  configure_file(${file} ${package} COPYONLY)
endforeach()
file(GLOB configurations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/configs/*.yaml)
foreach(file IN LISTS configurations)
  configure_file(${file} ${package}/configs COPYONLY)
endforeach()

add_custom_target(python)
add_dependencies(python opbasis_python product)

if(OPBASIS_PYTHON_INSTALL_DIR)
  file(RELATIVE_PATH package_to_lib ${CMAKE_INSTALL_PREFIX}/${OPBASIS_PYTHON_INSTALL_DIR}
       ${CMAKE_INSTALL_FULL_LIBDIR})
  set_target_properties(opbasis_python PROPERTIES INSTALL_RPATH "${OPBASIS_ORIGIN}/${package_to_lib}")
  install(TARGETS opbasis_python LIBRARY DESTINATION ${OPBASIS_PYTHON_INSTALL_DIR})
  install(FILES ${python_files} DESTINATION ${OPBASIS_PYTHON_INSTALL_DIR})
  install(FILES ${configurations} DESTINATION ${OPBASIS_PYTHON_INSTALL_DIR}/configs)
endif()

# A wheel cannot hold links, so the library gets just the name by which it is loaded.
if(SKBUILD)
  set_target_properties(opbasis PROPERTIES VERSION ${PROJECT_VERSION_MAJOR})
endif()
