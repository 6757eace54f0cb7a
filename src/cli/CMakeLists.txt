add_executable(easeline-cli
    curve_commands.cpp
    easing_commands.cpp
    invocation.cpp
    lessons_command.cpp
    library_command.cpp
    main.cpp
    match_command.cpp
    motion_commands.cpp
    play_command.cpp
    project_commands.cpp
    terminal.cpp
)
target_link_libraries(easeline-cli PRIVATE easeline_media)
target_compile_definitions(easeline-cli PRIVATE EASELINE_VERSION="${PROJECT_VERSION}")
