add_library(easeline_model STATIC
    common/background.cpp
    common/clock.cpp
    common/document.cpp
    common/job_queue.cpp
    common/playback.cpp
    library/gallery_model.cpp
    library/library.cpp
    motion/comparison.cpp
    motion/easing_document.cpp
    motion/editable_number.cpp
    motion/export_model.cpp
    motion/kind_switcher.cpp
    motion/parameters.cpp
    project/project.cpp
    project/project_watcher.cpp
    project/text_editor.cpp
    project/tuner.cpp
    project/use_model.cpp
    stage/journey.cpp
    stage/stage_player.cpp
    teaching/cardano_working.cpp
    teaching/construct_document.cpp
    teaching/construct_model.cpp
    teaching/course.cpp
    teaching/solve_model.cpp
)
target_link_libraries(easeline_model PUBLIC easeline_formats Qt6::Concurrent Qt6::Gui)
