<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.armistice</groupId>
    <artifactId>armistice</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>armistice-app</artifactId>
  <description>The command line, daemon wiring and the simulator</description>

  <dependencies>
    <dependency>
      <groupId>org.armistice</groupId>
      <artifactId>armistice-coordinator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.armistice</groupId>
      <artifactId>armistice-agent-mpc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.armistice</groupId>
      <artifactId>armistice-drivers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
  </dependencies>
</project>
