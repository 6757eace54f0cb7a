cmake_minimum_required(VERSION 3.22)
project(easeline VERSION 0.1.0 DESCRIPTION "A desktop editor for easing curves" LANGUAGES CXX)

option(EASELINE_WERROR "Treat compiler warnings as errors" OFF)
option(EASELINE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(EASELINE_FUZZ "Build the fuzzers; needs Clang" OFF)
option(EASELINE_PROGRAMS "Build the two programs, which need Qt, and not just the core" ${PROJECT_IS_TOP_LEVEL})
option(EASELINE_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
# Reading Qt's headers is most of the time that a file takes to compile, so files share that work.
if(NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Compensated sums rely on every operation being rounded as written.
    add_compile_options(-ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow -Wconversion
        -Wno-sign-conversion -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual)
    if(EASELINE_WERROR)
        add_compile_options(-Werror)
    endif()
    if(EASELINE_SANITIZE)
        set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
        add_compile_options(${sanitizers} -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
        add_link_options(${sanitizers})
    endif()
    if(EASELINE_FUZZ)
        add_compile_options(-fsanitize=fuzzer-no-link)
    endif()
endif()

include(GNUInstallDirs)
add_subdirectory(src/core)
if(NOT EASELINE_PROGRAMS)
    return()
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Concurrent Core Gui Svg Widgets OPTIONAL_COMPONENTS DBus)
set(CMAKE_AUTOMOC ON)
add_compile_definitions(QT_NO_CAST_TO_ASCII QT_NO_FOREACH QT_NO_NARROWING_CONVERSIONS_IN_CONNECT)

add_subdirectory(src/formats)
add_subdirectory(src/model)
add_subdirectory(src/render)
add_subdirectory(src/media)
add_subdirectory(src/cli)
add_subdirectory(ui)
add_subdirectory(resources/packaging)

if(EASELINE_SANITIZE)
    # Following a recording takes many minutes with both the sanitizers and no optimisation.
    target_compile_options(easeline_core PRIVATE -O1)
    target_compile_options(easeline_media PRIVATE -O1)
endif()

if(EASELINE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
