<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-bregman-workspace">
    <comment>Bregman workspace</comment>
    <sub-class-of type="application/json"/>
    <icon name="bregman"/>
    <glob pattern="*.bregman"/>
  </mime-type>
</mime-info>
