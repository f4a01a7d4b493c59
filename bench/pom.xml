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

  <artifactId>bracmat-bench</artifactId>
  <name>Bracmat benchmarks</name>
  <description>Times the launcher's processes from outside. Run it with bench/run.</description>

  <dependencies>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>
</project>
