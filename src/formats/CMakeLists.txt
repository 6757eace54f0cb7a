add_library(easeline_formats STATIC
    css_declarations.cpp
    css_parser.cpp
    css_tokens.cpp
    curve_file.cpp
    easing_text.cpp
    files.cpp
    json_file.cpp
    numbers.cpp
    paste.cpp
    point_list.cpp
    presets.cpp
    problem.cpp
    text_input.cpp
)
target_link_libraries(easeline_formats PUBLIC easeline::core Qt6::Core)
qt_add_resources(easeline_formats format_data PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/presets.json ${PROJECT_SOURCE_DIR}/resources/lessons.easeline)
