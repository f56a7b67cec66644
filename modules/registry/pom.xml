<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.orthoscope</groupId>
    <artifactId>orthoscope</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>orthoscope-registry</artifactId>
  <packaging>nbm</packaging>
  <name>Orthoscope Registry</name>
  <description>Keeps scopes, calibrations, procedures and the audit trail.</description>

  <properties>
    <module.exports>org.orthoscope.registry</module.exports>
    <!-- Keeps the H2 server that the tests start off the network. -->
    <argLine>-Dh2.bindAddress=127.0.0.1</argLine>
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
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-lib-flyway</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-lib-h2</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-lib-postgresql</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-lib-jackson</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-casebook</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
