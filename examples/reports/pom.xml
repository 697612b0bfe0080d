<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>reports</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <exec.mainClass>com.example.reports.WeeklyPlan</exec.mainClass>
  </properties>

  <!-- The folder "repository" of Batchline's archive. After "mvn install" in its source, this is not needed. -->
  <repositories>
    <repository>
      <id>batchline</id>
      <url>${project.baseUri}../../repository</url>
      <releases>
        <checksumPolicy>ignore</checksumPolicy>
      </releases>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>dev.batchline</groupId>
      <artifactId>batchline-io</artifactId>
      <version>1.2.0</version>
    </dependency>
    <!-- Leave this out if you bring all your own objectives. -->
    <dependency>
      <groupId>dev.batchline</groupId>
      <artifactId>batchline-objectives-builtin</artifactId>
      <version>1.2.0</version>
    </dependency>
    <!-- Any SLF4J provider will do; this one logs nothing. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
      </plugin>
    </plugins>
  </build>
</project>
