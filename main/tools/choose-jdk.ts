import { UserError } from "../../shared/errors/user-error";
import type { Jdk } from "../../shared/live/state";
import { installedJdks, jdkIn } from "./installed-jdks";
import type { Machine } from "./machine";

export interface JdkNeed {
  least: number;
  /** Higher than `least` where the pom leaves open what the build needs. */
  preferred: number;
}

export interface JdkWishes {
  /** The JDK chosen for this repository, and the one in the settings. Either may be empty. */
  own: string;
  setting: string;
}

export interface JdkChoice {
  jdk: Jdk;
  /** All that were found, for the user to choose from. */
  jdks: Jdk[];
  notes: string[];
}

/** The user's JDK if it is new enough, else the oldest that is: a new JDK breaks old libraries. */
export async function chooseJdk(
  { least, preferred }: JdkNeed,
  { own, setting }: JdkWishes,
  machine: Machine,
): Promise<JdkChoice> {
  const [installed, chosen, set] = await Promise.all([
    installedJdks(machine),
    jdkIn(own, machine.env),
    jdkIn(setting, machine.env),
  ]);
  const all = [...installed, chosen, set].filter((jdk) => jdk !== undefined);
  const jdks = [...new Map(all.map((jdk) => [jdk.home, jdk])).values()].toSorted(
    (a, b) => a.version - b.version,
  );
  const fitting = jdks.filter(({ version }) => version >= least);
  const jdk =
    [chosen, set].find((wish) => wish && wish.version >= least) ??
    fitting.find(({ version }) => version >= preferred) ??
    fitting.at(-1);
  if (!jdk) throw noneFits(least, jdks.at(-1), set ? "" : setting);

  const [wish, found] = own ? [own, chosen] : [setting, set];
  if (!wish || found === jdk) return { jdk, jdks, notes: [] };
  const trouble = found
    ? `Your JDK ${found.version} is too old for this build, which needs ${least} or later`
    : `There is no JDK in ${wish}`;
  return { jdk, jdks, notes: [`${trouble}, so JDK ${jdk.version} is used.`] };
}

function noneFits(least: number, newest: Jdk | undefined, wrongSetting: string): UserError {
  if (wrongSetting) {
    return new UserError(
      "no-jdk",
      `There is no JDK in ${wrongSetting}. In the settings, name the folder that holds bin/javac of JDK ${least} or later.`,
    );
  }
  const wayOut = `Install JDK ${least}. If it lies in an unusual place, name its folder in the settings.`;
  return newest
    ? new UserError(
        "jdk-too-old",
        `This build needs JDK ${least} or later, and the newest that was found is JDK ${newest.version}, in ${newest.home}. ${wayOut}`,
      )
    : new UserError("no-jdk", `No JDK was found on this computer. ${wayOut}`);
}
