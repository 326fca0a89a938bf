#!/usr/bin/env bash
# Runs in an environment that holds only the package and what it depends on.
set -euxo pipefail

opbasis-host --version | grep -F "$PKG_VERSION"

opbasis-host "$PREFIX/share/opbasis/configs/staggered.yaml" --brief >staggered.txt
grep -F "dimension 6, action: 39 operators (55 off shell), certified" staggered.txt

python -c 'import opbasis_host as oh; assert oh.run(oh.shipped("staggered"))[-1].size == 39'

opbasis-host new-plugin my-field
cd my-field
cmake -B build
grep -F "CMAKE_CXX_COMPILER:FILEPATH=$PREFIX/" build/CMakeCache.txt
cmake --build build
opbasis-host my-field.yaml --plugin-path build >plugin.txt
grep "my-field, dimension 5, action: .*, certified" plugin.txt
