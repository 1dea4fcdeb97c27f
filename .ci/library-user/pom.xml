<?xml version="1.0" encoding="UTF-8"?>
<!-- A program that depends on the installed library and nothing else. .ci/try-install fills it from the README. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>gearbox</groupId>
  <artifactId>library-user</artifactId>
  <version>0</version>

  <dependencies>
    <dependency>
      <groupId>gearbox</groupId>
      <artifactId>gearbox</artifactId>
      <version>${gearbox.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
