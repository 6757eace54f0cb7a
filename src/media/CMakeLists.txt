add_library(easeline_media STATIC
    element_matching.cpp
    ffmpeg.cpp
    film.cpp
    lessons_page.cpp
    matched_motion.cpp
    matching.cpp
    preview_page.cpp
    share.cpp
    tracking/changed_area.cpp
    tracking/cutout.cpp
    tracking/element_finder.cpp
    tracking/follower.cpp
    tracking/frame_grid.cpp
    tracking/grey_image.cpp
    tracking/likeness.cpp
    tracking/outline.cpp
    tracking/own_edges.cpp
    tracking/recording.cpp
    tracking/sliding.cpp
    tracking/trail_reader.cpp
    tracking/unseen_ends.cpp
    tracking/vanishing.cpp
)
target_link_libraries(easeline_media PUBLIC easeline_render)
qt_add_resources(easeline_media page_data PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/pages/preview.css ${PROJECT_SOURCE_DIR}/resources/pages/preview.js
        ${PROJECT_SOURCE_DIR}/resources/pages/lessons.css
        ${PROJECT_SOURCE_DIR}/resources/pages/lessons.html
        ${PROJECT_SOURCE_DIR}/resources/pages/lessons.js
        ${PROJECT_SOURCE_DIR}/resources/pages/lessons_drawing.js
        ${PROJECT_SOURCE_DIR}/resources/pages/lessons_math.js)
