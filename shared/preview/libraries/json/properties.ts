import { remembered } from "../../../collections/remembered";
import { decapitalise } from "../../language/values/bean";
import type {
  JavaAnnotation,
  JavaClass,
  JavaField,
  JavaMethod,
  Member,
} from "../../language/values/java-class";
import { known } from "../../language/values/signals";
import { giveUp } from "../basics/failures";
import { renamed } from "./naming";
import type { Dialect } from "./node";
import { declaredVisibility, isVisible, USUAL_VISIBILITY, type Visibility } from "./visibility";

/** A property of a bean, as a mapper sees it. */
export interface MappedProperty {
  /** Its key in JSON. */
  name: string;
  reader: JavaMethod | JavaField | undefined;
  writer: JavaMethod | JavaField | undefined;
  field?: JavaField;
  annotations: JavaAnnotation[];
}

/** What of a mapper's set-up decides which properties it sees, and their names and order. */
export interface Outlook {
  dialect: Dialect;
  visibility?: Visibility;
  /** The class of a `PropertyNamingStrategy`. */
  naming?: JavaClass | undefined;
  isSorted?: boolean;
}

const MODELLED =
  /^Json(Property|Getter|Setter|Ignore|IgnoreProperties|Include|Value|Creator|PropertyOrder|AnyGetter|Unwrapped|Alias|AutoDetect|Serialize|Deserialize|RawValue|Naming|Format|IncludeProperties|\w+Description)$/;

/** Add-ons declare annotations of the same simple names, which a mapper does not read. */
export function mapperAnnotations({ annotations }: Pick<Member, "annotations">): JavaAnnotation[] {
  const own = annotations.filter(({ className }) =>
    /^(com\.fasterxml|tools)\.jackson\.|^Json\w+$/.test(className),
  );
  const other = own.find(({ name }) => !MODELLED.test(name));
  return other ? giveUp(`Jackson's @${other.name} is not modelled`) : own;
}

export function marked(
  annotations: readonly JavaAnnotation[],
  name: string,
): JavaAnnotation | undefined {
  return annotations.find((each) => each.name === name && each.get("value") !== false);
}

export function givenName(
  annotations: readonly JavaAnnotation[],
  dialect: Dialect,
): string | undefined {
  const naming = dialect === "gson" ? /^SerializedName$/ : /^Json(Property|Getter|Setter)$/;
  return annotations
    .filter(({ name }) => naming.test(name))
    .map((annotation) => annotation.get("value"))
    .find((value): value is string => typeof value === "string" && value !== "");
}

export function instanceMembers(type: JavaClass): { fields: JavaField[]; methods: JavaMethod[] } {
  const unknown = type.ancestry.find(
    ({ origin, kind }) => origin === "unknown" && kind === "class",
  );
  if (unknown) giveUp(`the properties of ${unknown.simpleName} are not known`);
  const isInstance = ({ modifiers }: Member): boolean => !modifiers.has("static");
  return {
    fields: type.ancestry
      .toReversed()
      .flatMap(({ declaredFields }) => declaredFields)
      .filter(isInstance),
    methods: type.ancestry.flatMap(({ declaredMethods }) => declaredMethods).filter(isInstance),
  };
}

/** Jackson 2 lowers every leading capital, so `getURL` gives `url`. Jackson 3 follows the field. */
function implicitName(rest: string, dialect: Dialect, fields: readonly JavaField[]): string {
  if (dialect === "jackson2")
    return rest.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
  const field = fields.find(({ name }) => name.charAt(0).toUpperCase() + name.slice(1) === rest);
  return field?.name ?? decapitalise(rest);
}

/** A class's `@JsonNaming` overrules the mapper. */
export function namingOf(type: JavaClass, { naming }: Outlook): JavaClass | undefined {
  const own = marked(type.ancestry.flatMap(mapperAnnotations), "JsonNaming")?.get("value");
  return (known(own ?? null) as JavaClass | null) ?? naming;
}

