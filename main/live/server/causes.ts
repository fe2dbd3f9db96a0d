import { mavenDownload, NO_NODE, npmDownload } from "./download-causes";

/** What a run was built with, which tells a JDK's fault from a source file's. */
export interface Toolchain {
  jdk: number;
  leastJdk: number;
  usesLombok: boolean;
}

/** Gives the sentence for a line that shows its cause. */
type Cause = (line: string, following: readonly string[], tools: Toolchain) => string | undefined;

function when(
  sign: RegExp,
  sentence: (match: RegExpExecArray, tools: Toolchain, following: string) => string | undefined,
): Cause {
  return (line, following, tools) => {
    const match = sign.exec(line);
    return match ? sentence(match, tools, following.join("\n")) : undefined;
  };
}

/** A class file's format is its Java release plus this. */
const FORMAT_OFFSET = 44;
/** The last JDK that runs annotation processors without being told to. */
const LAST_WITH_IMPLICIT_PROCESSORS = 22;

function tooOld(needed: number, { jdk }: Toolchain): string {
  return `JDK ${jdk} is too old: this build needs JDK ${needed} or later. Choose such a JDK for the run, or install one.`;
}

function tooNew(what: string, { jdk, leastJdk }: Toolchain): string {
  return jdk > leastJdk
    ? `JDK ${jdk} is too new for ${what}. Choose JDK ${leastJdk} for the run, or install it.`
    : `JDK ${jdk} is too new for ${what}, but the build needs that JDK. Update it in the pom.`;
}

const JDK_CAUSES: Cause[] = [
  when(
    /(?:invalid (?:target|source) release:|release version) (?:1\.)?(\d+)/,
    ([, release], tools) =>
      Number(release) > tools.jdk
        ? tooOld(Number(release), tools)
        : tooNew(`sources in Java ${release}`, tools),
  ),
  when(/(?:Source|Target) option (?:1\.)?(\d+) is no longer supported/, ([, release], tools) =>
    tooNew(`sources in Java ${release}`, tools),
  ),
  when(/class file (?:has wrong )?version (\d+)\.\d/, ([, format], tools) =>
    tooOld(Number(format) - FORMAT_OFFSET, tools),
  ),
  when(/Unsupported class file major version (\d+)/, ([, format], tools) => {
    const release = Number(format) - FORMAT_OFFSET;
    return release === tools.jdk
      ? tooNew("a library of this build that reads class files", tools)
      : `A dependency holds classes for Java ${release}, which this Vaadin or Jetty cannot read. Use an older release of it, or a newer Vaadin.`;
  }),
  when(/(?:Error|Exception)\b.*(?:com\.sun\.tools\.javac|\blombok\.)/, (_, tools) =>
    tooNew(tools.usesLombok ? "this release of Lombok" : "an annotation processor", tools),
  ),
  when(/Fatal error compiling: .*ExceptionInInitializerError/, (_, tools) =>
    tools.usesLombok ? tooNew("this release of Lombok", tools) : undefined,
  ),
  when(
    /InaccessibleObjectException|not supported by the current version of Byte Buddy/,
    (_, tools) => tooNew("a library of this build", tools),
  ),
];

const compilation = when(
  /^\[ERROR\] (?:.*[\\/])?([^\\/]+\.java):\[(\d+)[^\]]*\] ?(.*)/,
  ([, file, line, error = ""], tools, following) => {
    // The compiler says what is really wrong only on the lines below.
    const format = /class file has wrong version (\d+)/.exec(following)?.[1];
    if (format) return tooOld(Number(format) - FORMAT_OFFSET, tools);
    const lacksGenerated =
      /symbol: +(method (get|set|is|with|builder)|variable log\b|class \w+Builder)|not initialized in the default constructor/;
    if (
      tools.usesLombok &&
      tools.jdk > LAST_WITH_IMPLICIT_PROCESSORS &&
      lacksGenerated.test(`${error}\n${following}`)
    ) {
      return `JDK ${tools.jdk} is too new for this build: it does not run Lombok unless the pom tells it to. Choose JDK ${Math.min(tools.leastJdk, 21)} for the run, or install it.`;
    }
    return `${file} does not compile, at line ${line}. Fix it and run again.`;
  },
);

