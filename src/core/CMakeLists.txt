add_library(easeline_core STATIC
    animator.cpp
    bezier.cpp
    classic_solvers.cpp
    cubic_easing.cpp
    curve_geometry.cpp
    decimal.cpp
    difference.cpp
    easing.cpp
    handles.cpp
    roots.cpp
    solver_survey.cpp
)
add_library(easeline::core ALIAS easeline_core)
target_compile_features(easeline_core PUBLIC cxx_std_20)
target_include_directories(easeline_core PUBLIC ${PROJECT_SOURCE_DIR}/src)
