import { annotationOf, type JavaClass, type JavaField } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, known } from "../../language/values/signals";
import { JavaObject, Unknown, type Value } from "../../language/values/value";
import { listOf } from "../core/java-values";
import { turnOf } from "../core/turn";
import { columnMarked, columnsOf, idColumnOf, isEntity, marked } from "./entities";

/** An entity as it was saved. Later changes to the object do not reach it. */
export interface Row {
  type: JavaClass;
  /** A collection is an array here. */
  cells: Map<JavaField, Value | Value[]>;
  /** The object itself, if it cannot be made empty and so cannot be copied. */
  original: JavaObject | undefined;
}

const plain = (name: string): string => name.replace(/\W|_/g, "").toLowerCase();

function canBeMadeEmpty({ kind, constructors }: JavaClass): boolean {
  const takesNothing = constructors.some(({ parameters }) => parameters.length === 0);
  return kind !== "record" && (takesNothing || constructors.length === 0);
}

/** The rows of an entity and of its subclasses. */
export class Table {
  readonly id: JavaField;
  readonly rows = new Map<Value, Row>();
  private lastId = 0;

  constructor(
    private readonly machine: Machine,
    readonly type: JavaClass,
  ) {
    this.id = idColumnOf(type);
    const given = annotationOf(type, "Table")?.get("name");
    const name = plain(typeof given === "string" ? given : type.simpleName);
    if (turnOf(machine).program.sqlTables.some((each) => plain(each.replace(/.*\./, "")) === name))
      throw new GiveUp(`The rows of ${type.simpleName} come from SQL, which needs a database.`);
  }

  /** The key that an id is kept under. */
  key(id: Value): Value {
    if (typeof id === "number") return BigInt(id);
    if (!(known(id) instanceof JavaObject)) return id;
    return [...this.rows.keys()].find((each) => this.machine.equals(each, id)) ?? id;
  }

  nextId(): Value {
    const { machine, type } = this;
    const name = this.id.type.simpleName;
    if (marked(type, /^Entity$/) && !columnMarked(type, /^(GeneratedValue|UuidGenerator)$/))
      throw new GiveUp(`This ${type.simpleName} has no id, and none is generated.`);
    if (/^(int|Integer)$/.test(name)) return ++this.lastId;
    if (/^long$/i.test(name)) return BigInt(++this.lastId);
    const random = machine.invokeStatic("java.util.UUID", "randomUUID");
    return name === "String" ? machine.text(random) : random;
  }
}

/** Keeps entities as JPA does between transactions: each query gives new objects. */
export class Database {
  private readonly tables = new Map<JavaClass, Table>();
  private readonly columns = new Map<JavaClass, JavaField[]>();

  constructor(private readonly machine: Machine) {}

  table(type: JavaClass): Table {
    const root = type.ancestry.findLast(isEntity) ?? type;
    let table = this.tables.get(root);
    if (!table) this.tables.set(root, (table = new Table(this.machine, root)));
    return table;
  }

  /** Follows `SimpleJpaRepository.save`: a new entity is given back, and an old one is copied. */
  save(entity: JavaObject, saving = new Set<Value>()): Value {
    const { machine } = this;
    const type = machine.classOf(entity);
    const table = this.table(type);
    const id = known(table.id.get(entity));
    const isNew = id === null || (table.id.type.kind === "primitive" && Number(id) === 0);
    saving.add(entity);
    this.callBack(entity, isNew || !table.rows.has(table.key(id)) ? /^PrePersist$/ : /^PreUpdate$/);
    if (isNew && table.id.get(entity) === id) {
      if (type.kind === "record") throw new GiveUp("The preview cannot give a record an id.");
      table.id.set(entity, table.nextId());
    }
    const row: Row = {
      type,
      cells: new Map(),
      original: canBeMadeEmpty(type) ? undefined : entity,
    };
    for (const field of this.columnsOf(type))
      row.cells.set(field, this.cellOf(entity, field, saving));
    const version = columnMarked(type, /^Version$/);
    if (version) this.countVersion(row, version, isNew ? entity : undefined);
    table.rows.set(table.key(table.id.get(entity)), row);
    return isNew ? entity : (this.load([row])[0] ?? null);
  }

  /** New objects for these rows, and for all that they refer to. */
  load(rows: Iterable<Row>): JavaObject[] {
    const { machine } = this;
    const made = new Map<Row, JavaObject>();
    const objectOf = (row: Row): JavaObject => {
      if (!made.has(row))
        made.set(row, row.original ?? (known(machine.create(row.type)) as JavaObject));
      return made.get(row) as JavaObject;
    };
    const current = (value: Value): Value => {
      const row = this.rowOf(value);
      return row ? objectOf(row) : value;
    };
    const objects = Array.from(rows, objectOf);
    const collections: [JavaObject, JavaField, Value[]][] = [];
    for (const [row, object] of made) {
      if (row.original) continue;
      machine.step(row.cells.size);
      for (const [field, saved] of row.cells) {
        const cell = this.inverseOf(row, field)?.map(objectOf) ?? saved;
        if (Array.isArray(cell)) collections.push([object, field, cell.map(current)]);
        else field.set(object, current(cell));
      }
    }
    // A set asks its items for their hash codes, so they must be complete.
    for (const [object, field, items] of collections) {
      const kind =
        field.type.simpleName === "SortedSet"
          ? "TreeSet"
          : field.type.simpleName === "Set"
            ? "HashSet"
            : "ArrayList";
      field.set(object, listOf(machine, items, kind));
    }
    return objects;
  }

