add_library(easeline_ui STATIC
    common/actions.cpp
    common/appearance.cpp
    common/button.cpp
    common/canvas.cpp
    common/field.cpp
    common/handle_canvas.cpp
    common/icons.cpp
    common/panels.cpp
    common/preferences.cpp
    common/style.cpp
    common/system_theme.cpp
    common/transport_bar.cpp
    easing/compare_panel.cpp
    easing/curve_panel.cpp
    easing/easing_actions.cpp
    easing/easing_canvas.cpp
    easing/easing_workspace.cpp
    easing/gallery.cpp
    easing/preview_panel.cpp
    window/editor.cpp
    window/help.cpp
    window/main_window.cpp
    window/menus.cpp
)
target_include_directories(easeline_ui PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(easeline_ui PUBLIC easeline_model easeline_render Qt6::Widgets)
qt_add_resources(easeline_ui ui_data PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/easeline.svg)
if(TARGET Qt6::DBus)
    target_link_libraries(easeline_ui PUBLIC Qt6::DBus)
endif()

add_executable(easeline WIN32 main.cpp)
target_link_libraries(easeline PRIVATE easeline_ui)
target_compile_definitions(easeline PRIVATE EASELINE_VERSION="${PROJECT_VERSION}")
