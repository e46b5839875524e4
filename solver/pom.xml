<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.longhaul</groupId>
    <artifactId>longhaul</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>longhaul-solver</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.longhaul</groupId>
      <artifactId>longhaul-heuristics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.longhaul</groupId>
      <artifactId>longhaul-branching</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- A program that depends on the solver has all of org.longhaul.rules. -->
    <dependency>
      <groupId>org.longhaul</groupId>
      <artifactId>longhaul-conformance</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>junit-jupiter</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.longhaul</groupId>
      <artifactId>longhaul-pricing</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
