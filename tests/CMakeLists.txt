find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# One program holds every test class; `easeline-tests core/bezier` runs core/tst_bezier.cpp.
set(tests
    cli/cli
    core/animator
    core/bezier
    core/cubic_easing
    core/fits
    core/kinds
    core/solvers
    formats/css
    formats/export
    formats/library
    formats/paste
    formats/scan
    model/document
    model/playback
    render/figures
    render/painters
    ui/construct
    ui/easing_canvas
    ui/easing_panels
    ui/editing_kinds
    ui/files
    ui/solve
    ui/whole
    ui/window
)
if(UNIX)
    list(APPEND tests cli/play)
endif()
if(TARGET Qt6::DBus)
    list(APPEND tests ui/system_theme)
endif()

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_library(easeline_test_support STATIC support/running_editor.cpp support/support.cpp)
target_link_libraries(easeline_test_support PUBLIC easeline_ui Qt6::Test)
target_compile_definitions(easeline_test_support PRIVATE EASELINE_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data"
    EASELINE_PROGRAMS="$<TARGET_FILE_DIR:easeline-cli>")

add_executable(easeline-tests support/main.cpp)
target_link_libraries(easeline-tests PRIVATE easeline_test_support Qt6::Svg)
# Optimising the tests' own code costs more time than it saves.
target_compile_options(easeline-tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
add_dependencies(easeline-tests easeline easeline-cli)

foreach(test IN LISTS tests)
    string(REPLACE / /tst_ file ${test})
    target_sources(easeline-tests PRIVATE ${file}.cpp)
    add_test(NAME ${test} COMMAND easeline-tests ${test})
    set_tests_properties(${test} PROPERTIES TIMEOUT 600 ENVIRONMENT
        "QT_QPA_PLATFORM=offscreen;LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.txt")
endforeach()
set_tests_properties(ui/whole PROPERTIES COST 1000) # The longest starts first.

# What follows is built only when ./run asks for it.
add_executable(easeline-peer-cases EXCLUDE_FROM_ALL peers/cases.cpp)
add_executable(easeline-screenshots EXCLUDE_FROM_ALL tools/screenshots.cpp)
target_link_libraries(easeline-peer-cases PRIVATE easeline_test_support)
target_link_libraries(easeline-screenshots PRIVATE easeline_test_support)

add_executable(easeline-consumer EXCLUDE_FROM_ALL consumer/consumer.cpp)
target_link_libraries(easeline-consumer PRIVATE easeline::core)

find_package(benchmark QUIET)
if(benchmark_FOUND)
    add_executable(easeline-bench EXCLUDE_FROM_ALL
        bench/bench_commands.cpp bench/bench_scanning.cpp bench/bench_solving.cpp bench/bench_window.cpp bench/main.cpp)
    target_link_libraries(easeline-bench PRIVATE easeline_test_support benchmark::benchmark)
endif()

foreach(name parser scanners)
    add_executable(fuzz-${name} EXCLUDE_FROM_ALL fuzz/fuzz_${name}.cpp)
    target_link_libraries(fuzz-${name} PRIVATE easeline_formats)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
endforeach()
