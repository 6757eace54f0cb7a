<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.easeline.Easeline</id>
  <name>Easeline</name>
  <summary>Tune easing curves by eye and take them to any platform</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Easeline edits cubic Béziers, paths, springs, bounces and steps with a live preview. It exports them as code
      for the web, iOS, Android and game engines, and changes them in place in a project's own files.
    </p>
    <p>It also shows how de Casteljau's construction draws a curve, with lessons and a presentation mode.</p>
  </description>
  <launchable type="desktop-id">easeline.desktop</launchable>
  <provides>
    <binary>easeline</binary>
    <binary>easeline-cli</binary>
    <mediatype>application/x-easeline+json</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
