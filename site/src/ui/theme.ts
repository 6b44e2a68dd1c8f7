import { computed, effect, signal } from "@preact/signals";
import { preference } from "../preferences";

export type Theme = "auto" | "light" | "dark";

export const theme = preference<Theme>("theme", ["auto", "light", "dark"], "auto");

const query = matchMedia("(prefers-color-scheme: dark)");
const deviceIsDark = signal(query.matches);
query.addEventListener("change", () => {
  deviceIsDark.value = query.matches;
});

/** For what is drawn outside CSS, such as a canvas. */
export const isDark = computed(() => (theme.value === "auto" ? deviceIsDark.value : theme.value === "dark"));

effect(() => {
  document.documentElement.setAttribute("data-theme", isDark.value ? "dark" : "light");
});
