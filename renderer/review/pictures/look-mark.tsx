import "./pictures.css";
import { Show, type JSX } from "solid-js";
import type { Outcome } from "../../../shared/errors/user-error";
import type { DemoChange } from "../../../shared/review/changes/types";
import type { Look } from "../../../shared/review/pictures/types";
import { useReview } from "../../state/review/review";

const NAMES = {
  different: "Looks different",
  drawing: "Drawing…",
  unknown: "Cannot tell",
  partly: "Looks the same, in part",
  same: "Looks the same",
};

export function standOf(look: Outcome<Look> | undefined): keyof typeof NAMES {
  if (!look?.ok) return look ? "unknown" : "drawing";
  const { verdict, doubt } = look.value;
  return verdict === "same" && doubt !== null ? "partly" : verdict;
}

export function doubtOf(look: Outcome<Look> | undefined): string | undefined {
  return (look?.ok ? look.value.doubt : look?.failure.message) ?? undefined;
}

export function LookMark(props: { change: DemoChange }): JSX.Element {
  const { hasLook, lookOf } = useReview();
  const look = (): Outcome<Look> | undefined => lookOf(props.change);
  return (
    <Show when={hasLook(props.change)}>
      <span class="look-mark" data-look={standOf(look())} title={doubtOf(look())}>
        {NAMES[standOf(look())]}
      </span>
    </Show>
  );
}
