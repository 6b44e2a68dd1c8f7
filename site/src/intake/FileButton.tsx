import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { Button } from "../ui";

interface FileButtonProps {
  name: string;
  icon: LucideIcon;
  variant?: "primary" | "secondary";
  onFile: (file: File) => void;
  children: ComponentChildren;
}

/** It filters no types: tablets grey out what they cannot name, and files are told by their content. */
export function FileButton({ name, onFile, ...button }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        name={name}
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          // So that the same file, once mended, can be picked again.
          currentTarget.value = "";
          if (file) onFile(file);
        }}
      />
    </>
  );
}
