import { nameOf, parts, field } from "../../java/syntax";
import type { ClassModel } from "../java/class-model";
import { typeNamed } from "../java/names";
import type { Run } from "../java/run";
import { Scope } from "../java/scope";
import { LibraryObject, UNKNOWN, type Instance, type Value } from "../java/values";
import { childFor } from "./children";
import type { Component } from "./component";

/** The library's part of a class that extends `Composite`: its content, made when first needed. */
export class Composite extends LibraryObject {
  readonly type = "Composite";
  private content: { held: Value; component: Component } | undefined;
  private making = false;

  constructor(
    private readonly owner: Instance,
    private readonly heir: ClassModel,
  ) {
    super();
  }

  override get subject(): LibraryObject {
    return this.content?.component ?? this;
  }

  override isA(type: string): boolean | undefined {
    return /^(Composite|Component|HasElement)$/.test(type) || undefined;
  }

  call(run: Run, name: string, args: readonly Value[]): Value | undefined {
    if (name === "initContent") return this.fromTypeArgument(run);
    if (!this.content && !this.making) {
      this.making = true;
      const held = run.call(this.owner, "initContent");
      this.content = { held, component: childFor(run, held) };
      this.content.component.wrapper = this.owner;
    }
    if (!this.content) return undefined;
    return name === "getContent" ? this.content.held : this.content.component.call(run, name, args);
  }

  private fromTypeArgument(run: Run): Value {
    const [generic] = parts(field(this.heir.source.node, "superclass"));
    const [argument] = parts(parts(generic).find(({ type }) => type === "type_arguments"));
    if (!argument) return UNKNOWN;
    return run.construct(typeNamed(nameOf(argument), new Scope(this.heir, null)), []);
  }
}
