import type { Site } from "../../language/values/machine";
import type { JavaThrowable } from "../../language/values/value";

const MOST_CAUSES = 3;
const LONGEST_MESSAGE = 500;

function headline({ type, className, message }: JavaThrowable): string {
  const name = type?.simpleName || className.slice(className.lastIndexOf(".") + 1);
  return typeof message === "string" ? `${name}: ${message.slice(0, LONGEST_MESSAGE)}` : name;
}

/** An exception with its causes, and where it was made. */
export function describeThrowable(throwable: JavaThrowable): {
  message: string;
  trace: readonly Site[];
} {
  const chain = [throwable];
  for (const { cause } of chain) {
    if (cause && !chain.includes(cause) && chain.length <= MOST_CAUSES) chain.push(cause);
  }
  return {
    message: chain.map(headline).join(", caused by "),
    trace: chain.find(({ trace }) => trace.length > 0)?.trace ?? [],
  };
}
