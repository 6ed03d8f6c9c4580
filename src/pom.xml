<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rastergrade</groupId>
    <artifactId>rastergrade-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rastergrade-spi</artifactId>
  <description>The interfaces that students implement</description>

  <properties>
    <!-- Messages and starter files show the names of parameters. -->
    <maven.compiler.parameters>true</maven.compiler.parameters>
  </properties>

  <build>
    <sourceDirectory>main/java</sourceDirectory>
    <resources>
      <resource>
        <directory>main/c</directory>
        <targetPath>org/rastergrade/spi</targetPath>
      </resource>
      <resource>
        <directory>main/python</directory>
        <targetPath>org/rastergrade/spi</targetPath>
      </resource>
    </resources>
  </build>
</project>
