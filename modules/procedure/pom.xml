<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.orthoscope</groupId>
    <artifactId>orthoscope</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>orthoscope-procedure</artifactId>
  <packaging>nbm</packaging>
  <name>Orthoscope Procedure</name>
  <description>Assessed frames, the open procedure, and the queue to the registry.</description>

  <properties>
    <module.exports>org.orthoscope.procedure,org.orthoscope.procedure.filing,org.orthoscope.procedure.frames</module.exports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-capture</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-casebook</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-optics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-registry</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-lib-jackson</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-simulator</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
