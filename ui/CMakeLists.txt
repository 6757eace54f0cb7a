add_library(easeline_ui STATIC
    common/actions.cpp
    common/appearance.cpp
    common/button.cpp
    common/canvas.cpp
    common/code_view.cpp
    common/easing_text_bar.cpp
    common/editor.cpp
    common/field.cpp
    common/file_dialogs.cpp
    common/handle_accessibility.cpp
    common/handle_canvas.cpp
    common/icons.cpp
    common/panels.cpp
    common/preferences.cpp
    common/sheet.cpp
    common/slider.cpp
    common/style.cpp
    common/system_theme.cpp
    common/time_field.cpp
    common/transport_bar.cpp
    common/workspace.cpp
    construct/construct_actions.cpp
    construct/construct_canvas.cpp
    construct/construct_views.cpp
    construct/construct_workspace.cpp
    construct/lesson_card.cpp
    easing/compare_panel.cpp
    easing/easing_actions.cpp
    easing/easing_canvas.cpp
    easing/easing_workspace.cpp
    easing/export_panel.cpp
    easing/gallery.cpp
    easing/gallery_delegate.cpp
    easing/library_actions.cpp
    easing/number_fields.cpp
    easing/preview_panel.cpp
    easing/tuning_bar.cpp
    solve/solve_canvas.cpp
    solve/solve_panel.cpp
    solve/solve_workspace.cpp
    window/application.cpp
    window/file_commands.cpp
    window/help.cpp
    window/main_window.cpp
    window/manual.cpp
    window/menus.cpp
)
target_include_directories(easeline_ui PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(easeline_ui PUBLIC easeline_model easeline_render Qt6::Widgets)
qt_add_resources(easeline_ui ui_data PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/easeline.svg)
set(pages command-line.md editor.md formats.md teaching.md)
list(TRANSFORM pages PREPEND ${PROJECT_SOURCE_DIR}/docs/)
qt_add_resources(easeline_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}/docs FILES ${pages})
if(TARGET Qt6::DBus)
    target_link_libraries(easeline_ui PUBLIC Qt6::DBus)
endif()

add_executable(easeline WIN32 main.cpp)
target_link_libraries(easeline PRIVATE easeline_ui)
target_compile_definitions(easeline PRIVATE EASELINE_VERSION="${PROJECT_VERSION}")
