add_library(easeline_model STATIC
    background.cpp
    clock.cpp
    comparison.cpp
    construct_document.cpp
    document.cpp
    easing_document.cpp
    export_model.cpp
    gallery_model.cpp
    job_queue.cpp
    library.cpp
    parameters.cpp
    playback.cpp
    project.cpp
    solve_model.cpp
    stage.cpp
    tuner.cpp
)
target_link_libraries(easeline_model PUBLIC easeline_formats Qt6::Concurrent Qt6::Gui)
