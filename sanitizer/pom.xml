<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.twinmark</groupId>
    <artifactId>twinmark-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>twinmark-sanitizer</artifactId>
  <name>Twinmark sanitizer</name>
  <description>Renders untrusted Markdown with the harmless part of its raw HTML.</description>

  <dependencies>
    <dependency>
      <groupId>dev.twinmark</groupId>
      <artifactId>twinmark-markdown</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
  </dependencies>
</project>