/** The frontend's build may also fail while the server goes on answering. */
export const FRONTEND_FAILED =
  /Frontend compilation failed|: Failed to compile\.|(?:Vite|Webpack) (?:process )?exited|error during build|\[vite\] Internal server error|Failed to start the (?:Vite|webpack) process|Could not initialize dev mode handler/i;

/** Each names a real cause. For one line, the first that answers wins. */
export const CAUSES: Cause[] = [
  ...JDK_CAUSES,
  when(
    /in offline mode/,
    () => "The build needs a download, and Demo Browser is offline. Go online in the settings.",
  ),
  mavenDownload,
  when(
    /(?:Failed to fetch|Cannot download) \S*-bin\.(?:zip|tar\.gz)|org\.apache\.maven\.wrapper\.MavenWrapperMain$/,
    () =>
      "The repository's Maven wrapper could not download Maven. Check the network, or put mvn in the wrapper's place in the command.",
  ),
  when(
    /requires Maven version ([\d.]+)|Detected Maven Version: \S+ is not in the allowed range \[?([\d.]+)/,
    ([, first, second]) =>
      `This build needs Maven ${first ?? second} or later. Install it, and put its full path in the command.`,
  ),
  compilation,
  when(
    /Address already in use|Port \d+ was already in use/,
    () => "The server's port is taken. Run again for a new one, and keep {port} in the command.",
  ),
  when(
    NO_NODE,
    () =>
      "Vaadin could not download the Node.js that it wants. Check the network. A Node.js on the PATH serves too, unless the pom sets requireHomeNodeExec.",
  ),
  npmDownload,
  when(
    /ERR_OSSL_EVP_UNSUPPORTED|digital envelope routines::unsupported/,
    () =>
      "Your Node.js is too new for the webpack of this Vaadin release. Try a later release: add -Dvaadin.version=… to the command.",
  ),
  when(
    /(?:[Ff]ailed to resolve import|Can't resolve|Could not resolve) ["']([^"']+)["']/,
    ([, name]) => `The frontend build cannot find ${name}. Correct the import, and run again.`,
  ),
  when(
    /Failed to find the following (?:css )?(?:imports|files)/,
    (_, __, following) =>
      `The frontend build cannot find ${/^\s*- (\S+)/m.exec(following)?.[1] ?? "a file"}. Correct the annotation that names it, and run again.`,
  ),
  when(
    /([^\s\\/]+\.[jt]sx?)(?:\((\d+),\d+\)|:(\d+):\d+):? (?:- )?(?:error TS\d+|ERROR:)/,
    ([, file, first, second]) =>
      `The frontend build fails in ${file}, at line ${first ?? second}. Fix it and run again.`,
  ),
  when(
    /\b(?:Missing)?License(?:Key)?Exception\b/,
    () =>
      "This build needs a Vaadin licence, for a commercial component or an old release. Put your key in ~/.vaadin, or use a free release.",
  ),
  when(
    /^APPLICATION FAILED TO START/,
    (_, __, following) =>
      `Spring Boot could not start. ${/^Description:\n(.+)/m.exec(following)?.[1] ?? ""} Do what its log advises, and run again.`,
  ),
  when(
    /Could not resolve placeholder '([^']+)'/,
    ([, name]) =>
      `The application needs a value for ${name}. Add --${name}=… to Spring Boot's arguments in the command.`,
  ),
  when(
    /OutOfMemoryError/,
    () => "The JVM ran out of memory. Raise -Xmx in MAVEN_OPTS and run again.",
  ),
  when(/No space left on device|ENOSPC/, () => "The disk is full. Free some space and run again."),
];

/** Each only says which step failed, so it serves where no line names a cause. */
export const SYMPTOMS: Cause[] = [
  when(
    /\bnpm (?:ERR!|error)|p?npm install has exited/i,
    () => "The frontend packages could not be installed. Check the network, Node.js and npm.",
  ),
  when(FRONTEND_FAILED, () => "The frontend build failed. Fix the error in its log and run again."),
];
