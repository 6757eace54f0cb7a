add_library(easeline_render STATIC
    common/curve_shape.cpp
    common/disc.cpp
    common/drawing.cpp
    common/figure.cpp
    common/label_placer.cpp
    common/line_pixels.cpp
    common/plot.cpp
    common/shaped_text.cpp
    common/theme.cpp
    common/viewport.cpp
    construct/animated_svg.cpp
    construct/construct_insets.cpp
    construct/construct_painter.cpp
    construct/construct_scene.cpp
    construct/curvature_comb.cpp
    construct/idea_painter.cpp
    construct/presented_panel.cpp
    construct/triangle_painter.cpp
    construct/weights_painter.cpp
    easing/axes_painter.cpp
    easing/easing_painter.cpp
    easing/handle_painter.cpp
    easing/speed_painter.cpp
    easing/thumbnail.cpp
    solve/error_painter.cpp
    solve/solve_painter.cpp
    stage/picture.cpp
    stage/pose_frames.cpp
    stage/props.cpp
    stage/scenery.cpp
    stage/stage_moment.cpp
    stage/stage_painter.cpp
    stage/stage_scene.cpp
)
target_link_libraries(easeline_render PUBLIC easeline_formats Qt6::Gui PRIVATE Qt6::Svg)

# This file works on single pixels, so it is worth more optimisation than the rest of the layer.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    set_source_files_properties(common/line_pixels.cpp PROPERTIES COMPILE_OPTIONS "$<$<CONFIG:Release>:-O2>;-fno-math-errno")
endif()
