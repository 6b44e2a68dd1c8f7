import type { Catalogue } from "../catalogue";

export const offline: Catalogue["offline"] = {
  apply: "今すぐ更新",
  dismiss: "了解",
  failed: "オフライン用に保存できていません",
  failedHint: "接続、空き容量、サーバー証明書の信頼設定を確認してください。",
  held: "新しいバージョンが待機中です",
  heldHint: "積込中のジョブがなくなると切り替わります。",
  insecure: "このアドレスは暗号化のないHTTPです",
  insecureHint:
    "計画と積込は使え、保存もされます。オフライン起動、カメラ、画面の常時点灯、インストールにはHTTPSで開いてください。",
  install: "この端末にインストール",
  licences: "サードパーティのライセンス",
  offered: "新しいバージョンがあります",
  offeredHint: "ジョブは残ります。",
  ready: "オフラインで起動できます",
  retry: "再試行",
  storing: "アプリを端末に保存中…",
  version: (release) => `バージョン${release}`,
};
