add_library(easeline_render STATIC
    curve_shape.cpp
    drawing.cpp
    easing_painter.cpp
    preview_painter.cpp
    speed_painter.cpp
    theme.cpp
    thumbnail.cpp
    viewport.cpp
)
target_link_libraries(easeline_render PUBLIC easeline_formats Qt6::Gui)
