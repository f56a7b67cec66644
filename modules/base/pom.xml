<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.orthoscope</groupId>
    <artifactId>orthoscope</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>orthoscope-base</artifactId>
  <packaging>nbm</packaging>
  <name>Orthoscope Base</name>
  <description>What every module shares: errors for the user, progress, and the data folder.</description>

  <properties>
    <module.exports>org.orthoscope.base</module.exports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-lib-csv</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
