import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { JavaClass, JavaMethod } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, javaError, known } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import { listOf, optionalOf, streamOf } from "../core/java-values";
import { databaseOf, type Row } from "./database";
import { deriveQuery, type DerivedQuery } from "./derived-query";
import { marked, pathIn } from "./entities";
import { Page, Pageable, PAGING, Sort, type Order } from "./paging";

const IN = "org.springframework.data";
const ROOT = `${IN}.repository.Repository`;

/** Spring Data's interfaces, each with those that it extends. */
const INTERFACES: Record<string, string[]> = {
  "repository.CrudRepository": ["repository.Repository"],
  "repository.PagingAndSortingRepository": ["repository.Repository"],
  "repository.ListCrudRepository": ["repository.CrudRepository"],
  "repository.ListPagingAndSortingRepository": ["repository.PagingAndSortingRepository"],
  "jpa.repository.JpaRepository": [
    "repository.ListCrudRepository",
    "repository.ListPagingAndSortingRepository",
  ],
  "mongodb.repository.MongoRepository": [
    "repository.ListCrudRepository",
    "repository.ListPagingAndSortingRepository",
  ],
};

class Repository extends JavaObject {
  readonly queries = new Map<string, DerivedQuery>();

  constructor(
    type: JavaClass,
    readonly entity: JavaClass,
  ) {
    super(ROOT);
    this.type = type;
  }
}

export function isRepository(type: JavaClass): boolean {
  return type.kind === "interface" && type.isSubtypeOf(ROOT) && !marked(type, /^NoRepositoryBean$/);
}

/** An object for one of the repository's interfaces, over rows that are kept in memory. */
export function repositoryFor(machine: Machine, type: JavaClass): Value {
  const entity = type.ancestry
    .filter(({ name }) => name.startsWith(`${IN}.`))
    .map(({ name }) => type.typeArgument(name, 0)?.type)
    .find((each) => each?.origin === "source");
  if (!entity) throw new GiveUp(`The entity of ${type.simpleName} is not in this repository.`);
  machine.assume(
    `${type.simpleName} keeps its rows in memory. It checks no constraints, and stores only what is saved.`,
  );
  return new Repository(type, entity);
}

/** Null comes first, as in H2. */
function sorted({ self, machine }: Call<Repository>, rows: Row[], orders: readonly Order[]): Row[] {
  return orders.reduceRight((before, { property, descending, ignoresCase }) => {
    const path = pathIn(self.entity, property);
    if (!path)
      throw new GiveUp(`The preview finds no property ${property} in ${self.entity.simpleName}.`);
    const keyed = before.map((row) => {
      const [key = null] = databaseOf(machine).valuesAt(row, path);
      return { row, key: ignoresCase && typeof key === "string" ? key.toLowerCase() : key };
    });
    const compare = (a: Value, b: Value): number =>
      a === null || b === null ? Number(a !== null) - Number(b !== null) : machine.compare(a, b);
    return keyed
      .toSorted((a, b) => (descending ? -1 : 1) * compare(a.key, b.key))
      .map(({ row }) => row);
  }, rows);
}

function matching(
  { self, machine }: Call<Repository>,
  query: DerivedQuery,
  args: readonly Value[],
): Row[] {
  const database = databaseOf(machine);
  const { rows } = database.table(self.entity);
  const given = [...args];
  const alternatives = query.alternatives.map((conditions) =>
    conditions.map((condition) => ({ ...condition, own: given.splice(0, condition.arity) })),
  );
  if (given.length > 0) throw new GiveUp("Only a database can run a query with this argument.");
  machine.step(rows.size >> 3);
  return [...rows.values()].filter(
    (row) =>
      row.type.isSubtypeOf(self.entity.name) &&
      alternatives.some((conditions) =>
        conditions.every(({ path, holds, own }) => {
          machine.step();
          return database.valuesAt(row, path).some((value) => holds(machine, value, own));
        }),
      ),
  );
}

/** The found objects, in the type that the method declares. */
function shaped({ self, machine }: Call<Repository>, page: Page, shape: string): Value {
  const { items } = page;
  if (/^(List|Collection|Iterable)$/.test(shape)) return listOf(machine, items);
  if (shape === "Set") return listOf(machine, items, "LinkedHashSet");
  if (shape === "Stream") return streamOf(machine, items);
  if (/^(Page|Slice|Streamable)$/.test(shape)) return page;
  if (items.length > 1) {
    const message = `Query did not return a unique result: ${items.length} results were returned`;
    throw javaError("org.springframework.dao.IncorrectResultSizeDataAccessException", message);
  }
  if (shape === "Optional") return optionalOf(machine, items[0]);
  if (items.length === 0 && shape === "Reference")
    throw new GiveUp(`There is no such ${self.entity.simpleName} to refer to.`);
  return items[0] ?? null;
}

