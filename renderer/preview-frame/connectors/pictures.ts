import type { MessageList, MessageListItem } from "@vaadin/message-list";
import { sanitised } from "../content/safe-content";
import type { Connector } from "../contract/connector";
import { textAt } from "../web/server";
import { supportedLocale } from "./pickers";

export const messageList: Connector<MessageList> = (element) => {
  let locale: string | undefined;
  let messages: MessageListItem[] = [];
  return {
    properties: {
      locale: (tag?: string) => (locale = tag),
      items: (items?: MessageListItem[]) => (messages = items ?? []),
    },
    changed: () => {
      const format = new Intl.DateTimeFormat(supportedLocale(locale), {
        dateStyle: "medium",
        timeStyle: "short",
      });
      element.items = messages.map((item) => ({
        ...item,
        time: item.time && format.format(new Date(item.time)),
      }));
    },
  };
};

async function drawingAt(address: string, id: string | undefined): Promise<SVGElement | undefined> {
  const file = sanitised((await textAt(address, "picture")) ?? "").querySelector("svg");
  const drawing = id ? file?.querySelector(`#${CSS.escape(id)}`) : file;
  if (!drawing) return undefined;
  const drawn = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const size = ["width", "height"].map((name) => parseFloat(drawing.getAttribute(name) ?? "24"));
  drawn.setAttribute("viewBox", `0 0 ${size.join(" ")}`);
  for (const { name, value } of drawing.attributes) {
    if (/^(viewBox|fill|stroke)/.test(name)) drawn.setAttribute(name, value);
  }
  drawn.append(...drawing.childNodes);
  return drawn;
}

/** The element would put its file's markup in the page uncleaned, so the drawing is put in by hand. */
export const icon: Connector = (element) => {
  let source = "";
  let symbol = "";
  let drawing: Promise<SVGElement | undefined> | undefined;
  let drawn: SVGElement | undefined;
  return {
    properties: {
      src: (address?: string | null) => (source = address ?? ""),
      symbol: (id?: string | null) => (symbol = id ?? ""),
    },
    changed: () => {
      if (!source && !drawing) return;
      // A drawing in a data: address may have a # of its own.
      const [address = "", fragment] = source.startsWith("data:")
        ? [source.replaceAll("#", "%23")]
        : source.split("#");
      const latest = (drawing = address
        ? drawingAt(address, symbol || fragment)
        : Promise.resolve(undefined));
      void latest.then((next) => {
        if (latest !== drawing) return;
        drawn?.remove();
        if ((drawn = next)) element.shadowRoot?.querySelector("svg")?.append(drawn);
      });
    },
  };
};
