add_library(easeline_ui STATIC
    app/editor.cpp
    app/preferences.cpp
    canvas/canvas.cpp
    canvas/handle_accessibility.cpp
    canvas/handle_canvas.cpp
    construct/construct_actions.cpp
    construct/construct_canvas.cpp
    construct/construct_views.cpp
    construct/construct_workspace.cpp
    construct/idea_bar.cpp
    easing/curve_grab.cpp
    easing/curve_panel.cpp
    easing/easing_actions.cpp
    easing/easing_canvas.cpp
    easing/easing_workspace.cpp
    easing/export_panel.cpp
    easing/number_fields.cpp
    easing/tuning_bar.cpp
    easing/tuning_status.cpp
    gallery/gallery.cpp
    gallery/gallery_delegate.cpp
    gallery/library_actions.cpp
    gallery/use_list.cpp
    match/match_bar.cpp
    match/matcher.cpp
    match/recording_view.cpp
    solve/presented_steps.cpp
    solve/solve_canvas.cpp
    solve/solve_panel.cpp
    solve/solve_workspace.cpp
    stage/picture_shelf.cpp
    stage/scene_settings.cpp
    stage/share_button.cpp
    stage/stage.cpp
    stage/stage_panel.cpp
    style/appearance.cpp
    style/control_style.cpp
    style/icons.cpp
    style/style.cpp
    style/system_theme.cpp
    teaching/course_actions.cpp
    teaching/lesson_card.cpp
    teaching/lesson_writer.cpp
    teaching/magnified_controls.cpp
    teaching/presenter_bar.cpp
    widgets/actions.cpp
    widgets/button.cpp
    widgets/code_view.cpp
    widgets/dialog.cpp
    widgets/field.cpp
    widgets/file_dialogs.cpp
    widgets/message_line.cpp
    widgets/panels.cpp
    widgets/screen_reader.cpp
    widgets/scrubber.cpp
    widgets/slider.cpp
    widgets/splitter.cpp
    widgets/tab_row.cpp
    window/application.cpp
    window/file_commands.cpp
    window/help.cpp
    window/main_window.cpp
    window/manual.cpp
    window/menus.cpp
    window/tab_order.cpp
    workspace/easing_text_bar.cpp
    workspace/number_controls.cpp
    workspace/reading_choices.cpp
    workspace/time_field.cpp
    workspace/transport_bar.cpp
    workspace/workspace.cpp
)
target_include_directories(easeline_ui PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(easeline_ui PUBLIC easeline_model easeline_media Qt6::Widgets PRIVATE Qt6::Svg)
file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(easeline_ui ui_data PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/easeline.svg ${icons})
set(pages command-line.md editor.md formats.md matching.md projects.md teaching.md walk-through.md)
list(TRANSFORM pages PREPEND ${PROJECT_SOURCE_DIR}/docs/)
qt_add_resources(easeline_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}/docs FILES ${pages})
if(TARGET Qt6::DBus)
    target_link_libraries(easeline_ui PUBLIC Qt6::DBus)
endif()

add_executable(easeline WIN32 main.cpp)
target_link_libraries(easeline PRIVATE easeline_ui)
target_compile_definitions(easeline PRIVATE EASELINE_VERSION="${PROJECT_VERSION}")
