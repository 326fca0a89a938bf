# The oldest system that the package runs on, and the compiler that cxx-compiler also brings.
c_stdlib:
  - if: linux
    then: sysroot
    else: macosx_deployment_target
c_stdlib_version:
  - if: linux
    then: "2.17"
    else: "13.3"
cxx_compiler_version:
  - if: linux
    then: "15"
    else: "21"
# A package serves one version of Python. The very newest often has no NumPy or Jupyter yet.
python:
  - "3.14"
