import type { Expression, ExpressionOf } from "../syntax/ast";
import { superTarget, typeCall, typeNew } from "./calls";
import { resultsOf, typeLambda, typeReference } from "./functions";
import { boxed, elementOf, OBJECT, type Type } from "./generics";
import { constant, findVariable, levelNamed, selfAt, typeField, unknownName } from "./names";
import { switchType, typeBinary, typeCast, typeConditional, typeUnary } from "./operations";
import { typePattern, typeSwitch } from "./patterns";
import type { Scope } from "./scope";
import type { Typed } from "./typed-tree";

/** JLS 10.6 */
function typeArray(scope: Scope, node: ExpressionOf<"array">, expected: Type): Typed {
  const type = node.type ? scope.resolve(node.type) : expected;
  const element = elementOf(type);
  return {
    kind: "array",
    element: element?.type ?? scope.runtime.classNamed(OBJECT),
    items: node.items.map((item) => scope.type(item, element)),
    type: element && type,
  };
}

/** JLS 15.26, 15.14.2, 15.15.1 */
function typeAssignment(scope: Scope, node: ExpressionOf<"assign" | "update">): Typed {
  const { operator } = node;
  const target = scope.type(node.target);
  const { type } = target;
  const value =
    node.kind === "assign"
      ? scope.type(node.value, operator ? undefined : type)
      : constant(scope, 1);
  return {
    kind: "assign",
    operator,
    target,
    value,
    givesOld: node.kind === "update" && !node.prefix,
    type,
  };
}

/** `expected` is the type that the code around it wants, which a poly expression needs (JLS 15.2). */
export function typeExpression(node: Expression, scope: Scope, expected: Type): Typed {
  const { runtime } = scope;
  switch (node.kind) {
    case "literal":
      return constant(scope, node.value);
    case "name":
      return findVariable(scope, node.name) ?? unknownName(node.name);
    case "this":
      return selfAt(levelNamed(scope, node.qualifier));
    case "super":
      return {
        ...selfAt(levelNamed(scope, node.qualifier)),
        type: superTarget(scope, node.qualifier).on,
      };
    case "field":
      return typeField(scope, node);
    case "index": {
      const array = scope.type(node.array);
      return { kind: "index", array, index: scope.type(node.index), type: elementOf(array.type) };
    }
    case "call":
      return typeCall(scope, node, expected);
    case "new":
      return typeNew(scope, node, expected);
    case "new-array": {
      const type = scope.resolve(node.type);
      return {
        kind: "new-array",
        of: type.type,
        lengths: node.lengths.map((each) => scope.type(each)),
        type,
      };
    }
    case "array":
      return typeArray(scope, node, expected);
    case "assign":
    case "update":
      return typeAssignment(scope, node);
    case "unary":
      return typeUnary(scope, node);
    case "binary":
      return typeBinary(scope, node);
    case "conditional":
      return typeConditional(scope, node, expected);
    case "cast":
      return typeCast(scope, node);
    case "instanceof": {
      const operand = scope.type(node.operand);
      const pattern = typePattern(scope, node.pattern, operand.type);
      return { kind: "instanceof", operand, pattern, type: runtime.classNamed("boolean").use };
    }
    case "lambda":
      return typeLambda(scope, node, expected);
    case "reference":
      return typeReference(scope, node, expected);
    case "class": {
      // JLS 15.8.2
      const of = scope.resolve(node.type);
      const type = { type: runtime.classNamed("java.lang.Class"), typeArguments: [boxed(of)] };
      return { kind: "class", of: of.type, type };
    }
    case "switch": {
      const typed = typeSwitch(scope, node);
      const results = resultsOf(
        typed.cases.flatMap(({ body }) => body),
        "yield",
      );
      return { ...typed, kind: "switch", type: switchType(scope, results) };
    }
    case "annotation":
      return {
        kind: "annotation",
        annotation: node.annotation,
        owner: scope.owner,
        type: undefined,
      };
    case "type":
    case "unreadable":
      return { kind: "unknown", reason: "The preview cannot read this code.", type: undefined };
  }
}
