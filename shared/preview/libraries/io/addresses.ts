import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Value } from "../../language/values/value";
import { fail, giveUp, illegalArgument, required } from "../basics/failures";
import { forEachOf, Holder, stateOf } from "../basics/objects";

const URI = "java.net.URI";
const URL = "java.net.URL";
const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;
const SERVER = /^(?:([^@]*)@)?([a-z\d.-]+|\[[\da-f:.]+\])(?::(\d*))?$/i;
const ILLEGAL = /[\0- "<>\\^`{|}\x7f-\xa0]|%(?![\da-f]{2})|#.*#|^:|^[a-z][a-z\d+.-]*:(\/\/)?$/i;
const USES_NETWORK = "This uses the network, which needs a server.";
const PORTS: Readonly<Record<string, number>> = { http: 80, https: 443, ftp: 21, file: -1 };

type Address = Holder<string>;
type Part = string | null;
type Parts = Record<"Scheme" | "Authority" | "Path" | "Query" | "Fragment", Part>;

function partsOf(text: string): Parts {
  const [, scheme, authority, path = "", query, fragment] = PARTS.exec(text) ?? [];
  const isOpaque = scheme !== undefined && authority === undefined && !path.startsWith("/");
  return {
    Scheme: scheme ?? null,
    Authority: authority || null,
    Path: isOpaque ? null : path,
    Query: isOpaque ? null : (query ?? null),
    Fragment: fragment ?? null,
  };
}

function textOf({ Scheme, Authority, Path, Query, Fragment }: Parts): string {
  const behind = (mark: string, part: string | null): string => (part === null ? "" : mark + part);
  const start = (Scheme === null ? "" : `${Scheme}:`) + behind("//", Authority);
  return start + (Path ?? "") + behind("?", Query) + behind("#", Fragment);
}

function withoutDots(path: string): string {
  const kept: string[] = [];
  const names = path.split("/");
  for (const name of names) {
    if (name === ".." && (kept.at(-1) ?? "..") !== "..") kept.pop();
    else if (name !== "." && name !== "") kept.push(name);
  }
  const isFolder = /^\.{0,2}$/.test(names.at(-1) ?? "") && kept.length > 0 && kept.at(-1) !== "..";
  return (path.startsWith("/") ? "/" : "") + kept.join("/") + (isFolder ? "/" : "");
}

function resolved(baseText: string, text: string): string {
  const [base, own] = [partsOf(baseText), partsOf(text)];
  if (own.Scheme !== null || base.Path === null) return text;
  if (text.startsWith("#")) return textOf({ ...base, Fragment: own.Fragment });
  if (own.Authority !== null) return textOf({ ...own, Scheme: base.Scheme });
  if (!own.Path || base.Path === "") giveUp("JDKs differ in how they resolve with an empty path");
  const Path = own.Path.startsWith("/")
    ? own.Path
    : withoutDots(base.Path.replace(/[^/]*$/, own.Path.replaceAll("$", "$$$$")));
  return textOf({ ...own, Scheme: base.Scheme, Authority: base.Authority, Path });
}

function uri(text: string | null, refuse: () => never): Address {
  return ILLEGAL.test(required(text)) ? refuse() : new Holder(URI, required(text));
}

function url(text: string | null): Address {
  const scheme = partsOf(text?.trim() ?? "").Scheme?.toLowerCase();
  if (scheme === "jar" || scheme === "mailto") giveUp(`${scheme} addresses are not modelled`);
  if (!text || !scheme || !Object.hasOwn(PORTS, scheme)) fail("java.net.MalformedURLException");
  return new Holder(
    URL,
    scheme +
      text
        .trim()
        .slice(scheme.length)
        .replace(/^:\/{3}/, ":/"),
  );
}

function serverOf({ value }: Address): (string | undefined)[] {
  const { Authority } = partsOf(value);
  if (Authority === null) return [];
  return SERVER.exec(Authority) ?? giveUp("this address's host is not modelled");
}

function decoded(text: string | null): string | null {
  try {
    return text && decodeURIComponent(text);
  } catch {
    return giveUp("the address is not UTF-8");
  }
}

const badSyntax = (): never => fail("java.net.URISyntaxException");

/** Quotes what may not stand in each part. `inPath` are further marks that the path may hold. */
function assembled(parts: Parts, inPath = ""): Address {
  const quoted = (text: Part, allowed: string): Part => {
    if (text && /[%[\]\u0080-\uffff]/.test(text)) giveUp("quoting this address is not modelled");
    return (
      text &&
      encodeURI(text).replace(/[?#]/g, (mark) =>
        allowed.includes(mark) ? mark : encodeURIComponent(mark),
      )
    );
  };
  const { Path, Query, Fragment } = parts;
  if (parts.Authority && Path && !Path.startsWith("/")) badSyntax();
  return uri(
    textOf({
      ...parts,
      Path: quoted(Path, inPath),
      Query: quoted(Query, "?"),
      Fragment: quoted(Fragment, "?"),
    }),
    badSyntax,
  );
}

const OF_BOTH: Methods<Address> = {
  "toString()": ({ self }) => self.value,
  "getPort()": ({ self }) => Number(serverOf(self)[3] || -1),
};

/** Follows java.net's URI and URL, of JDK 17. They are texts here, and open nothing. */
export const ADDRESS_CLASSES = [
  nativeClass<Address>(URI, {
    implements: ["java.io.Serializable"],
    changes: "never",
    constructors: {
      "(String)": (_, text: string | null) => uri(text, badSyntax),
      "(String, String, String)": (_, Scheme: Part, rest: Part, fragment: Part) =>
        assembled({ Scheme, Authority: null, Path: rest, Query: null, Fragment: fragment }, "?"),
      "(String, String, String, String, String)": (
        _,
        ...[Scheme, Authority, Path, Query, Fragment]: [Part, Part, Part, Part, Part]
      ) => assembled({ Scheme, Authority, Path, Query, Fragment }),
    },
    statics: { "create(String)": (_, text: string | null) => uri(text, illegalArgument) },
    methods: {
      ...OF_BOTH,
      ...forEachOf(
        ["Authority", "Path", "Query", "Fragment"] as const,
        (part): Methods<Address> => ({
          [`getRaw${part}()`]: ({ self }) => partsOf(self.value)[part],
          [`get${part}()`]: ({ self }) => decoded(partsOf(self.value)[part]),
        }),
      ),
      "getRawSchemeSpecificPart|getSchemeSpecificPart()": ({ self, name }) => {
        const part = self.value.replace(/^[a-z][a-z\d+.-]*:|#.*/gis, "");
        return name.includes("Raw") ? part : decoded(part);
      },
      "getScheme()": ({ self }) => partsOf(self.value).Scheme,
      "getHost()": ({ self }) => serverOf(self)[2] ?? null,
      "getUserInfo()": ({ self }) => decoded(serverOf(self)[1] ?? null),
      "isAbsolute()": ({ self }) => partsOf(self.value).Scheme !== null,
      "isOpaque()": ({ self }) => partsOf(self.value).Path === null,
      "toASCIIString()": ({ self }) =>
        self.value.normalize().replace(/[\u0080-\u{10ffff}]+/gu, encodeURI),
      "normalize()": ({ self }) => {
        const parts = partsOf(self.value);
        const Path = parts.Path && withoutDots(parts.Path);
        return Path === parts.Path ? self : new Holder(URI, textOf({ ...parts, Path }));
      },
      "resolve(String)": ({ self }, text: string | null) =>
        new Holder(URI, resolved(self.value, uri(text, illegalArgument).value)),
      "resolve(URI)": ({ self }, other: Value) =>
        new Holder(URI, resolved(self.value, stateOf(other, Holder<string>).value)),
      "toURL()": ({ self }) =>
        partsOf(self.value).Scheme === null
          ? illegalArgument("URI is not absolute")
          : url(self.value),
      "equals(Object)": ({ self }, other: Value) => {
        if (!(other instanceof Holder) || other.className !== URI) return false;
        const text = String(other.value);
        const differsInCase =
          text !== self.value && text.toLowerCase() === self.value.toLowerCase();
        return differsInCase
          ? giveUp("where case counts in an address is not modelled")
          : text === self.value;
      },
      "hashCode()": () => giveUp("an address's hash is not modelled"),
    },
  }),
  nativeClass<Address>(URL, {
    implements: ["java.io.Serializable"],
    changes: "never",
    constructors: {
      "(String)": (_, text: string | null) => url(text),
      "(URL, String)": (_, base: Address | null, text: string | null) =>
        url(base && text !== null ? resolved(base.value, text) : text),
    },
    methods: {
      ...OF_BOTH,
      "toExternalForm()": ({ self }) => self.value,
      "getProtocol()": ({ self }) => partsOf(self.value).Scheme,
      "getHost()": ({ self }) => serverOf(self)[2] ?? "",
      "getDefaultPort()": ({ self }) => PORTS[partsOf(self.value).Scheme ?? ""] ?? -1,
      "getPath()": ({ self }) => partsOf(self.value).Path,
      "getQuery()": ({ self }) => partsOf(self.value).Query,
      "getRef()": ({ self }) => partsOf(self.value).Fragment,
      "getFile()": ({ self }) =>
        textOf({ ...partsOf(self.value), Scheme: null, Authority: null, Fragment: null }),
      "toURI()": ({ self }) => uri(self.value, badSyntax),
      "getUserInfo()": ({ self }) => serverOf(self)[1] ?? null,
      "openStream()": ({ machine, self }) =>
        self.value.startsWith("file:")
          ? machine.create("java.io.FileInputStream", decoded(partsOf(self.value).Path))
          : giveUp(USES_NETWORK),
      "openConnection|getContent|hashCode()": () => giveUp(USES_NETWORK),
      "equals(Object)": ({ self }, other: Value) =>
        self === other || giveUp("Comparing two URLs asks the network, which needs a server."),
    },
  }),
];