function runQuery(
  call: Call<Repository>,
  name: string,
  args: readonly Value[],
  shape: string,
): Value {
  const { self, machine } = call;
  const database = databaseOf(machine);
  const query = self.queries.get(name) ?? deriveQuery(self.entity, name);
  self.queries.set(name, query);
  const request = args.find((arg) => arg instanceof Pageable) ?? new Pageable();
  const sort = args.find((arg) => arg instanceof Sort) ?? request.sort;
  const found = matching(
    call,
    query,
    args.filter((arg) => arg !== request && arg !== sort),
  );
  const count = /^(int|Integer)$/.test(shape) ? found.length : BigInt(found.length);
  if (query.verb === "count") return count;
  if (query.verb === "exists") return found.length > 0;
  const rows = sorted(call, found, [...query.orders, ...sort.orders]).slice(0, query.most);
  const items = database.load(rows.slice(request.offset, request.offset + request.size));
  if (query.verb === "delete") for (const item of items) database.delete(item);
  if (shape === "void") return null;
  if (query.verb === "delete" && /^(int|Integer|long|Long)$/.test(shape)) return count;
  return shaped(call, new Page(items, request, rows.length), shape);
}

function declarationOf(
  { type, name }: Call<Repository>,
  args: readonly Value[],
): JavaMethod | undefined {
  return type.ancestry
    .flatMap(({ declaredMethods }) => declaredMethods)
    .find((each) => each.name === name && each.parameters.length === args.length);
}

function shapeOf({ self }: Call<Repository>, { name, returns }: JavaMethod): string {
  const { type } = returns.typeArguments[0] ?? returns;
  const isPlain =
    /^(void|boolean|int(eger)?|long)$/i.test(type.simpleName) && returns.typeArguments.length === 0;
  if (!isPlain && !self.entity.isSubtypeOf(type.name))
    throw new GiveUp(`${name} gives a projection, which needs a database.`);
  return returns.type.simpleName;
}

/** Any method, by its name. `usual` is its result's type, unless the repository declares another. */
function answer(call: Call<Repository>, given: readonly Value[], usual = "List"): Value {
  const { self, machine, name } = call;
  const database = databaseOf(machine);
  const args = given.map(known);
  const declared = declarationOf(call, args);
  if (declared && marked(declared, /^(Query|NativeQuery|Procedure|Aggregation)$/))
    throw new GiveUp(`${name} has a query of its own, which needs a database.`);
  machine.trust(self);
  const [first = null] = args;
  const entityOf = (value: Value): JavaObject => {
    if (known(value) instanceof JavaObject) return value as JavaObject;
    throw new GiveUp(`${name} is given no entity.`);
  };
  const entities = (): JavaObject[] => [...machine.iterate(first)].map(entityOf);
  if (name === "flush") return null;
  if (/^save(AndFlush)?$/.test(name)) return database.save(entityOf(first));
  if (name.startsWith("saveAll"))
    return listOf(
      machine,
      entities().map((each) => database.save(each)),
    );
  if (name === "delete" || (/^deleteAll(InBatch)?$/.test(name) && args.length > 0)) {
    for (const each of name === "delete" ? [entityOf(first)] : entities()) database.delete(each);
    return null;
  }
  // In these names, `Id` is the identifier, whatever its field is called.
  const { id } = database.table(self.entity);
  const byId = name
    .replace(/^(getReferenceById|getOne)$/, "getById")
    .replace(
      /^(find|exists|delete|get)(All)?ById(InBatch)?$/,
      (_, verb: string, all = "") => `${verb}By${id.name}${all && "In"}`,
    );
  return runQuery(call, byId, args, declared ? shapeOf(call, declared) : usual);
}

/** The methods that Spring Data's own interfaces declare. */
const SIGNATURES = [
  "T save|saveAndFlush(T?)",
  "List saveAll|saveAllAndFlush|findAllById(Iterable?)",
  "Optional findById(Object?)",
  "boolean existsById(Object?)",
  "List findAll()",
  "List findAll(Sort)",
  "Page findAll(Pageable)",
  "long count()",
  "void delete|deleteById(T?)",
  "void deleteAll|deleteAllInBatch|flush()",
  "void deleteAll|deleteAllInBatch|deleteAllById|deleteAllByIdInBatch(Iterable?)",
];

const DECLARED: Methods<Repository> = Object.fromEntries(
  SIGNATURES.map((signature) => [
    signature,
    (call: Call<Repository>, ...args: Value[]) => answer(call, args, signature.split(" ")[0]),
  ]),
);

/** Follow `CrudRepository` and `SimpleJpaRepository` of Spring Data 3.5. */
export const SPRING_DATA = [
  ...PAGING,
  nativeClass<Repository>(ROOT, { kind: "interface", otherwise: answer }),
  ...Object.entries(INTERFACES).map(([name, parents]) =>
    nativeClass<Repository>(`${IN}.${name}`, {
      kind: "interface",
      implements: parents.map((parent) => `${IN}.${parent}`),
      methods: {
        ...DECLARED,
        "T getReferenceById|getById|getOne(Object?)": (call, id: Value) =>
          answer(call, [id], "Reference"),
      },
    }),
  ),
  nativeClass("org.springframework.dao.DataAccessException", {
    extends: "java.lang.RuntimeException",
  }),
  nativeClass("org.springframework.dao.IncorrectResultSizeDataAccessException", {
    extends: "org.springframework.dao.DataAccessException",
  }),
];
