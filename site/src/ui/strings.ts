import { strings } from "../i18n";

export const text = strings(
  {
    close: "Close",
    failed: (cause: string) => `That did not work: ${cause}`,
    cancel: "Cancel",
    notANumber: "Enter a number.",
  },
  {
    close: "닫기",
    failed: (cause) => `처리하지 못했습니다: ${cause}`,
    cancel: "취소",
    notANumber: "숫자를 입력하세요.",
  },
);
