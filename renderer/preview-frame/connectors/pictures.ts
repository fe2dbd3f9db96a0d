import type { AvatarGroup, AvatarGroupItem } from "@vaadin/avatar-group";
import type { MessageList, MessageListItem } from "@vaadin/message-list";
import type { Connector } from "../contract/connector";
import { supportedLocale } from "./pickers";

export const avatarGroup: Connector<AvatarGroup> = (element, frame) => ({
  properties: {
    items: (items?: AvatarGroupItem[]) =>
      (element.items = (items ?? []).map((item) => ({
        ...item,
        img: frame.picture(item.img ?? ""),
      }))),
  },
});

export const messageList: Connector<MessageList> = (element, frame) => {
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
        userImg: frame.picture(item.userImg ?? ""),
      }));
    },
  };
};

function markupOf(dataUrl: string): string {
  const comma = dataUrl.indexOf(",");
  const content = dataUrl.slice(comma + 1);
  try {
    if (!dataUrl.slice(0, comma).endsWith(";base64")) return decodeURIComponent(content);
    return new TextDecoder().decode(Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0)));
  } catch {
    return content;
  }
}

/** The element would fetch its `src`, which the frame cannot, so the drawing is put in by hand. */
export const icon: Connector = (element, frame) => {
  let source = "";
  let symbol = "";
  let drawn: SVGElement | undefined;
  return {
    properties: {
      src: (address?: string | null) => (source = address ?? ""),
      symbol: (id?: string | null) => (symbol = id ?? ""),
    },
    changed: () => {
      drawn?.remove();
      if (!source) return;
      const [address = "", fragment] = source.startsWith("data:") ? [source] : source.split("#");
      const file = frame.sanitised(markupOf(frame.picture(address) ?? "")).querySelector("svg");
      const id = symbol || fragment;
      const drawing = id ? file?.querySelector(`#${CSS.escape(id)}`) : file;
      if (!drawing) return;
      drawn = document.createElementNS("http://www.w3.org/2000/svg", "svg");
      const size = ["width", "height"].map((name) =>
        parseFloat(drawing.getAttribute(name) ?? "24"),
      );
      drawn.setAttribute("viewBox", `0 0 ${size.join(" ")}`);
      for (const { name, value } of drawing.attributes) {
        if (/^(viewBox|fill|stroke)/.test(name)) drawn.setAttribute(name, value);
      }
      drawn.append(...drawing.childNodes);
      element.shadowRoot?.querySelector("svg")?.append(drawn);
    },
  };
};
