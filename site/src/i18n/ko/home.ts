import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const home: Catalogue["home"] = {
  blank: { title: "새 작업", hint: "차량을 고르고 화물을 입력합니다." },
  cartons: { title: "팔레트 쌓기 예제", hint: "식료품 상자를 유로 팔레트에 쌓아 싣습니다." },
  depot: { title: "배차 예제", hint: "화물 1,100개를 여러 차량에 나눠 싣습니다." },
  draft: "준비 중인 작업이 있습니다",
  export: (name) => `${name} 파일로 저장`,
  goOn: "계속",
  loaded: (loaded, all) => `화물 ${formatNumber(all)}개 중 ${formatNumber(loaded)}개 적재`,
  open: "열기",
  pallets: { title: "팔레트 예제", hint: "18톤 차량에 팔레트와 드럼을 축하중에 맞춰 싣습니다." },
  past: "지난 작업",
  planning: "계획하는 중…",
  remove: (name) => `${name} 삭제`,
  removeBody: "계획과 확인 기록이 이 태블릿에서 영구히 지워집니다.",
  removeConfirm: "삭제",
  removeUnsent: (count) => `로봇에 아직 전달되지 않은 메시지가 ${formatNumber(count)}건 있습니다.`,
  robot: { title: "로봇에 연결", hint: "로봇의 작업과 적재함 스캔을 받습니다." },
  sample: { title: "예제 해 보기", hint: "짐이 일부 실린 차량에 화물 300개." },
  statuses: { planned: "계획됨", loading: "상차 중", finished: "완료" },
  title: "상차하기",
  unfinished: "진행 중인 작업",
  unnamed: "이름 없는 작업",
  unreadable: "저장된 작업을 읽을 수 없습니다",
};
