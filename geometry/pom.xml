<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.onecenter</groupId>
    <artifactId>onecenter-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>onecenter-geometry</artifactId>
  <description>The exact kinetic smallest enclosing ball, as a library</description>

  <properties>
    <!-- The heap in which the costliest input within the limits must fit. -->
    <argLine>-Xmx512m</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-core</artifactId>
      <version>1.2</version>
    </dependency>
  </dependencies>
</project>
