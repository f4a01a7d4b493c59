<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bracmat</groupId>
    <artifactId>bracmat-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bracmat-cli</artifactId>
  <name>Bracmat command line</name>
  <description>The bracmat command.</description>

  <dependencies>
    <dependency>
      <groupId>org.bracmat</groupId>
      <artifactId>bracmat-interpreter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bracmat</groupId>
      <artifactId>bracmat-language-server</artifactId>
    </dependency>
  </dependencies>
</project>
