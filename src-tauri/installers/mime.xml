<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ndp">
    <comment>Natural deduction proof</comment>
    <sub-class-of type="text/plain"/>
    <icon name="natural-deduction-planner"/>
    <glob pattern="*.ndp"/>
  </mime-type>
  <mime-type type="application/x-ndu">
    <comment>Natural deduction demonstration</comment>
    <sub-class-of type="text/plain"/>
    <icon name="natural-deduction-planner"/>
    <glob pattern="*.ndu"/>
  </mime-type>
  <mime-type type="application/x-ndx">
    <comment>Natural deduction exercise set</comment>
    <sub-class-of type="text/plain"/>
    <icon name="natural-deduction-planner"/>
    <glob pattern="*.ndx"/>
  </mime-type>
</mime-info>
