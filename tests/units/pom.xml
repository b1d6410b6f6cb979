<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.bregman</groupId>
  <artifactId>units</artifactId>
  <version>0</version>
  <description>All bundles but the window's on one plain class path, with the tests of single classes. No OSGi, no display.</description>

  <properties>
    <maven.compiler.release>21</maven.compiler.release>
    <maven.compiler.proc>none</maven.compiler.proc>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <bregman.root>${project.basedir}/../..</bregman.root>
    <bundle>${bregman.root}/bundles/org.bregman</bundle>
    <bregman.leftOut>long</bregman.leftOut>
  </properties>

  <!-- The versions are those of the target platform, as a guard checks. -->
  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.1</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.23.0</version></dependency>
    <dependency><groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId><version>3.7.0</version></dependency>
    <dependency><groupId>us.hebi.matlab.mat</groupId><artifactId>mfl-core</artifactId><version>0.5.15</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.24.100</version></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.20.300</version></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.registry</artifactId><version>3.12.600</version></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-engine</artifactId><version>5.13.4</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-params</artifactId><version>5.13.4</version></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>${bundle}.model/src</directory><excludes><exclude>**/*.java</exclude></excludes></resource>
      <resource><directory>${bundle}.proof/src</directory><excludes><exclude>**/*.java</exclude></excludes></resource>
      <resource><directory>${bundle}.cli/src</directory><excludes><exclude>**/*.java</exclude></excludes></resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <id>bundles</id>
            <goals><goal>add-source</goal></goals>
            <configuration>
              <sources>
                <source>${bundle}.functions/src</source>
                <source>${bundle}.families/src</source>
                <source>${bundle}.solver/src</source>
                <source>${bundle}.iterations/src</source>
                <source>${bundle}.base/src</source>
                <source>${bundle}.formula/src</source>
                <source>${bundle}.proof/src</source>
                <source>${bundle}.model/src</source>
                <source>${bundle}.registry/src</source>
                <source>${bundle}.study/src</source>
                <source>${bundle}.io/src</source>
                <source>${bundle}.figure/src</source>
                <source>${bundle}.cli/src</source>
              </sources>
            </configuration>
          </execution>
          <execution>
            <id>tests</id>
            <goals><goal>add-test-source</goal></goals>
            <configuration><sources><source>../org.bregman.tests/src</source></sources></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version></plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
        <configuration>
          <!-- Tycho runs those inside OSGi. Here they run only when -Dtest names one. -->
          <excludes><exclude>org/bregman/tests/**</exclude></excludes>
          <excludedGroups>${bregman.leftOut}</excludedGroups>
          <trimStackTrace>false</trimStackTrace>
          <!-- For the plugin.xml files, which declare the shipped functions. -->
          <additionalClasspathElements>
            <element>${bundle}.functions</element>
            <element>${bundle}.families</element>
          </additionalClasspathElements>
          <systemPropertyVariables>
            <bregman.root>${bregman.root}</bregman.root>
            <bregman.home>${project.build.directory}/home</bregman.home>
            <bregman.rethrow>true</bregman.rethrow>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
