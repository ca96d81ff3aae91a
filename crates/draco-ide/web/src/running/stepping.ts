// The steps that both of the debugger's modes offer, by hand or on a timer.

import { effect, signal, untracked } from "@preact/signals-core";
import type { Step } from "../backend/types";
import { move } from "./debugging";
import { moveGeneration } from "./generation";
import { activity, isStepping, moving, pause, wantsInput } from "./state";

const GENERATION_STEPS: Step[] = ["continue", "next", "back"];

export const autoPlaying = signal(false);
export const stepsPerSecond = signal(2);
export const autoStep = signal<Step>("into");

export function offers(step: Step): boolean {
  return activity.value === "debugging" || (isStepping() && GENERATION_STEPS.includes(step));
}

export function canTake(step: Step): boolean {
  const reason = pause.value?.reason;
  if (!offers(step) || moving.value || !reason) return false;
  if (step === "back" || step === "backInstruction") return reason !== "start";
  return reason !== "ended" && !wantsInput.value;
}

export function take(step: Step): void {
  if (activity.peek() === "generating") moveGeneration(step);
  else move(step);
}

export function toggleAutoPlay(): void {
  autoPlaying.value = !autoPlaying.peek();
  if (autoPlaying.peek() && canTake(timedStep())) take(timedStep());
}

function timedStep(): Step {
  return activity.value === "generating" ? "next" : autoStep.value;
}

effect(() => {
  const reason = pause.value?.reason;
  if (reason !== "step" && reason !== "input") autoPlaying.value = false;
});

effect(() => {
  if (!autoPlaying.value || !canTake(timedStep())) return undefined;
  const timer = setTimeout(() => untracked(() => take(timedStep())), 1000 / stepsPerSecond.value);
  return () => clearTimeout(timer);
});
