<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.loadfc</groupId>
    <artifactId>loadfc-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.loadfc.dsl.ide</artifactId>
  <description>Editor services and the language server for .fuzzy files.</description>

  <dependencies>
    <dependency>
      <groupId>org.loadfc</groupId>
      <artifactId>org.loadfc.dsl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
    </dependency>
  </dependencies>
</project>
