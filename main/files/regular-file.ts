import * as fs from "node:fs";
import { errorCode } from "../../shared/errors/error-code";
import { UserError } from "../../shared/errors/user-error";
import { fileMissing, fileTooLarge } from "../../shared/files/file-source";
import { LIMITS } from "../../shared/files/limits";
import { fileUnreadable, notRegularFile } from "./file-errors";

// Without O_NONBLOCK, opening a named pipe would wait for ever.
const READING = fs.constants.O_RDONLY | fs.constants.O_NONBLOCK;

export function readFailure(path: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  const code = errorCode(error);
  if (code === "ENOENT" || code === "ENOTDIR") return fileMissing(path);
  return fileUnreadable(path, code);
}

export function readRegularFile(real: string, path: string): Uint8Array {
  const descriptor = fs.openSync(real, READING);
  try {
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) throw notRegularFile(path);
    if (stats.size > LIMITS.fileBytes) throw fileTooLarge(path);
    const bytes = Buffer.allocUnsafe(stats.size);
    const length = fs.readSync(descriptor, bytes, 0, stats.size, 0);
    return length === stats.size ? bytes : bytes.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}
