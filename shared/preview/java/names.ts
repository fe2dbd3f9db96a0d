import { simpleName } from "../../java/syntax";
import { itemsOf } from "../jdk/sequence";
import { ClassModel } from "./class-model";
import type { Code } from "./code";
import { readField, writeField } from "./fields";
import { convert } from "./operators";
import type { Run } from "./run";
import type { Scope } from "./scope";
import { Instance, TypeName, UNKNOWN, type Value } from "./values";

/** Something that can be assigned to. */
export interface Slot {
  read: () => Value;
  write: (value: Value) => void;
}

export function findVariable(run: Run, name: string, start: Scope): Slot | undefined {
  for (let scope: Scope | null = start; scope; scope = scope.enclosing) {
    const local = scope.local(name);
    if (local) {
      return {
        read: () => local.value,
        write: (value) => void (local.value = convert(value, local.type)),
      };
    }
    const slot = fieldSlot(run, scope.model, scope.self, name);
    if (slot) return slot;
  }
  return undefined;
}

function fieldSlot(
  run: Run,
  model: ClassModel,
  self: Instance | null,
  name: string,
): Slot | undefined {
  const field = model.findField(name);
  return (
    field && {
      read: () => readField(run, field, self),
      write: (value) => writeField(run, field, self, value),
    }
  );
}

export function typeNamed(written: string, scope: Scope): TypeName {
  const { typeNames } = scope.model;
  const type = typeNames.get(written) ?? resolveName(written, scope);
  typeNames.set(written, type);
  return type;
}

function resolveName(written: string, scope: Scope): TypeName {
  const model = scope.model.resolve(written);
  if (model) return new TypeName(model.name, model);
  const [first = "", ...rest] = written.split(".");
  return libraryType(
    [scope.model.source.file.imports.single.get(first) ?? first, ...rest].join("."),
  );
}

function libraryType(qualified: string): TypeName {
  const path = qualified.replace(/^([a-z]\w*\.)+/, "");
  // Another library's Button is not Vaadin's.
  const modelled =
    path === qualified || /^(java|com\.(vaadin|flowingcode|google)|org\.apache)\./.test(qualified);
  return new TypeName(path, null, false, modelled, qualified.startsWith("java."));
}

/** The classes whose static imports may supply a name. */
export function staticImports(name: string, { model }: Scope): TypeName[] {
  const { imports, path } = model.source.file;
  const single = imports.single.get(name);
  const owners = single ? [single.slice(0, -name.length - 1)] : imports.wildcards;
  return owners
    .filter((owner) => /^[A-Z]/.test(simpleName(owner)))
    .map((owner) => {
      const type = model.index.find(owner, path);
      return type ? new TypeName(type.name, ClassModel.of(model.index, type)) : libraryType(owner);
    });
}

const CONSTANT_NAME = /^[A-Z][A-Z\d_]*$/;

export function readName(run: Run, name: string, scope: Scope): Value {
  const local = scope.local(name);
  if (local) return local.value;
  const variable = findVariable(run, name, scope);
  if (variable) return variable.read();
  for (const owner of staticImports(name, scope)) {
    const field = owner.model && fieldSlot(run, owner.model, null, name);
    if (field) return field.read();
    if (!owner.model && name !== "UI" && CONSTANT_NAME.test(name)) {
      return run.libraryConstant(owner, name);
    }
  }
  return /^[A-Z]/.test(name) ? typeNamed(name, scope) : UNKNOWN;
}

export function readMember(run: Run, code: Code, scope: Scope): Value {
  const name = code.field("field")?.text ?? "";
  const object = code.field("object");
  if (name === "this") return outerSelf(object?.text, scope);
  if (/^(com|org|java|net|io)(\.[a-z]\w*)+\.[A-Z]\w*$/.test(code.text)) {
    return typeNamed(code.text, scope);
  }
  const owner = run.evaluate(object, scope);
  const slot = memberSlot(run, owner, name, scope);
  if (slot) return slot.read();
  if (!(owner instanceof TypeName))
    return (name === "length" ? itemsOf(owner)?.length : null) ?? UNKNOWN;
  const nested = owner.model?.resolve(name);
  if (nested) return new TypeName(nested.name, nested);
  return /^[A-Z].*[a-z]/.test(name)
    ? new TypeName(`${owner.path}.${name}`, null)
    : run.libraryConstant(owner, name);
}

export function memberSlot(run: Run, owner: Value, name: string, scope: Scope): Slot | undefined {
  if (owner instanceof TypeName)
    return owner.model ? fieldSlot(run, owner.model, null, name) : undefined;
  if (!(owner instanceof Instance)) return undefined;
  const own = owner === scope.self ? fieldSlot(run, scope.model, owner, name) : undefined;
  return own ?? fieldSlot(run, owner.model, owner, name);
}

function outerSelf(className: string | undefined, start: Scope): Value {
  for (let scope: Scope | null = start; scope; scope = scope.enclosing) {
    if (scope.model.supertype === null && scope.model.name === className) return scope.self;
  }
  return UNKNOWN;
}
