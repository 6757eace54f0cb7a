add_library(easeline_render STATIC
    animated_svg.cpp
    construct_insets.cpp
    construct_painter.cpp
    construct_scene.cpp
    curve_shape.cpp
    disc.cpp
    drawing.cpp
    easing_painter.cpp
    error_painter.cpp
    figure.cpp
    handle_painter.cpp
    label_placer.cpp
    plot.cpp
    preview_painter.cpp
    shaped_text.cpp
    solve_painter.cpp
    speed_painter.cpp
    theme.cpp
    thumbnail.cpp
    triangle_painter.cpp
    viewport.cpp
    weights_painter.cpp
)
target_link_libraries(easeline_render PUBLIC easeline_formats Qt6::Gui PRIVATE Qt6::Svg)
