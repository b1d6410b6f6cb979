<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bregman</groupId>
    <artifactId>bregman-workbench</artifactId>
    <version>${revision}</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.bregman.site</artifactId>
  <packaging>eclipse-repository</packaging>
</project>