  /** What a path leads to from a row: several values, where it goes through a collection. */
  valuesAt(row: Row, [field, ...rest]: readonly JavaField[]): Value[] {
    if (!field) return [];
    const cell = this.inverseOf(row, field)
      ? field.get(this.load([row])[0] ?? null)
      : (row.cells.get(field) ?? null);
    if (rest.length === 0) return [Array.isArray(cell) ? listOf(this.machine, cell) : known(cell)];
    return [Array.isArray(cell) ? cell : this.snapshot(cell)].flat().flatMap((value) => {
      const other = this.rowOf(value);
      if (other) return this.valuesAt(other, rest);
      return [
        rest.reduce((from, inner) => (from === null ? null : known(inner.get(from))), known(value)),
      ];
    });
  }

  delete(entity: JavaObject): void {
    const table = this.table(this.machine.classOf(entity));
    const key = table.key(table.id.get(entity));
    const row = table.rows.get(key);
    if (!row) return;
    const [stored = entity] = this.load([row]);
    table.rows.delete(key);
    for (const field of this.columnsOf(row.type)) {
      if (!this.cascades(field, /\b(ALL|REMOVE|orphanRemoval)\b/)) continue;
      for (const each of [this.snapshot(field.get(stored))].flat())
        if (this.rowOf(each)) this.delete(each as JavaObject);
    }
  }

  private cellOf(entity: JavaObject, field: JavaField, saving: Set<Value>): Value | Value[] {
    const cell = this.snapshot(field.get(entity));
    if (!this.cascades(field, /\b(ALL|PERSIST|MERGE)\b/)) return cell;
    for (const each of [cell].flat())
      if (each instanceof JavaObject && !saving.has(each)) this.save(each, saving);
    return cell;
  }

  private snapshot(value: Value): Value | Value[] {
    const { machine } = this;
    return machine.isInstance(value, "java.util.Collection") ? [...machine.iterate(value)] : value;
  }

  /** By the annotation's text, since JPA's `CascadeType` has no table. */
  private cascades({ annotations }: JavaField, kinds: RegExp): boolean {
    const site = annotations.find(({ name }) => /^(One|Many)To(One|Many)$/.test(name))?.site;
    return site !== undefined && kinds.test(turnOf(this.machine).codeAt(site));
  }

  /** The rows that point here, for a collection that is `mappedBy` their field. */
  private inverseOf(row: Row, field: JavaField): Row[] | undefined {
    const owner = field.annotations.find(({ name }) => name.endsWith("ToMany"))?.get("mappedBy");
    const item = field.typeArguments[0]?.type;
    if (typeof owner !== "string" || !item) return undefined;
    const column = this.columnsOf(item).find(({ name }) => name === owner);
    const rows = [...this.table(item).rows.values()];
    this.machine.step(rows.length);
    return rows.filter(({ cells }) =>
      [(column && cells.get(column)) ?? null].flat().some((each) => this.rowOf(each) === row),
    );
  }

  private rowOf(value: Value): Row | undefined {
    if (!(value instanceof JavaObject) || !isEntity(this.machine.classOf(value))) return undefined;
    const table = this.table(this.machine.classOf(value));
    return table.rows.get(table.key(table.id.get(value)));
  }

  private countVersion(row: Row, field: JavaField, fresh: JavaObject | undefined): void {
    const before = row.cells.get(field);
    if (before instanceof Unknown || !/^(int|Integer|long|Long)$/.test(field.type.simpleName))
      return;
    const count = fresh ? 0 : Number(before) + 1;
    const version = /^long$/i.test(field.type.simpleName) ? BigInt(count) : count;
    row.cells.set(field, version);
    if (fresh) field.set(fresh, version);
  }

  private callBack(entity: JavaObject, names: RegExp): void {
    for (const { declaredMethods } of this.machine.classOf(entity).ancestry.toReversed())
      for (const method of declaredMethods) if (marked(method, names)) method.invoke(entity, []);
  }

  private columnsOf(type: JavaClass): JavaField[] {
    if (!this.columns.has(type)) this.columns.set(type, columnsOf(type));
    return this.columns.get(type) ?? [];
  }
}

const makeDatabase = (machine: Machine): Database => new Database(machine);

export function databaseOf(machine: Machine): Database {
  return machine.state(makeDatabase);
}