function jacksonProperties(type: JavaClass, outlook: Outlook): MappedProperty[] {
  const {
    dialect,
    visibility: usual = USUAL_VISIBILITY,
    isSorted = dialect === "jackson3",
  } = outlook;
  const ofClass = type.ancestry.flatMap(mapperAnnotations);
  const levels = declaredVisibility(usual, marked(ofClass, "JsonAutoDetect"));
  const { fields, methods } = instanceMembers(type);
  const found = new Map<string, MappedProperty>();
  const note = (name: string, member: Member, level: string): [MappedProperty, boolean] => {
    const property = found.get(name) ?? {
      name,
      reader: undefined,
      writer: undefined,
      annotations: [],
    };
    found.set(name, property);
    const annotations = mapperAnnotations(member);
    property.annotations.push(...annotations);
    return [property, isVisible(member, level) || annotations.length > 0];
  };
  for (const field of fields) {
    const [property, visible] = note(field.name, field, levels.field);
    if (visible && !field.modifiers.has("transient")) property.reader = field;
    property.writer = property.field = field;
  }
  for (const method of methods) {
    const { length } = method.parameters;
    const returned = method.returns.type.simpleName;
    const [, verb, rest = ""] =
      (dialect === "jackson2" ? /^(get|is|set)(.+)/ : /^(get|is|set)(\p{Lu}.*)/u).exec(
        method.name,
      ) ?? [];
    const isComponent = type.kind === "record" && fields.some(({ name }) => name === method.name);
    const reads =
      length === 0 &&
      returned !== "void" &&
      (verb === "get" || (verb === "is" && /^boolean$/i.test(returned)));
    const writes = length === 1 && verb === "set";
    const named =
      length < 2 &&
      method.annotations.some(({ name }) => /^Json(Property|Getter|Setter|AnyGetter)$/.test(name));
    if (!reads && !writes && !named && !(isComponent && length === 0)) continue;
    const implied =
      (reads || writes) && !isComponent ? implicitName(rest, dialect, fields) : method.name;
    const level = levels[writes ? "setter" : verb === "is" ? "isGetter" : "getter"];
    const [property, visible] = note(implied, method, isComponent ? "ANY" : level);
    const role = length === 0 ? "reader" : "writer";
    if (visible && !(property[role] && "invoke" in property[role])) property[role] = method;
  }
  const ignored = marked(ofClass, "JsonIgnoreProperties")?.list("value") ?? [];
  const only = marked(ofClass, "JsonIncludeProperties")?.list("value");
  const first = marked(ofClass, "JsonPropertyOrder")?.list("value") ?? [];
  const rank = ({ name }: MappedProperty): number =>
    first.includes(name) ? first.indexOf(name) : first.length;
  const kept = [...found.values()]
    .filter(({ annotations }) => !marked(annotations, "JsonIgnore"))
    .filter(({ reader, writer }) => reader ?? (writer && "invoke" in writer));
  // Jackson takes a renamed property out of its place, and adds it at the end.
  const isRenamed = (each: MappedProperty): number =>
    Number(
      type.kind !== "record" && (givenName(each.annotations, dialect) ?? each.name) !== each.name,
    );
  const properties = kept
    .sort((left, right) => isRenamed(left) - isRenamed(right))
    .map((each) => ({
      ...each,
      name: givenName(each.annotations, dialect) ?? renamed(each.name, namingOf(type, outlook)),
    }))
    .filter(({ name }) => !ignored.includes(name) && (only?.includes(name) ?? true));
  if (isSorted && type.kind !== "record")
    properties.sort((left, right) => (left.name < right.name ? -1 : 1));
  return properties.sort((left, right) => rank(left) - rank(right));
}

function gsonProperties(type: JavaClass): MappedProperty[] {
  const { fields } = instanceMembers(type);
  return type.ancestry
    .flatMap((owner) =>
      fields.filter((field) => field.owner === owner && !field.modifiers.has("transient")),
    )
    .map((field) => ({
      name: givenName(field.annotations, "gson") ?? field.name,
      reader: field,
      writer: field,
      annotations: [],
    }));
}

const byClass = new WeakMap<JavaClass, Map<string, MappedProperty[]>>();

export function mappedProperties(type: JavaClass, outlook: Outlook): readonly MappedProperty[] {
  const { dialect, visibility = USUAL_VISIBILITY, naming, isSorted } = outlook;
  const key = [dialect, naming?.name, isSorted, ...Object.values(visibility)].join();
  return remembered(
    remembered(byClass, type, () => new Map()),
    key,
    () => (dialect === "gson" ? gsonProperties(type) : jacksonProperties(type, outlook)),
  );
}
