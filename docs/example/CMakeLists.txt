cmake_minimum_required(VERSION 3.20)
project(reduce LANGUAGES CXX)

find_package(opbasis REQUIRED)
add_executable(reduce reduce.cpp)
target_link_libraries(reduce PRIVATE opbasis::opbasis)
