// Add-ons whose demo is a module of its own. They use only what Vaadin's default bundle holds.
import { writeFiles } from "../support/add-on";

export const GROUP = "org.example.twomodules";
export const GREETING = "add-on/src/main/java/addon/Greeting.java";

const dependency = (group: string, artifact: string, more = "") =>
  `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId>${more}</dependency>`;
const bom = (group: string, artifact: string, version: string) =>
  dependency(group, artifact, `<version>${version}</version><type>pom</type><scope>import</scope>`);
const plugin = (group: string, artifact: string, version: string, more = "") =>
  `<plugin><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>${more}</plugin>`;
const NO_COPILOT =
  "<exclusions><exclusion><groupId>com.vaadin</groupId><artifactId>copilot</artifactId></exclusion></exclusions>";

interface Stack {
  vaadin: string;
  java: number;
  boms: string;
  /** What the demo's pom and sources hold besides the add-on. */
  packaging: string;
  dependencies: string;
  plugins: string;
  files: Record<string, string>;
}

/** The example's versions, so that nothing more is downloaded. */
export const JETTY: Stack = {
  vaadin: "24.9.5",
  java: 17,
  boms: "",
  packaging: "war",
  dependencies: dependency("com.vaadin", "vaadin-core", NO_COPILOT),
  plugins: plugin("org.eclipse.jetty", "jetty-maven-plugin", "11.0.26"),
  files: {},
};

const BOOT = "4.0.5";

export const SPRING_BOOT: Stack = {
  vaadin: "25.2.5",
  java: 21,
  boms: bom("org.springframework.boot", "spring-boot-dependencies", BOOT),
  packaging: "jar",
  dependencies:
    dependency("com.vaadin", "vaadin-spring-boot-starter") +
    dependency("com.vaadin", "vaadin-dev", NO_COPILOT),
  plugins: plugin("org.springframework.boot", "spring-boot-maven-plugin", BOOT),
  files: {
    "demo/src/main/java/demo/Application.java": `package demo;
@org.springframework.boot.autoconfigure.SpringBootApplication
public class Application {
  public static void main(String[] args) {
    org.springframework.boot.SpringApplication.run(Application.class, args);
  }
}`,
  },
};

export const greeting = (text: string) => `package addon;
public class Greeting extends com.vaadin.flow.component.html.Span {
  public Greeting() { super("${text}"); }
}`;

export function writeTwoModules(root: string, stack: Stack) {
  const named = (artifact: string) =>
    `<groupId>${GROUP}</groupId><artifactId>${artifact}</artifactId><version>1-SNAPSHOT</version>`;
  const pom = (body: string) => `<project><modelVersion>4.0.0</modelVersion>${body}</project>`;
  const module = (artifact: string, body: string) =>
    pom(`<parent>${named("parent")}</parent><artifactId>${artifact}</artifactId>${body}`);
  writeFiles(root, {
    "pom.xml": pom(`${named("parent")}<packaging>pom</packaging>
      <modules><module>add-on</module><module>demo</module></modules>
      <properties>
        <vaadin.version>${stack.vaadin}</vaadin.version>
        <maven.compiler.release>${stack.java}</maven.compiler.release>
      </properties>
      <dependencyManagement><dependencies>
        ${stack.boms}${bom("com.vaadin", "vaadin-bom", "${vaadin.version}")}
      </dependencies></dependencyManagement>
      <build><plugins>
        ${plugin("org.apache.maven.plugins", "maven-resources-plugin", "3.3.1")}
        ${plugin("org.apache.maven.plugins", "maven-compiler-plugin", "3.14.1")}
      </plugins></build>`),
    "add-on/pom.xml": module(
      "add-on",
      `<dependencies>${dependency("com.vaadin", "flow-html-components")}</dependencies>`,
    ),
    [GREETING]: greeting("Committed"),
    "demo/pom.xml": module(
      "demo",
      `<packaging>${stack.packaging}</packaging>
      <dependencies><dependency>${named("add-on")}</dependency>${stack.dependencies}</dependencies>
      <build><plugins>${stack.plugins}</plugins></build>`,
    ),
    "demo/src/main/java/demo/GreetingView.java": `package demo;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
@Route("greeting")
public class GreetingView extends Div {
  public GreetingView() { add(new addon.Greeting()); }
}`,
    ...stack.files,
  });
  return root;
}
