add_library(easeline_formats STATIC
    css_declarations.cpp
    css_parser.cpp
    css_tokens.cpp
    easing_text.cpp
    numbers.cpp
    paste.cpp
    presets.cpp
    problem.cpp
    text_input.cpp
)
target_link_libraries(easeline_formats PUBLIC easeline::core Qt6::Core)
qt_add_resources(easeline_formats format_data PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/presets.json)
