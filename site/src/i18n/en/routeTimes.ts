import { plural } from "./grammar";

export const routeTimes = {
  by: (time: string) => `by ${time}`,
  from: (time: string) => `from ${time}`,
  lacks: (count: number) => `The vehicle lacks what is needed at ${plural(count, "stop")}`,
  late: (count: number) => `Late at ${plural(count, "stop")}`,
  lateBy: (time: string) => `${time} late`,
  longDay: (time: string) => `This round takes ${time}`,
  longDayHint: "That is over ten hours. Give the vehicle a shift, or send more vehicles.",
  more: (count: number) => `and ${plural(count, "more stop")}`,
  overDuration: (time: string) => `${time} longer than the vehicle may be out`,
  overShift: (time: string) => `Back ${time} after the shift ends`,
  span: (leave: string, back: string, time: string) => `Leaves ${leave}, back ${back} (${time}).`,
  waits: (time: string) => `waits ${time}`,
};
