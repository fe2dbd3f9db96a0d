import * as fs from "node:fs";
import * as path from "node:path";
import { readModule } from "../../shared/catalog/modules";
import { RepositoryFiles } from "../../shared/catalog/repository-files";
import type { Module } from "../../shared/catalog/types";
import { variablesFor } from "../../shared/catalog/variables";
import { cleanSource } from "../../shared/pipeline/clean-source";
import { decodeText } from "../../shared/pipeline/decode";
import { languageOf } from "../../shared/pipeline/language";
import { FolderSource, readFailure, readRegularFile } from "../files/folder-source";
import type { Invocation } from "./parse-command";
import { printable, printJson, printNote, problemLine } from "./terminal";

const BUILD_FILES = ["pom.xml", "gradle.properties"];

export async function run({
  operands: [file = ""],
  options,
  variables,
}: Invocation): Promise<number> {
  const name = file.split(path.sep).join("/");
  const { lines, sourceLines, fragments, problems } = cleanSource(decodeText(read(file), name), {
    path: name,
    language: options.language ?? languageOf(name),
    variables: variablesFor(await moduleAround(path.resolve(file)), variables),
  });
  const text = lines.join("\n");
  if (options.json) {
    printJson({ text, sourceLines, fragments, problems });
  } else {
    // A pipe gets the text exactly; a terminal gets no control characters.
    if (lines.length > 0)
      process.stdout.write(`${process.stdout.isTTY ? printable(text, "\n\t") : text}\n`);
    for (const problem of problems) printNote(problemLine(problem));
  }
  return 0;
}

function read(file: string): Uint8Array {
  try {
    return readRegularFile(file, file);
  } catch (error) {
    throw readFailure(file, error);
  }
}

/** The module that holds a file, read from the build files above it and from nothing else. */
async function moduleAround(file: string): Promise<Module | undefined> {
  const buildFiles: string[] = [];
  for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
    buildFiles.push(...BUILD_FILES.map((name) => path.join(folder, name)).filter(fs.existsSync));
    if (folder === path.dirname(folder) || fs.existsSync(path.join(folder, ".git"))) break;
  }
  const [nearest, outermost] = [buildFiles[0], buildFiles.at(-1)];
  if (!nearest || !outermost) return undefined;
  const root = path.dirname(outermost);
  const inside = (absolute: string): string =>
    path.relative(root, absolute).split(path.sep).join("/");
  const files = new RepositoryFiles(new FolderSource(root), buildFiles.map(inside));
  return readModule(files, inside(path.dirname(nearest)), []);
}
