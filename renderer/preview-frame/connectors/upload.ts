import type { Upload, UploadFile } from "@vaadin/upload";
import type { Connector } from "../contract/connector";

/** A larger file is announced without its content, which is then not known to the demo. */
const LARGEST_CONTENT = 256 * 1024;

async function contentOf(file: File): Promise<string | null> {
  if (file.size > LARGEST_CONTENT) return null;
  const bytes = new Uint8Array(await file.arrayBuffer());
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

/** Nothing is sent anywhere: the file is read here and handed to the demo as an event. */
export const upload: Connector<Upload> = (element) => {
  const receive = async (file: UploadFile): Promise<void> => {
    const content = await contentOf(file).catch(() => null);
    Object.assign(file, { complete: true, held: false, uploading: false, status: "" });
    Object.assign(file, { indeterminate: false, progress: 100 });
    element.files = [...element.files];
    const detail = { name: file.name, type: file.type, size: file.size, content };
    element.dispatchEvent(new CustomEvent("file-received", { detail }));
    if (element.files.every(({ complete }) => complete))
      element.dispatchEvent(new CustomEvent("all-files-received"));
  };
  element.addEventListener("upload-before", (event) => {
    event.preventDefault();
    void receive(event.detail.file);
  });
  return { calls: { clear: () => (element.files = []) } };
};
