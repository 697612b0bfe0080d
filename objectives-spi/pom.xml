<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.batchline</groupId>
    <artifactId>batchline-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>batchline-objectives-spi</artifactId>
  <name>Batchline objective SPI</name>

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
</project>
