import {
  NULL_ARRAY,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { isJsonObject, type Json } from "../../../protocol/json";
import { componentOf, elementOf, type Component } from "../../core/component";
import { eventClass, listens } from "../../core/events";
import { fixed, listOf } from "../../core/java-values";
import { HAS_ENABLED, HAS_SIZE, inComponent } from "../../core/names";
import { refuse } from "../../core/refusals";
import { callFunction } from "../../core/scripts";
import { component, property, slot } from "../../core/tables";
import { vaadinMajor } from "../../core/turn";
import { words } from "../../dom/style-text";
import { delegating, forEach, keep, keptValue, negated } from "../base/members";
import { HAS_THEME_VARIANT } from "../base/names";
import { beanClass, translated, type Bean } from "../base/texts";
import { deliver, inUpload, type PickedFile } from "./receivers";

const TEXTS = inUpload("UploadI18N");

function fileOf(detail: Json | undefined): PickedFile | undefined {
  if (!isJsonObject(detail)) return undefined;
  const { name, type, size, content } = detail;
  if (typeof name !== "string" || typeof type !== "string" || !Number.isSafeInteger(size))
    return undefined;
  return { name, type, size: Number(size), content: typeof content === "string" ? content : null };
}

function receive(self: Component, file: PickedFile): void {
  const { machine } = self;
  const size = BigInt(file.size);
  const facts = {
    getUpload: self,
    getFileName: file.name,
    getMIMEType: file.type,
    getContentLength: size,
    getReadBytes: size,
  };
  const fire = (name: string): void => self.fire(inUpload(`${name}Event`), false, facts);
  fire("Started");
  machine.attempt(() => deliver(machine, keptValue(self, "Receiver"), file));
  for (const name of ["ProgressUpdate", "Succeeded", "Finished"]) fire(name);
}

function setReceiver({ self, machine }: Call<Component>, receiver: Value): void {
  keep(self, "Receiver", receiver);
  const takesOne =
    machine.isInstance(receiver, inUpload("Receiver")) &&
    !machine.isInstance(receiver, inUpload("MultiFileReceiver"));
  self.element.setProperty("maxFiles", takesOne ? 1 : undefined);
}

/** A slot whose default component is made when Java first asks for it. The element gives it its text. */
function part(javaName: string, name: string, className: string): Methods<Component> {
  return {
    ...slot(javaName, name),
    [`Component get${javaName}()`]: ({ self: { element }, machine }) => {
      if (element.slotted(name).length === 0) {
        const made = elementOf(machine, machine.create(inComponent(className)));
        made.setProperty("_isDefault", true);
        element.addToSlot(name, made);
      }
      return componentOf(element.slotted(name)[0]) ?? null;
    },
  };
}

/** Vaadin 25 has two lists, which the browser gets as one. */
function accepting(javaName: string, form: RegExp): Methods<Component> {
  const listed = (self: Component, name: string): string[] =>
    words(keptValue(self, name) as string | null);
  return {
    [`setAccepted${javaName}(String...)`]: ({ self }, given: (string | null)[]) => {
      const all = given === NULL_ARRAY ? [] : given;
      if (!all.every((each) => form.test(each ?? "")))
        refuse(`These are no ${javaName}: ${all.join()}`);
      keep(self, javaName, all.join(" "));
      self.element.setProperty(
        "accept",
        [...listed(self, "MimeTypes"), ...listed(self, "FileExtensions")].join(),
      );
    },
    [`getAccepted${javaName}()`]: ({ self, machine }) => fixed(machine, listed(self, javaName)),
  };
}

const LISTENERS = {
  Progress: "ProgressUpdate",
  ...Object.fromEntries(
    "Started Succeeded Failed Finished AllFinished FileRejected FileRemoved"
      .split(" ")
      .map((name) => [name, name]),
  ),
};

const METHODS: Methods<Component> = {
  ...forEach(Object.entries(LISTENERS), ([kind, event]) =>
    listens(`add${kind}Listener`, inUpload(`${event}Event`)),
  ),
  ...translated(),
  ...property("int", "MaxFiles"),
  ...property("int", "MaxFileSize"),
  ...negated("AutoUpload", "noAuto"),
  ...negated("DropAllowed", "nodrop"),
  ...part("UploadButton", "add-button", "button.Button"),
  ...part("DropLabel", "drop-label", "html.Span"),
  ...part("DropLabelIcon", "drop-label-icon", "upload.UploadIcon"),
  "setReceiver(Receiver/2)": setReceiver,
  "setUploadHandler(UploadHandler/1)": setReceiver,
  "getReceiver()": ({ self }) => keptValue(self, "Receiver"),
  "setAcceptedFileTypes(String...)": ({ self, machine }, types: (string | null)[]) =>
    self.element.setProperty(
      "accept",
      (vaadinMajor(machine) < 25 && types !== NULL_ARRAY ? types.map(String) : types).join(","),
    ),
  ...accepting("MimeTypes", /\//),
  ...accepting("FileExtensions", /^\./),
  "getAcceptedFileTypes()": ({ self, machine }) =>
    listOf(machine, (self.element.getProperty("accept") as string | undefined)?.split(",") ?? []),
  "clearFileList()": ({ self }) => void callFunction(self.element, "$connector.clear"),
  // A file arrives whole, within one turn.
  "isUploading()": () => false,
  "interruptUpload()": () => {},
};

const FILE_GETTERS = {
  "Upload getUpload()": null,
  "String getFileName()": null,
  "String getMIMEType()": null,
  "long getContentLength()": null,
};

function setUnits({ self, machine }: Call<Bean>, ...parts: Value[]): void {
  self.set("units", machine.create(`${TEXTS}.Units`, ...parts));
}

const TEXT_PARTS = {
  DropFiles: "One Many",
  AddFiles: "One Many",
  Error: "TooManyFiles FileIsTooBig IncorrectFileType",
  Uploading: "Object:Status Object:RemainingTime Object:Error",
  "Uploading.Status": "Connecting Stalled Processing Held",
  "Uploading.RemainingTime": "Prefix Unknown",
  "Uploading.Error": "ServerUnavailable UnexpectedServerError Forbidden FileTooLarge",
  File: "Retry Start Remove",
};

/** Follows `Upload`, as in Flow 24.9 and 25.3. */
export const UPLOADS: NativeClass[] = [
  component(inUpload("Upload"), {
    tag: "vaadin-upload",
    implements: [HAS_ENABLED, HAS_SIZE, HAS_THEME_VARIANT],
    initialise: ({ self }) =>
      void self.element.on(
        "file-received",
        ({ data }) => {
          const file = fileOf(data["event.detail"]);
          if (file) receive(self, file);
        },
        { data: ["event.detail"] },
      ),
    constructors: { "()": () => {}, "(Receiver/2)": setReceiver, "(UploadHandler/1)": setReceiver },
    methods: METHODS,
  }),
  component(inUpload("UploadIcon"), { tag: "vaadin-upload-icon" }),
  eventClass(inUpload("StartedEvent"), { getters: FILE_GETTERS }),
  eventClass(inUpload("FinishedEvent"), { getters: FILE_GETTERS }),
  eventClass(inUpload("SucceededEvent"), { extends: inUpload("FinishedEvent") }),
  eventClass(inUpload("FailedEvent"), { extends: inUpload("FinishedEvent") }),
  eventClass(inUpload("ProgressUpdateEvent"), {
    getters: { ...FILE_GETTERS, "long getReadBytes()": null },
  }),
  eventClass(inUpload("AllFinishedEvent"), { dom: "all-files-received" }),
  eventClass(inUpload("FileRemovedEvent"), {
    dom: "file-remove",
    getters: { "String getFileName()": "event.detail.file.name" },
  }),
  eventClass(inUpload("FileRejectedEvent"), {
    dom: "file-reject",
    getters: {
      "String getFileName()": "event.detail.file.name",
      "String getErrorMessage()": "event.detail.error",
    },
  }),
  beanClass(
    TEXTS,
    "Object:DropFiles Object:AddFiles Object:File Object:Error Object:Uploading Object:Units",
    { methods: { "this setUnits(List)": setUnits, "this setUnits(List, int)": setUnits } },
  ),
  ...Object.entries(TEXT_PARTS).map(([name, members]) => beanClass(`${TEXTS}.${name}`, members)),
  beanClass(`${TEXTS}.Units`, "List:Size Integer:SizeBase", {
    initialise: ({ self, machine }) =>
      self.set("size", listOf(machine, words("B kB MB GB TB PB EB ZB YB"))),
    constructors: delegating({
      "()": "",
      "(List)": "setSize",
      "(List, Integer)": "setSize setSizeBase",
    }),
  }),
];
