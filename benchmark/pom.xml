<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rastergrade</groupId>
    <artifactId>rastergrade-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rastergrade-benchmark</artifactId>
  <description>Times the grader from outside, beside javac and JUnit. Started by benchmark/run</description>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
  </dependencies>
</project>
