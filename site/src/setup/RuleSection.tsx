import { RotateCcw } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { defaultRules } from "../core";
import type { Fault, Job, Rules, Settings } from "../core/types";
import { dockReachMM } from "../run";
import { Button, Card, Choice } from "../ui";
import { edit } from "./draft";
import { LengthField, PlainField, ShareField } from "./measures";
import { ruleText } from "./ruleStrings";

export function RuleSection({ job: { rules, vehicle }, faults }: { job: Job; faults: readonly Fault[] }) {
  const [defaults, setDefaults] = useState<Settings>();
  useEffect(() => {
    defaultRules().then(setDefaults, reportError);
  }, []);
  const change = (part: Rules) => edit((job) => ({ ...job, rules: { ...job.rules, ...part } }));

  function choices<K extends "rotations" | "order" | "vinyl_last">(rule: K, options: readonly Option<Rules[K]>[]) {
    return options.map(({ value, title, hint }) => (
      <Choice
        key={value}
        {...{ title, hint }}
        selected={(rules[rule] || defaults?.[rule]) === value}
        onClick={() => change({ [rule]: value })}
      />
    ));
  }

  const fallbacks: Rules = {
    ...defaults,
    height_limit_mm: vehicle.height_mm || undefined,
    max_reach_mm: dockReachMM() ?? defaults?.max_reach_mm,
  };
  const figure = (rule: keyof typeof ruleText.figures) => ({
    ...ruleText.figures[rule],
    place: `rules.${rule}`,
    faults,
    value: rules[rule],
    fallback: fallbacks[rule],
    onChange: (value: number | undefined) => change({ [rule]: value }),
  });
  const { rotations, order, vinyl } = ruleText;
  const reset = (
    <Button
      icon={RotateCcw}
      onClick={() => edit((job) => ({ ...job, rules: { height_limit_mm: job.rules.height_limit_mm } }))}
    >
      {ruleText.reset}
    </Button>
  );
  return (
    <>
      <div class="columns setup-pair">
        <Card title={rotations.title} class="setup-choices">
          {choices("rotations", [
            { value: 6, ...rotations.six },
            { value: 2, ...rotations.two },
            { value: 1, ...rotations.one },
          ])}
        </Card>
        <Card title={order.title} class="setup-choices">
          {choices("order", [
            { value: "planned", ...order.planned },
            { value: "listed", ...order.listed },
            { value: "arrival", ...order.arrival },
          ])}
        </Card>
      </div>
      <Card title={ruleText.stacking} actions={reset}>
        <div class="columns setup-thirds">
          <LengthField room {...figure("height_limit_mm")} />
          <ShareField {...figure("min_support")} />
          <PlainField {...figure("environment_factor")} />
          <LengthField room {...figure("max_lift_mm")} />
          <LengthField room {...figure("max_reach_mm")} />
          <LengthField {...figure("clearance_mm")} />
          <LengthField room {...figure("support_gap_mm")} />
        </div>
      </Card>
      <div class="columns setup-pair">
        <Card title={vinyl.title} class="setup-choices">
          {choices("vinyl_last", [
            { value: "stop", ...vinyl.stop },
            { value: "load", ...vinyl.load },
          ])}
        </Card>
        <Card title={ruleText.alwaysTitle}>
          <ul class="setup-always">
            {ruleText.always.map((rule) => (
              <li key={rule}>{rule}</li>
            ))}
          </ul>
        </Card>
      </div>
    </>
  );
}

interface Option<T> {
  value: T;
  title: string;
  hint: string;
}
