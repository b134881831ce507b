import { signal } from "@preact/signals";

export interface Notice {
  text: string;
  isError?: boolean;
  undo?: () => void;
}

/** The one passing message at the foot of the page. */
export const notice = signal<Notice | undefined>(undefined);
