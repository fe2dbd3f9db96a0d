import { nativeClass, type Call, type Methods, type NativeClass } from "../library/native-class";
import { GiveUp, known } from "../values/signals";
import { JavaArray, JavaThrowable, type Known, type Unknown } from "../values/value";
import { STACK_TRACE_ELEMENT, STACK_TRACE_METHODS } from "./stack-traces";

type Message = string | null | Unknown;

/** Each class's subclasses. A name without a package is one of `java.lang`. */
const FAMILIES: Readonly<Record<string, string>> = {
  Throwable: "Exception Error",
  Error: "AssertionError LinkageError VirtualMachineError",
  LinkageError:
    "UnsatisfiedLinkError NoClassDefFoundError ExceptionInInitializerError IncompatibleClassChangeError",
  IncompatibleClassChangeError: "NoSuchMethodError NoSuchFieldError AbstractMethodError",
  VirtualMachineError: "OutOfMemoryError StackOverflowError InternalError",
  Exception: `RuntimeException InterruptedException CloneNotSupportedException ReflectiveOperationException
    java.io.IOException java.text.ParseException java.net.URISyntaxException java.sql.SQLException
    java.util.concurrent.ExecutionException java.util.concurrent.TimeoutException java.beans.IntrospectionException
    java.security.GeneralSecurityException`,
  "java.security.GeneralSecurityException": "java.security.NoSuchAlgorithmException",
  ReflectiveOperationException: `ClassNotFoundException IllegalAccessException InstantiationException
    NoSuchFieldException NoSuchMethodException java.lang.reflect.InvocationTargetException`,
  "java.io.IOException": `java.io.FileNotFoundException java.io.EOFException java.io.UnsupportedEncodingException
    java.net.MalformedURLException java.nio.file.FileSystemException java.io.NotSerializableException`,
  "java.nio.file.FileSystemException": `java.nio.file.NoSuchFileException java.nio.file.FileAlreadyExistsException
    java.nio.file.DirectoryNotEmptyException`,
  "java.util.NoSuchElementException": "java.util.InputMismatchException",
  RuntimeException: `ArithmeticException ArrayStoreException ClassCastException IllegalArgumentException
    IllegalStateException IndexOutOfBoundsException MatchException NegativeArraySizeException NullPointerException
    TypeNotPresentException EnumConstantNotPresentException IllegalMonitorStateException
    java.util.concurrent.RejectedExecutionException SecurityException UnsupportedOperationException java.io.UncheckedIOException java.time.DateTimeException
    java.util.ConcurrentModificationException java.util.EmptyStackException java.util.MissingResourceException
    java.util.NoSuchElementException java.util.concurrent.CompletionException
    java.lang.reflect.UndeclaredThrowableException java.nio.BufferOverflowException java.nio.BufferUnderflowException`,
  IllegalArgumentException:
    "NumberFormatException java.util.IllegalFormatException java.util.regex.PatternSyntaxException",
  IllegalStateException: "java.util.concurrent.CancellationException java.nio.InvalidMarkException",
  "java.util.IllegalFormatException": `java.util.IllegalFormatConversionException java.util.MissingFormatArgumentException
    java.util.UnknownFormatConversionException`,
  IndexOutOfBoundsException: "ArrayIndexOutOfBoundsException StringIndexOutOfBoundsException",
  "java.time.DateTimeException":
    "java.time.format.DateTimeParseException java.time.temporal.UnsupportedTemporalTypeException",
};

function fullName(name: string): string {
  return name.includes(".") ? name : `java.lang.${name}`;
}

function describe(
  { self }: Call<JavaThrowable>,
  message: Message,
  cause: JavaThrowable | null = null,
): void {
  self.message = message;
  self.cause = cause;
}

const constructors: Methods<JavaThrowable> = {
  "()": () => undefined,
  "(String?)": describe,
  "(String?, Throwable)": describe,
  "(String?, Throwable, boolean, boolean)": describe,
  "(Throwable)": (call, cause: JavaThrowable | null) =>
    describe(call, cause && call.machine.attempt(() => call.machine.text(cause)), cause),
};

function atIndex(start: string): Methods<JavaThrowable> {
  return { "(int)": (call, index: number) => describe(call, `${start} out of range: ${index}`) };
}

const offsets = new WeakMap<JavaThrowable, number>();

/** The constructors that only some have. */
const FURTHER: Readonly<Record<string, Methods<JavaThrowable>>> = {
  AssertionError: {
    "(Object)": (call, detail: Known) =>
      describe(call, call.machine.text(detail), detail instanceof JavaThrowable ? detail : null),
  },
  "java.text.ParseException": {
    "(String?, int)": (call, message: Message, offset: number) => {
      describe(call, message);
      offsets.set(call.self, offset);
    },
  },
  IndexOutOfBoundsException: atIndex("Index"),
  ArrayIndexOutOfBoundsException: atIndex("Array index"),
  StringIndexOutOfBoundsException: atIndex("String index"),
};

const PARSE_METHODS: Methods<JavaThrowable> = {
  "int getErrorOffset()": ({ self }) => {
    const offset = offsets.get(self);
    if (offset === undefined)
      throw new GiveUp("The preview does not know where the parsing failed.");
    return offset;
  },
};

export const THROWABLES: readonly NativeClass[] = [
  nativeClass<JavaThrowable>("java.lang.Throwable", {
    implements: ["java.io.Serializable"],
    changes: "never",
    allocate: (_, type) => new JavaThrowable(type.name),
    constructors,
    methods: {
      "String getMessage()": ({ self }) => self.message,
      "String getLocalizedMessage()": ({ self, machine }) => machine.invoke(self, "getMessage"),
      "Throwable getCause|getTargetException()": ({ self }) => self.cause,
      "this initCause(Throwable)": ({ self }, cause: JavaThrowable) => (self.cause = cause),
      "void addSuppressed(Throwable)": ({ self }, other: JavaThrowable) =>
        void self.suppressed.push(other),
      "getSuppressed()": ({ self }) => new JavaArray("java.lang.Throwable", [...self.suppressed]),
      ...STACK_TRACE_METHODS,
      "String toString()": ({ self, machine }) => {
        const message = known(machine.invoke(self, "getLocalizedMessage"));
        const name = machine.text(machine.invoke(machine.classOf(self), "getName"));
        return message === null ? name : `${name}: ${machine.text(message)}`;
      },
    },
  }),
  STACK_TRACE_ELEMENT,
  ...Object.entries(FAMILIES).flatMap(([base, names]) =>
    names.split(/\s+/).map((name) =>
      nativeClass(fullName(name), {
        extends: fullName(base),
        constructors: { ...constructors, ...FURTHER[name] },
        methods: name === "java.text.ParseException" ? PARSE_METHODS : undefined,
      }),
    ),
  ),
];
