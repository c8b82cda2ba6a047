<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.zcics</groupId>
    <artifactId>zcics</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>zcics-compiler</artifactId>
  <description>Folders of sources to an application.</description>

  <dependencies>
    <dependency>
      <groupId>org.zcics</groupId>
      <artifactId>zcics-assembler</artifactId>
    </dependency>
    <dependency>
      <groupId>org.zcics</groupId>
      <artifactId>zcics-cobol</artifactId>
    </dependency>
    <dependency>
      <groupId>org.zcics</groupId>
      <artifactId>zcics-jit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
  </dependencies>
</project>
