set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS easeline easeline-cli)
install(FILES easeline.desktop DESTINATION ${data}/applications)
install(FILES ../easeline.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES app.easeline.Easeline.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES easeline-mime.xml DESTINATION ${data}/mime/packages RENAME easeline.xml)
install(FILES easeline.1 easeline-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES ${PROJECT_SOURCE_DIR}/docs/LICENSE.md DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Easeline developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Edits, previews and exports easing curves, tunes them in a project's files,
and shows how Bézier curves are drawn. Includes easeline-cli and the C++ core library.")
# Qt loads its plug-ins at run time, where dpkg-shlibdeps does not see them. Later releases of Debian move
# the SVG plug-ins out of libqt6svg6. libzip is loaded at run time too, and git reads a project's ignore rules.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS
    qt6-qpa-plugins "qt6-svg-plugins | libqt6svg6 (<< 6.6)" qt6-image-formats-plugins
    "libzip5 | libzip4t64 | libzip4" git fonts-inter fonts-jetbrains-mono hicolor-icon-theme)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ffmpeg, qt6-wayland, shared-mime-info")
include(CPack)
