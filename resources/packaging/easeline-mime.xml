<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-easeline+json">
    <comment>Easeline curves</comment>
    <sub-class-of type="application/json"/>
    <icon name="easeline"/>
    <glob pattern="*.easeline"/>
  </mime-type>
</mime-info>
