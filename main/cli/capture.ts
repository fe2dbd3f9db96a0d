import { rmSync } from "node:fs";
import { mkdtemp, readFile, writeFile } from "node:fs/promises";
import * as os from "node:os";
import * as path from "node:path";
import { allDemos } from "../../shared/catalog/find-demo";
import { closeRepository } from "../../shared/catalog/load-repository";
import { noDemosNote } from "../../shared/catalog/no-demos";
import { UserError } from "../../shared/errors/user-error";
import { changesOf } from "../../shared/review/changes/changeset";
import { USUAL_WIDTH } from "../../shared/review/pictures/types";
import { readRepository } from "../engine/read-repository";
import type { Located } from "../repositories/located";
import {
  CAPTURE_VARIABLE,
  type Captured,
  type CaptureJob,
  type CaptureResult,
  type WantedPicture,
} from "../review/capture-job";
import { withBothSides } from "../review/read-both";
import { dataHome } from "../storage/home";
import { formatOption, printProblems, statusOf } from "./problem-output";
import { libraryAccess } from "./libraries";
import { locate } from "./locate";
import { baseOf, locateBase } from "./locate-base";
import { namedDemos } from "./named-demos";
import { launch } from "./open";
import { usageError, type Invocation } from "./parse-command";
import { printLines } from "./terminal";

const WIDTH = { least: 200, most: 4000 };
/** On a server, Chromium would complain of each desktop service that it misses. */
const QUIET = "--log-level=3";
const LOOKS = { different: "looks different", same: "looks the same", unknown: "cannot tell" };

type Candidate = WantedPicture & { isUsual: boolean };

export async function run(invocation: Invocation): Promise<number> {
  const { options } = invocation;
  const { output, theme = "light", demo: names = [] } = options;
  const format = formatOption(invocation);
  const width = Number(options.width ?? USUAL_WIDTH);
  if (!output) throw usageError("capture needs -o FOLDER.");
  if (theme !== "light" && theme !== "dark")
    throw usageError(`--theme takes light or dark, not "${theme}".`);
  if (!Number.isInteger(width) || width < WIDTH.least || width > WIDTH.most)
    throw usageError(`--width takes a number of pixels from ${WIDTH.least} to ${WIDTH.most}.`);
  const asked = baseOf(invocation);
  const head = await locate(invocation.operands[0] ?? "", invocation);
  const base = asked ? await locateBase(head, asked, invocation) : null;
  const candidates = await (base ? comparedDemos(base, head) : demosOf(head));
  const demos =
    names.length > 0 ? namedDemos(candidates, names) : candidates.filter(({ isUsual }) => isUsual);
  const job = {
    head,
    base,
    demos,
    folder: path.resolve(output),
    width,
    dark: theme === "dark",
    scripts: options.scripts === true,
    libraries: (await libraryAccess(invocation)) ?? null,
    offline: options.offline === true,
    hosts: options.offline ? [] : (options["allow-host"] ?? []),
  };
  const result = demos.length > 0 ? await draw(job, invocation) : { pictures: [], problems: [] };
  if ("failure" in result) throw new UserError(result.failure.code, result.failure.message);
  const { pictures, problems } = result;
  if (format !== "json") printLines(pictures.flatMap(linesOf));
  printProblems(problems, format, { pictures });
  return statusOf(problems, invocation);
}

async function demosOf({ source }: Located): Promise<Candidate[]> {
  const repository = await readRepository(source);
  closeRepository(repository);
  const { catalog } = repository;
  if (catalog.groups.length === 0) throw new UserError("no-demos", noDemosNote(catalog));
  return allDemos(catalog).map(({ demo: { id, className, label } }) => ({
    className,
    label,
    baseId: null,
    headId: id,
    isUsual: true,
  }));
}

function comparedDemos(base: Located, head: Located): Promise<Candidate[]> {
  return withBothSides({ base, head }, dataHome(), async (before, after) => {
    const { changeset } = await changesOf(before.repository, after.repository, {});
    return changeset.map(({ className, label, baseId, headId, status }) => ({
      className,
      label,
      baseId,
      headId,
      isUsual: status !== "same",
    }));
  });
}

async function draw(
  job: Omit<CaptureJob, "resultFile">,
  { options }: Invocation,
): Promise<CaptureResult> {
  if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new UserError(
      "no-display",
      'capture shows no window, but needs a display. Install Xvfb (on Debian and Ubuntu, "sudo apt-get install xvfb") and put "xvfb-run -a" before the command.',
    );
  }
  const scratch = await folderUntilExit();
  const [jobFile, resultFile] = [path.join(scratch, "job.json"), path.join(scratch, "result.json")];
  await writeFile(jobFile, JSON.stringify({ ...job, resultFile }));
  process.env[CAPTURE_VARIABLE] = jobFile;
  await launch([QUIET, ...(options["test-runtime"] ? ["--test-runtime"] : [])]);
  const text = await readFile(resultFile, "utf8").catch(() => {
    throw new UserError("capture-failed", "The pictures were not taken. The cause is above.");
  });
  return JSON.parse(text) as CaptureResult;
}

async function folderUntilExit(): Promise<string> {
  const folder = await mkdtemp(path.join(os.tmpdir(), "demo-browser-capture-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  // On SIGTERM the launcher ends Electron, which still writes to the folder, and then exits.
  for (const signal of ["SIGINT", "SIGHUP"])
    process.once(signal, () => process.emit("SIGTERM") || process.exit(1));
  return folder;
}

function linesOf({ label, files, look, doubt }: Captured): string[] {
  return look ? [`${label}: ${LOOKS[look]}.${doubt ? ` ${doubt}` : ""}`, ...files] : files;
}
