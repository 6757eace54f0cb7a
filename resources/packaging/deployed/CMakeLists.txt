# Installs both programs with the Qt libraries and plug-ins that they need: as an app bundle on macOS, and
# as a folder elsewhere. On Linux, Qt can do this from version 6.5.
set(here ${CMAKE_CURRENT_SOURCE_DIR})
if(APPLE)
    set(editor easeline.app)
    set(programs ${editor}/Contents/MacOS)
    set(command_line ${programs}/easeline-cli)
    set(plugins ${editor}/Contents/PlugIns)
    set(documents ${editor}/Contents/Resources)
    set_target_properties(easeline PROPERTIES MACOSX_BUNDLE ON MACOSX_BUNDLE_INFO_PLIST ${here}/Info.plist.in)
    set_target_properties(easeline easeline-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)
    install(FILES easeline.icns DESTINATION ${documents})
else()
    set(programs ${CMAKE_INSTALL_BINDIR})
    # A program in the build folder still knows where the Qt that it was built with lies.
    set(editor $<TARGET_FILE:easeline>)
    set(command_line $<TARGET_FILE:easeline-cli>)
    set(plugins plugins)
    set(documents .)
    set_target_properties(easeline easeline-cli PROPERTIES INSTALL_RPATH $ORIGIN/../${CMAKE_INSTALL_LIBDIR})
endif()
if(WIN32)
    target_sources(easeline PRIVATE ${here}/easeline.rc)
    target_include_directories(easeline PRIVATE ${here})
    install(FILES register-file-type.cmd DESTINATION .)
endif()
install(TARGETS easeline easeline-cli RUNTIME_DEPENDENCY_SET libraries
    BUNDLE DESTINATION . RUNTIME DESTINATION ${programs})
if(NOT APPLE)
    # Only on macOS does Qt's tool copy more than Qt. This adds libzip and the libraries that it needs.
    cmake_path(GET EASELINE_ZIP_LIBRARY PARENT_PATH zip_folder)
    install(RUNTIME_DEPENDENCY_SET libraries DIRECTORIES ${zip_folder} ${zip_folder}/../bin
        PRE_EXCLUDE_REGEXES "^(api|ext)-ms-" "^(lib)?[Qq]t6" POST_EXCLUDE_REGEXES "[Ss]ystem32" "^(/usr)?/lib"
        RUNTIME DESTINATION ${programs} LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR})
endif()
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${documents})

# Qt's tools leave out the platform that easeline-cli draws with. The others are named so that a Qt that lacks
# one fails here, and not when somebody drops a picture.
set(entries platforms/QOffscreenIntegrationPlugin iconengines/QSvgIconPlugin imageformats/QJpegPlugin
    imageformats/QWebpPlugin)
if(UNIX AND NOT APPLE)
    list(APPEND entries platforms/QXcbIntegrationPlugin)
endif()
set(modules)
foreach(entry IN LISTS entries)
    cmake_path(GET entry PARENT_PATH folder)
    cmake_path(GET entry FILENAME plugin)
    if(NOT TARGET Qt6::${plugin})
        find_package(Qt6${plugin} REQUIRED PATHS ${Qt6Gui_DIR} NO_DEFAULT_PATH)
    endif()
    install(FILES $<TARGET_FILE:Qt6::${plugin}> DESTINATION ${plugins}/${folder})
    if(APPLE)
        string(APPEND modules " \"${plugins}/${folder}/$<TARGET_FILE_NAME:Qt6::${plugin}>\"")
    else()
        string(APPEND modules " \"$<TARGET_FILE:Qt6::${plugin}>\"")
    endif()
endforeach()

set(options GENERATE_QT_CONF)
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.5)
    string(APPEND options " NO_TRANSLATIONS") # The interface is in English.
endif()
set(script ${CMAKE_CURRENT_BINARY_DIR}/deploy-$<CONFIG>.cmake)
file(GENERATE OUTPUT ${script} CONTENT "include(\"${QT_DEPLOY_SUPPORT}\")
qt_deploy_runtime_dependencies(EXECUTABLE \"${editor}\"
    ADDITIONAL_EXECUTABLES \"${command_line}\"
    ADDITIONAL_MODULES ${modules}
    ${options})
")
install(SCRIPT ${script})
