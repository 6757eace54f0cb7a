add_library(easeline_core STATIC
    animator.cpp
    bezier.cpp
    bounce_easing.cpp
    classic_solvers.cpp
    conversion.cpp
    cubic_easing.cpp
    cubic_fit.cpp
    cubic_segment.cpp
    curve_geometry.cpp
    decimal.cpp
    difference.cpp
    easing.cpp
    formula_easing.cpp
    handles.cpp
    path_easing.cpp
    path_edits.cpp
    path_fit.cpp
    points_easing.cpp
    points_fit.cpp
    roots.cpp
    solver_survey.cpp
    spring_easing.cpp
    steps_easing.cpp
)
add_library(easeline::core ALIAS easeline_core)
target_compile_features(easeline_core PUBLIC cxx_std_20)
target_include_directories(easeline_core PUBLIC ${PROJECT_SOURCE_DIR}/src)
