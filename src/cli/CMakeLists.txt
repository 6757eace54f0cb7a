add_executable(easeline-cli
    easing_commands.cpp
    invocation.cpp
    main.cpp
)
target_link_libraries(easeline-cli PRIVATE easeline_formats)
target_compile_definitions(easeline-cli PRIVATE EASELINE_VERSION="${PROJECT_VERSION}")
