<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rastergrade</groupId>
    <artifactId>rastergrade-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rastergrade-reference</artifactId>
  <description>The algorithms: solutions, what counts as correct, inputs and known mistakes</description>

  <dependencies>
    <dependency>
      <groupId>org.rastergrade</groupId>
      <artifactId>rastergrade-spi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
  </dependencies>
</project>
