cmake_minimum_required(VERSION 3.20)
project(released LANGUAGES CXX)

find_package(opbasis REQUIRED)
opbasis_add_plugin(exotic exotic.cpp)
add_executable(program program.cpp)
target_link_libraries(program PRIVATE opbasis::opbasis)
