<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>course</groupId>
  <artifactId>rasterizers</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <grader.jar>${project.basedir}/lib/rastergrade.jar</grader.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.rastergrade</groupId>
      <artifactId>rastergrade-kit</artifactId>
      <version>1</version>
      <scope>system</scope>
      <systemPath>${grader.jar}</systemPath>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <!-- On the command line, each exercise fails once, with its diagnosis. An IDE shows every case. -->
        <configuration>
          <systemPropertyVariables>
            <rastergrade.report>{{report}}</rastergrade.report>
          </systemPropertyVariables>
          <statelessTestsetInfoReporter>
            <disable>true</disable>
          </statelessTestsetInfoReporter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
