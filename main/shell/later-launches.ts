import { app } from "electron";
import type { LaunchArguments } from "../app/launch-arguments";

export type OnLaunch = (listener: (launch: LaunchArguments) => void) => void;

/** Second launches, links and dropped files. macOS sends them before the app is ready, so they wait. */
export function laterLaunches(): OnLaunch {
  const waiting: LaunchArguments[] = [];
  let take = (launch: LaunchArguments): void => void waiting.push(launch);
  const fromSystem = (event: Electron.Event, input: string): void => {
    event.preventDefault();
    take({ request: { input }, offline: false });
  };
  app.on("second-instance", (_event, _argv, _cwd, data) => take(data as LaunchArguments));
  app.on("open-url", fromSystem).on("open-file", fromSystem);
  return (listener) => {
    take = listener;
    for (const launch of waiting.splice(0)) listener(launch);
  };
}
