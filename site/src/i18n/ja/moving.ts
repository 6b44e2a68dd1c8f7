import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const moving: Catalogue["moving"] = {
  bring: "取り込む",
  damaged: "ファイルが途中で切れているか、壊れています。",
  dismiss: "了解",
  installFirst: "先にStowlineをホーム画面に追加してください",
  installFirstHint:
    "「共有」から「ホーム画面に追加」をタップし、そちらで作業してください。Safariは1週間使わないとジョブを消すことがあり、インストールしたアプリからは見えません。",
  move: "別のアプリやアドレスへ移行",
  moveHint: "全ジョブ、車両、設定、ペアリングコードが1ファイルに入ります。使用後は削除してください。",
  newer: "新しいStowlineのファイルです。更新してから開いてください。",
  otherFile: "「すべて保存」で作ったファイルではありません。",
  save: "すべて保存",
  someFailed: (count) => `ジョブ${formatNumber(count)}件を開けませんでした。残りは取り込みました。`,
  takeAlong: "ジョブとペアリングを移すには、ここですべて保存し、移行先で取り込みます。",
  tooLarge: (mb) => `ファイルが${formatNumber(mb)} MBを超えています。`,
  usedBefore: "以前SafariでStowlineを使いましたか？",
  usedBeforeHint:
    "ジョブとペアリングはSafariに残っています。Safariで「すべて保存」をタップし、ここで取り込んでください。",
};
