import { createContext, createSignal, useContext, type Accessor } from "solid-js";
import type { Location } from "../../../shared/errors/problem";
import { createFindRequests, type FindRequests } from "../../ui/viewer/find";
import { createCurrentSource, type CurrentSource } from "./current-source";
import { createDetails, type Details } from "./demo-details";
import { createHighlighting, type Highlighting } from "./highlight";
import type { Mode } from "./mode-props";
import { createProblems, type Problems } from "./problems";
import { createSelection, type Selection } from "./selection";
import { createTopLines, type TopLines } from "./top-lines";

/** A repository at a ref, and where the reader is in it. Two can stand side by side. */
export interface Reading extends Selection, Highlighting, CurrentSource, Details, Problems {
  topLines: TopLines;
  find: FindRequests;
  chosenMode: Accessor<Mode>;
  setMode: (mode: Mode) => void;
  /** The line of source under the pointer. */
  pointedLine: Accessor<Location | null>;
  setPointedLine: (line: Location | null) => void;
  /** The line whose number was last clicked; null after a click that took its highlight away. */
  clickedLine: Accessor<Location | null>;
  setClickedLine: (line: Location | null) => void;
}

export function createReading(): Reading {
  const selection = createSelection();
  const highlighting = createHighlighting(selection);
  const source = createCurrentSource(selection, highlighting.highlight);
  const [chosenMode, setMode] = createSignal<Mode>("preview");
  const [pointedLine, setPointedLine] = createSignal<Location | null>(null);
  const [clickedLine, setClickedLine] = createSignal<Location | null>(null, { equals: false });
  return {
    ...selection,
    ...highlighting,
    ...source,
    ...createDetails(selection),
    ...createProblems(selection),
    topLines: createTopLines(),
    find: createFindRequests(),
    chosenMode,
    setMode,
    pointedLine,
    setPointedLine,
    clickedLine,
    setClickedLine,
  };
}

export const ReadingContext = createContext<Reading>();

export function useReading(): Reading {
  const reading = useContext(ReadingContext);
  if (!reading) throw new Error("This component stands outside a reading.");
  return reading;
}
