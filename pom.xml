<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>flowshop</groupId>
  <artifactId>flowshop</artifactId>
  <version>1.1.0</version>
  <description>A permutation flow shop solver in one native binary</description>
  <licenses>
    <license>
      <name>MIT</name>
    </license>
  </licenses>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>25</maven.compiler.release>
    <picocli.version>4.7.7</picocli.version>
    <!-- The image builder refuses a JDK older than itself. -->
    <graalvm.version>25.0.2</graalvm.version>
    <wide.kernels>${project.build.directory}/generated-sources/wide</wide.kernels>
    <runnable.jar>${project.build.directory}/flowshop.jar</runnable.jar>
    <argLine>--add-modules jdk.incubator.vector -ea</argLine>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.jr</groupId>
      <artifactId>jackson-jr-objects</artifactId>
      <version>2.23.0</version>
    </dependency>

    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <!-- The image builder: its API and annotations at compile time, and itself where GraalVM is not installed. -->
    <dependency>
      <groupId>org.graalvm.nativeimage</groupId>
      <artifactId>svm</artifactId>
      <version>${graalvm.version}</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>instances</directory>
        <includes>
          <include>taillard.csv</include>
        </includes>
        <targetPath>flowshop/bench</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.3</version>
        <executions>
          <execution>
            <id>jdk</id>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <requireJavaVersion>
                  <version>[25,26)</version>
                  <message>flowshop needs JDK 25: point JAVA_HOME at one, or run make, which finds it.</message>
                </requireJavaVersion>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <!-- Java has no generics over primitives, so the 32-bit kernels are a copy of the 16-bit ones, retyped. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${wide.kernels}"/>
                <copy todir="${wide.kernels}/flowshop/kernel/wide" encoding="UTF-8" preservelastmodified="true">
                  <fileset dir="src/main/java/flowshop/kernel/narrow" excludes="Lanes.java package-info.java"
                           erroronmissingdir="false"/>
                  <filterchain>
                    <replacestring from="kernel.narrow" to="kernel.wide"/>
                    <replacestring from="ShortVector" to="IntVector"/>
                    <replaceregex pattern="\bShort\b" replace="Integer" flags="g"/>
                    <replaceregex pattern="\bshort\b" replace="int" flags="g"/>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
          <!-- target/flowshop.jar: the classes, the libraries with their licences, and a launcher that any Java starts. -->
          <execution>
            <id>runnable-jar</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="launcher" value="${project.build.directory}/launcher"/>
                <property name="jackson" value="${com.fasterxml.jackson.core:jackson-core:jar}"/>
                <mkdir dir="${launcher}"/>
                <javac srcdir="src/launcher/java" destdir="${launcher}" release="8" includeantruntime="false">
                  <compilerarg line="-Xlint:all,-options -Werror"/>
                </javac>
                <delete file="${runnable.jar}"/>
                <jar destfile="${runnable.jar}" duplicate="fail" filesonly="true">
                  <manifest>
                    <attribute name="Main-Class" value="flowshop.launcher.Launcher"/>
                    <attribute name="Add-Exports" value="java.base/jdk.internal.module"/>
                    <attribute name="Add-Opens" value="java.base/java.io"/>
                  </manifest>
                  <fileset dir="${launcher}"/>
                  <fileset dir="${project.build.outputDirectory}" excludes="META-INF/**"/>
                  <zipfileset src="${info.picocli:picocli:jar}" includes="picocli/**"/>
                  <zipfileset src="${jackson}" includes="com/**"/>
                  <zipfileset src="${com.fasterxml.jackson.jr:jackson-jr-objects:jar}" includes="com/**"/>
                  <zipfileset dir="." includes="LICENSE NOTICE" prefix="META-INF"/>
                  <mappedresources>
                    <zipfileset src="${jackson}" includes="META-INF/*LICENSE META-INF/NOTICE"/>
                    <globmapper from="META-INF/*" to="META-INF/licenses/jackson/*"/>
                  </mappedresources>
                  <!-- Picocli ships no text, and has Jackson's licence. -->
                  <zipfileset src="${jackson}" includes="META-INF/LICENSE" fullpath="META-INF/licenses/picocli"/>
                </jar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${wide.kernels}</source>
              </sources>
            </configuration>
          </execution>
          <!-- The fitter is compiled and linted with the tests, and so stays out of the binary and the jar. -->
          <execution>
            <id>fitter</id>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>src/fitter/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <compilerArgs>
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>info.picocli</groupId>
              <artifactId>picocli-codegen</artifactId>
              <version>${picocli.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <!-- A JVM has one vector width, so the kernels' tests run again at the widths of other targets. -->
        <executions>
          <execution>
            <id>128-bit-vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>flowshop/kernel/**/*Test.java</includes>
              <argLine>${argLine} -Dflowshop.vector.bits=128</argLine>
              <reportNameSuffix>128</reportNameSuffix>
            </configuration>
          </execution>
          <execution>
            <id>256-bit-vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>flowshop/kernel/**/*Test.java</includes>
              <argLine>${argLine} -Dflowshop.vector.bits=256</argLine>
              <reportNameSuffix>256</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <!-- The Makefile runs these two by their ids. -->
        <executions>
          <execution>
            <id>runtime</id>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>target/lib/runtime</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>builder</id>
            <configuration>
              <includeGroupIds>org.graalvm</includeGroupIds>
              <stripVersion>true</stripVersion>
              <outputDirectory>target/lib/builder</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
              <include>native-config/**/*.java</include>
            </includes>
            <palantirJavaFormat>
              <version>2.103.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The *IT classes test the native binary and the jar, so they run only with -Dflowshop.binary=PATH, as in `make test`. -->
    <profile>
      <id>end-to-end</id>
      <activation>
        <property>
          <name>flowshop.binary</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <version>3.5.4</version>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Error Prone on source and tests, NullAway on the source. It compiles apart, so it never skips a file. -->
    <profile>
      <id>lint</id>
      <properties>
        <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.*</errorprone>
        <nullaway>-Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=flowshop</nullaway>
        <picocli.api>picocli.CommandLine</picocli.api>
        <injected>${picocli.api}.Option,${picocli.api}.Parameters,${picocli.api}.Mixin,${picocli.api}.Spec</injected>
      </properties>
      <build>
        <directory>${project.basedir}/target/lint</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <fork>true</fork>
              <failOnWarning>true</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>-Xlint:all,-incubating,-processing,-serial,-classfile,-cast</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>-XDshould-stop.ifError=FLOW</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.self="override">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.50.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} ${nullaway} -XepOpt:NullAway:ExcludedFieldAnnotations=${injected}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
