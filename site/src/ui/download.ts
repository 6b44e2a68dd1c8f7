/** A name may hold a user's text, so whatever a file system could mistake is replaced. */
export function safeFileName(name: string): string {
  return name.replace(/[\\/:*?"<>|\p{C}]+/gu, "-").replace(/^[-. ]+/, "");
}

/** Offers a file for saving. */
export function download(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = safeFileName(name);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
