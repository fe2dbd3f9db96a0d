import { extensionOf } from "../files/paths";

/** The media type of a picture that has no text to show; SVG is shown as source. */
export function imageType(path: string): string | null {
  const extension = extensionOf(path).replace("jpg", "jpeg").replace("ico", "x-icon");
  return /^(png|jpeg|gif|webp|avif|x-icon)$/.test(extension) ? `image/${extension}` : null;
}
