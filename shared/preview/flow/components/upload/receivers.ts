import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { JavaArray, JavaObject, Scalar, Unknown, type Value } from "../../../language/values/value";
import { Facts, getters } from "../../core/facts";
import { listOf } from "../../core/java-values";
import { FLOW, inComponent } from "../../core/names";
import { functional } from "../../core/tables";
import { callListener, needsServer } from "../../core/turn";

export const inUpload = (name: string): string => inComponent(`upload.${name}`);
const STREAMS = `${FLOW}.server.streams`;
const RECEIVER = inUpload("Receiver");
const HANDLER = `${STREAMS}.UploadHandler`;
const EVENT = `${STREAMS}.UploadEvent`;
const METADATA = `${STREAMS}.UploadMetadata`;
const CONTEXT = `${STREAMS}.TransferContext`;
const IN_MEMORY = `${STREAMS}.InMemoryUploadHandler`;

/** A file that the reader has picked. It never leaves the preview. */
export interface PickedFile {
  name: string;
  type: string;
  size: number;
  /** A character a byte; null for a large file. */
  content: string | null;
}

function factsOf({ name, type, size }: PickedFile): Record<string, Value> {
  return { fileName: name, contentType: type, contentLength: BigInt(size) };
}

function bytesOf(machine: Machine, file: PickedFile | undefined): Value {
  if (file?.content === null)
    return new Unknown("The preview does not read a file of this size.", machine.trace()[0]);
  const content = file?.content ?? "";
  machine.allocate(content.length);
  return new JavaArray(
    "byte",
    Array.from(content, (byte) => new Scalar("byte", (byte.charCodeAt(0) << 24) >> 24)),
  );
}

const streamOf = (machine: Machine, file: PickedFile | undefined): Value =>
  machine.create("java.io.ByteArrayInputStream", bytesOf(machine, file));

class Buffer extends JavaObject {
  readonly files = new Map<string, PickedFile>();
  last: PickedFile | undefined;
}

type Hook = (context: Value) => void;

class Handler extends JavaObject {
  readonly whenStarted: Hook[] = [];
  readonly whenDone: Hook[] = [];

  constructor(readonly receive: (file: PickedFile) => void) {
    super(IN_MEMORY);
  }
}

class UploadEvent extends Facts {
  constructor(readonly file: PickedFile) {
    super(EVENT, {
      getFileName: file.name,
      getContentType: file.type,
      getFileSize: BigInt(file.size),
    });
  }
}

/** Gives a file to an upload's `Receiver` or `UploadHandler`. */
export function deliver(machine: Machine, receiver: Value, file: PickedFile): void {
  if (receiver instanceof Buffer) receiver.files.set(file.name, (receiver.last = file));
  else if (receiver instanceof Handler) {
    const context = new Facts(CONTEXT, factsOf(file));
    for (const hook of receiver.whenStarted) hook(context);
    receiver.receive(file);
    for (const hook of receiver.whenDone) hook(context);
  } else if (machine.isInstance(receiver, RECEIVER)) {
    const stream = callListener(machine, receiver, file.name, file.type);
    machine.invoke(stream, "write", bytesOf(machine, file));
    machine.invoke(stream, "close");
  } else if (receiver !== null) callListener(machine, receiver, new UploadEvent(file));
}

function inMemory({ machine }: Call<unknown>, callback: Value): Handler {
  return new Handler((file) => {
    callListener(machine, callback, new Facts(METADATA, factsOf(file)), bytesOf(machine, file));
  });
}

function toDisk({ machine }: Call<unknown>): Handler {
  const [site] = machine.trace();
  return new Handler(() => needsServer(machine, "It writes the upload to a file.", site));
}

const fileData = (file: PickedFile | undefined): Value =>
  file
    ? new Facts(inUpload("receivers.FileData"), { getFileName: file.name, getMimeType: file.type })
    : null;

function buffer(name: string): NativeClass {
  const className = inUpload(`receivers.${name}`);
  return nativeClass<Buffer>(className, {
    implements: [name.startsWith("Multi") ? inUpload("MultiFileReceiver") : RECEIVER],
    allocate: () => new Buffer(className),
    methods: {
      "getFileName()": ({ self }) => self.last?.name ?? "",
      "getFiles()": ({ self, machine }) => listOf(machine, self.files.keys(), "HashSet"),
      "getFileData()": ({ self }) => fileData(self.last),
      "getFileData(String)": ({ self }, file: string) => fileData(self.files.get(file)),
      "getInputStream()": ({ self, machine }) => streamOf(machine, self.last),
      "getInputStream(String)": ({ self, machine }, file: string) =>
        streamOf(machine, self.files.get(file)),
    },
  });
}

/** Follows `Receiver` and its buffers, as in Flow 24.9 and 25.3. */
export const RECEIVERS: NativeClass[] = [
  functional(RECEIVER, "OutputStream receiveUpload(String, String)"),
  functional(inUpload("MultiFileReceiver"), "OutputStream receiveUpload(String, String)", RECEIVER),
  ...["MemoryBuffer", "MultiFileMemoryBuffer", "FileBuffer", "MultiFileBuffer"].map(buffer),
  nativeClass(inUpload("receivers.FileData"), { methods: getters("getFileName|getMimeType()") }),
  nativeClass(HANDLER, {
    kind: "interface",
    functional: "void handleUploadRequest(UploadEvent)",
    statics: { "inMemory(Object, Object...)": inMemory, "toFile|toTempFile(Object...)": toDisk },
  }),
  nativeClass<Handler>(IN_MEMORY, {
    implements: [HANDLER],
    constructors: { "(Object)": inMemory },
    methods: {
      "this whenStart(SerializableRunnable/0)": ({ self, machine }, listener: Value) =>
        void self.whenStarted.push(() => callListener(machine, listener)),
      "this whenStart(SerializableConsumer/1)": ({ self, machine }, listener: Value) =>
        void self.whenStarted.push((context) => callListener(machine, listener, context)),
      "this whenComplete(SerializableConsumer/1)": ({ self, machine }, listener: Value) =>
        void self.whenDone.push(() => callListener(machine, listener, true)),
      "this whenComplete(SerializableBiConsumer/2)": ({ self, machine }, listener: Value) =>
        void self.whenDone.push((context) => callListener(machine, listener, context, true)),
    },
  }),
  nativeClass(CONTEXT, { extends: METADATA }),
  nativeClass(METADATA, {
    changes: "never",
    methods: getters("fileName|contentType()", "long contentLength()"),
  }),
  nativeClass<UploadEvent>(EVENT, {
    changes: "never",
    methods: {
      ...getters("getFileName|getContentType()", "long getFileSize()"),
      "getInputStream()": ({ self, machine }) => streamOf(machine, self.file),
      "getUI()": ({ machine }) => machine.invokeStatic(inComponent("UI"), "getCurrent"),
    },
  }),
];
