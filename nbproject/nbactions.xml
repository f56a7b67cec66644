<?xml version="1.0" encoding="UTF-8"?>
<!-- Run and Debug for the top-level project. The NetBeans IDE reads this through the link beside pom.xml. -->
<actions>
  <action>
    <actionName>run</actionName>
    <recursive>false</recursive>
    <goals>
      <goal>org.codehaus.mojo:exec-maven-plugin:3.5.0:exec</goal>
    </goals>
    <properties>
      <exec.executable>./orthoscope</exec.executable>
    </properties>
  </action>
  <action>
    <actionName>debug</actionName>
    <recursive>false</recursive>
    <goals>
      <goal>org.codehaus.mojo:exec-maven-plugin:3.5.0:exec</goal>
    </goals>
    <properties>
      <exec.executable>./orthoscope</exec.executable>
      <jpda.listen>true</jpda.listen>
      <Env.ORTHOSCOPE_JAVA_OPTIONS>-agentlib:jdwp=transport=dt_socket,server=n,address=${jpda.address}</Env.ORTHOSCOPE_JAVA_OPTIONS>
    </properties>
  </action>
  <action>
    <actionName>CUSTOM-format</actionName>
    <displayName>Format all sources</displayName>
    <goals>
      <goal>spotless:apply</goal>
    </goals>
  </action>
</actions>
