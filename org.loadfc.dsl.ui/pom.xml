<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.loadfc</groupId>
    <artifactId>loadfc-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.loadfc.dsl.ui</artifactId>
  <description>The Eclipse plug-in. It is published through its update site.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <!-- The plug-in embeds the command's jar, which holds these two and their libraries. -->
    <dependency>
      <groupId>org.loadfc</groupId>
      <artifactId>org.loadfc.dsl.ide</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.loadfc</groupId>
      <artifactId>org.loadfc.cli</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>

    <!-- Eclipse 2024-03, the oldest that the plug-in runs in. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.ui.editors</artifactId>
      <version>3.17.200</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.ui.ide</artifactId>
      <version>3.22.100</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.ui.views</artifactId>
      <version>3.12.200</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.debug.ui</artifactId>
      <version>3.18.300</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.search</artifactId>
      <version>3.16.100</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.ltk.ui.refactoring</artifactId>
      <version>3.13.300</version>
    </dependency>
    <!-- SWT has the same API on every system; the plug-in is only compiled against this one. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId>
      <version>3.125.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../org.loadfc.cli/target</directory>
        <targetPath>lib</targetPath>
        <includes>
          <include>loadfc.jar</include>
        </includes>
      </resource>
      <resource>
        <directory>../examples/data</directory>
        <targetPath>data</targetPath>
        <includes>
          <include>sample.csv</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>parse-version</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>src/main/osgi/MANIFEST.MF</manifestFile>
            <manifestEntries>
              <Bundle-Version>${parsedVersion.osgiVersion}</Bundle-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
