<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.orthoscope</groupId>
    <artifactId>orthoscope</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>orthoscope-measurement</artifactId>
  <packaging>nbm</packaging>
  <name>Orthoscope Measurement</name>
  <description>Outlines, scales, intervals, the stenosis grade and their records and reports.</description>

  <properties>
    <module.exports>org.orthoscope.measurement,org.orthoscope.measurement.export,org.orthoscope.measurement.lumen,org.orthoscope.measurement.records,org.orthoscope.measurement.summary</module.exports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-dicom</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-optics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-print</artifactId>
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
      <artifactId>orthoscope-lib-jts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-simulator</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-casebook</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-procedure</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
