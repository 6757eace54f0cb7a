# Another project that uses the core, with no Qt: installed, or fetched if EASELINE_GIT names a repository.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

set(CMAKE_DISABLE_FIND_PACKAGE_Qt6 ON)
if(EASELINE_GIT)
    include(FetchContent)
    FetchContent_Declare(easeline GIT_REPOSITORY ${EASELINE_GIT} GIT_TAG ${EASELINE_COMMIT})
    FetchContent_MakeAvailable(easeline)
else()
    find_package(easeline 0.1 REQUIRED)
endif()

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE easeline::core)
