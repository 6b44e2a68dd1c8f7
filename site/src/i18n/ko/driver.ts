import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const driver: Catalogue["driver"] = {
  allStops: "전체 배송지",
  appleMaps: "Apple 지도",
  arrive: (time) => `${time} 도착 후 대기`,
  back: (time) => `복귀 ${time}`,
  beforeLeaving: "출발 전 확인",
  byAddress: "주소로 찾기",
  call: "전화",
  done: "완료",
  eachParcel: "화물별 위치와 순서",
  late: (by) => `${by} 지연`,
  lateCount: (count) => `지연 ${formatNumber(count)}곳`,
  lateStops: (stops) => `늦는 배송지: ${stops}`,
  leave: (time) => `출발 ${time}`,
  navigate: "길 안내",
  needs: (what) => `필요: ${what}`,
  otherApp: "Android 앱",
  overDuration: (by) => `최대 운행 시간 ${by} 초과`,
  overShift: (by) => `근무 종료 ${by} 후 복귀`,
  rest: (window) => `가는 길에 휴식 ${window}`,
  securingSteps: (count) => `고정 작업 ${formatNumber(count)}건`,
  service: (duration) => `작업 ${duration}`,
  skipped: "내릴 화물이 없으니 가지 마세요",
  stopCount: (count) => `배송지 ${formatNumber(count)}곳`,
  window: (windows) => `배송 시간 ${windows}`,
};
