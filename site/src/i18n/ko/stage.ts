import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const stage: Catalogue["stage"] = {
  bodies: { van: "밴", rigid: "트럭", trailer: "세미트레일러", container: "컨테이너" },
  fill: "적재율",
  loadingMetres: "적재 길이(m)",
  moreLines: (count) => `외 ${formatNumber(count)}개`,
  notSaved: "이 브라우저에서는 그림을 만들 수 없습니다.",
  pause: "일시 정지",
  play: "적재 순서 재생",
  savePicture: "그림 저장",
  seenFrom: "보는 방향",
  viewpoints: { corner: "입체", top: "위", side: "옆", door: "문" },
  weight: "화물",
};
