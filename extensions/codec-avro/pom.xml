<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bytecodec</groupId>
    <artifactId>bytecodec-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>codec-avro</artifactId>
  <name>ByteCodec Avro</name>
  <description>Reads and writes Avro.</description>

  <properties>
    <avro.older>1.11.5</avro.older>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.bytecodec</groupId>
      <artifactId>codec-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.bytecodec</groupId>
      <artifactId>codec-format-kit</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.bytecodec</groupId>
      <artifactId>codec-bytebuddy</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.avro</groupId>
      <artifactId>avro</artifactId>
      <version>1.12.2</version>
    </dependency>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
      <version>1.12</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.xerial.snappy</groupId>
      <artifactId>snappy-java</artifactId>
      <version>1.1.10.12</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.luben</groupId>
      <artifactId>zstd-jni</artifactId>
      <version>1.5.7-28</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.18</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- What uses Apache Avro at run time is tested again with an older release of it. -->
          <execution>
            <id>older-avro</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>CorpusTest</include>
                <include>FilesTest</include>
                <include>FramingTest</include>
                <include>ResolutionTest</include>
              </includes>
              <useModulePath>false</useModulePath>
              <reportNameSuffix>older-avro</reportNameSuffix>
              <classpathDependencyExcludes>org.apache.avro:avro</classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <additionalClasspathDependency>
                  <groupId>org.apache.avro</groupId>
                  <artifactId>avro</artifactId>
                  <version>${avro.older}</version>
                  <exclusions>
                    <exclusion>
                      <groupId>*</groupId>
                      <artifactId>*</artifactId>
                    </exclusion>
                  </exclusions>
                </additionalClasspathDependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
