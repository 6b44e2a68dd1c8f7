import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const moreRoom: Catalogue["moreRoom"] = {
  alternatives: "같은 빈 공간을 쓰므로 이 중 하나만 더 실을 수 있습니다.",
  atLeast: (count, product) => `${product} ${formatNumber(count)}개 이상`,
  full: "이 계획에는 더 실을 공간이 없습니다",
  inUnits: (count) => `적재 단위 ${formatNumber(count)}개`,
  loadOf: (vehicle) => `${vehicle}의 적재 모습`,
  more: (count, product) => `${product} ${formatNumber(count)}개`,
  otherProducts: (count) => `그 밖의 품목 ${formatNumber(count)}종`,
  title: "더 실을 수 있는 양",
  toStop: (stop) => `배송지 ${stop}`,
};
