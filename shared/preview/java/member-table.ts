import type { ClassModel } from "./class-model";
import type { Code } from "./code";
import { Field, Method } from "./members";

/** A class's members, sorted for look-up. */
export class MemberTable {
  readonly methods = new Map<string, Method[]>();
  readonly constructors: Method[] = [];
  readonly fields = new Map<string, Field>();
  /** Fields and initialiser blocks, in the order in which they run. */
  readonly setUp: (Field | Code)[] = [];
  readonly staticBlocks: Code[] = [];

  constructor(
    private readonly owner: ClassModel,
    members: readonly Code[],
  ) {
    for (const member of members) this.addMember(member);
  }

  private addMember(member: Code): void {
    switch (member.type) {
      case "method_declaration": {
        const overloads = this.methods.get(member.name) ?? [];
        this.methods.set(member.name, [...overloads, new Method(this.owner, member)]);
        break;
      }
      case "constructor_declaration":
        this.constructors.push(new Method(this.owner, member));
        break;
      case "field_declaration":
      case "constant_declaration":
        for (const part of member.partsOfType("variable_declarator")) this.addField(member, part);
        break;
      case "enum_constant":
      case "formal_parameter":
        this.addField(member, member);
        break;
      case "block":
        this.setUp.push(member);
        break;
      case "static_initializer":
        this.staticBlocks.push(...member.parts);
    }
  }

  private addField(declaration: Code, declarator: Code): void {
    const added = new Field(this.owner, declaration, declarator);
    this.fields.set(added.name, added);
    this.setUp.push(added);
  }
}
