import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/test-results"] },
  js.configs.recommended,
  { files: ["www/{loader,focus,language,late,storage,welcome}.js"], languageOptions: { globals: globals.browser } },
  { files: ["www/worker.js"], languageOptions: { globals: globals.worker } },
  { files: ["www/service-worker.js"], languageOptions: { globals: globals.serviceworker } },
  { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
