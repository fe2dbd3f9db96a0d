/** Something that the machine lacks. The message names it and the way out. */
export class SetupError extends Error {}

/**
 * Runs a script's body with its arguments, and ends with the exit code that it returns.
 * @param {(args: string[]) => number | Promise<number>} body
 * @returns {Promise<void>}
 */
export async function runScript(body) {
  try {
    process.exitCode = await body(process.argv.slice(2));
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
