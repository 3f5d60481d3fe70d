import { GENERATED_NOTICE, type GeneratedFile } from "@packetsmith/core";
import type { Options } from "./options.js";

export function manifestFile(options: Options): GeneratedFile {
  const content = `<!-- ${GENERATED_NOTICE} -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>${options.package}</groupId>
  <artifactId>${options.package.split(".").at(-1)}</artifactId>
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <sourceDirectory>\${project.basedir}</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
        <configuration>
          <includes>
            <include>*.java</include>
          </includes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
`;
  return { path: "pom.xml", content };
}
