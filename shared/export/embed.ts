import { toQuery } from "../places/link";

/** The `type` of the message in which the bare form tells its host the `height` that it wants. */
export const HEIGHT_MESSAGE = "demo-browser:height";

export const FIRST_HEIGHT = 480;

export interface Embedded {
  /** The export's address, with no `#`. */
  page: string;
  repository: string;
  demoId: string;
  title: string;
  vaadin: string | undefined;
}

function attribute(text: string): string {
  return text.replace(/[&<>"]/g, (char) => (char === "&" ? "&amp;" : `&#${char.charCodeAt(0)};`));
}

/** The markup that shows one demo of an export in another page, and follows its height. */
export function embedCode({ page, title, ...place }: Embedded): string {
  const address = `${page}#${toQuery({ ...place, ref: null })}&embed=1&theme=system`;
  return `<iframe src="${attribute(address)}" title="${attribute(title)}" loading="lazy" allow="clipboard-write" style="width: 100%; height: ${FIRST_HEIGHT}px; border: 0"></iframe>
<script>
  addEventListener("message", ({ source, data }) => {
    if (data?.type !== "${HEIGHT_MESSAGE}") return;
    for (const frame of document.querySelectorAll("iframe"))
      if (frame.contentWindow === source) frame.style.height = data.height + "px";
  });
</script>
`;
}
