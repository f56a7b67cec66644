<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.orthoscope</groupId>
    <artifactId>orthoscope</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>orthoscope-lib-imageio</artifactId>
  <packaging>nbm</packaging>
  <name>TwelveMonkeys Library</name>
  <description>ImageIO readers for JPEG and TIFF as people save them.</description>

  <properties>
    <module.exports>com.twelvemonkeys.*</module.exports>
    <twelvemonkeys.version>3.15.0</twelvemonkeys.version>
    <module.type>autoload</module.type>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-jpeg</artifactId>
      <version>${twelvemonkeys.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-tiff</artifactId>
      <version>${twelvemonkeys.version}</version>
    </dependency>
  </dependencies>
</project>
