<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.orthoscope</groupId>
    <artifactId>orthoscope</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>orthoscope-workbench</artifactId>
  <packaging>nbm</packaging>
  <name>Orthoscope Workbench</name>
  <description>What the windows share: the selected scope, the feed, the picture canvas and background jobs.</description>

  <properties>
    <module.exports>org.orthoscope.workbench</module.exports>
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
      <artifactId>orthoscope-optics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orthoscope</groupId>
      <artifactId>orthoscope-registry</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-netbeans-api-progress</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-dialogs</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-ui</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-windows</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-awt</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
  </dependencies>
</project>
