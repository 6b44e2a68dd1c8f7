/** Choices that belong to this tablet and not to a job: they are kept in local storage. */
import { type Signal, signal } from "@preact/signals";

/** A signal that survives a reload. Where storage is refused, it lasts as long as the page. */
export function preference<T extends string>(name: string, choices: readonly T[], fallback: T): Signal<T> {
  const key = `stowline.${name}`;
  const stored = read(key);
  const value = signal(choices.find((choice) => choice === stored) ?? fallback);
  let last = value.peek();
  value.subscribe((choice) => {
    if (choice !== last) write(key, choice);
    last = choice;
  });
  return value;
}

function read(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

function write(key: string, choice: string): void {
  try {
    localStorage.setItem(key, choice);
  } catch {
    // The choice still holds until the page closes.
  }
}
