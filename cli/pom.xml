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

  <artifactId>bracmat-cli</artifactId>
  <name>Bracmat command line</name>
  <description>The bracmat command.</description>

  <dependencies>
    <dependency>
      <groupId>org.bracmat</groupId>
      <artifactId>bracmat-interpreter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bracmat</groupId>
      <artifactId>bracmat-language-server</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bracmat</groupId>
      <artifactId>bracmat-debug-adapter</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bracmat</groupId>
      <artifactId>bracmat-interpreter</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.bracmat</groupId>
      <artifactId>bracmat-debug-adapter</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.bracmat.cli.Main</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              <addClasspath>true</addClasspath>
              <classpathLayoutType>custom</classpathLayoutType>
              <customClasspathLayout>$${artifact.artifactId}.$${artifact.extension}</customClasspathLayout>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <!-- The JVM checks a signed jar at every start, and cannot put its classes in a class-data archive. -->
          <execution>
            <id>leave-out-signatures</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="unsign">
                  <attribute name="artifact"/>
                  <sequential>
                    <jar destfile="${project.build.directory}/unsigned/@{artifact}.jar">
                      <zipfileset src="${org.eclipse.lsp4j:@{artifact}:jar}"
                                  excludes="META-INF/*.SF META-INF/*.RSA META-INF/MANIFEST.MF"/>
                    </jar>
                  </sequential>
                </macrodef>
                <delete dir="${project.build.directory}/unsigned"/>
                <unsign artifact="org.eclipse.lsp4j"/>
                <unsign artifact="org.eclipse.lsp4j.debug"/>
                <unsign artifact="org.eclipse.lsp4j.jsonrpc"/>
                <unsign artifact="org.eclipse.lsp4j.jsonrpc.debug"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>bracmat-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <descriptors>
                <descriptor>src/main/archive.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- Tests named ...IT start the packaged archive as a process. -->
          <execution>
            <id>archive-tests</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/*IT.java</include>
              </includes>
              <systemPropertyVariables>
                <bracmat.archive>${project.build.directory}/bracmat-${project.version}.zip</bracmat.archive>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
