import * as fs from "node:fs";
import * as path from "node:path";
import { GRADLE_FILES } from "../../shared/build-files/gradle";
import { readModule } from "../../shared/catalog/modules";
import { RepositoryFiles } from "../../shared/catalog/repository-files";
import { variablesFor } from "../../shared/catalog/variables";
import { cleanSource } from "../../shared/pipeline/clean-source";
import { decodeDeclared } from "../../shared/pipeline/decode-declared";
import { languageOf } from "../../shared/pipeline/language";
import { FolderSource } from "../files/folder-source";
import { readFailure, readRegularFile } from "../files/regular-file";
import { encodingOption } from "./encoding-option";
import type { Invocation } from "./parse-command";
import { printable, printJson, printNote, problemLine } from "./terminal";

const BUILD_FILES = ["pom.xml", ...GRADLE_FILES];

export async function run({
  operands: [file = ""],
  options,
  variables,
}: Invocation): Promise<number> {
  const name = file.split(path.sep).join("/");
  const chosen = encodingOption(options);
  const bytes = read(file);
  const { files, inside } = buildAround(path.resolve(file));
  const module = await readModule(files, files.builds.moduleAround(inside));
  const decoded = decodeDeclared(bytes, name, {
    chosen,
    declared: await files.builds.encodingOf(inside),
  });
  const { lines, sourceLines, fragments, ...cleaned } = cleanSource(decoded.text, {
    path: name,
    language: options.language ?? languageOf(name),
    variables: variablesFor(module, variables),
  });
  const problems = [...(decoded.problem ? [decoded.problem] : []), ...cleaned.problems];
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

/** The build files above a file and nothing else, with the file's path among them. */
function buildAround(file: string): { files: RepositoryFiles; inside: string } {
  const buildFiles: string[] = [];
  let root = path.parse(file).root;
  for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
    const found = BUILD_FILES.map((name) => path.join(folder, name)).filter(fs.existsSync);
    if (found.length > 0) root = folder;
    buildFiles.push(...found);
    if (folder === path.dirname(folder) || fs.existsSync(path.join(folder, ".git"))) break;
  }
  const inside = (absolute: string): string =>
    path.relative(root, absolute).split(path.sep).join("/");
  const files = new RepositoryFiles(new FolderSource(root), buildFiles.map(inside));
  return { files, inside: inside(file) };
}
