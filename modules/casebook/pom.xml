<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.orthoscope</groupId>
    <artifactId>orthoscope</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>orthoscope-casebook</artifactId>
  <packaging>nbm</packaging>
  <name>Orthoscope Casebook</name>
  <description>What is kept of a procedure, and the services that keep it.</description>

  <properties>
    <module.exports>org.orthoscope.casebook</module.exports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-optics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
  </dependencies>
</project>
