// The Go core as the page sees it: its types, and the workers that run it.
export { carrierPresets, loadCarrierPresets } from "./carriers";
export type { Log, Progress } from "./generated/robotlink";
export { Host } from "./host";
export {
  core,
  decodeEvents,
  decodeJob,
  decodeLog,
  decodeProgress,
  decodeScan,
  freightSample,
  presets,
  type RuleForm,
  ruleForm,
  sample,
  survey,
  validate,
} from "./planner";
export { callApart, Pool, poolSize } from "./pool";
export { CoreError } from "./protocol";
export type * from "./types";
