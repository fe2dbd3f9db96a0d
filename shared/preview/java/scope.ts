import type { ClassModel } from "./class-model";
import type { Instance, Value } from "./values";

export interface Variable {
  type: string;
  value: Value;
}

/** A block's variables, and the class and object that its code belongs to. */
export class Scope {
  private variables: Map<string, Variable> | undefined;

  constructor(
    readonly model: ClassModel,
    readonly self: Instance | null,
    private readonly parent: Scope | null = null,
  ) {}

  child(): Scope {
    return new Scope(this.model, this.self, this);
  }

  declare(name: string, type: string, value: Value): void {
    (this.variables ??= new Map()).set(name, { type, value });
  }

  local(name: string): Variable | undefined {
    return this.variables?.get(name) ?? this.parent?.local(name);
  }

  /** The scope around this one's class. */
  get enclosing(): Scope | null {
    const { model, self } = this;
    if (self?.closure && (model === self.model || model.outer)) return self.closure;
    return model.outer && new Scope(model.outer, null);
  }
}
