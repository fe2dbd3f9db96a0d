import { Handle, methods } from "../java/method-table";
import { Constant, orUnknown, TypeName } from "../java/values";
import { setText } from "../vaadin/children";
import { COMMON, CONTAINER } from "../vaadin/common";
import type { Component, Entry } from "../vaadin/component";
import { attributes, noEffect, put, type Method } from "../vaadin/setters";

const CONTAINERS = {
  Div: "div",
  Span: "span",
  Paragraph: "p",
  H1: "h1",
  H2: "h2",
  H3: "h3",
  H4: "h4",
  H5: "h5",
  H6: "h6",
  Pre: "pre",
  Code: "code",
  Emphasis: "em",
  Hr: "hr",
  Article: "article",
  Aside: "aside",
  Footer: "footer",
  Header: "header",
  Main: "main",
  Nav: "nav",
  Section: "section",
  UnorderedList: "ul",
  OrderedList: "ol",
  ListItem: "li",
  DescriptionList: "dl",
  Term: "dt",
  Description: "dd",
  FieldSet: "fieldset",
  "Label NativeLabel": "label",
  NativeTable: "table",
  NativeTableRow: "tr",
  NativeTableCell: "td",
  NativeTableHeaderCell: "th",
  NativeTableHeader: "thead",
  NativeTableBody: "tbody",
};

const HTML_CONTAINER = methods<Component>({ setFor: noEffect }, CONTAINER);
const takesContent = { texts: "setText", listener: "addClickListener", rest: "add" };

/** The address of a picture, or of a file on the classpath. */
export const setImage: Method = (self, [source], run) => {
  const resource = source instanceof Handle && source.type === "Resource";
  put(run, self.attributes, "src", resource ? String(source.state) : source);
};

const setOwnText: Method = (self, [text], run) => setText(run, self, text);

/** Where a link leads: an address, or the class of a view. */
const setTarget: Method = (self, args) => {
  self.state.set("Link", args.find((value) => value instanceof TypeName) ?? orUnknown(args[0]));
};

export const LINK: Record<string, Method> = { "setHref setRoute setPath": setTarget };

const takesTag: Entry["takes"] = (self, [tag, ...content], run) => {
  if (typeof tag === "string" && !self.owner?.model.annotated("Tag")) self.tag = tag.toLowerCase();
  else if (tag !== undefined) content.unshift(tag);
  self.call(run, "add", content);
};

export const HTML_COMPONENTS: Record<string, Entry> = {
  ...Object.fromEntries(
    Object.entries(CONTAINERS).map(([names, tag]) => [
      names,
      { tag, methods: HTML_CONTAINER, takes: takesContent },
    ]),
  ),
  "HtmlContainer HtmlComponent": { tag: "", methods: CONTAINER, takes: takesTag },
  "Component LitTemplate PolymerTemplate ReactAdapterComponent": {
    tag: "",
    methods: CONTAINER,
    takes: () => undefined,
  },
  NativeButton: { tag: "button", methods: CONTAINER, takes: takesContent },
  Input: {
    tag: "input",
    methods: methods<Component>(attributes("type value placeholder"), COMMON),
    takes: () => undefined,
  },
  Text: {
    tag: "#text",
    methods: methods<Component>({ setText: setOwnText }, COMMON),
    takes: { texts: "setText" },
  },
  Html: {
    tag: "#html",
    methods: methods<Component>({ setHtmlContent: setOwnText }, COMMON),
    takes: { texts: "setHtmlContent", rest: "setHtmlContent" },
  },
  Image: {
    tag: "img",
    methods: methods<Component>({ ...attributes("alt"), setSrc: setImage }, CONTAINER),
    takes: (self, [source, alt], run) => {
      if (source !== undefined) self.call(run, "setSrc", [source]);
      if (alt !== undefined) self.call(run, "setAlt", [alt]);
    },
  },
  Anchor: {
    tag: "a",
    methods: methods<Component>(
      { ...LINK, "setTarget setRouterIgnore removeHref": noEffect },
      CONTAINER,
    ),
    takes: (self, [href, ...content], run) => {
      if (href !== undefined) self.call(run, "setHref", [href]);
      self.call(
        run,
        "add",
        content.filter((value) => !(value instanceof Constant)),
      );
    },
  },
  RouterLink: {
    tag: "a",
    methods: methods<Component>(
      { ...LINK, "setHighlightCondition setQueryParameters": noEffect },
      CONTAINER,
    ),
    takes: { texts: "setText", rest: "setRoute" },
  },
  IFrame: {
    tag: "iframe",
    methods: methods<Component>({ "setSrc setAllow setSandbox setName": noEffect }, COMMON),
    takes: { texts: "setSrc" },
  },
};
