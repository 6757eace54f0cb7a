add_library(easeline_formats STATIC
    code/code_reader.cpp
    code/keyframe_readers.cpp
    code/snippet.cpp
    code/spring_reader.cpp
    css_declarations.cpp
    css_math.cpp
    css_parser.cpp
    css_tokens.cpp
    curve_file.cpp
    curve_store.cpp
    easing_text.cpp
    export/forms.cpp
    export/keyframe_writers.cpp
    export/mobile_writers.cpp
    export/names.cpp
    export/qt_writers.cpp
    export/targets.cpp
    export/web_writers.cpp
    files.cpp
    json_file.cpp
    library_formats.cpp
    numbers.cpp
    paste.cpp
    path_data.cpp
    point_list.cpp
    presets.cpp
    problem.cpp
    scan/css_scanner.cpp
    scan/json_tree.cpp
    scan/lottie_scanner.cpp
    scan/markup_scanner.cpp
    scan/project_scan.cpp
    scan/rewrite.cpp
    scan/scanners.cpp
    scan/script_scanner.cpp
    scan/source.cpp
    scan/survey.cpp
    scan/token_scanner.cpp
    scan/write_back.cpp
    text_input.cpp
)
target_include_directories(easeline_formats PUBLIC ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(easeline_formats PUBLIC easeline::core Qt6::Core)
qt_add_resources(easeline_formats format_data PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/presets.json ${PROJECT_SOURCE_DIR}/resources/lessons.easeline)
