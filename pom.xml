<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.orthoscope</groupId>
  <artifactId>orthoscope</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Orthoscope</name>
  <description>Calibrates endoscopes and shows their video without lens distortion.</description>

  <modules>
    <module>application</module>
    <module>branding</module>
    <module>modules/base</module>
    <module>modules/benchmarks</module>
    <module>modules/calibration</module>
    <module>modules/calibration-ui</module>
    <module>modules/capture</module>
    <module>modules/casebook</module>
    <module>modules/cli</module>
    <module>modules/dicom</module>
    <module>modules/ffmpeg</module>
    <module>modules/guidance</module>
    <module>modules/guidance-ui</module>
    <module>modules/live-ui</module>
    <module>modules/measurement</module>
    <module>modules/measurement-ui</module>
    <module>modules/optics</module>
    <module>modules/print</module>
    <module>modules/procedure</module>
    <module>modules/registry</module>
    <module>modules/registry-ui</module>
    <module>modules/room</module>
    <module>modules/simulator</module>
    <module>modules/simulator-ui</module>
    <module>modules/support</module>
    <module>modules/support-ui</module>
    <module>modules/sweep</module>
    <module>modules/sweep-ui</module>
    <module>modules/workbench</module>
    <module>modules/lib-csv</module>
    <module>modules/lib-jna</module>
    <module>modules/lib-ejml</module>
    <module>modules/lib-ffmpeg</module>
    <module>modules/lib-flyway</module>
    <module>modules/lib-h2</module>
    <module>modules/lib-imageio</module>
    <module>modules/lib-jackson</module>
    <module>modules/lib-jfreechart</module>
    <module>modules/lib-jts</module>
    <module>modules/lib-pdfbox</module>
    <module>modules/lib-picocli</module>
    <module>modules/lib-postgresql</module>
    <module>modules/lib-webcam</module>
    <module>modules/lib-yaml</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <netbeans.version>RELEASE280</netbeans.version>
    <brandingToken>orthoscope</brandingToken>

    <!-- A module overrides these: the packages that others may use, and whether it loads only on demand. -->
    <module.exports/>
    <module.type>normal</module.type>
    <!-- Extra options for the JVM that runs a module's tests. -->
    <argLine/>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>6.1.3</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <compilerArgs>
              <!-- "path" objects to a module's Class-Path, which resolves only in the assembled application;
                   "processing" objects to every annotation that no processor claims. -->
              <arg>-Xlint:all,-path,-processing</arg>
            </compilerArgs>
            <!-- Brings in the platform's processors for services, actions and windows. -->
            <annotationProcessorPaths>
              <path>
                <groupId>org.netbeans.api</groupId>
                <artifactId>org-openide-windows</artifactId>
                <version>${netbeans.version}</version>
              </path>
            </annotationProcessorPaths>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <argLine>-Djava.awt.headless=true ${argLine}</argLine>
            <systemPropertyVariables>
              <!-- Keeps FFmpeg from unpacking itself into the data folder of whoever runs the tests. -->
              <org.bytedeco.javacpp.cachedir>${maven.multiModuleProjectDirectory}/target/native</org.bytedeco.javacpp.cachedir>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
          <configuration>
            <archive>
              <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
            </archive>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <version>14.3</version>
        <extensions>true</extensions>
        <configuration>
          <brandingToken>${brandingToken}</brandingToken>
          <cluster>${brandingToken}</cluster>
          <!-- The folder modules/live-ui holds the module org.orthoscope.live.ui. -->
          <codeNameBase>${project.groupId}.${project.basedir.name}</codeNameBase>
          <moduleType>${module.type}</moduleType>
          <publicPackages>${module.exports}</publicPackages>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>

    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Werror</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <!-- Error Prone also needs the options in .mvn/jvm.config. -->
                  <compilerArgs combine.children="append">
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.* -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true -Xep:RequireExplicitNullMarking:ERROR</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.children="append">
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <!-- The last release that runs on Java 17. -->
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <palantirJavaFormat>
                  <version>2.103.0</version>
                </palantirJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/config/checkstyle.xml</configLocation>
              <sourceDirectories>${project.build.sourceDirectory}</sourceDirectories>
              <testSourceDirectories>${project.build.testSourceDirectory}</testSourceDirectories>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <!-- The last release that runs on Java 17. -->
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
