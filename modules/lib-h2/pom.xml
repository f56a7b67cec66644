<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.orthoscope</groupId>
    <artifactId>orthoscope</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>orthoscope-lib-h2</artifactId>
  <packaging>nbm</packaging>
  <name>H2 Library</name>
  <description>The embedded database.</description>

  <properties>
    <module.exports>org.h2.api,org.h2.jdbcx,org.h2.mvstore</module.exports>
    <module.type>autoload</module.type>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>2.5.252</version>
    </dependency>
  </dependencies>
</project>
