import { findJavadoc, type ReadClass, type Topic } from "../../shared/completion/find-javadoc";
import type { JavadocAnswer } from "../../shared/completion/types";
import { javaParser } from "../engine/read-repository";
import { thisMachine } from "../tools/machine";
import { jdkJavadoc, libraryJavadoc, type HolderOf } from "./javadoc-sources";

let ofJdk: Promise<ReadClass | undefined> | undefined;

const isJdks = (className: string): boolean => className.startsWith("java.");

/** `holderOf` is undefined without the consent to libraries. */
export async function javadocOf(
  topic: Topic,
  holderOf: HolderOf | undefined,
): Promise<JavadocAnswer> {
  const parser = await javaParser();
  const jdk = await (ofJdk ??= jdkJavadoc(thisMachine(), parser));
  const libraries = holderOf && libraryJavadoc(holderOf, parser);
  if (isJdks(topic.className) && !jdk) return "no-jdk";
  if (!isJdks(topic.className) && !libraries) return "no-consent";
  return findJavadoc(topic, async (name) => (isJdks(name) ? jdk : libraries)?.(name));
}
