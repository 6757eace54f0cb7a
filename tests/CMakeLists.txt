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
    ui/window
)
if(UNIX)
    list(APPEND tests cli/play)
endif()
if(TARGET Qt6::DBus)
    list(APPEND tests ui/system_theme)
endif()

add_executable(easeline-tests support/main.cpp support/running_editor.cpp support/support.cpp)
set_target_properties(easeline-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(easeline-tests PRIVATE easeline_ui Qt6::Svg Qt6::Test)
target_compile_definitions(easeline-tests PRIVATE EASELINE_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data"
    EASELINE_PROGRAMS="$<TARGET_FILE_DIR:easeline-cli>")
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
