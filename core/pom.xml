<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.batchline</groupId>
    <artifactId>batchline-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>batchline-core</artifactId>
  <name>Batchline core</name>

  <dependencies>
    <dependency>
      <groupId>dev.batchline</groupId>
      <artifactId>batchline-objectives-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.batchline</groupId>
      <artifactId>batchline-objectives-builtin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Mutation testing, which is too slow for CI: see CONTRIBUTING.md. -->
    <profile>
      <id>pit</id>
      <properties>
        <pit.classes>dev.batchline.dp.recursion.*,dev.batchline.dp.layers.*,dev.batchline.dp.prune.*,dev.batchline.dp.state.*</pit.classes>
        <pit.tests>dev.batchline.differential.*Test,dev.batchline.KnownOptimaTest,dev.batchline.dp.PruningTest,dev.batchline.dp.layers.*Test,dev.batchline.dp.prune.*Test,dev.batchline.dp.recursion.*Test,dev.batchline.dp.state.*Test</pit.tests>
        <pit.seeds>1000</pit.seeds>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>${pit.classes}</targetClasses>
              <targetTests>${pit.tests}</targetTests>
              <!-- These count steps and memory, which changes no answer. -->
              <avoidCallsTo>dev.batchline.model.StepCounter,dev.batchline.model.Budget</avoidCallsTo>
              <jvmArgs>-Ddifferential.seeds=${pit.seeds},-Xmx512m,-XX:+UseSerialGC,-XX:TieredStopAtLevel=1</jvmArgs>
              <outputFormats>HTML,CSV</outputFormats>
              <timeoutConstant>1000</timeoutConstant>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
