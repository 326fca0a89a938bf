# shellcheck shell=bash
# Packages from conda-forge, in an environment of the user's. It needs portable.sh and $root.

# It lies outside the checkout, because an installation goes on using its libraries.
default_environment() {
  echo "${XDG_DATA_HOME:-$HOME/.local/share}/opbasis-host/environment"
}

# Prints the program that installs packages, or nothing. In an interactive shell these are often
# functions, which a script does not see. Their set-up then leaves the program in a variable.
conda_tool() {
  local tool
  for tool in micromamba mamba conda "${MAMBA_EXE:-}" "${CONDA_EXE:-}"; do
    if [[ -n $tool ]] && has_command "$tool"; then
      echo "$tool"
      return
    fi
  done
}

# The dependencies in environment.yml, one a line. They go to the tool as arguments, since
# `conda env create` cannot be told to ignore the user's channels.
wanted_packages() {
  # shellcheck disable=SC2154 # setup.sh sets $root.
  sed -n -e 's/ *#.*//' -e '/^dependencies:/,/^[a-z]/s/^ *- *//p' "$root/environment.yml"
  if [[ $OSTYPE == linux* ]]; then
    echo strace # For the tests. conda has no way to say "only on Linux" in the file.
  fi
}

# The environment keeps a list of what it was last asked for. Checkouts can thus share it.
environment_is_current() {
  local asked_for=$1/conda-meta/opbasis-host.txt
  [[ -f $asked_for ]] && ! wanted_packages | grep -vxF -f "$asked_for" >/dev/null
}

provide_environment() {
  if ! environment_is_current "$1"; then
    mkdir -p "$(dirname "$1")"
    with_lock "$1.lock" install_into_environment "$1" >&2
  fi
}

install_into_environment() {
  local environment=$1 tool action=install package packages=()
  if environment_is_current "$environment"; then
    return # Another job has done it in the meantime.
  fi
  if [[ ! -f $environment/conda-meta/history ]]; then
    action=create
    make_room_for_environment "$environment"
  fi
  while read -r package; do
    packages+=("$package")
  done <<<"$(wanted_packages)"

  tool=$(conda_tool)
  echo "Installing the packages of environment.yml from conda-forge into $environment, with $tool"
  if ! "$tool" "$action" --yes --prefix "$environment" \
    --override-channels --channel conda-forge "${packages[@]}"; then
    fail "$tool could not install the packages. It needs the network, and room in $environment.
OPBASIS_ENVIRONMENT chooses another folder."
  fi
  wanted_packages >"$environment/conda-meta/opbasis-host.txt"
}

# To create an environment, conda deletes whatever is in its place.
make_room_for_environment() {
  if [[ -e $1 && ! -d $1/conda-meta ]] && ! rmdir "$1" 2>/dev/null; then
    fail "$1 is neither empty nor a conda environment, and is left as it is.
Set OPBASIS_ENVIRONMENT to another folder."
  fi
}

# Each name holds the version and the build of a package.
packages_in_environment() {
  (cd "$1/conda-meta" && printf '%s\n' *.json)
}

# Whether all of the packages on standard input are there.
environment_still_holds() {
  local package
  while read -r package; do
    [[ -e $1/conda-meta/$package ]] || return 1
  done
}

# This is all of an activation that a build needs. It overrides what a cluster's modules have set.
use_environment() {
  export PATH="$1/bin:$PATH" CXX="$1/bin/c++" CMAKE_PREFIX_PATH="$1"
  unset CPATH CPLUS_INCLUDE_PATH LIBRARY_PATH
}

# CMake looks for libraries beside each directory of the PATH, and would mix those of an active
# environment with Debian's.
hide_active_environment() {
  if [[ -n ${CONDA_PREFIX:-} ]]; then
    local directories directory kept=""
    IFS=: read -r -a directories <<<"$PATH"
    for directory in "${directories[@]}"; do
      if [[ $directory != "$CONDA_PREFIX/bin" ]]; then
        kept=$kept:$directory
      fi
    done
    PATH=${kept#:}
  fi
}
