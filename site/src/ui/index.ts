/** The design system: colours, type and the controls that every screen is built from. */
import "./tokens.css";
import "./base.css";
import "./disclosure.css";

export { attempt } from "./attempt";
export { Button, IconButton } from "./Button";
export { Choice, Segmented, Switch } from "./Choice";
export { type Cell, csv, csvLines } from "./csv";
export { ask, Dialog, Questions } from "./Dialog";
export { doubleTapMS, guardAgainstDoubleTaps } from "./doubleTap";
export { download, safeFileName } from "./download";
export { Field, NumberField, Select, TextField } from "./Field";
export { Badge, Banner, ProgressBar, Spinner, Toasts, type Tone, toast } from "./Notice";
export { usePages } from "./Pager";
export * from "./PaperLanguage";
export { Card, Page } from "./Surface";
export { isDark, type Theme, theme } from "./theme";
