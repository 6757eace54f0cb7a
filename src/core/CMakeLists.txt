add_library(easeline_core STATIC
    animator.cpp
    bezier.cpp
    bounce_easing.cpp
    classic_solvers.cpp
    cubic_easing.cpp
    cubic_fit.cpp
    cubic_segment.cpp
    cubic_solver.cpp
    curve_geometry.cpp
    difference.cpp
    easing.cpp
    editing/bending.cpp
    editing/conversion.cpp
    editing/handles.cpp
    editing/path_edits.cpp
    editing/stroke.cpp
    fitting/fit_candidates.cpp
    fitting/fit_choice.cpp
    fitting/fitting_samples.cpp
    fitting/measured_motion.cpp
    fitting/motion_fit.cpp
    fitting/motion_fitter.cpp
    fitting/turning_point.cpp
    formula_easing.cpp
    numeric/cubic_parameter.cpp
    numeric/cubic_value.cpp
    numeric/decimal.cpp
    numeric/roots.cpp
    numeric/solver_statistics.cpp
    path_easing.cpp
    path_fit.cpp
    points_easing.cpp
    points_fit.cpp
    spring_easing.cpp
    steps_easing.cpp
    teaching/join.cpp
    teaching/spacing.cpp
    teaching/subdivision.cpp
    teaching/textbook_cardano.cpp
)
add_library(easeline::core ALIAS easeline_core)
target_compile_features(easeline_core PUBLIC cxx_std_20)
target_include_directories(easeline_core PRIVATE ${PROJECT_SOURCE_DIR}/src)
set_target_properties(easeline_core PROPERTIES EXPORT_NAME core)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Nothing here reads errno, and setting it slows every square root.
    target_compile_options(easeline_core PRIVATE -fno-math-errno)
    # These files have no compensated sums, so they may fuse their operations. Comparisons that may trap
    # would keep their loops from being vectorised.
    set_source_files_properties(cubic_solver.cpp numeric/cubic_value.cpp PROPERTIES
        COMPILE_OPTIONS "-ffp-contract=fast;-fno-trapping-math")
endif()

# What these declare is promised to every later release. The other headers are ours to change.
set(public_headers
    animator.h bezier.h bounce_easing.h classic_solvers.h cubic_easing.h cubic_fit.h cubic_segment.h cubic_solver.h
    curve_geometry.h difference.h easing.h fault.h feature.h formula_easing.h path_easing.h path_fit.h point.h
    points_easing.h points_fit.h result.h spring_easing.h steps_easing.h)

# A project that fetches us sees the same headers, by the same names, as one that finds us installed.
foreach(header IN LISTS public_headers)
    configure_file(${header} ${PROJECT_BINARY_DIR}/include/easeline/core/${header} COPYONLY)
endforeach()
target_include_directories(easeline_core INTERFACE
    $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

if(PROJECT_IS_TOP_LEVEL)
    include(CMakePackageConfigHelpers)
    set(package ${CMAKE_INSTALL_LIBDIR}/cmake/easeline)
    write_basic_package_version_file(easeline-config-version.cmake COMPATIBILITY AnyNewerVersion)
    install(TARGETS easeline_core EXPORT easeline)
    install(EXPORT easeline NAMESPACE easeline:: FILE easeline-config.cmake DESTINATION ${package})
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/easeline-config-version.cmake DESTINATION ${package})
    install(FILES ${public_headers} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/easeline/core)
endif()
