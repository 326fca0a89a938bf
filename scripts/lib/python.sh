# shellcheck shell=bash
# What the scripts need to build the Python package. It comes after setup.sh.
# shellcheck disable=SC2034,SC2154 # The scripts read these lists, and set_up sets $route and $build.

python_packages=(pybind11-dev python3-dev)
python_test_packages=(python3-ipykernel python3-nbclient python3-nbformat python3-numpy python3-pandas
  python3-pytest python3-sympy)

# Prints the interpreter that goes with the route's packages. Another may come first on the PATH.
python_of_route() {
  case $route in
    debian) echo /usr/bin/python3 ;;
    conda-forge) echo "$(recorded_environment)/bin/python3" ;;
    *) command -v python3 || fail "The Python package needs python3 on your PATH." ;;
  esac
}

# build_target_with_python TARGET [CMAKE_ARGUMENT]...
build_target_with_python() {
  local python cache=$build/CMakeCache.txt
  python=$(python_of_route)
  # Any argument makes CMake configure again, which takes a second or two.
  if grep -qsxF OPBASIS_PYTHON:BOOL=ON "$cache" && grep -qxF "Python_EXECUTABLE:FILEPATH=$python" "$cache"; then
    build_target "$@"
  else
    build_target "$@" -DOPBASIS_PYTHON=ON -DPython_EXECUTABLE:FILEPATH="$python"
  fi
}
