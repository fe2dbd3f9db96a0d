import type { JavaIndex } from "../../../java/java-index";
import type { LoadedClass } from "../classes/loaded-class";
import type { Scope } from "../types/scope";
import { fieldNames, hasKnownMembers } from "./members";
import type { Vaadin } from "./recorded";

/** They need no import, and not all of them have a table. */
const JAVA_LANG = new Set(
  `AbstractMethodError Appendable ArithmeticException ArrayIndexOutOfBoundsException
  ArrayStoreException AssertionError AutoCloseable Boolean BootstrapMethodError Byte CharSequence
  Character Class ClassCastException ClassCircularityError ClassFormatError ClassLoader
  ClassNotFoundException ClassValue CloneNotSupportedException Cloneable Comparable Compiler
  Deprecated Double Enum EnumConstantNotPresentException Error Exception
  ExceptionInInitializerError Float FunctionalInterface IO IllegalAccessError
  IllegalAccessException IllegalArgumentException IllegalCallerException
  IllegalMonitorStateException IllegalStateException IllegalThreadStateException
  IncompatibleClassChangeError IndexOutOfBoundsException InheritableThreadLocal
  InstantiationError InstantiationException Integer InternalError InterruptedException Iterable
  LayerInstantiationException LinkageError Long MatchException Math Module ModuleLayer
  NegativeArraySizeException NoClassDefFoundError NoSuchFieldError NoSuchFieldException
  NoSuchMethodError NoSuchMethodException NullPointerException Number NumberFormatException
  Object OutOfMemoryError Override Package Process ProcessBuilder ProcessHandle Readable Record
  ReflectiveOperationException Runnable Runtime RuntimeException RuntimePermission SafeVarargs
  ScopedValue SecurityException SecurityManager Short StableValue StackOverflowError
  StackTraceElement StackWalker StrictMath String StringBuffer StringBuilder StringIndexOutOfBoundsException
  SuppressWarnings System Thread ThreadDeath ThreadGroup ThreadLocal Throwable
  TypeNotPresentException UnknownError UnsatisfiedLinkError UnsupportedClassVersionError
  UnsupportedOperationException VerifyError VirtualMachineError Void WrongThreadException`.split(
    /\s+/,
  ),
);

/** No class of these packages is called as one of Vaadin's components is. */
const NO_NAMESAKES = /^java\.(util(\.function|\.stream)?|time)$/;

export interface Finding {
  code: "unknown-member" | "unknown-name" | "unknown-class" | "missing-import" | "wrong-arguments";
  message: string;
  /** If not, it looks like a mistake, but a class that the preview does not know wholly could explain it. */
  isCertain: boolean;
}

export interface ClassPath {
  java: JavaIndex;
  /** Whether a library or a code generator may bring a class. Where it is left out, any may. */
  mayExist?: (className: string) => boolean;
  /** Which of the recorded members its version of Vaadin has. */
  withVaadin?: Vaadin;
}

function isJdk(className: string): boolean {
  return /^(javax?|jdk|sun|com\.sun|org\.(w3c|xml|ietf))\./.test(className);
}

/** The packages that the repository has sources in. */
const packages = new WeakMap<JavaIndex, Set<string>>();

function isOwnPackage(java: JavaIndex, name: string): boolean {
  let all = packages.get(java);
  if (!all)
    packages.set(
      java,
      (all = new Set(
        java.paths.map((path) => java.roots.classNameOf(path).replace(/\.?[^.]*$/, "")),
      )),
    );
  return all.has(name);
}

function importedFinding(
  { java, mayExist }: ClassPath,
  name: string,
  imported: string,
): Finding | undefined {
  const packageName = /^([^A-Z]*)\.[A-Z]\w*$/.exec(imported)?.[1];
  if (packageName === undefined || isJdk(imported) || mayExist?.(imported)) return undefined;
  if (!mayExist && !isOwnPackage(java, packageName)) return undefined;
  return {
    code: "unknown-class",
    message: `There is no class ${name} in ${packageName}.`,
    isCertain: !!mayExist,
  };
}

/** What is wrong with a class's simple name where it is written (JLS 6.5.5.1), if anything. */
export function checkClassName(
  classPath: ClassPath,
  scope: Scope,
  name: string,
  found: LoadedClass,
): Finding | undefined {
  const { java, mayExist, withVaadin = false } = classPath;
  const { imports, packageName } = scope.owner.nesting.file;
  if (
    found.origin === "source" ||
    found.kind === "primitive" ||
    name.includes(".") ||
    JAVA_LANG.has(name)
  )
    return undefined;
  const imported = imports.single.get(name);
  if (imported)
    return found.origin === "unknown" ? importedFinding(classPath, name, imported) : undefined;
  const isVisible = [packageName, ...imports.wildcards].some(
    (each) => found.name === `${each}.${name}`,
  );
  const isInherited = scope.levels.some((level) => level.scope.owner.memberType(name));
  const tables = scope.runtime.libraryClassesCalled(name).map((each) => each.name);
  const isComponent = tables.some((each) => each.startsWith("com.vaadin.flow.component."));
  const wildcards = imports.wildcards.filter((each) => !isComponent || !NO_NAMESAKES.test(each));
  const mayBeElsewhere = wildcards.some(
    (each) => isJdk(`${each}.`) || (mayExist?.(`${each}.${name}`) ?? !isOwnPackage(java, each)),
  );
  if (
    isVisible ||
    isInherited ||
    mayBeElsewhere ||
    imports.modules.length > 0 ||
    mayExist?.(`${packageName}.${name}`)
  )
    return undefined;

  // A class around it may inherit a nested class of that name, but not from that very class.
  const around = scope.levels
    .map((level) => level.scope.owner)
    .filter(({ superclass }) => superclass !== found);
  if (around.some(({ isPartlyUnknown }) => isPartlyUnknown)) return undefined;
  if (around.some((each) => fieldNames(each, withVaadin).includes(name))) return undefined;
  const isClosed = around.every((each) => hasKnownMembers(each, name, withVaadin));
  const written = java.paths
    .filter((path) => path.endsWith(`/${name}.java`))
    .map((path) => java.roots.classNameOf(path));
  if (!isClosed && tables.some((each) => /\.[A-Z].*\./.test(each))) return undefined;
  const [meant] = [...written, ...tables];
  if (meant === undefined)
    return isClosed || mayExist
      ? {
          code: "unknown-class",
          message: `There is no class ${name}, or it is not imported.`,
          isCertain: isClosed && !!mayExist,
        }
      : undefined;
  // A library may have a class of that name in this very package, as Vaadin has in its own.
  const ownsPackage = !!mayExist || !packageName.startsWith("com.vaadin.");
  const isCertain = ownsPackage && (isClosed || tables.length > 0);
  return {
    code: "missing-import",
    message: `${name} is not imported. Add "import ${meant};".`,
    isCertain,
  };
}
