add_library(easeline_model STATIC
    clock.cpp
    document.cpp
    easing_document.cpp
    gallery_model.cpp
    playback.cpp
)
target_link_libraries(easeline_model PUBLIC easeline_formats Qt6::Gui)
