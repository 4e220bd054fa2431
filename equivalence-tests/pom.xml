<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.twinmark</groupId>
    <artifactId>twinmark-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>twinmark-equivalence</artifactId>
  <name>Twinmark equivalence tests</name>
  <description>Markdown generators, comparison and shrinking, and the properties that hold the two parsers together.</description>

  <dependencies>
    <dependency>
      <groupId>dev.twinmark</groupId>
      <artifactId>twinmark-markdown</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.twinmark</groupId>
      <artifactId>twinmark-spec-model</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
