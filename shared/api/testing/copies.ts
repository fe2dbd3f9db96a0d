import type { Repository } from "../../catalog/repository";
import { cleanSource } from "../../pipeline/clean-source";
import { AddOnApi } from "../add-on-api";
import { copyAlone, copyWithHelpers } from "../copy-source";

/** What the window's two actions put on the clipboard. */
export async function copiesOf(repository: Repository, path: string, vaadin = "24.9.0") {
  const reader = await AddOnApi.of(repository);
  const read = async (each: string) => {
    const options = { path: each, language: "java", variables: { vaadin } };
    const { lines } = cleanSource(repository.java.text(each) ?? "", options);
    return { ...reader.source(each), path: each, text: lines.join("\n") };
  };
  const file = await read(path);
  return { alone: copyAlone(file), withHelpers: await copyWithHelpers(file, read) };
}

export const ADD_ON = {
  "src/main/java/k/Kite.java": "package k; public class Kite { public void fly(Object to) {} }",
  "src/main/java/k/Unused.java": "package k; public class Unused {}",
};

/** Demos of that add-on, in its own package, with helpers of every kind. */
export const DEMOS = {
  "src/test/java/k/Plain.java": `// Copyright
package k;

/** Names Unused only here. */
public class Plain {
  Kite kite = new Kite();
}`,
  "src/test/java/k/Rich.java": `package k;

import static k.data.Samples.*;
import java.util.List;
import k.data.*;
import k.data.Person.Mood;

public class Rich extends Base<Person> {
  List<Person> all = List.of(sample(), new k.data.Person());
  String text = "Mood } Person";

  int rate(Mood mood) {
    new Kite().fly(LIMIT);
    switch (mood) { case GLAD: return 1; default: return 0; }
  }
}`,
  "src/test/java/k/Base.java": `package k;
import k.data.Person;
public abstract class Base<T> { protected Person owner; protected Kite spare; }`,
  "src/test/java/k/data/Person.java": `package k.data;
import java.awt.List;
/** A public class. */
@Deprecated
public final class Person { public enum Mood { GLAD } List shown; }`,
  "src/test/java/k/data/Samples.java": `package k.data;
public class Samples { public static final int LIMIT = 3; public static Person sample() { return new Person(); } }`,
};
