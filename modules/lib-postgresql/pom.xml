<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.orthoscope</groupId>
    <artifactId>orthoscope</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>orthoscope-lib-postgresql</artifactId>
  <packaging>nbm</packaging>
  <name>PostgreSQL Driver</name>
  <description>Connects to a shared registry on PostgreSQL.</description>

  <properties>
    <module.exports>org.postgresql.ds,org.postgresql.ds.common</module.exports>
    <module.type>autoload</module.type>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
      <version>42.7.13</version>
    </dependency>
    <!-- The driver needs these annotations only at run time, but the module check must see them. -->
    <dependency>
      <groupId>org.checkerframework</groupId>
      <artifactId>checker-qual</artifactId>
      <version>3.55.1</version>
    </dependency>
  </dependencies>
</project>
