<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bregman</groupId>
    <artifactId>bregman-workbench</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.bregman.host</module>
    <module>host-product</module>
    <module>org.bregman.tests</module>
    <module>org.bregman.ui.tests</module>
  </modules>

  <properties>
    <!-- ./check with the option "long" raises these, and leaves no group out. -->
    <bregman.leftOut>long</bregman.leftOut>
    <bregman.sweep>2000</bregman.sweep>
    <bregman.cases>differential.jsonl</bregman.cases>
    <bregman.mutations>100</bregman.mutations>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.bregman.platform</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.bregman.workbench</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <product>org.bregman.app.product</product>
          <argLine>--enable-native-access=ALL-UNNAMED -Dfile.encoding=UTF-8</argLine>
          <forkedProcessTimeoutInSeconds>2400</forkedProcessTimeoutInSeconds>
          <excludedGroups>${bregman.leftOut}</excludedGroups>
          <trimStackTrace>false</trimStackTrace>
          <systemProperties>
            <bregman.root>${bregman.root}</bregman.root>
            <bregman.home>${project.build.directory}/work/home</bregman.home>
            <bregman.rethrow>true</bregman.rethrow>
            <bregman.sweep>${bregman.sweep}</bregman.sweep>
            <bregman.cases>${bregman.cases}</bregman.cases>
            <bregman.mutations>${bregman.mutations}</bregman.mutations>
          </systemProperties>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A class chosen with -Dtest is in only one of the test bundles. ./check fails if no test ran in any. -->
    <profile>
      <id>one-test</id>
      <activation><property><name>test</name></property></activation>
      <properties><failIfNoTests>false</failIfNoTests></properties>
    </profile>
  </profiles>
</project>
