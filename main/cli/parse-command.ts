import { parseArgs } from "node:util";
import { didYouMean, nearName } from "../../shared/text/near-name";
import type { Variables } from "../../shared/pipeline/types";
import { isPublicHost } from "../../shared/preview/messages/hosts";
import { toFailure, UserError } from "../../shared/errors/user-error";

const OPTIONS = {
  ref: { type: "string" },
  base: { type: "string" },
  "merge-base": { type: "boolean" },
  var: { type: "string", multiple: true },
  offline: { type: "boolean" },
  preview: { type: "boolean" },
  scripts: { type: "boolean" },
  repository: { type: "string", multiple: true },
  library: { type: "string", multiple: true },
  "allow-host": { type: "string", multiple: true },
  include: { type: "string", multiple: true },
  json: { type: "boolean" },
  language: { type: "string" },
  encoding: { type: "string" },
  "no-run": { type: "boolean" },
  "no-notes": { type: "boolean" },
  demo: { type: "string", multiple: true },
  theme: { type: "string" },
  width: { type: "string" },
  strict: { type: "boolean" },
  format: { type: "string" },
  output: { type: "string", short: "o" },
  "test-runtime": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** What the user can allow a demo, for every command that runs one. */
const CONSENT = ["scripts", "repository", "library"];

const COMMANDS = {
  open: {
    operand: "REPO",
    least: 0,
    most: 1,
    options: ["ref", "offline", "scripts", "test-runtime", "encoding"],
  },
  list: {
    operand: "REPO",
    least: 1,
    most: 1,
    options: ["ref", "var", "offline", "preview", "json", ...CONSENT, "encoding"],
  },
  show: { operand: "FILE", least: 1, most: 1, options: ["var", "language", "json", "encoding"] },
  api: { operand: "REPO", least: 1, most: 1, options: ["ref", "offline", "json", "encoding"] },
  check: {
    operand: "REPO",
    least: 1,
    most: 1,
    options: ["ref", "var", "offline", "no-run", ...CONSENT, "strict", "format", "encoding"],
  },
  diff: {
    operand: "REPO",
    least: 1,
    most: 1,
    options: [
      "base",
      "merge-base",
      "ref",
      "var",
      "offline",
      ...CONSENT,
      "json",
      "format",
      "encoding",
    ],
  },
  capture: {
    operand: "REPO",
    least: 1,
    most: 1,
    options: [
      "ref",
      "base",
      "merge-base",
      "demo",
      "theme",
      "width",
      "output",
      "offline",
      ...CONSENT,
      "allow-host",
      "strict",
      "format",
      "test-runtime",
      "encoding",
    ],
  },
  export: {
    operand: "REPO",
    least: 1,
    most: Infinity,
    options: [
      "ref",
      "base",
      "merge-base",
      "offline",
      "output",
      ...CONSENT,
      "allow-host",
      "include",
      "no-notes",
      "demo",
      "no-run",
      "strict",
      "encoding",
    ],
  },
};

type CommandName = keyof typeof COMMANDS;
type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

export interface Invocation {
  command: CommandName | "help" | "version";
  operands: string[];
  options: Parsed["values"];
  variables: Variables;
}

export function usageError(message: string): UserError {
  return new UserError("usage", `${message} See demo-browser --help.`);
}

function isCommand(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(COMMANDS, word);
}

export function parseCommand(args: string[]): Invocation {
  const { values: options, positionals } = parse(args);
  const [first, ...rest] = positionals;
  const command = isCommand(first) ? first : "open";
  const operands = isCommand(first) ? rest : positionals;
  if (options.help || options.version) {
    return { command: options.help ? "help" : "version", operands, options, variables: {} };
  }
  const rules = COMMANDS[command];
  if (operands.length < rules.least) throw usageError(`${command} needs a ${rules.operand}.`);
  if (operands.length > rules.most) {
    throw usageError(
      isCommand(first)
        ? `${command} takes one ${rules.operand}.`
        : `"${first}" is not a command.${didYouMean(nearName(first ?? "", Object.keys(COMMANDS)))}`,
    );
  }
  if (options.scripts && operands.length === 0) throw usageError("--scripts needs a REPO.");
  const stray = Object.keys(options).find((name) => !rules.options.includes(name));
  if (stray) throw usageError(`${command} has no --${stray} option.`);
  options["allow-host"] &&= options["allow-host"].map(publicHost);
  return {
    command,
    operands,
    options,
    variables: Object.fromEntries((options.var ?? []).map(variable)),
  };
}

function parse(args: string[]): Parsed {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw usageError(`${toFailure(error).message.replace(/\.(\s[^]*)?$/, "")}.`);
  }
}

function variable(assignment: string): [string, string] {
  const [, name, value] = /^([^=\s]+)=(.+)$/.exec(assignment) ?? [];
  if (name && value) return [name, value];
  throw usageError(`--var takes NAME=VALUE, such as vaadin=24, not "${assignment}".`);
}

function publicHost(host: string): string {
  if (isPublicHost(host.toLowerCase())) return host.toLowerCase();
  throw usageError(
    `"${host}" is no public host name. Give a name such as tile.example.org, with no scheme or port.`,
  );
}
