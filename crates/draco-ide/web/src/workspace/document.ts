// One open file.

import { Text } from "@codemirror/state";
import { batch, computed, signal } from "@preact/signals-core";
import type { Point } from "../backend/types";

export interface Contents {
  text: string;
  version: string;
}

export const toText = (text: string) => Text.of(text.split("\n"));

export class Document {
  readonly text = signal(Text.empty);
  /** What the disk had when it was last read or written. */
  readonly saved = signal({ text: Text.empty, version: "" });
  readonly dirty = computed(() => !this.text.value.eq(this.saved.value.text));
  /** The file is no longer on the disk. */
  readonly missing = signal(false);
  readonly cursor = signal<Point>([1, 1]);
  /** The version on which the unsaved changes were made. */
  base = "";
  /** The file's date and size, when it was last known to be `saved`. */
  stamp: string | null = null;

  constructor(
    readonly path: string,
    contents: Contents,
  ) {
    this.load(contents);
  }

  edit(text: Text): void {
    if (!this.dirty.peek()) this.base = this.saved.peek().version;
    this.text.value = text;
  }

  /** Takes what the disk has, in place of any unsaved text. */
  load({ text, version }: Contents): void {
    batch(() => {
      this.markSaved(toText(text), version);
      this.text.value = this.saved.peek().text;
    });
  }

  markSaved(text: Text, version: string): void {
    this.base = version;
    this.saved.value = { text, version };
    this.missing.value = false;
  }
}
