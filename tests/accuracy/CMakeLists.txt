# The core and its accuracy test alone, so that they can be built for a system that has no Qt.
cmake_minimum_required(VERSION 3.22)
project(easeline_accuracy LANGUAGES CXX)

add_subdirectory(../.. easeline)
add_executable(easeline-accuracy accuracy.cpp)
target_link_libraries(easeline-accuracy PRIVATE easeline::core)
