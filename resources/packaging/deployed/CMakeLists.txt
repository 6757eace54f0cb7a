# Installs both programs with the Qt libraries and plug-ins that they need: as an app bundle on macOS, and
# as a folder elsewhere. On Linux, Qt can do this from version 6.5.
set(here ${CMAKE_CURRENT_SOURCE_DIR})
if(APPLE)
    set(editor easeline.app)
    set(programs ${editor}/Contents/MacOS)
    set(plugins ${editor}/Contents/PlugIns)
    set(documents ${editor}/Contents/Resources)
    set_target_properties(easeline PROPERTIES MACOSX_BUNDLE ON MACOSX_BUNDLE_INFO_PLIST ${here}/Info.plist.in)
    set_target_properties(easeline easeline-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)
    install(FILES easeline.icns DESTINATION ${documents})
else()
    set(programs ${CMAKE_INSTALL_BINDIR})
    set(editor ${programs}/$<TARGET_FILE_NAME:easeline>)
    set(plugins plugins)
    set(documents .)
    set_target_properties(easeline easeline-cli PROPERTIES INSTALL_RPATH $ORIGIN/../${CMAKE_INSTALL_LIBDIR})
endif()
if(WIN32)
    target_sources(easeline PRIVATE ${here}/easeline.rc)
    target_include_directories(easeline PRIVATE ${here})
    install(FILES register-file-type.cmd DESTINATION .)
endif()
install(TARGETS easeline easeline-cli BUNDLE DESTINATION . RUNTIME DESTINATION ${programs})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${documents})

# Qt's tools leave out the platform that easeline-cli draws with. The others are named so that a Qt that lacks
# one fails here, and not when somebody drops a picture.
set(modules)
foreach(entry platforms/QOffscreenIntegrationPlugin iconengines/QSvgIconPlugin imageformats/QJpegPlugin
        imageformats/QWebpPlugin)
    cmake_path(GET entry PARENT_PATH folder)
    cmake_path(GET entry FILENAME plugin)
    if(NOT TARGET Qt6::${plugin})
        find_package(Qt6${plugin} REQUIRED PATHS ${Qt6Gui_DIR} NO_DEFAULT_PATH)
    endif()
    install(FILES $<TARGET_FILE:Qt6::${plugin}> DESTINATION ${plugins}/${folder})
    string(APPEND modules " \"${plugins}/${folder}/$<TARGET_FILE_NAME:Qt6::${plugin}>\"")
endforeach()

set(script ${CMAKE_CURRENT_BINARY_DIR}/deploy-$<CONFIG>.cmake)
file(GENERATE OUTPUT ${script} CONTENT "include(\"${QT_DEPLOY_SUPPORT}\")
qt_deploy_runtime_dependencies(EXECUTABLE \"${editor}\"
    ADDITIONAL_EXECUTABLES \"${programs}/$<TARGET_FILE_NAME:easeline-cli>\"
    ADDITIONAL_MODULES ${modules}
    GENERATE_QT_CONF)
")
install(SCRIPT ${script})
